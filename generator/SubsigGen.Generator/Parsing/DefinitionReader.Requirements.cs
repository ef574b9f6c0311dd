using Microsoft.CodeAnalysis;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Parsing;

/// <content>Requirements.</content>
internal sealed partial class DefinitionReader
{
    private IEnumerable<Requirement> ReadRequirements() =>
        [
            .. uses["RequireFaultTolerance"].Select(use => new FaultToleranceRequirement(use.Get<int>(0), use.Place)),
            .. uses["RequireShareAtMost"].Select(use => new ShareRequirement(use.Get<double>(0), ReadComponents(use, 1))),
            .. uses["RequireAtLeastAsReliableAs"].Select(ReadDominance),
            .. ReadLimits("RequireFailureProbabilityAtMost", MissionMeasure.FailureProbability),
            .. ReadLimits("RequireAverageUnavailabilityAtMost", MissionMeasure.AverageUnavailability),
            .. ReadLimits("RequireFailureFrequencyAtMost", MissionMeasure.FailureFrequency),
        ];

    private IEnumerable<Requirement> ReadLimits(string attribute, MissionMeasure measure) =>
        uses[attribute].Select(use => new MissionRequirement(measure, use.Get<double>(0), use.Place));

    private DominanceRequirement ReadDominance(AttributeUse use)
    {
        if (use.Get<INamedTypeSymbol>(0)?.OriginalDefinition is not { } other)
        {
            return new DominanceRequirement("that type", null, null, use.Place);
        }

        if (other.TypeKind == TypeKind.Error)
        {
            throw new HalfTypedException();
        }

        if (!SymbolEqualityComparer.Default.Equals(other.ContainingAssembly, compilation.Assembly))
        {
            return new DominanceRequirement(other.Name, null, CompiledStateCounts(other), use.Place);
        }

        var reader = new DefinitionReader(other, compilation, sourceMap.For(other), cancellation);
        return new DominanceRequirement(other.Name, reader.ReadWithoutRequirements(), null, use.Place);
    }

    /// <summary>The attributes of a system in another assembly are gone, but its generated part carries its state counts.</summary>
    private static string? CompiledStateCounts(INamedTypeSymbol system) =>
        system
            .GetTypeMembers(MemberNames.Exact)
            .SelectMany(exact => exact.GetMembers(MemberNames.StateCounts))
            .OfType<IFieldSymbol>()
            .Select(counts => counts.ConstantValue as string)
            .FirstOrDefault();
}
