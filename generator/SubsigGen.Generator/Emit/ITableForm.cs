using SubsigGen.Core;

namespace SubsigGen.Generator.Emit;

/// <summary>One of the two forms in which figures are written: doubles, or exact fractions.</summary>
internal interface ITableForm
{
    string ListType { get; }

    string EntryType { get; }

    /// <summary>Whether the figure exists in this form.</summary>
    bool Has(ResultFigure figure);

    /// <summary>Writes a single value as a public constant.</summary>
    void Constant(ResultFigure figure);

    /// <summary>Writes a table as a public property.</summary>
    void Property(ResultFigure figure);

    /// <summary>Writes a table that only generated methods read, and gives the expression for it.</summary>
    string Hidden(ResultFigure figure);

    string Slice(string table, string start, string length);
}
