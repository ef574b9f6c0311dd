using System.Text.RegularExpressions;
using SubsigGen.Core.Formats.Fields;

namespace SubsigGen.Core.Formats.Tables;

/// <summary>Tells comments and totals from data. A row that could be either stays, and is refused if it is no valid data.</summary>
internal static class Remarks
{
    private const int FewestWordsOfSentence = 3;
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.CultureInvariant;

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
        TableHeader header = table.Header;
        List<TableRow> rows = table.Rows.FindAll(row => !IsRuledLine(row));
        HashSet<TableRow> remarks = [.. rows.Where(row => IsComment(row, header) || IsTotalOfExport(row, header))];
        remarks.UnionWith(ClosingRemarks(rows, remarks, header));
        foreach (TableRow row in rows.Where(row => remarks.Contains(row) && row.First.Text is not (['#', ..] or ['/', '/', ..])))
        {
            findings.Add(
                Rule.PassedOver,
                row.First.Place,
                $"The row {Prose.Quote(row.First.Text)} was passed over as a remark or a total."
            );
        }

        List<TableRow> data = rows.FindAll(row => !remarks.Contains(row));
        WarnOfRowsCommentedOut(data, findings);
        return data;
    }

    /// <summary>The totals and the sentences below the last row of data.</summary>
    private static List<TableRow> ClosingRemarks(List<TableRow> rows, HashSet<TableRow> comments, TableHeader header)
    {
        int end = rows.FindLastIndex(row => !comments.Contains(row) && !MayBeClosingRemark(row)) + 1;
        if (end == 0 || end == rows.Count)
        {
            return [];
        }

        HashSet<string> names = [.. rows.Take(end).SelectMany(row => row.Filled).Select(cell => cell.Text)];
        var closing = new List<TableRow>();
        bool isApart = false;
        foreach (TableRow row in rows.Skip(end))
        {
            isApart |= row.FollowsEmptyRow;
            bool isRemark = IsTotal(row) ? !IsEdge(row, header, names) : IsProse(row, isApart, names);
            if (!isRemark || comments.Contains(row))
            {
                continue;
            }

            if (!isApart && MayContinueSet(row, header))
            {
                throw row.First.Error(
                    $"{Prose.Quote(row.First.Text)} could be a remark or a member of the set above it. "
                        + "Start a remark with '# ', or repeat the label of the set in this row."
                );
            }

            closing.Add(row);
        }

        return closing;
    }

    /// <summary>"#3" is a label beside "#2", but beside "2" its author has probably taken the row out.</summary>
    private static void WarnOfRowsCommentedOut(List<TableRow> rows, Findings findings)
    {
        ILookup<bool, TableRow> byHash = rows.ToLookup(row => row.First.Text[0] == '#');
        if (!byHash[true].Any())
        {
            return;
        }

        static bool StartsWithDigit(TableRow row) => row.First.Text.TrimStart('#', ' ') is [>= '0' and <= '9', ..];
        HashSet<bool> usualStarts = [.. byHash[false].Select(StartsWithDigit)];
        HashSet<string> usedElsewhere = [.. byHash[false].SelectMany(row => row.Filled).Select(cell => cell.Text)];
        foreach (TableRow row in byHash[true].Where(row => usualStarts.Contains(StartsWithDigit(row))))
        {
            if (!usedElsewhere.Contains(row.First.Text) && !TableRow.IsSpreadsheetError(row.First.Text))
            {
                string message = $"The row {Prose.Quote(row.First.Text)} counts as data. To leave it out, start it with '//'.";
                findings.Add(Rule.LikelyTypo, row.First.Place, message);
            }
        }
    }

    /// <summary>Markdown and printed tables have such a line below their header. A single "+" may name a node.</summary>
    private static bool IsRuledLine(TableRow row) =>
        row.Filled.All(cell => cell.Text == "-" || (cell.Text.Length > 1 && cell.Text.All("-=:+| ".Contains)));

    private static bool IsComment(TableRow row, TableHeader header)
    {
        string first = row.First.Text;
        if (row.Filled.Count() == 1)
        {
            bool isLoneHash = first[0] == '#' && first is not [_, >= '0' and <= '9', ..] && !TableRow.IsSpreadsheetError(first);
            return isLoneHash || Comment.IsMatch(first);
        }

        // A row of data may start with "Source: handbook" if its first column is one of remarks.
        bool mayBeData = char.IsLetter(first[0]) && header.FieldAt(row.FirstColumn) is Field.Unknown or Field.Label;
        return !mayBeData && Comment.IsMatch(first);
    }

    /// <summary>An export that has a row for each member leaves the cells before the member empty.</summary>
    private static bool MayContinueSet(TableRow row, TableHeader header) =>
        header.Kind == TableKind.Sets
        && row.FirstColumn > 0
        && header.FieldAt(row.FirstColumn - 1) != Field.None
        && header.FieldAt(row.FirstColumn) is Field.Set or Field.Component or Field.Events;

    /// <summary>SAPHIRE puts the total above the cut sets, in the column of their numbers.</summary>
    private static bool IsTotalOfExport(TableRow row, TableHeader header) =>
        header.Kind == TableKind.Sets && Total.IsMatch(row.At(header.Column(Field.Number)).Text);

    private static bool MayBeClosingRemark(TableRow row) => IsTotal(row) || row.Filled.Count() == 1;

    private static bool IsTotal(TableRow row) => Total.IsMatch(row.First.Text) && row.Filled.Skip(1).All(cell => IsFigure(cell.Text));

    /// <summary>A node may be called "sum", and a link "total".</summary>
    private static bool IsEdge(TableRow row, TableHeader header, HashSet<string> names)
    {
        Cell[] cells = [row.At(header.Column(header.Start)), row.At(header.Column(header.End))];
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
