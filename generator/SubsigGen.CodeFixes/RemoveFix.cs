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
    private static readonly SyntaxAnnotation ToRemove = new();

    private protected override string? Title(SyntaxNode node, Diagnostic diagnostic)
    {
        if (!diagnostic.Properties.ContainsKey(FindingDiagnostic.Replacement))
        {
            return null;
        }

        return node is AttributeSyntax ? "Remove the set" : "Remove the repeated component";
    }

    private protected override Task<SyntaxNode> RewriteAsync(
        Document document,
        SyntaxNode root,
        Dictionary<SyntaxNode, Diagnostic> nodes,
        CancellationToken cancellation
    )
    {
        SyntaxNode[] removals = [.. nodes.Keys.Select(node => WithWrapper(node, nodes.Keys)).Distinct()];
        root = root.TrackNodes(removals);

        // From the end, so that each whole line hands what stands above it to a line that stays.
        foreach (SyntaxNode original in removals.OrderByDescending(node => node.SpanStart))
        {
            root = Remove(root, root.GetCurrentNode(original)!);
        }

        return Task.FromResult(root);
    }

    /// <summary>An argument goes with its expression, and a pair of brackets with the last attribute in it.</summary>
    private static SyntaxNode WithWrapper(SyntaxNode node, ICollection<SyntaxNode> all) =>
        node.Parent switch
        {
            AttributeArgumentSyntax or ExpressionElementSyntax => node.Parent,
            AttributeListSyntax list when list.Attributes.All(all.Contains) => list,
            _ => node,
        };

    private static SyntaxNode Remove(SyntaxNode root, SyntaxNode node)
    {
        if (node is not AttributeListSyntax)
        {
            return root.RemoveNode(node, SyntaxRemoveOptions.KeepNoTrivia | SyntaxRemoveOptions.KeepDirectives)!;
        }

        SyntaxNode marked = node.WithLeadingTrivia(TriviaToKeep(node)).WithoutTrailingTrivia().WithAdditionalAnnotations(ToRemove);
        root = root.ReplaceNode(node, marked);
        return root.RemoveNode(root.GetAnnotatedNodes(ToRemove).Single(), SyntaxRemoveOptions.KeepLeadingTrivia)!;
    }

    /// <summary>Comments and directives above or beside a removed list are kept. A line that has nothing else goes whole.</summary>
    private static IEnumerable<SyntaxTrivia> TriviaToKeep(SyntaxNode list)
    {
        SyntaxTriviaList above = list.GetLeadingTrivia();
        List<SyntaxTrivia> beside = [.. list.GetTrailingTrivia().SkipWhile(IsSpace)];
        SyntaxToken previous = list.GetFirstToken().GetPreviousToken();
        bool startsLine = previous.IsKind(SyntaxKind.None) || previous.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia);
        bool endsLine = beside.Count == 1 && beside[0].IsKind(SyntaxKind.EndOfLineTrivia);
        if (startsLine && endsLine)
        {
            return above.Reverse().SkipWhile(IsSpace).Reverse();
        }

        return above.Concat(beside);
    }

    private static bool IsSpace(SyntaxTrivia trivia) => trivia.IsKind(SyntaxKind.WhitespaceTrivia);
}
