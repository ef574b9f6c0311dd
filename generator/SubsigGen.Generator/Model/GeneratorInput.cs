using Microsoft.CodeAnalysis.Diagnostics;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Generator.Parsing;

namespace SubsigGen.Generator.Model;

/// <summary>All that the findings and the text for one type depend on. It holds nothing of Roslyn's, and is compared by value.</summary>
internal sealed record GeneratorInput(TargetType Target, SystemDefinition Definition)
{
    public BuildOptions Options { get; init; } = BuildOptions.Default;

    /// <summary>The request with the settings of its project, and the content of its model files.</summary>
    public GeneratorInput In(BuildOptions options, IEnumerable<AdditionalFile> files)
    {
        try
        {
            return this with { Options = options, Definition = ModelReference.Resolve(Definition, files) };
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return Failed(Target, failure);
        }
    }

    /// <summary>The same, for a project as an analyzer or a code fix sees it.</summary>
    public GeneratorInput In(AnalyzerOptions project, CancellationToken cancellation) =>
        In(
            BuildOptions.Read(project.AnalyzerConfigOptionsProvider.GlobalOptions),
            AdditionalFile.Of(project.AdditionalFiles, cancellation)
        );

    public static GeneratorInput Failed(TargetType target, Exception failure) =>
        new(target, SystemDefinition.Of() with { Findings = new Finding[] { Findings.Failure(failure) } });
}
