using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Core;

namespace SubsigGen.CodeFixes;

/// <summary>A fix that rewrites all its nodes in a document at once, so that one fix and Fix All are the same code.</summary>
public abstract class DocumentFix : CodeFixProvider
{
    private protected DocumentFix(params Rule[] rules) => FixableDiagnosticIds = rules.Select(rule => rule.Id()).ToImmutableArray();

    /// <inheritdoc/>
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; }

    /// <inheritdoc/>
    public sealed override FixAllProvider GetFixAllProvider() =>
        FixAllProvider.Create(
            async (context, document, diagnostics) => await FixAsync(document, diagnostics, context.CancellationToken).ConfigureAwait(false)
        );

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        SyntaxNode root = (await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false))!;
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            if (Title(NodeAt(root, diagnostic), diagnostic) is { } title)
            {
                context.RegisterCodeFix(
                    CodeAction.Create(title, cancellation => FixAsync(context.Document, [diagnostic], cancellation), GetType().Name),
                    diagnostic
                );
            }
        }
    }

    /// <summary>Null if this fix has nothing to offer there.</summary>
    private protected abstract string? Title(SyntaxNode node, Diagnostic diagnostic);

    private protected abstract Task<SyntaxNode> RewriteAsync(
        Document document,
        SyntaxNode root,
        Dictionary<SyntaxNode, Diagnostic> nodes,
        CancellationToken cancellation
    );

    /// <summary>The expression rather than its argument, but the attribute rather than its name.</summary>
    private static SyntaxNode NodeAt(SyntaxNode root, Diagnostic diagnostic)
    {
        SyntaxNode node = root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);
        return node.Parent as AttributeSyntax ?? node;
    }

    private async Task<Document> FixAsync(Document document, IEnumerable<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        SyntaxNode root = (await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false))!;
        Dictionary<SyntaxNode, Diagnostic> nodes = diagnostics
            .Where(diagnostic => Title(NodeAt(root, diagnostic), diagnostic) is not null)
            .GroupBy(diagnostic => NodeAt(root, diagnostic))
            .ToDictionary(same => same.Key, same => same.First());
        return document.WithSyntaxRoot(await RewriteAsync(document, root, nodes, cancellation).ConfigureAwait(false));
    }
}
