using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using SubsigGen.Core;

namespace SubsigGen.Generator.Parsing;

/// <summary>One of our attributes, as it stands on a type.</summary>
/// <param name="Name">Its name, without the suffix.</param>
/// <param name="Attribute">The compiler's view of it.</param>
/// <param name="Arguments">The arguments of its constructor, with the elements of each array in its place.</param>
/// <param name="Place">Where findings about it go.</param>
internal sealed record AttributeUse(string Name, AttributeData Attribute, ImmutableArray<TypedConstant> Arguments, SourceReference Place)
{
    public T? Get<T>(int index) => AttributeArguments.Value(Arguments[index]) is T value ? value : default;

    /// <summary>The value of a named argument, or null if it is not written.</summary>
    public object? Named(string name) => AttributeArguments.Named(Attribute, name);
}
