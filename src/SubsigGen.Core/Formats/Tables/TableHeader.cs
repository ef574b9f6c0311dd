using SubsigGen.Core.Formats.Fields;

namespace SubsigGen.Core.Formats.Tables;

internal enum TableKind
{
    Sets,
    Edges,
    Components,
}

/// <summary>The row that says what a table is, and which column holds what.</summary>
internal sealed class TableHeader(TableKind kind, Heading[] headings)
{
    public const string Choices =
        "A table's header must be 'path set,components', 'cut set,components', 'component,from,to', 'from,to' or 'source,target'; "
        + "or 'component' with laws or labels.";

    private const int MostNamesShown = 12;

    public TableKind Kind => kind;

    public Heading[] Headings => headings;

    public SourceReference Place => Array.Find(Headings, heading => heading.Field != Field.None)!.Cell.Place;

    /// <summary>Whether it heads edges with from and to, rather than with source and target.</summary>
    public bool HasFromAndTo => Has(Field.From) && Has(Field.To);

    /// <summary>The field at which an edge starts.</summary>
    public Field Start => HasFromAndTo ? Field.From : Field.Source;

    public Field End => HasFromAndTo ? Field.To : Field.Target;

    /// <summary>The header that a row is; null if it is none.</summary>
    public static TableHeader? Of(IEnumerable<Cell> row)
    {
        Heading[] headings = Heading.Of(row);
        return KindOf(headings) is { } kind ? new TableHeader(kind, headings) : null;
    }

    /// <summary>Whether a row that is no header seems to have been meant as one.</summary>
    public static bool IsNearMiss(IEnumerable<Cell> row)
    {
        Field[] fields = [.. row.Select(cell => Heading.Of(cell).Field).Where(field => field != Field.None)];
        return fields.Length > 1 && Array.Exists(fields, field => field is Field.Set or Field.Component or Field.From or Field.To);
    }

    /// <summary>Negative if there is none.</summary>
    public int Column(Field field) => Array.FindIndex(Headings, heading => heading.Field == field);

    public bool Has(Field field) => Column(field) >= 0;

    public Field FieldAt(int column) => column < Headings.Length ? Headings[column].Field : Field.None;

    /// <summary>The fields of a row, for reading its label and laws.</summary>
    public IEnumerable<(Heading Heading, Cell Cell)> Fields(TableRow row) => Headings.Zip(row.Cells, (heading, cell) => (heading, cell));

    /// <summary>Requires that no two columns hold the same of these fields, nor of those of laws and labels.</summary>
    public void RequireOnce(params Field[] fields)
    {
        var seen = new HashSet<Field>();
        foreach (Heading heading in Headings)
        {
            bool mustBeUnique = heading.IsLaw || heading.Field == Field.Label || fields.Contains(heading.Field);
            if (mustBeUnique && !seen.Add(heading.Field))
            {
                throw heading.Cell.Error($"The column {heading.Quoted} does not belong here: an earlier one holds the same.");
            }
        }
    }

    /// <summary>Notes the columns that the table does not use, unless one of them seems to be meant for it.</summary>
    /// <param name="isUsed">Whether the table reads a column.</param>
    /// <param name="meaningful">The headings that would change the system if they were lost to a misspelling.</param>
    /// <param name="findings">Receives the note.</param>
    public void PassOverOthers(Func<Heading, bool> isUsed, string[] meaningful, Findings findings)
    {
        Heading[] unused = Array.FindAll(Headings, heading => heading.Field != Field.None && !isUsed(heading));
        Heading[] laws = Array.FindAll(Headings, heading => heading.IsLaw);
        foreach (Heading heading in unused)
        {
            if (heading.Resembles(meaningful) is { } meant)
            {
                throw heading.Cell.Error($"The column {heading.Quoted} is not known.{Spelling.Suggestion(meant)} If not, rename it.");
            }

            // The figures in a table of sets belong to the sets, and no law is read from it.
            if (Kind == TableKind.Sets)
            {
                continue;
            }

            if (heading.Field == Field.Probability)
            {
                throw heading.Cell.Error($"The column {heading.Quoted} {LawFields.AmbiguousProbability}");
            }

            LawFields.WarnOfUnreadData(heading, laws, "column", findings);
        }

        if (unused.Length > 0)
        {
            string names = Prose.Names(unused.Select(heading => heading.Cell.Text), MostNamesShown);
            string message = unused.Length == 1 ? $"The column {names} was passed over." : $"The columns {names} were passed over.";
            findings.Add(Rule.PassedOver, unused[0].Cell.Place, message);
        }
    }

    private static TableKind? KindOf(Heading[] headings)
    {
        bool Has(Field field) => Array.Exists(headings, heading => heading.Field == field);
        bool hasMembers = Has(Field.Component) || Has(Field.Events);
        bool hasFigures = Has(Field.Number) || Has(Field.Figure) || Has(Field.Probability) || Has(Field.FailureProbability);
        if ((hasMembers && Array.Exists(headings, heading => heading.SpeaksOfSets)) || (Has(Field.Set) && hasFigures))
        {
            return TableKind.Sets;
        }

        if ((Has(Field.From) && Has(Field.To)) || (Has(Field.Source) && Has(Field.Target)))
        {
            return TableKind.Edges;
        }

        // "Component 2" is the name of a component more often than the heading of a table of them.
        bool hasNames = Array.Exists(headings, heading => heading.Key is "component" or "components");
        return hasNames && Array.Exists(headings, IsData) ? TableKind.Components : null;
    }

    private static bool IsData(Heading heading) =>
        heading.IsLaw
        || heading is { Field: Field.Label } or { Field: Field.Probability, Key.Length: > 1 }
        || heading.Resembles([.. Heading.LawNames, "label"]) is not null;
}
