using System.Text;

namespace SubsigGen.Cli.Output;

internal static class TextTable
{
    private const string Gap = "  ";

    /// <summary>Appends rows of equally many cells, in columns.</summary>
    public static void Append(StringBuilder text, List<string[]> rows)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        foreach (string[] row in rows)
        {
            string line = string.Concat(row.Select((cell, column) => Gap + cell.PadRight(widths[column])));
            text.Append(line.TrimEnd()).Append('\n');
        }
    }
}
