using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Core;
using SubsigGen.Generator.Diagnostics;

namespace SubsigGen.CodeFixes;

/// <summary>Removes an empty or redundant set, or a member that is named twice.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class RemoveFix() : DocumentFix(Rule.AlwaysWorks, Rule.NeverWorks, Rule.Redundant)
{
    private protected override string? Title(SyntaxNode node, Diagnostic diagnostic) =>
        !diagnostic.Properties.ContainsKey(FindingDiagnostic.Replacement) ? null
        : node is AttributeSyntax ? "Remove the set"
        : "Remove the repeated component";

    private protected override Task<SyntaxNode> RewriteAsync(
        Document document,
        SyntaxNode root,
        Dictionary<SyntaxNode, Diagnostic> nodes,
        CancellationToken cancellation
    )
    {
        SyntaxNode[] doomed =
        [
            .. nodes
                .Keys.Select(node =>
                    node.Parent switch
                    {
                        AttributeArgumentSyntax or ExpressionElementSyntax => node.Parent,
                        AttributeListSyntax list when list.Attributes.All(nodes.ContainsKey) => list,
                        _ => node,
                    }
                )
                .Distinct(),
        ];
        root = root.TrackNodes(doomed);

        // From the end, so that each whole line hands what stands above it to a line that stays.
        foreach (SyntaxNode original in doomed.OrderByDescending(node => node.SpanStart))
        {
            root = Remove(root, root.GetCurrentNode(original)!);
        }

        return Task.FromResult(root);
    }

    /// <summary>Comments and directives above or beside a removed line are kept.</summary>
    private static SyntaxNode Remove(SyntaxNode root, SyntaxNode node)
    {
        if (node is not AttributeListSyntax)
        {
            return root.RemoveNode(node, SyntaxRemoveOptions.KeepNoTrivia | SyntaxRemoveOptions.KeepDirectives)!;
        }

        SyntaxTriviaList above = node.GetLeadingTrivia(),
            beside = node.GetTrailingTrivia();
        bool endsLine = beside.Any(SyntaxKind.EndOfLineTrivia),
            startsLine =
                node.GetFirstToken().GetPreviousToken() is var before
                && (before.RawKind == 0 || before.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia));
        static bool IsSpace(SyntaxTrivia trivia) => trivia.IsKind(SyntaxKind.WhitespaceTrivia);
        IEnumerable<SyntaxTrivia> kept =
            startsLine && endsLine && beside.All(trivia => IsSpace(trivia) || trivia.IsKind(SyntaxKind.EndOfLineTrivia))
                ? above.Reverse().SkipWhile(IsSpace).Reverse()
                : above.Concat(beside.SkipWhile(IsSpace));
        SyntaxNode bare = node.WithLeadingTrivia(kept).WithoutTrailingTrivia().WithAdditionalAnnotations(Doomed);
        root = root.ReplaceNode(node, bare);
        return root.RemoveNode(root.GetAnnotatedNodes(Doomed).Single(), SyntaxRemoveOptions.KeepLeadingTrivia)!;
    }

    private static SyntaxAnnotation Doomed { get; } = new();
}
