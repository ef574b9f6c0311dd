using Microsoft.CodeAnalysis;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Generator.Parsing.Methods.Inputs;

/// <summary>The kinds of parameter, in the order in which their components are listed.</summary>
internal enum InputKind
{
    Bool,
    Collection,
    Flags,
    Object,
    This,
}

/// <summary>A parameter, 'this', or a part of one: a member, an element or a flag.</summary>
/// <param name="parent">What it is a part of.</param>
/// <param name="name">Its own name.</param>
/// <param name="position">Orders it among the parts of its parent.</param>
/// <param name="declared">The parameter or member whose attributes apply to it. For an element or a flag, it is that of the parent.</param>
internal sealed class Input(Input? parent, string name, int position, ISymbol declared)
{
    public Input? Parent => parent;

    public string Name => name;

    public int Position => position;

    public ISymbol Declared => declared;

    public InputKind Kind { get; set; }

    /// <summary>Whether it is an element or a flag, which has no declaration of its own to bear attributes.</summary>
    public bool IsPart { get; init; }

    /// <summary>How [Components] named it, if it is an element of a collection.</summary>
    public NameKind? ElementKind { get; init; }

    /// <summary>Its bit, if it is a member of a [Flags] enum.</summary>
    public ulong? Flag { get; set; }

    public bool MeansFailed { get; init; }

    /// <summary>The parameter or 'this' first, and this input last.</summary>
    public Input[] Path => [.. parent?.Path ?? [], this];

    public string FullName => string.Join(".", Path.Select(step => step.Name));

    /// <summary>
    /// The name without that of the parameter. An element has a name of its own, so it does without that of its collection too.
    /// </summary>
    public string ShortName
    {
        get
        {
            Input[] path = Path;
            int outermostElement = Array.FindIndex(path, step => step.ElementKind is not null);
            int start = outermostElement >= 0 ? outermostElement : Math.Min(1, path.Length - 1);
            return string.Join(".", path.Skip(start).Select(step => step.Name));
        }
    }
}
