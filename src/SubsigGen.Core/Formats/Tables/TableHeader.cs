namespace SubsigGen.Core.Formats.Tables;

/// <summary>The row that says what a table is, and which column holds what.</summary>
internal sealed class TableHeader
{
    public const string PathSet = "pathset";
    public const string CutSet = "cutset";
    public const string Component = "component";
    public const string From = "from";
    public const string To = "to";
    public const string Directed = "directed";

    public const string Choices = "";

    private const int MostLinesAbove = 100;
    private const int LongestHeader = 100_000;

    private readonly string[] keys;

    private TableHeader(List<Cell> row) => keys = [.. row.Select(cell => Key(cell.Text))];

    /// <summary>The column of the labels in a table of sets; negative in a table of links or connections.</summary>
    public int LabelColumn => Math.Max(Column(PathSet), Column(CutSet));

    /// <summary>The header, and a reader that stands at the row after it. Each separator is tried on each line from the top.</summary>
    public static (TableHeader Header, DelimitedText Rows) Find(string path, string text, Findings findings)
    {
        FilePosition? nearMiss = null;
        for (int start = 0, line = 1; start < text.Length && line <= MostLinesAbove; line++)
        {
            int end = text.IndexOfAny(['\r', '\n'], start) is >= 0 and int found ? found : text.Length;
            foreach (char separator in end - start > LongestHeader ? "" : ",;\t|")
            {
                string[] words = Array.ConvertAll(text.Substring(start, end - start).Split(separator), Key);
                if (IsHeader(words))
                {
                    var rows = new DelimitedText(path, text, separator, start, line);
                    if (nearMiss is { } skipped && skipped.Line < line)
                    {
                        findings.Add(
                            Rule.LikelyTypo,
                            skipped,
                            "This line looks like a mistyped header. It was passed over as a title, with the lines that follow it up to the real header."
                        );
                    }

                    return (Checked(rows.ReadRow()), rows);
                }

                bool resembles =
                    words.Count(word => word.Length > 0) > 1
                    && Array.Exists(words, word => word is PathSet or CutSet or Component or From or To);
                nearMiss ??= resembles ? new FilePosition(path, line, 1) : null;
            }

            start = end + (end + 1 < text.Length && text[end] == '\r' && text[end + 1] == '\n' ? 2 : 1);
        }

        throw new ModelException(
            new FilePosition(path, 1, 1),
            string.IsNullOrWhiteSpace(text)
                ? "The file is empty."
                : "The file is neither Open-PSA XML nor a table with a header row. The header must be 'path set,components', 'cut set,components', 'component,from,to' or 'from,to'."
        );
    }

    /// <summary>The header that a row is, if it is one: tables are sometimes pasted below one another.</summary>
    public static TableHeader? In(List<Cell> row) => IsHeader([.. row.Select(cell => Key(cell.Text))]) ? Checked(row) : null;

    public int Column(string key) => Array.IndexOf(keys, key);

    public bool HasHeading(int column) => column < keys.Length && keys[column].Length > 0;

    private static bool IsHeader(string[] words) =>
        ((words.Contains(PathSet) || words.Contains(CutSet)) && words.Contains(Component)) || (words.Contains(From) && words.Contains(To));

    /// <summary>"Minimal Path Sets" and "path_set" are one heading, and so are "Components" and "Component 2". "Cut set 2" is a label.</summary>
    private static string Key(string heading)
    {
        string key = new string([
            .. heading.ToLowerInvariant().Where(c => !char.IsWhiteSpace(c) && c is not ('_' or '-' or '"' or '\uFEFF' or '\u200B')),
        ]);
        key = key.StartsWith("minimal", StringComparison.Ordinal) ? key.Substring("minimal".Length) : key;
        return key.TrimEnd("s0123456789".ToCharArray()) == Component ? Component
            : key.TrimEnd('s') is (PathSet or CutSet) and string stem ? stem
            : key;
    }

    /// <summary>A column that was passed over could hold anything, so an unknown one is an error.</summary>
    private static TableHeader Checked(List<Cell> row)
    {
        var header = new TableHeader(row);
        for (int column = 0; column < row.Count; column++)
        {
            string key = header.keys[column];
            bool known =
                header.LabelColumn >= 0
                    ? column == header.LabelColumn || (key == Component && column > header.LabelColumn)
                    : key is Component or From or To or Directed && header.Column(key) == column;
            if (key.Length > 0 && !known)
            {
                throw new ModelException(
                    row[column].Place,
                    $"The column {Prose.Quote(row[column].Text)} does not belong here. "
                        + (
                            header.LabelColumn >= 0
                                ? "A table of sets has the label first, and then only components."
                                : "A table of links or connections has the columns 'from' and 'to', and may have 'component' and 'directed', once each."
                        )
                );
            }
        }

        return header;
    }
}
