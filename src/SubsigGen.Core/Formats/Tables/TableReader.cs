using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Formats.Tables;

/// <summary>Reads tables of path sets, cut sets, links and connections. Tables of one kind add up to one description.</summary>
internal sealed class TableReader(Findings findings, WorkBudget work)
{
    private readonly List<(bool AreCuts, SourceReference Place, List<NameReference> Members)> sets = [];
    private readonly List<Wire> wires = [];

    public void Read(ModelText file)
    {
        (TableHeader header, DelimitedText rows) = TableHeader.Find(file.Path, file.Text, findings);
        var labelled = new Dictionary<string, List<NameReference>>();
        var labels = new List<NameReference>();
        var aboveHeader = new HashSet<string>();
        int before = sets.Count + wires.Count;
        while (!rows.AtEnd)
        {
            List<Cell> row = rows.ReadRow();
            work.Charge(400.0 * row.Count);
            if (TableHeader.In(row) is { } another)
            {
                bool sameKind = another.Column(TableHeader.CutSet) >= 0 == header.Column(TableHeader.CutSet) >= 0;
                aboveHeader = sameKind ? [.. aboveHeader, .. labelled.Keys] : [];
                (header, labelled) = (another, []);
                work.Charge(50.0 * aboveHeader.Count);
            }
            else if (row.Exists(cell => cell.Text.Length > 0))
            {
                if (header.LabelColumn >= 0)
                {
                    NameReference label = ReadSet(header, row, labelled);
                    labels.Add(
                        !aboveHeader.Contains(label.Text)
                            ? label
                            : throw new ModelException(
                                label.Place,
                                $"The label {Prose.Quote(label.Text)} is also used above the repeated header. Remove that header if this is the same set, or give it another label."
                            )
                    );
                }
                else
                {
                    wires.Add(ReadWire(header, row));
                }
            }
        }

        CheckLabels(labels);
        if (sets.Count + wires.Count == before)
        {
            throw new ModelException(new FilePosition(file.Path, 1, 1), "The table has a header, but no rows below it.");
        }
    }

    public List<Description> Descriptions() =>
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
            .. wires.GroupBy(
                wire => wire.Component is null,
                (ofBlocks, all) => new Wiring(ofBlocks ? FailingParts.Nodes : FailingParts.Links, all.ToArray(), all.First().From.Place)
            ),
        ];

    private static NameReference Required(List<Cell> row, int column, string what)
    {
        Cell cell = row[Math.Min(column, row.Count - 1)];
        return column >= row.Count || cell.Text.Length == 0 ? throw new ModelException(cell.Place, $"This row has no {what}.")
            : cell.Text.Contains("\n")
                ? throw new ModelException(
                    cell.Place,
                    "A name runs over more than one line. Put each name in a cell of its own, and check the quotation marks."
                )
            : cell.Text.StartsWith("#", StringComparison.Ordinal)
            && (cell.Text.EndsWith("!", StringComparison.Ordinal) || cell.Text is "#N/A" or "#NAME?")
                ? throw new ModelException(cell.Place, $"The cell holds the spreadsheet error {Prose.Quote(cell.Text)}.")
            : new NameReference(NameKind.Text, cell.Text, cell.Place);
    }

    private static void RefuseStrayCells(List<Cell> row, Predicate<int> belongs)
    {
        if (Arrays.Where(row.Count, column => row[column].Text.Length > 0 && !belongs(column)) is [int stray, ..])
        {
            throw new ModelException(row[stray].Place, $"{Prose.Quote(row[stray].Text)} is in a column that has no heading.");
        }
    }

    private static Wire ReadWire(TableHeader header, List<Cell> row)
    {
        RefuseStrayCells(row, header.HasHeading);
        NameReference Field(string key) => Required(row, header.Column(key), Prose.Quote(key));
        int column = header.Column(TableHeader.Directed);
        bool directed = (column >= 0 && column < row.Count ? row[column].Text.ToLowerInvariant() : "") switch
        {
            "true" or "yes" or "1" => true,
            "false" or "no" or "0" or "" => false,
            _ => throw new ModelException(row[column].Place, $"'directed' is yes or no, not {Prose.Quote(row[column].Text)}."),
        };
        return new Wire(
            header.Column(TableHeader.Component) >= 0 ? Field(TableHeader.Component) : null,
            Field(TableHeader.From),
            Field(TableHeader.To),
            directed
        );
    }

    /// <summary>Without a column of labels, the first component of every row would be lost. Labels that count up are beyond doubt.</summary>
    private void CheckLabels(List<NameReference> labels)
    {
        static string Stem(string name) => name.Length == 1 ? "" : name.TrimEnd("0123456789".ToCharArray());
        static string Start(string name) => name.Substring(0, Math.Min(4, name.Length));
        Lookalikes.Check(labels, "set", findings);
        HashSet<string> starts = [.. sets.SelectMany(set => set.Members).Select(member => Start(member.Text))];
        if (
            labels.Exists(label => Stem(label.Text) != Stem(labels[0].Text))
            && labels.Find(label => starts.Contains(Start(label.Text))) is { Text: not null } doubtful
        )
        {
            findings.Add(
                Rule.LikelyTypo,
                doubtful.Place,
                $"{Prose.Quote(doubtful.Text)} looks like a component, but the first cell of a row is the label of its set. Number the rows in that column."
            );
        }
    }

    /// <summary>Gives the label.</summary>
    private NameReference ReadSet(TableHeader header, List<Cell> row, Dictionary<string, List<NameReference>> labelled)
    {
        RefuseStrayCells(row, column => column >= header.LabelColumn);
        NameReference label = Required(row, header.LabelColumn, "label. Repeat the label on every row of a set");
        NameReference[] members = Array.ConvertAll(
            Arrays.Where(row.Count, column => column > header.LabelColumn && row[column].Text.Length > 0),
            column => Required(row, column, "component")
        );
        if (members.Length == 0 || label.Text.ToLowerInvariant().TrimEnd(':') is "total" or "sum" or "count")
        {
            throw new ModelException(
                label.Place,
                $"The row {Prose.Quote(label.Text)} is not a set. Below the header, each row is a label and then components, with the header's separator."
            );
        }

        if (!labelled.TryGetValue(label.Text, out List<NameReference>? set))
        {
            labelled.Add(label.Text, set = []);
            sets.Add((header.Column(TableHeader.CutSet) >= 0, label.Place, set));
        }

        set.AddRange(members);
        return label;
    }
}
