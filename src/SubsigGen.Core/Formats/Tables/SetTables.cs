using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats.Fields;

namespace SubsigGen.Core.Formats.Tables;

/// <summary>Reads tables of path sets and of cut sets, as people write them and as other programs export them.</summary>
internal sealed class SetTables(ReadingContext context)
{
    private const int LettersOfStem = 4;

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

        CheckLabels(labels);
        WarnOfListsInCells(sets.GetRange(firstOfFile, sets.Count - firstOfFile));
    }

    public List<SetFamily> Families() =>
        [
            .. sets.GroupBy(
                set => set.AreCuts,
                (areCuts, family) =>
                    new SetFamily(
                        areCuts,
                        family.Select(set => new NameList(set.Members.ToArray(), set.Place)).ToArray(),
                        family.First().Place
                    )
            ),
        ];

    private static ModelException NoSet(string label, SourceReference place) =>
        new(
            place,
            $"The row {Prose.Quote(label)} is not a set. Below the header, each row is a label and then components, "
                + "with the header's separator."
        );

    /// <summary>A set that has more members than the header has columns for them would lose the rest to the next column.</summary>
    private static void RefuseSpilledMembers(Table table, SetColumns columns, List<ListedSet> read)
    {
        HashSet<string> names = [.. read.SelectMany(set => set.Members).Select(member => member.Text)];
        bool allAreSingle = read.TrueForAll(set => set.Members.Count == 1);
        foreach (int column in columns.AfterMembers().Where(column => column != columns.Label))
        {
            Heading heading = table.Header.Headings[column];
            bool holdsFigures = heading.IsLaw || heading.Field is Field.Figure or Field.Probability or Field.Number;
            foreach (Cell cell in table.Rows.Select(row => row.At(column)).Where(cell => !LawFields.IsBlank(cell.Text)))
            {
                bool mayBeMember = names.Contains(cell.Text) || (allAreSingle && !cell.Text.Contains(" "));
                if (holdsFigures ? !Remarks.IsFigure(cell.Text) : mayBeMember)
                {
                    throw cell.Error(
                        $"{Prose.Quote(cell.Text)} may be a member of this set, but stands in the column {heading.Quoted}, which is not read. "
                            + "Put that column before the members, or the members in one cell."
                    );
                }
            }
        }
    }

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
                    set = new ListedSet(columns.AreCuts, label.Text, label.Place, []);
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
            throw NoSet(empty.Label, empty.Place);
        }

        RefuseSpilledMembers(table, columns, read);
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

    /// <summary>Without a column of labels, the first component of every row would be lost. Labels that count up are beyond doubt.</summary>
    private void CheckLabels(List<NameReference> labels)
    {
        static string WithoutNumber(string name) => name.Length == 1 ? "" : name.TrimEnd("0123456789".ToCharArray());
        static string Stem(string name) => name.Substring(0, Math.Min(LettersOfStem, name.Length));

        // Each label of a table with a row for each set is used once, so that shows no slip of the hand.
        bool labelsRepeat = labels.Select(label => label.Text).Distinct().Count() < labels.Count;
        Lookalikes.Check(labels, "set", context.Findings, labelsRepeat ? null : labels.Select(label => label.Text));
        if (labels.TrueForAll(label => WithoutNumber(label.Text) == WithoutNumber(labels[0].Text)))
        {
            return;
        }

        HashSet<string> stems = [.. sets.SelectMany(set => set.Members).Select(member => Stem(member.Text))];
        if (labels.Find(label => stems.Contains(Stem(label.Text))) is { Text: not null } doubtful)
        {
            context.Findings.Add(
                Rule.LikelyTypo,
                doubtful.Place,
                $"{Prose.Quote(doubtful.Text)} looks like a component, but the first cell of a row is the label of its set. "
                    + "Number the rows in that column."
            );
        }
    }

    /// <summary>Where every set is one cell, and cells have words in common, those words are probably the members.</summary>
    private void WarnOfListsInCells(List<ListedSet> ofFile)
    {
        if (ofFile.Exists(set => set.Members.Count > 1))
        {
            return;
        }

        List<NameReference> members = ofFile.ConvertAll(set => set.Members[0]);
        HashSet<string> names = [.. members.Select(member => member.Text)];
        ILookup<string, string> uses = names.SelectMany(name => Lookalikes.Words(name).Distinct()).ToLookup(word => word);
        foreach (NameReference member in members.Where(member => Lookalikes.Doubt(member.Text) is null))
        {
            // The validator warns of a name whose words are all components.
            string[] words = Lookalikes.Words(member.Text);
            if (
                words.Length > 1
                && MemberLists.AreWholeNames(words)
                && words.Any(word => uses[word].Count() > 1)
                && !words.All(names.Contains)
            )
            {
                string message = $"{Prose.Quote(member.Text)} counts as one component, but it looks like a list. Give each member a cell.";
                context.Findings.Add(Rule.LikelyTypo, member.Place, message);
            }
        }
    }

    private sealed record ListedSet(bool AreCuts, string Label, SourceReference Place, List<NameReference> Members);
}
