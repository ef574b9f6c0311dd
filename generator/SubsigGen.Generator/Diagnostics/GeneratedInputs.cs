using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using SubsigGen.Core.Checks;
using SubsigGen.Generator.Reading;

namespace SubsigGen.Generator.Diagnostics;

/// <summary>
/// An analyzer sees generated code, and a generator does not. A definition that uses some is valid to the one and
/// half-typed to the other, and would get neither tables nor an error.
/// </summary>
internal static class GeneratedInputs
{
    public static void Report(SymbolAnalysisContext context, INamedTypeSymbol type, Sites sites)
    {
        if (type.DeclaringSyntaxReferences.Any(part => TargetType.IsOurs(part.SyntaxTree)))
        {
            return;
        }

        foreach (SimpleNameSyntax name in sites.Syntax(context.CancellationToken).SelectMany(node => node.DescendantNodes().OfType<SimpleNameSyntax>()))
        {
#pragma warning disable RS1030 // The names can be in any tree, and this runs only while a valid system has no generated part.
            ISymbol? symbol = context.Compilation.GetSemanticModel(name.SyntaxTree).GetSymbolInfo(name, context.CancellationToken).Symbol;
#pragma warning restore RS1030
            if (symbol is IFieldSymbol or IMethodSymbol && symbol.Locations is [{ SourceTree: { } tree }] && tree != name.SyntaxTree
                && tree.FilePath.EndsWith(".g.cs", StringComparison.Ordinal) && context.Compilation.ContainsSyntaxTree(tree))
            {
                string message = $"'{symbol.Name}' is generated code, which a generator cannot see, so this system has no tables. Write its value here instead.";
                context.ReportDiagnostic(Diagnostic.Create(Descriptors.Of(Rule.DependsOnGeneratedCode), name.GetLocation(), message));
                return;
            }
        }
    }
}
