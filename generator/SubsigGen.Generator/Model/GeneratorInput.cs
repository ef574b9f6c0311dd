using SubsigGen.Core;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Generator.Model;

/// <summary>All that the findings and the text for one type depend on. It holds nothing of Roslyn's, and is compared by value.</summary>
internal sealed record GeneratorInput(TargetType Target, SystemDefinition Definition)
{
    public BuildOptions Options { get; init; } = BuildOptions.Default;

    public static GeneratorInput Failed(TargetType target, Exception failure) =>
        new(target, SystemDefinition.Of() with { Findings = new[] { Findings.Failure(failure) } });
}
