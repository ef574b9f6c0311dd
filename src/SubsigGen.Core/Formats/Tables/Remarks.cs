using System.Text.RegularExpressions;
using SubsigGen.Core.Formats.Fields;

namespace SubsigGen.Core.Formats.Tables;

/// <summary>Tells comments and totals from data. A row that could be either stays, and is refused if it is no valid data.</summary>
internal static class Remarks
{
    private const int FewestWordsOfSentence = 3;
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>"#1" and "# 1" are labels.</summary>
    private static readonly Regex Comment = new(@"^(//|```|#+ +[^0-9 ]|(notes?|comments?|remarks?|sources?): )", Options);

    /// <summary>"Total loss" is a name.</summary>
    private static readonly Regex Total = new(
        "^((grand |sub)?totals?|sum|count)( of .*| [0-9].*| (cut|path) ?sets| links| edges| probability| frequency| length)?(:.*)?$",
        Options
    );

    private static readonly Regex Figure = new(@"^[-+<>~=]?[0-9][0-9.,eE+\- ]*%?$", Options);

    public static bool IsFigure(string text) => Figure.IsMatch(text);

    /// <summary>The rows of data. A comment may stand anywhere, and so may a total where the rows are numbered.</summary>
    public static List<TableRow> Without(Table table, Findings findings)
    {
        List<TableRow> rows = table.Rows;
        HashSet<TableRow> remarks = [.. rows.Where(row => IsComment(row) || IsTotalOfExport(row, table.Header))];
        int end = rows.Count;
        while (end > 0 && (remarks.Contains(rows[end - 1]) || MayBeClosingRemark(rows[end - 1])))
        {
            end--;
        }

        if (end > 0 && end < rows.Count)
        {
            HashSet<string> names = [.. rows.Take(end).SelectMany(row => row.Filled).Select(cell => cell.Text)];
            bool isApart = false;
            foreach (TableRow row in rows.Skip(end))
            {
                isApart |= row.FollowsEmptyRow;
                if (IsTotal(row) ? !IsEdge(row, table.Header, names) : IsProse(row, isApart, names))
                {
                    remarks.Add(row);
                }
            }
        }

        foreach (TableRow row in rows.Where(row => remarks.Contains(row) && row.First.Text is not (['#', ..] or ['/', '/', ..])))
        {
            findings.Add(
                Rule.PassedOver,
                row.First.Place,
                $"The row {Prose.Quote(row.First.Text)} was passed over as a remark or a total."
            );
        }

        return rows.FindAll(row => !remarks.Contains(row));
    }

    private static bool IsComment(TableRow row)
    {
        string first = row.First.Text;
        bool isLoneHash =
            first[0] == '#' && row.Filled.Count() == 1 && !TableRow.IsSpreadsheetError(first) && first is not [_, >= '0' and <= '9', ..];
        return isLoneHash || Comment.IsMatch(first);
    }

    /// <summary>SAPHIRE puts the total above the cut sets, in the column of their numbers.</summary>
    private static bool IsTotalOfExport(TableRow row, TableHeader header) =>
        header.Kind == TableKind.Sets && Total.IsMatch(row.At(header.Column(Field.Number)).Text);

    private static bool MayBeClosingRemark(TableRow row) => IsTotal(row) || row.Filled.Count() == 1;

    private static bool IsTotal(TableRow row) => Total.IsMatch(row.First.Text) && row.Filled.Skip(1).All(cell => IsFigure(cell.Text));

    /// <summary>A node may be called "sum", and a link "total".</summary>
    private static bool IsEdge(TableRow row, TableHeader header, HashSet<string> names)
    {
        Field[] ends = header.HasFromAndTo ? [Field.From, Field.To] : [Field.Source, Field.Target];
        Cell[] cells = Array.ConvertAll(ends, end => row.At(header.Column(end)));
        if (header.Kind != TableKind.Edges || Array.Exists(cells, cell => cell.IsEmpty))
        {
            return false;
        }

        return header.Has(Field.Component) || Array.TrueForAll(cells, cell => names.Contains(cell.Text));
    }

    /// <summary>A row of data that has lost its separators is one cell too, but it has names of the table and little else.</summary>
    private static bool IsProse(TableRow row, bool isApart, HashSet<string> names)
    {
        string text = row.First.Text;
        string[] words = text.Split([' ', '\t', ',', ';', '|'], StringSplitOptions.RemoveEmptyEntries);
        int plainWords = words.Count(word => word.Length > 1 && !names.Contains(word) && word.TrimEnd('.', ':').Skip(1).All(char.IsLower));
        if (!text.Contains(" ") || 2 * words.Count(names.Contains) >= words.Length)
        {
            return false;
        }

        return plainWords >= (isApart || text.Contains(":") ? 1 : FewestWordsOfSentence);
    }
}
