using Microsoft.CodeAnalysis;
using SubsigGen.Core;

namespace SubsigGen.Generator.Parsing;

/// <summary>Recognizes our attributes, by their names without the suffix.</summary>
internal static class SystemAttributes
{
    public const string StructureFunction = "StructureFunction";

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

    private static readonly Dictionary<string, string> ByClassName = Defining
        .Concat([
            "Terminals",
            "Components",
            "Subsignature",
            "AllSubsignatures",
            "ModularSet",
            "ComponentType",
            "RequireFaultTolerance",
            "RequireShareAtMost",
            "RequireAtLeastAsReliableAs",
            "FailureRate",
            "WeibullLifetime",
            "FailureProbability",
            "MissionTime",
            "RequireFailureProbabilityAtMost",
            "RequireAverageUnavailabilityAtMost",
            "RequireFailureFrequencyAtMost",
            "TrueMeansFailed",
            "Assume",
        ])
        .ToDictionary(name => name + "Attribute");

    public static string? NameOf(AttributeData attribute) =>
        attribute.AttributeClass
            is { ContainingType: null, ContainingNamespace: { Name: "SubsigGen", ContainingNamespace.IsGlobalNamespace: true } } type
        && ByClassName.TryGetValue(type.Name, out string? name)
            ? name
            : null;

    /// <summary>An unknown attribute that is nearly one of ours: to go on without it would analyse another system.</summary>
    public static bool IsMistyped(AttributeData attribute) =>
        attribute.AttributeClass is null
        || (attribute.AttributeClass is { TypeKind: TypeKind.Error, Name: string typed } && ResemblesOurs(typed));

    public static bool ResemblesOurs(string typed) =>
        ByClassName.Any(known =>
            (typed.Length > "Minimal".Length && known.Key.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            || Spelling.Distance(typed, known.Value) <= known.Value.Length / 4
        );

    public static AttributeData? StructureFunctionOn(ISymbol member) =>
        member.GetAttributes().FirstOrDefault(attribute => NameOf(attribute) == StructureFunction);

    public static IEnumerable<ISymbol> StructureFunctions(INamedTypeSymbol type) =>
        type.GetMembers().Where(member => member is IMethodSymbol or IPropertySymbol && StructureFunctionOn(member) is not null);

    public static bool Marks(INamedTypeSymbol type) =>
        type.GetAttributes().Any(attribute => NameOf(attribute) is not null) || StructureFunctions(type).Any();

    public static AttributeData? FirstDefining(INamedTypeSymbol type) =>
        type.GetAttributes().FirstOrDefault(attribute => Defining.Contains(NameOf(attribute)))
        ?? StructureFunctions(type).Select(StructureFunctionOn).FirstOrDefault();
}
