using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats.Fields;

namespace SubsigGen.Core.Formats.Tables;

/// <summary>A set as its rows have it.</summary>
internal sealed record ListedSet(bool AreCuts, NameReference Label, TableRow FirstRow, List<NameReference> Members);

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

    public List<SetFamily> Families() =>
        [
            .. sets.GroupBy(
                set => set.AreCuts,
                (areCuts, family) =>
                    new SetFamily(
                        areCuts,
                        family.Select(set => new NameList(set.Members.ToArray(), set.Label.Place)).ToArray(),
                        family.First().Label.Place
                    )
            ),
        ];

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
        List<List<Cell>> members = table.Rows.ConvertAll(columns.MemberCells);
        if (!columns.IsPlain)
        {
            members = MemberLists.Split(members, context.Findings);
        }

        var labels = new List<NameReference>();
        var byLabel = new Dictionary<string, ListedSet>();
        var read = new List<ListedSet>();
        ListedSet? set = null;
        for (int i = 0; i < table.Rows.Count; i++)
        {
            TableRow row = table.Rows[i];
            row.RefuseStrayCells(column => columns.HoldsMembers(column) || table.Header.FieldAt(column) != Field.None);

            // An export that has a row for each member gives the number only in the first.
            bool goesOn = set is not null && !columns.IsPlain && columns.Label >= 0 && row.At(columns.Label).IsEmpty;
            if (!goesOn)
            {
                NameReference label = LabelOf(row, columns, i, members[i].Count);
                if (!byLabel.TryGetValue(label.Text, out set))
                {
                    set = new ListedSet(columns.AreCuts, label, row, []);
                    byLabel.Add(label.Text, set);
                    read.Add(set);
                }

                if (columns.Label >= 0)
                {
                    labels.Add(label);
                }
            }

            set!.Members.AddRange(members[i].Select(TableRow.NameIn));
        }

        if (read.Find(listed => listed.Members.Count == 0) is { } empty)
        {
            throw NoSet(empty.Label.Text, empty.Label.Place);
        }

        SetChecks.RefuseLostMembers(table, columns, read);
        sets.AddRange(read);
        return labels;
    }

    private static NameReference LabelOf(TableRow row, SetColumns columns, int rowIndex, int memberCount)
    {
        bool isTotal = row.First.Text.ToLowerInvariant().TrimEnd(':') is "total" or "sum" or "count";
        NameReference label =
            columns.Label < 0
                ? new NameReference(NameKind.Text, Prose.Digits(rowIndex + 1), row.First.Place)
                : row.RequiredName(columns.Label, "label. Repeat the label on every row of a set");
        if (isTotal || (columns.IsPlain && memberCount == 0))
        {
            throw NoSet(row.First.Text, row.First.Place);
        }

        return label;
    }
}
