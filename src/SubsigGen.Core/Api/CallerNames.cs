using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Api;

/// <summary>The components that a caller of the library names: by number, by name, or by the name of an enum member.</summary>
internal static class CallerNames
{
    public static NameReference Of<T>(T component) =>
        NameReference.Of(component is Enum member ? member.ToString() : component, SourceReference.WholeSystem);

    public static NameList List<T>(IEnumerable<T> components) => new(components.Select(Of).ToArray(), SourceReference.WholeSystem);

    /// <summary>Names as text, which goes with numbered components too.</summary>
    public static NameList Texts(IEnumerable<string> names) =>
        new(
            names.Select(name => new NameReference(NameKind.Text, name, SourceReference.WholeSystem)).ToArray(),
            SourceReference.WholeSystem
        );
}
