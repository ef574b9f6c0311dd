using Microsoft.CodeAnalysis;
using SubsigGen.Core;

namespace SubsigGen.Generator.Parsing;

/// <summary>Recognizes our attributes, by their names without the suffix.</summary>
internal static class SystemAttributes
{
    public const string StructureFunction = "StructureFunction";

    private const string Namespace = "SubsigGen";
    private const string Suffix = "Attribute";

    /// <summary>A shorter beginning of one of our names could as well be the name of somebody else's attribute.</summary>
    private const int ShortestBeginning = 8;

    /// <summary>A name is taken for a slip if it is wrong in no more than one of so many letters.</summary>
    private const int LettersPerSlip = 4;

    /// <summary>Those that say when a system works.</summary>
    public static readonly string[] Defining =
    [
        "MinimalPathSet",
        "MinimalCutSet",
        "KOutOfN",
        "Link",
        "Connection",
        "ModelFile",
        "Block",
        StructureFunction,
    ];

    /// <summary>Those that make a type a system, valid or not.</summary>
    private static readonly string[] OfSystems =
    [
        .. Defining,
        "Terminals",
        "Components",
        "Subsignature",
        "AllSubsignatures",
        "ModularSet",
        "ComponentType",
        "FailureRate",
        "WeibullLifetime",
        "FailureProbability",
        "MissionTime",
        "RequireFaultTolerance",
        "RequireShareAtMost",
        "RequireAtLeastAsReliableAs",
        "RequireFailureProbabilityAtMost",
        "RequireAverageUnavailabilityAtMost",
        "RequireFailureFrequencyAtMost",
    ];

    private static readonly HashSet<string> Names = [.. OfSystems, "TrueMeansFailed", "Assume"];
    private static readonly Dictionary<string, string> ByClassName = Names.ToDictionary(name => name + Suffix);

    public static string MetadataName(string name) => $"{Namespace}.{name}{Suffix}";

    /// <summary>Whether an attribute is written with one of our names, with or without the suffix. It may be somebody else's.</summary>
    public static bool IsOurName(string written) => ByClassName.ContainsKey(written) || Names.Contains(written);

    public static string? NameOf(AttributeData attribute)
    {
        INamedTypeSymbol? type = attribute.AttributeClass;
        if (type is not { ContainingType: null, ContainingNamespace: { Name: Namespace, ContainingNamespace.IsGlobalNamespace: true } })
        {
            return null;
        }

        return ByClassName.TryGetValue(type.Name, out string? name) ? name : null;
    }

    /// <summary>An unknown attribute that is nearly one of ours: to go on without it would analyse another system.</summary>
    public static bool IsMistyped(AttributeData attribute) =>
        attribute.AttributeClass is null
        || (attribute.AttributeClass is { TypeKind: TypeKind.Error, Name: string typed } && ResemblesOurs(typed));

    public static bool ResemblesOurs(string typed) =>
        Names.Any(name =>
            (typed.Length >= ShortestBeginning && (name + Suffix).StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            || Spelling.Distance(typed, name) <= name.Length / LettersPerSlip
        );

    public static AttributeData? StructureFunctionOn(ISymbol member) =>
        member.GetAttributes().FirstOrDefault(attribute => NameOf(attribute) == StructureFunction);

    public static IEnumerable<ISymbol> StructureFunctions(INamedTypeSymbol type) =>
        type.GetMembers().Where(member => member is IMethodSymbol or IPropertySymbol && StructureFunctionOn(member) is not null);

    public static bool Marks(INamedTypeSymbol type) => First(type) is not null;

    /// <summary>The first of the attributes that make this type a system.</summary>
    public static AttributeData? First(INamedTypeSymbol type) => First(type, OfSystems);

    public static AttributeData? FirstDefining(INamedTypeSymbol type) => First(type, Defining);

    private static AttributeData? First(INamedTypeSymbol type, string[] names) =>
        type.GetAttributes().FirstOrDefault(attribute => names.Contains(NameOf(attribute)))
        ?? StructureFunctions(type).Select(StructureFunctionOn).FirstOrDefault();
}
