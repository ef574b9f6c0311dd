using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SubsigGen.Core;

namespace SubsigGen.Generator.Model;

/// <summary>The type that gets the generated members, and what its project can compile.</summary>
/// <param name="Name">Its name for people, with its containers.</param>
/// <param name="MetadataName">The name by which a compilation finds it.</param>
/// <param name="HintName">The name of the generated file.</param>
/// <param name="Headers">Its namespace, containing types and itself, as each is opened in C#.</param>
/// <param name="HasBase">Whether generated members might hide inherited ones.</param>
/// <param name="HasSpans">Whether the project has ReadOnlySpan.</param>
/// <param name="HasNullable">Whether its language version has nullable reference types.</param>
internal sealed record TargetType(
    string Name,
    string MetadataName,
    string HintName,
    EquatableArray<string> Headers,
    bool HasBase,
    bool HasSpans,
    bool HasNullable
)
{
    public const string FileSuffix = ".SubsigGen.g.cs";

    /// <summary>So many letters of the type's name start that of the file. Paths must stay short on Windows.</summary>
    private const int LettersInFileName = 60;

    public static bool IsOurs(SyntaxTree? tree) => tree is not null && tree.FilePath.EndsWith(FileSuffix, StringComparison.Ordinal);

    public static TargetType Of(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        List<INamedTypeSymbol> types = [.. SelfAndContainers(type).Reverse()];
        List<string> namespaces = Namespaces(type);
        List<string> headers = types.ConvertAll(Header);
        if (namespaces.Count > 0)
        {
            headers.Insert(0, "namespace " + string.Join(".", namespaces.Select(Identifiers.Member)));
        }

        string metadataName = string.Join(".", [.. namespaces, string.Join("+", types.Select(part => part.MetadataName))]);
        string asciiName = string.Concat(type.Name.Take(LettersInFileName).Select(c => c <= sbyte.MaxValue ? c : '_'));
        return new TargetType(
            Name: string.Join(".", [.. namespaces, .. types.Select(part => part.Name)]),
            MetadataName: metadataName,
            HintName: $"{asciiName}.{Hash(metadataName)}{FileSuffix}",
            Headers: headers.ToArray(),
            HasBase: type.BaseType is { SpecialType: not (SpecialType.System_Object or SpecialType.System_ValueType) },
            HasSpans: compilation.GetTypeByMetadataName("System.ReadOnlySpan`1") is { DeclaredAccessibility: Accessibility.Public },
            HasNullable: compilation is CSharpCompilation { LanguageVersion: >= LanguageVersion.CSharp8 }
        );
    }

    public static IEnumerable<INamedTypeSymbol> SelfAndContainers(INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? current = type; current is not null; current = current.ContainingType)
        {
            yield return current;
        }
    }

    public INamedTypeSymbol? FindIn(Compilation compilation) => compilation.Assembly.GetTypeByMetadataName(MetadataName);

    private static List<string> Namespaces(INamedTypeSymbol type)
    {
        List<string> names = [];
        for (INamespaceSymbol space = type.ContainingNamespace; !space.IsGlobalNamespace; space = space.ContainingNamespace)
        {
            names.Insert(0, space.Name);
        }

        return names;
    }

    private static string Header(INamedTypeSymbol type)
    {
        string kind = type switch
        {
            { TypeKind: TypeKind.Interface } => "interface",
            { IsValueType: true, IsRecord: true } => "record struct",
            { IsValueType: true } => "struct",
            { IsRecord: true } => "record",
            _ => "class",
        };
        string header = $"partial {kind} {Identifiers.Type(type.Name)}";
        if (type.Arity == 0)
        {
            return header;
        }

        return $"{header}<{string.Join(", ", type.TypeParameters.Select(parameter => Identifiers.Type(parameter.Name)))}>";
    }

    /// <summary>FNV-1a. Hint names must differ even where only the namespace, the arity or the letter case does.</summary>
    private static string Hash(string text)
    {
        const ulong OffsetBasis = 0xCBF29CE484222325;
        const ulong Prime = 0x100000001B3;
        ulong hash = OffsetBasis;
        foreach (char c in text)
        {
            hash = unchecked((hash ^ c) * Prime);
        }

        return hash.ToString("x16", CultureInfo.InvariantCulture);
    }
}
