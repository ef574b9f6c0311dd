using SubsigGen.Core.Definitions;
using SubsigGen.Generator.Parsing;

namespace SubsigGen.Generator.Model;

/// <summary>The names that generated code takes in the user's type.</summary>
internal static class MemberNames
{
    public const string Exact = "Exact";
    public const string StateCounts = "WorkingStateCounts";

    /// <summary>The private class that holds whatever is not for the user.</summary>
    public const string Support = "SubsigGenSupport";

    /// <summary>The constants, and the classes that hold more.</summary>
    public static readonly HashSet<string> Constants =
    [
        "ComponentCount",
        "IndexOf",
        "FaultTolerance",
        "MeanLifetimeFactor",
        "WorkspaceLength",
        Exact,
    ];

    /// <summary>Each name with the parameter types of each overload, or with null if it is no method.</summary>
    public static ILookup<string, string?> For(SystemDefinition definition, bool hasSpans)
    {
        (string chances, string states, string cells) = hasSpans
            ? ("ReadOnlySpan<double>", "ReadOnlySpan<bool>", "Span<double>")
            : ("double[]", "bool[]", "double[]");
        int Count(SetRole role) => definition.NamedSets.Count(set => set.Role == role);
        (string Name, string? Signature)[] evaluators =
        [
            ("Reliability", chances),
            ("Unreliability", chances),
            ("Birnbaum", $"{chances}, {cells}"),
            ("IsOperational", states),
            ("RemainingFaultTolerance", states),
        ];
        (bool Present, string Name, string? Signature)[] others =
        [
            .. Constants
                .Concat(["ComponentNames", "Signature", "TailSignature", "BarlowProschan", Support])
                .Select(name => (true, name, (string?)null)),
            (true, "Reliability", "double"),
            (true, "Unreliability", "double"),
            (Count(SetRole.Subset) + Count(SetRole.Module) > 0, "Subsignatures", null),
            (Count(SetRole.Module) > 0, "Modules", null),
            (Count(SetRole.Type) > 0, "SurvivalSignature", string.Join(", ", Enumerable.Repeat("int", Count(SetRole.Type)))),
            (definition.AllSubsignatures is not null, "Subsignature", "int"),
            (definition.Descriptions.Any(description => description is ModelReference), "FailureProbabilities", null),
        ];
        return evaluators
            .Concat(evaluators.Select(evaluator => (evaluator.Name, Signature: (string?)$"{evaluator.Signature}, {cells}")))
            .Concat(others.Where(member => member.Present).Select(member => (member.Name, member.Signature)))
            .ToLookup(member => member.Name, member => member.Signature);
    }
}
