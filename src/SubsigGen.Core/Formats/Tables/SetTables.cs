using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats.Fields;

namespace SubsigGen.Core.Formats.Tables;

/// <summary>A set as its rows have it.</summary>
internal sealed record ListedSet(bool AreCuts, NameReference Label)
{
    public List<TableRow> Rows { get; } = [];

    public List<NameReference> Members { get; } = [];
}

/// <summary>Reads tables of path sets and of cut sets, as people write them and as other programs export them.</summary>
internal sealed class SetTables(ReadingContext context)
{
    private readonly List<ListedSet> sets = [];

    public void ReadFile(List<Table> tables)
    {
        var labels = new List<NameReference>();
        var aboveHeader = new HashSet<string>();
        bool? wereCuts = null;
        int firstOfFile = sets.Count;
        foreach (Table table in tables)
        {
            var columns = new SetColumns(table.Header);
            if (columns.AreCuts != wereCuts)
            {
                aboveHeader.Clear();
            }

            List<NameReference> own = Read(table, columns);
            if (own.Find(label => aboveHeader.Contains(label.Text)) is { Text: not null } repeated)
            {
                throw new ModelException(
                    repeated.Place,
                    $"The label {Prose.Quote(repeated.Text)} is also used above the repeated header. "
                        + "Remove that header if this is the same set, or give it another label."
                );
            }

            aboveHeader.UnionWith(own.Select(label => label.Text));
            labels.AddRange(own);
            wereCuts = columns.AreCuts;
        }

        SetChecks.CheckLabels(labels, sets, context.Findings);
        SetChecks.WarnOfListsInCells(sets.GetRange(firstOfFile, sets.Count - firstOfFile), context.Findings);
    }

    public List<SetFamily> Families() => [.. sets.GroupBy(set => set.AreCuts).Select(Family)];

    private static SetFamily Family(IGrouping<bool, ListedSet> ofOneKind)
    {
        NameList[] lists = [.. ofOneKind.Select(set => new NameList(set.Members.ToArray(), set.Label.Place))];
        return new SetFamily(AreCuts: ofOneKind.Key, lists, lists[0].Place);
    }

    private static ModelException NoSet(string label, SourceReference place) =>
        new(
            place,
            $"The row {Prose.Quote(label)} is not a set. Below the header, each row is a label and then components, "
                + "with the header's separator."
        );

    /// <summary>Adds the sets of a table, and gives the label of each row that has one.</summary>
    private List<NameReference> Read(Table table, SetColumns columns)
    {
        table.Header.PassOverOthers(columns.IsUsed, ["component"], context.Findings);
        var labels = new List<NameReference>();
        List<ListedSet> read = GroupRows(table, columns, labels);
        List<List<Cell>> members = read.ConvertAll(set => set.Rows.SelectMany(columns.MemberCells).ToList());
        if (!columns.IsPlain)
        {
            members = MemberLists.Split(members, context.Findings);
        }

        for (int i = 0; i < read.Count; i++)
        {
            if (members[i].Count == 0)
            {
                throw NoSet(read[i].Label.Text, read[i].Label.Place);
            }

            read[i].Members.AddRange(members[i].Select(TableRow.NameIn));
        }

        SetLayout.RefuseDoubts(table, columns, read);
        sets.AddRange(read);
        return labels;
    }

    /// <summary>The sets with their rows, and as yet without members. The label of each row that has one is added to a list.</summary>
    private static List<ListedSet> GroupRows(Table table, SetColumns columns, List<NameReference> labels)
    {
        var byLabel = new Dictionary<string, ListedSet>();
        var read = new List<ListedSet>();
        ListedSet? set = null;
        foreach (TableRow row in table.Rows)
        {
            row.RefuseStrayCells(column => columns.HoldsMembers(column) || table.Header.FieldAt(column) != Field.None);
            if (set is not null && columns.ContinuesSet(row))
            {
                set.Rows.Add(row);
                continue;
            }

            NameReference label = LabelOf(row, columns, setsSoFar: read.Count);
            if (columns.Label >= 0)
            {
                labels.Add(label);
            }

            if (!byLabel.TryGetValue(label.Text, out set))
            {
                set = new ListedSet(columns.AreCuts, label);
                byLabel.Add(label.Text, set);
                read.Add(set);
            }

            set.Rows.Add(row);
        }

        return read;
    }

    private static NameReference LabelOf(TableRow row, SetColumns columns, int setsSoFar)
    {
        bool isTotal = row.First.Text.ToLowerInvariant().TrimEnd(':') is "total" or "sum" or "count";
        NameReference label =
            columns.Label < 0
                ? new NameReference(NameKind.Text, Prose.Digits(setsSoFar + 1), row.First.Place)
                : row.RequiredName(columns.Label, "label. Repeat the label on every row of a set");
        if (isTotal || (columns.IsPlain && columns.MemberCells(row).Count == 0))
        {
            throw NoSet(row.First.Text, row.First.Place);
        }

        return label;
    }
}
