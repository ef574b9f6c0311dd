using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SubsigGen.Core;

namespace SubsigGen.Generator.Model;

/// <summary>The type that gets the generated members, and what its project can compile.</summary>
/// <param name="Name">Its name for people, with its containers.</param>
/// <param name="HintName">The name of the generated file.</param>
/// <param name="Headers">Its namespace, containing types and itself, as each is opened in C#.</param>
/// <param name="HasBase">Whether generated members might hide inherited ones.</param>
/// <param name="HasSpans">Whether the project has ReadOnlySpan.</param>
/// <param name="HasNullable">Whether its language version has nullable reference types.</param>
internal sealed record TargetType(
    string Name,
    string HintName,
    EquatableArray<string> Headers,
    bool HasBase,
    bool HasSpans,
    bool HasNullable
)
{
    private const string Suffix = ".SubsigGen.g.cs";

    public static bool IsOurs(SyntaxTree? tree) => tree is not null && tree.FilePath.EndsWith(Suffix, StringComparison.Ordinal);

    public static TargetType Of(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        List<INamedTypeSymbol> types = [.. SelfAndContainers(type).Reverse()];
        List<string> spaces = [];
        for (INamespaceSymbol space = type.ContainingNamespace; !space.IsGlobalNamespace; space = space.ContainingNamespace)
        {
            spaces.Insert(0, space.Name);
        }

        string[] headers =
        [
            .. spaces.Count == 0 ? [] : new[] { "namespace " + string.Join(".", spaces.Select(Identifiers.Member)) },
            .. types.Select(Header),
        ];
        string fullName = string.Join(".", [.. spaces, string.Join("+", types.Select(part => part.MetadataName))]);
        return new TargetType(
            string.Join(".", [.. spaces, .. types.Select(part => part.Name)]),
            $"{string.Concat(type.Name.Take(60).Select(c => c < 128 ? c : '_'))}.{Hash(fullName)}{Suffix}",
            headers,
            type.BaseType is { SpecialType: not (SpecialType.System_Object or SpecialType.System_ValueType) },
            compilation.GetTypeByMetadataName("System.ReadOnlySpan`1") is { DeclaredAccessibility: Accessibility.Public },
            compilation is CSharpCompilation { LanguageVersion: >= LanguageVersion.CSharp8 }
        );
    }

    public static IEnumerable<INamedTypeSymbol> SelfAndContainers(INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? current = type; current is not null; current = current.ContainingType)
        {
            yield return current;
        }
    }

    private static string Header(INamedTypeSymbol type)
    {
        string kind =
            type.TypeKind == TypeKind.Interface ? "interface"
            : type.IsValueType ? (type.IsRecord ? "record struct" : "struct")
            : type.IsRecord ? "record"
            : "class";
        string parameters =
            type.Arity == 0 ? "" : $"<{string.Join(", ", type.TypeParameters.Select(parameter => Identifiers.Type(parameter.Name)))}>";
        return $"partial {kind} {Identifiers.Type(type.Name)}{parameters}";
    }

    /// <summary>FNV-1a. Hint names must differ even where only the namespace, the arity or the letter case does.</summary>
    private static string Hash(string text) =>
        text.Aggregate(0xCBF29CE484222325, (hash, c) => unchecked((hash ^ c) * 0x100000001B3))
            .ToString("x16", CultureInfo.InvariantCulture);
}
