using System.Collections.Immutable;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using SubsigGen.Core;
using SubsigGen.Generator.Diagnostics;
using SubsigGen.Generator.Model;
using SubsigGen.Generator.Parsing;

namespace SubsigGen.Generator;

/// <summary>Adds the tables and evaluators to each type that defines a valid system, and fails the build for each other.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SystemGenerator : IIncrementalGenerator
{
    internal const string AnalysisStep = "Analysis";

    private readonly Func<GeneratorInput, CancellationToken, GeneratorOutput> analyze;

    /// <summary>The compiler calls this.</summary>
    public SystemGenerator()
        : this(OutputCache.Shared.Get) { }

    internal SystemGenerator(Func<GeneratorInput, CancellationToken, GeneratorOutput> analyze) => this.analyze = analyze;

    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValueProvider<BuildOptions> options = context.AnalyzerConfigOptionsProvider.Select(
            (provider, _) => BuildOptions.Read(provider.GlobalOptions)
        );
        IncrementalValueProvider<Project> project = options
            .Combine(context.AdditionalTextsProvider.Collect())
            .Select((pair, _) => new Project(Options: pair.Left, Files: pair.Right));
        IncrementalValueProvider<bool> maySkipAnalyzers = context.AnalyzerConfigOptionsProvider.Select(
            (provider, _) => BuildOptions.MaySkipAnalyzers(provider.GlobalOptions)
        );

        foreach (IncrementalValuesProvider<TypeReading> readings in SystemSearch.Readings(context.SyntaxProvider))
        {
            IncrementalValuesProvider<Analysis> analyses = Analyze(readings, project);
            context.RegisterSourceOutput(analyses, AddSource);
            ReportErrors(context, analyses);
            ReportUnboundDefinitions(context, readings, maySkipAnalyzers);
        }

        ReportLocalFunctions(context);
    }

    private IncrementalValuesProvider<Analysis> Analyze(
        IncrementalValuesProvider<TypeReading> readings,
        IncrementalValueProvider<Project> project
    )
    {
        IncrementalValuesProvider<GeneratorInput> fromCode = readings
            .Where(reading => reading.Input is not null)
            .Select((reading, _) => reading.Input!);
        IncrementalValuesProvider<GeneratorInput> complete = fromCode
            .Combine(project)
            .Select((pair, cancellation) => pair.Right.Complete(pair.Left, cancellation));
        return complete
            .Select((input, cancellation) => new Analysis(input.Target, GeneratorOutput.Guarded(() => analyze(input, cancellation))))
            .WithTrackingName(AnalysisStep);
    }

    private static void AddSource(SourceProductionContext output, Analysis analysis)
    {
        if (analysis.Output.Source is { } source)
        {
            output.AddSource(analysis.Target.HintName, SourceText.From(source, Encoding.UTF8, SourceHashAlgorithm.Sha256));
        }
    }

    /// <summary>Only systems with errors meet the compilation, so the output for all others stays cached.</summary>
    private static void ReportErrors(IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<Analysis> analyses)
    {
        IncrementalValuesProvider<Analysis> failed = analyses.Where(analysis =>
            analysis.Output.Findings.Any(finding => finding.Severity == FindingSeverity.Error)
        );
        Report(
            context,
            failed,
            (analysis, compilation, cancellation) =>
                GeneratorErrors.Of(analysis.Target, analysis.Output.Findings, compilation, cancellation)
        );
    }

    private static void ReportUnboundDefinitions(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<TypeReading> readings,
        IncrementalValueProvider<bool> maySkipAnalyzers
    )
    {
        IncrementalValuesProvider<TargetType> unbound = readings
            .Where(reading => reading.Input is null)
            .Combine(maySkipAnalyzers)
            .Where(pair => pair.Right)
            .Select((pair, _) => pair.Left.Target);
        Report(context, unbound, GeneratorErrors.OfUnbound);
    }

    private static void Report<T>(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<T> subjects,
        Func<T, Compilation, CancellationToken, IEnumerable<Diagnostic>> diagnose
    ) =>
        context.RegisterSourceOutput(
            subjects.Combine(context.CompilationProvider),
            (output, pair) =>
            {
                (T subject, Compilation compilation) = pair;
                foreach (Diagnostic diagnostic in diagnose(subject, compilation, output.CancellationToken))
                {
                    output.ReportDiagnostic(diagnostic);
                }
            }
        );

    private static void ReportLocalFunctions(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<Diagnostic> errors = context.SyntaxProvider.ForAttributeWithMetadataName(
            SystemAttributes.MetadataName(SystemAttributes.StructureFunction),
            (node, _) => node is LocalFunctionStatementSyntax,
            (function, _) => GeneratorErrors.OfLocalFunction(function.TargetSymbol)
        );
        context.RegisterSourceOutput(errors, (output, error) => output.ReportDiagnostic(error));
    }

    private sealed record Analysis(TargetType Target, GeneratorOutput Output);

    private sealed record Project(BuildOptions Options, ImmutableArray<AdditionalText> Files)
    {
        public GeneratorInput Complete(GeneratorInput input, CancellationToken cancellation) =>
            input.In(Options, AdditionalFile.Of(Files, cancellation));
    }
}
