using SubsigGen.Core.Formats.Fields;

namespace SubsigGen.Core.Formats.Tables;

/// <summary>Which columns of a table of sets hold their labels and their members.</summary>
internal sealed class SetColumns
{
    private readonly TableHeader header;

    /// <summary>For each column, whether it holds members. Those without a heading go on from the one before them.</summary>
    private readonly bool[] holdsMembers;

    public SetColumns(TableHeader header)
    {
        this.header = header;
        Heading[] ofSets = Array.FindAll(header.Headings, heading => heading.SpeaksOfSets);
        AreCuts = ofSets[0].SpeaksOfCuts;
        bool hasMemberColumns = header.Has(Field.Component) || header.Has(Field.Events);
        Label = hasMemberColumns && header.Has(Field.Set) ? header.Column(Field.Set) : header.Column(Field.Number);
        IsPlain = Array.TrueForAll(header.Headings, heading => heading.Field is Field.None or Field.Set or Field.Component);
        holdsMembers = new bool[header.Headings.Length];
        bool goesOn = false;
        for (int column = 0; column < holdsMembers.Length; column++)
        {
            Field field = header.FieldAt(column);
            bool isHeaded = hasMemberColumns ? field is Field.Component or Field.Events : field == Field.Set;
            holdsMembers[column] = isHeaded || (field == Field.None && goesOn);
            goesOn = holdsMembers[column] || (IsPlain && column == Label && header.Column(Field.Component) > Label);
        }

        Heading? misplaced =
            Array.Find(ofSets, heading => heading.SpeaksOfCuts != AreCuts)
            ?? header.Headings.Where(heading => heading.Field == Field.Set).ElementAtOrDefault(1);
        if (misplaced is not null)
        {
            throw misplaced.Cell.Error(
                $"The column {misplaced.Quoted} does not belong here. A table has sets of one kind, and one column for their labels."
            );
        }
    }

    public bool AreCuts { get; }

    /// <summary>The column of the labels or numbers; negative if there is none, and each row is a set.</summary>
    public int Label { get; }

    /// <summary>Whether there is nothing but the label and the components. Each cell is then one name, whatever is in it.</summary>
    public bool IsPlain { get; }

    public bool HoldsMembers(int column) => holdsMembers[Math.Min(column, holdsMembers.Length - 1)];

    public bool IsUsed(Heading heading) =>
        Array.IndexOf(header.Headings, heading) is int column && (column == Label || holdsMembers[column]);

    /// <summary>The columns into which the members of a long set would spill, if each had a cell of its own.</summary>
    public int[] AfterMembers() =>
        Arrays.Where(holdsMembers.Length, column => column > 0 && holdsMembers[column - 1] && !holdsMembers[column]);

    public List<Cell> MemberCells(TableRow row) => [.. row.Cells.Where((cell, column) => !cell.IsEmpty && HoldsMembers(column))];
}
