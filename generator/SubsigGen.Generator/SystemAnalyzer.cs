using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Generator.Diagnostics;
using SubsigGen.Generator.Model;
using SubsigGen.Generator.Parsing;
using SubsigGen.Generator.Parsing.Captures;

namespace SubsigGen.Generator;

/// <summary>Reports the findings about each system as the user types, and checks its tables against the final compilation.</summary>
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
        context.RegisterSymbolAction(AnalyzeType, SymbolKind.NamedType);
        context.RegisterSemanticModelAction(AnalyzeFile);
    }

    private static void AnalyzeType(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        CancellationToken cancellation = context.CancellationToken;
        if (!SystemAttributes.Marks(type))
        {
            return;
        }

        (GeneratorInput? fromCode, SourceMap sourceMap) = SystemReader.Read(type, context.Compilation, cancellation);
        if (fromCode is null)
        {
            return;
        }

        GeneratorInput input = fromCode.In(context.Options, cancellation);
        GeneratorOutput output = GeneratorOutput.Guarded(() => OutputCache.Shared.Get(input, cancellation));
        foreach (Finding finding in output.Findings)
        {
            context.ReportDiagnostic(FindingDiagnostic.Create(finding, sourceMap));
        }

        if (output.CanWritePathSets)
        {
            context.ReportDiagnostic(OfferPathSets(input.Definition, sourceMap));
        }

        var check = new FinalCheck(type, context.Compilation, fromCode, sourceMap, cancellation);
        if (output.Source is not null && check.Compare(output.Source) is { } difference)
        {
            context.ReportDiagnostic(difference);
        }
    }

    /// <summary>The offer is visible for code that has no specification, and otherwise only carries the code fix.</summary>
    private static Diagnostic OfferPathSets(SystemDefinition definition, SourceMap sourceMap) =>
        Diagnostic.Create(
            Descriptors.Of(Rule.Unspecified),
            sourceMap.Locate(definition.Descriptions[0].Place),
            definition.Descriptions is [Logic] ? DiagnosticSeverity.Info : DiagnosticSeverity.Hidden,
            additionalLocations: null,
            properties: null,
            "The minimal path sets can be written out as attributes. Any later change of behaviour is then an error."
        );

    /// <summary>One call takes a whole file. With an action for a kind of node, the compiler would walk all generated files too.</summary>
    private static void AnalyzeFile(SemanticModelAnalysisContext context)
    {
        SyntaxTree tree = context.SemanticModel.SyntaxTree;
        if (TargetType.IsOurs(tree))
        {
            return;
        }

        foreach (SyntaxNode node in tree.GetRoot(context.CancellationToken).DescendantNodes())
        {
            if (node is LocalFunctionStatementSyntax function)
            {
                RefuseLocalStructureFunction(function, context);
            }
            else if (node is IdentifierNameSyntax name && CaptureCheck.IsSuspect(name))
            {
                HiddenNames.Report(name, context);
            }
        }
    }

    private static void RefuseLocalStructureFunction(LocalFunctionStatementSyntax function, SemanticModelAnalysisContext context)
    {
        if (
            function.AttributeLists.Count > 0
            && context.SemanticModel.GetDeclaredSymbol(function, context.CancellationToken) is IMethodSymbol method
            && SystemAttributes.StructureFunctionOn(method) is not null
        )
        {
            context.ReportDiagnostic(GeneratorErrors.OfLocalFunction(method));
        }
    }
}
