using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Generator.Diagnostics;
using SubsigGen.Generator.Parsing;

namespace SubsigGen.Generator;

/// <summary>Reports the findings about each system, as the user types.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SystemAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Descriptors.All;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        // A definition that another tool wrote needs its findings like any other.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
        context.RegisterSyntaxNodeAction(RefuseLocalStructureFunction, SyntaxKind.LocalFunctionStatement);
    }

    private static void Analyze(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        if (
            !SystemAttributes.Marks(type)
            || SystemReader.Read(type, context.Compilation, context.CancellationToken) is not ({ } request, SourceMap sourceMap)
        )
        {
            return;
        }

        request = request.In(context.Options, context.CancellationToken);
        GeneratorOutput outcome = GeneratorOutput.Guarded(() => OutputCache.Shared.Get(request, context.CancellationToken));
        foreach (Finding finding in outcome.Findings)
        {
            context.ReportDiagnostic(FindingDiagnostic.Create(finding, sourceMap));
        }

        if (outcome.CanWritePathSets)
        {
            context.ReportDiagnostic(OfferPathSets(request.Definition, sourceMap));
        }

        if (outcome.Source is not null)
        {
            GeneratedInputs.Report(context, type, sourceMap);
        }
    }

    /// <summary>The offer is visible for code that has no specification, and otherwise only carries the code fix.</summary>
    private static Diagnostic OfferPathSets(SystemDefinition definition, SourceMap sourceMap) =>
        Diagnostic.Create(
            Descriptors.Of(Rule.Unspecified),
            sourceMap.Locate(definition.Descriptions.FirstOrDefault()?.Place ?? definition.Blocks[0].Place),
            definition.Descriptions is [Logic] ? DiagnosticSeverity.Info : DiagnosticSeverity.Hidden,
            additionalLocations: null,
            properties: null,
            "The minimal path sets can be written out as attributes. Any later change of behaviour is then an error."
        );

    private static void RefuseLocalStructureFunction(SyntaxNodeAnalysisContext context)
    {
        var function = (LocalFunctionStatementSyntax)context.Node;
        if (
            function.AttributeLists.Count > 0
            && context.SemanticModel.GetDeclaredSymbol(function, context.CancellationToken) is IMethodSymbol method
            && SystemAttributes.StructureFunctionOn(method) is not null
        )
        {
            const string Message = "A structure function must be a static method of the partial type, not a local function.";
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.Of(Rule.NotAnalysable), function.Identifier.GetLocation(), Message));
        }
    }
}
