using SubsigGen.Core.Formats.Fields;

namespace SubsigGen.Core.Formats.Tables;

/// <summary>Which columns of a table of sets hold their labels and their members.</summary>
internal sealed class SetColumns
{
    /// <summary>For each column, whether it holds members. Those without a heading go on from the one before them.</summary>
    private readonly bool[] holdsMembers;

    private readonly HashSet<Heading> used;

    public SetColumns(TableHeader header)
    {
        Heading[] ofSets = Array.FindAll(header.Headings, heading => heading.SpeaksOfSets);
        AreCuts = ofSets[0].SpeaksOfCuts;
        bool hasMemberColumns = header.Has(Field.Component) || header.Has(Field.Events);
        Label = hasMemberColumns && header.Has(Field.Set) ? header.Column(Field.Set) : NumberColumn(header);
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

        used = [.. header.Headings.Where((_, column) => column == Label || holdsMembers[column])];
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

    public bool IsUsed(Heading heading) => used.Contains(heading);

    /// <summary>An export that has a row for each member gives the number of the set only in the first.</summary>
    public bool ContinuesSet(TableRow row) => !IsPlain && Label >= 0 && row.At(Label).IsEmpty;

    /// <summary>The columns into which the members of a long set would spill, if each had a cell of its own.</summary>
    public int[] AfterMembers() =>
        Arrays.Where(holdsMembers.Length, column => column > 0 && holdsMembers[column - 1] && !holdsMembers[column]);

    public List<Cell> MemberCells(TableRow row) => [.. row.Cells.Where((cell, column) => !cell.IsEmpty && HoldsMembers(column))];

    /// <summary>Beside "cut set no", a plain "no" only numbers the rows.</summary>
    private static int NumberColumn(TableHeader header)
    {
        int ofSets = Array.FindIndex(header.Headings, heading => heading is { Field: Field.Number, SpeaksOfSets: true });
        return ofSets >= 0 ? ofSets : header.Column(Field.Number);
    }
}
