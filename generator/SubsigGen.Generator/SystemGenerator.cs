using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using SubsigGen.Core;
using SubsigGen.Generator.Diagnostics;
using SubsigGen.Generator.Model;
using SubsigGen.Generator.Parsing;

namespace SubsigGen.Generator;

/// <summary>Adds the tables and evaluators to each type that defines a valid system. <see cref="SystemAnalyzer"/> reports on the others.</summary>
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
        var project = context
            .AdditionalTextsProvider.Collect()
            .Combine(context.AnalyzerConfigOptionsProvider.Select((options, _) => BuildOptions.Read(options.GlobalOptions)));
        IncrementalValueProvider<bool> analyzerMayNotRun = ConstantUses.AnyInDeclarations(context.SyntaxProvider);
        foreach (string attribute in SystemAttributes.Defining)
        {
            IncrementalValuesProvider<(GeneratorInput GeneratorInput, GeneratorOutput GeneratorOutput)> systems = context
                .SyntaxProvider.ForAttributeWithMetadataName(
                    $"SubsigGen.{attribute}Attribute",
                    (node, _) => node is TypeDeclarationSyntax or MethodDeclarationSyntax or PropertyDeclarationSyntax,
                    Read
                )
                .Where(request => request is not null)
                .Combine(project)
                .Select((pair, cancellation) => pair.Left!.In(pair.Right.Right, AdditionalFile.Of(pair.Right.Left, cancellation)))
                .Select((request, cancellation) => (request, GeneratorOutput.Guarded(() => analyze(request, cancellation))))
                .WithTrackingName(AnalysisStep);
            context.RegisterSourceOutput(
                systems.Combine(analyzerMayNotRun),
                (output, pair) => Emit(output, pair.Left.GeneratorInput, pair.Left.GeneratorOutput, pair.Right)
            );
        }
    }

    /// <summary>A type can have several defining attributes, on several declarations. Only the first reads it.</summary>
    private static GeneratorInput? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        INamedTypeSymbol type = context.TargetSymbol as INamedTypeSymbol ?? context.TargetSymbol.ContainingType;
        return SystemAttributes.FirstDefining(type) == context.Attributes[0]
            ? SystemReader.Read(type, context.SemanticModel.Compilation, cancellation).GeneratorInput
            : null;
    }

    private static void Emit(SourceProductionContext output, GeneratorInput request, GeneratorOutput outcome, bool analyzerMayNotRun)
    {
        if (outcome.Source is not null)
        {
            output.AddSource(
                request.Target.HintName,
                SourceText.From(outcome.Source, System.Text.Encoding.UTF8, SourceHashAlgorithm.Sha256)
            );
        }

        // The analyzer may be off, or may not meet the same failure, and Roslyn by itself would only warn.
        foreach (
            Finding failure in outcome.Findings.Where(finding =>
                finding.Rule == Rule.InternalFailure || (analyzerMayNotRun && finding.Severity == FindingSeverity.Error)
            )
        )
        {
            output.ReportDiagnostic(
                Diagnostic.Create(
                    Descriptors.Of(failure.Rule),
                    Location.None,
                    $"{(failure.File is null ? request.Target.Name : Finding.Position(failure.File, failure.Line, failure.Column))}: {failure.Message}"
                )
            );
        }
    }
}
