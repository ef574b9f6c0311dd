namespace SubsigGen.Core.Definitions;

/// <summary>
/// Where something was written. In C# it is an attribute's number and an argument's, not a position in the text, so
/// moving code about changes no definition. In a model file it is a line and a column, counted from 1.
/// </summary>
internal readonly record struct Place(int Item, int Part = Place.Whole, string? File = null)
{
    public const int Whole = -1;

    /// <summary>The system as a whole.</summary>
    public static Place System => new(-1);

    public static Place InFile(string file, int line, int column) => new(line, column, file);
}
