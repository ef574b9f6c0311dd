using SubsigGen.Core.Checks;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Models;

/// <summary>Reads tables of path sets, cut sets, links and connections. Tables of one kind add up to one description.</summary>
internal sealed class TableReader(Findings findings, Work work)
{
    private readonly List<(bool AreCuts, Place Place, List<Mention> Members)> sets = [];
    private readonly List<Wire> wires = [];

    public void Read(ModelText file)
    {
        (TableHeader header, DelimitedText rows) = TableHeader.Find(file.Path, ModelReader.Open(file, findings, work));
        var labelled = new Dictionary<string, List<Mention>>();
        var labels = new List<Mention>();
        int before = sets.Count + wires.Count;
        while (!rows.AtEnd)
        {
            List<Cell> row = rows.ReadRow();
            work.Spend(400.0 * row.Count);
            if (TableHeader.In(row) is { } another)
            {
                bool sameKind = another.Column(TableHeader.CutSet) >= 0 == header.Column(TableHeader.CutSet) >= 0;
                (header, labelled) = (another, sameKind ? labelled : []);
            }
            else if (row.Exists(cell => cell.Text.Length > 0))
            {
                if (header.LabelColumn >= 0)
                {
                    labels.Add(ReadSet(header, row, labelled));
                }
                else
                {
                    wires.Add(ReadWire(header, row));
                }
            }
        }

        Spelling.CheckLookalikes(labels, "set", findings);
        if (sets.Count + wires.Count == before)
        {
            throw new ModelException(Place.InFile(file.Path, 1, 1), "The table has a header, but no rows below it.");
        }
    }

    public List<Description> Descriptions() =>
    [
        .. sets.GroupBy(set => set.AreCuts, (areCuts, family) =>
            new SetFamily(areCuts, family.Select(set => new MentionList(set.Members.ToArray(), set.Place)).ToArray(), family.First().Place)),
        .. wires.GroupBy(wire => wire.Component is null, (ofBlocks, all) => new Wiring(ofBlocks, all.ToArray(), all.First().From.Place)),
    ];

    private static Mention Required(List<Cell> row, int column, string what)
    {
        Cell cell = row[Math.Min(column, row.Count - 1)];
        return column >= row.Count || cell.Text.Length == 0 ? throw new ModelException(cell.Place, $"This row has no {what}.")
            : cell.Text.Contains("\n") ? throw new ModelException(cell.Place, "A name runs over more than one line. Put each name in a cell of its own, and check the quotation marks.")
            : cell.Text.StartsWith("#", StringComparison.Ordinal) && (cell.Text.EndsWith("!", StringComparison.Ordinal) || cell.Text is "#N/A" or "#NAME?")
                ? throw new ModelException(cell.Place, $"The cell holds the spreadsheet error {Prose.Quote(cell.Text)}.")
            : new Mention(MentionKind.Text, cell.Text, cell.Place);
    }

    private static string? Doubt(string component) =>
        component.IndexOfAny([',', ';', '\t']) >= 0 || (component.Contains(" ") && !component.Any(char.IsLetter)) ? "a list. Give each component a cell of its own"
        : component.ToLowerInvariant() is "-" or "–" or "—" or "?" or "n/a" or "nan" or "none" or "null" ? "a placeholder. Leave an unused cell empty"
        : null;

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
        Mention Field(string key) => Required(row, header.Column(key), Prose.Quote(key));
        int column = header.Column(TableHeader.Directed);
        bool directed = (column >= 0 && column < row.Count ? row[column].Text.ToLowerInvariant() : "") switch
        {
            "true" or "yes" or "1" => true,
            "false" or "no" or "0" or "" => false,
            _ => throw new ModelException(row[column].Place, $"'directed' is yes or no, not {Prose.Quote(row[column].Text)}."),
        };
        return new Wire(header.Column(TableHeader.Component) >= 0 ? Field(TableHeader.Component) : null, Field(TableHeader.From), Field(TableHeader.To), directed);
    }

    /// <summary>Gives the label.</summary>
    private Mention ReadSet(TableHeader header, List<Cell> row, Dictionary<string, List<Mention>> labelled)
    {
        RefuseStrayCells(row, column => column >= header.LabelColumn);
        Mention label = Required(row, header.LabelColumn, "label. Repeat the label on every row of a set");
        Mention[] members = Array.ConvertAll(Arrays.Where(row.Count, column => column > header.LabelColumn && row[column].Text.Length > 0), column => Required(row, column, "component"));
        if (members.Length == 0 || label.Text.ToLowerInvariant().TrimEnd(':') is "total" or "sum" or "count")
        {
            throw new ModelException(label.Place, $"The row {Prose.Quote(label.Text)} is not a set. Below the header, each row is a label and then components, with the header's separator.");
        }

        foreach (Mention member in members)
        {
            if (Doubt(member.Text) is { } doubt)
            {
                findings.Add(Rule.LikelyTypo, member.Place, $"{Prose.Quote(member.Text)} counts as one component, but it looks like {doubt}.");
            }
        }

        if (!labelled.TryGetValue(label.Text, out List<Mention>? set))
        {
            labelled.Add(label.Text, set = []);
            sets.Add((header.Column(TableHeader.CutSet) >= 0, label.Place, set));
        }

        set.AddRange(members);
        return label;
    }
}
