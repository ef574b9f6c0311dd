using Microsoft.CodeAnalysis;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Parsing;

/// <summary>A member that generated code may add to the user's type.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Kind">A field stands for every kind of value.</param>
/// <param name="Parameters">The types of a method's parameters, as C# writes them without namespaces.</param>
internal sealed record ReservedMember(string Name, SymbolKind Kind, IReadOnlyList<string> Parameters)
{
    private static readonly SymbolDisplayFormat ShortNames = new(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes
    );

    /// <summary>Members of one name clash, except that a method may overload a generated one.</summary>
    public bool ClashesWith(ISymbol namesake)
    {
        if (namesake is not IMethodSymbol method || Kind != SymbolKind.Method)
        {
            return true;
        }

        return method.Arity == 0
            && method.Parameters.Select(parameter => parameter.Type.ToDisplayString(ShortNames)).SequenceEqual(Parameters);
    }
}

/// <summary>The members that generated code takes in a type. They follow from its attributes alone.</summary>
internal static class ReservedMembers
{
    /// <summary>The name of every member that any system can get.</summary>
    public static readonly HashSet<string> Names = [.. For(_ => 1, hasSpans: true).Select(member => member.Name)];

    public static IEnumerable<ReservedMember> For(INamedTypeSymbol type, bool hasSpans)
    {
        ILookup<string?, AttributeData> attributes = type.GetAttributes().ToLookup(SystemAttributes.NameOf);
        return For(name => attributes[name].Count(), hasSpans);
    }

    private static List<ReservedMember> For(Func<string, int> countAttributes, bool hasSpans)
    {
        List<ReservedMember> members =
        [
            Value("ComponentCount"),
            Value("ComponentNames"),
            Value("FaultTolerance"),
            Value("MeanLifetimeFactor"),
            Value("WorkspaceLength"),
            Value("Signature"),
            Value("TailSignature"),
            Value("BarlowProschan"),
            Class("IndexOf"),
            Class(MemberNames.Exact),
            Class(MemberNames.Support),
            Method("Reliability", "double"),
            Method("Unreliability", "double"),
            .. Evaluators(hasSpans),
        ];
        void AddWith(string attribute, ReservedMember member)
        {
            if (countAttributes(attribute) > 0 && !members.Exists(known => known.Name == member.Name))
            {
                members.Add(member);
            }
        }

        AddWith("Subsignature", Class("Subsignatures"));
        AddWith("ModularSet", Class("Subsignatures"));
        AddWith("ModularSet", Class("Modules"));
        AddWith("ComponentType", Method("SurvivalSignature", [.. Enumerable.Repeat("int", countAttributes("ComponentType"))]));
        AddWith("AllSubsignatures", Method("Subsignature", "int"));
        AddWith("ModelFile", Value("FailureProbabilities"));
        AddWith("MissionTime", Class("Mission"));
        return members;
    }

    /// <summary>Each evaluator has a second overload, which takes a workspace.</summary>
    private static IEnumerable<ReservedMember> Evaluators(bool hasSpans)
    {
        string probabilities = hasSpans ? "ReadOnlySpan<double>" : "double[]";
        string states = hasSpans ? "ReadOnlySpan<bool>" : "bool[]";
        string cells = hasSpans ? "Span<double>" : "double[]";
        ReservedMember[] evaluators =
        [
            Method("Reliability", probabilities),
            Method("Unreliability", probabilities),
            Method("Birnbaum", probabilities, cells),
            Method("IsOperational", states),
            Method("RemainingFaultTolerance", states),
        ];
        return evaluators.Concat(evaluators.Select(evaluator => Method(evaluator.Name, [.. evaluator.Parameters, cells])));
    }

    private static ReservedMember Value(string name) => new(name, SymbolKind.Field, []);

    private static ReservedMember Class(string name) => new(name, SymbolKind.NamedType, []);

    private static ReservedMember Method(string name, params string[] parameters) => new(name, SymbolKind.Method, parameters);
}
