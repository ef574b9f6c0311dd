using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Core;
using SubsigGen.Generator.Diagnostics;

namespace SubsigGen.CodeFixes;

/// <summary>Replaces an unknown or mistyped name by the nearest known one.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class NearestNameFix() : DocumentFix(Rule.BadComponent, Rule.LikelyTypo)
{
    private protected override string? Title(SyntaxNode node, Diagnostic diagnostic) =>
        node is ExpressionSyntax && diagnostic.Properties.TryGetValue(FindingDiagnostic.Replacement, out string? name)
            ? $"Change to {Prose.Quote(name!)}"
            : null;

    private protected override Task<SyntaxNode> RewriteAsync(
        Document document,
        SyntaxNode root,
        Dictionary<SyntaxNode, Diagnostic> nodes,
        CancellationToken cancellation
    ) => Task.FromResult(root.ReplaceNodes(nodes.Keys, (node, _) => Replacement(nodes[node]).WithTriviaFrom(node)));

    private static LiteralExpressionSyntax Replacement(Diagnostic diagnostic)
    {
        string name = diagnostic.Properties[FindingDiagnostic.Replacement]!;
        return SyntaxFactory.LiteralExpression(SyntaxKind.StringLiteralExpression, SyntaxFactory.Literal(name));
    }
}
