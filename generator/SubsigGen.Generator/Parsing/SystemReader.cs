using Microsoft.CodeAnalysis;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Generator.Model;
using SubsigGen.Generator.Parsing.Captures;

namespace SubsigGen.Generator.Parsing;

/// <summary>Reads all that the generator needs to know about one type.</summary>
internal static class SystemReader
{
    /// <summary>There is no input while the code is half-typed: the compiler has an error to show, and we add none.</summary>
    public static (GeneratorInput? GeneratorInput, SourceMap SourceMap) Read(
        INamedTypeSymbol type,
        Compilation compilation,
        CancellationToken cancellation
    )
    {
        var sourceMap = new SourceMap(type);
        var target = TargetType.Of(type, compilation, cancellation);
        try
        {
            SystemDefinition definition = new DefinitionReader(type, compilation, sourceMap, cancellation).ReadWithRequirements();
            Finding[] findings =
            [
                .. definition.Findings,
                .. TargetChecks.Check(type, target, sourceMap, cancellation),
                .. CaptureCheck.Check(compilation, sourceMap, cancellation),
            ];
            return (new GeneratorInput(target, definition with { Findings = findings }), sourceMap);
        }
        catch (HalfTypedException)
        {
            return (null, sourceMap);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return (GeneratorInput.Failed(target, failure), sourceMap);
        }
    }
}
