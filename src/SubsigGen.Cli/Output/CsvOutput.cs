using System.Text;
using SubsigGen.Core;

namespace SubsigGen.Cli.Output;

/// <summary>One row for each entry, so that every figure of every system has the same columns. Text stands in the column "exact".</summary>
internal static class CsvOutput
{
    private const string Header = "system,table,set,entry,value,exact\n";

    // A spreadsheet takes no longer text in a formula.
    private const int LongestFormulaText = 255;

    /// <param name="all">The systems, of which the valid ones are written.</param>
    /// <param name="forSpreadsheet">Whether to mark the encoding, and to protect text that looks like a date or a number.</param>
    public static string Systems(List<ModelAnalysis> all, bool forSpreadsheet)
    {
        var csv = new StringBuilder(forSpreadsheet ? '\uFEFF' + Header : Header);
        foreach (ModelAnalysis analysis in all.Where(analysis => analysis.Results is not null))
        {
            string system = Text(analysis.Model.Name, forSpreadsheet);

            // The numbers come first, and what only names things comes after them.
            foreach (ResultFigure figure in analysis.Results!.Figures.AllFigures.OrderBy(figure => figure.Kind == FigureKind.Text))
            {
                string set = Text(figure.SetName, forSpreadsheet);
                bool isNumbered = figure.Axis is FigureAxis.Rank or FigureAxis.Count;
                foreach (ResultEntry entry in figure.Entries)
                {
                    string label = isNumbered ? entry.Label : Text(entry.Label, forSpreadsheet);
                    double number = entry.Value;
                    string value = double.IsFinite(number) ? ResultText.RoundTrip(number) : "";
                    string exact = figure.Kind == FigureKind.Number && value.Length > 0 ? "" : Text(entry.Text, forSpreadsheet);
                    csv.AppendJoin(',', system, figure.TableName, set, label, value, exact).Append('\n');
                }
            }
        }

        return csv.ToString();
    }

    private static string Text(string text, bool forSpreadsheet)
    {
        bool looksLikeFormula = text.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..];
        bool mayBeConverted = text.Any(char.IsDigit) || bool.TryParse(text, out _);
        if (forSpreadsheet && (looksLikeFormula || mayBeConverted))
        {
            // A formula that is one quoted text shows just that text.
            text = text.Length <= LongestFormulaText && !text.Any(char.IsControl) ? $"={Quoted(text)}" : "'" + text;
        }
        else if (looksLikeFormula)
        {
            text = "'" + text;
        }

        return text.Any(c => c is ',' or ';' or '"' or '\t' or '\r' or '\n') ? Quoted(text) : text;
    }

    private static string Quoted(string text) => $"\"{text.Replace("\"", "\"\"")}\"";
}
