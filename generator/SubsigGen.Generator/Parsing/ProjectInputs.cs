using Microsoft.CodeAnalysis.Diagnostics;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Parsing;

/// <summary>Completes what was read from C# with what the project gives: its settings, and the content of its model files.</summary>
internal static class ProjectInputs
{
    public static GeneratorInput In(this GeneratorInput input, BuildOptions options, IEnumerable<AdditionalFile> files)
    {
        try
        {
            return input with { Options = options, Definition = ModelReference.Resolve(input.Definition, files) };
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return GeneratorInput.Failed(input.Target, failure);
        }
    }

    /// <summary>The same, for a project as an analyzer or a code fix sees it.</summary>
    public static GeneratorInput In(this GeneratorInput input, AnalyzerOptions project, CancellationToken cancellation) =>
        input.In(
            BuildOptions.Read(project.AnalyzerConfigOptionsProvider.GlobalOptions),
            AdditionalFile.Of(project.AdditionalFiles, cancellation)
        );
}
