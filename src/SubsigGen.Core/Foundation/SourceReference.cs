namespace SubsigGen.Core;

/// <summary>Where something was written: in C#, in a model file, or nowhere in particular.</summary>
internal abstract record SourceReference
{
    /// <summary>The system as a whole. It is also the place of all that a caller of the library passes in.</summary>
    public static SourceReference WholeSystem { get; } = new WholeSystemReference();

    /// <summary>One argument of the attribute at this place. Other places have no arguments, and stand for themselves.</summary>
    public virtual SourceReference Argument(int index) => this;

    /// <summary>A named argument of the attribute at this place.</summary>
    public virtual SourceReference Property(string name) => this;

    private sealed record WholeSystemReference : SourceReference;
}

/// <summary>A place in C#. It is no position in the text, so moving code about changes no definition.</summary>
/// <param name="Item">The number that the reader gave to an attribute or to a piece of code.</param>
/// <param name="ArgumentIndex">One of the attribute's arguments, with each element of an array counted as one.</param>
/// <param name="PropertyName">One of its named arguments.</param>
internal sealed record CodeReference(int Item, int? ArgumentIndex = null, string? PropertyName = null) : SourceReference
{
    public override SourceReference Argument(int index) => new CodeReference(Item, index);

    public override SourceReference Property(string name) => new CodeReference(Item, PropertyName: name);
}

/// <summary>A line and a column of a file, both counted from 1.</summary>
internal sealed record FilePosition(string File, int Line, int Column) : SourceReference
{
    /// <summary>The form that compilers use.</summary>
    public override string ToString() => $"{Prose.OneLine(File)}({Prose.Digits(Line)},{Prose.Digits(Column)})";
}
