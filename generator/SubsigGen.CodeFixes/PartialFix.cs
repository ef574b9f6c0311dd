using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Core;

namespace SubsigGen.CodeFixes;

/// <summary>Makes a type partial.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class PartialFix() : DocumentFix(Rule.NotExtensible)
{
    private protected override string? Title(SyntaxNode node, Diagnostic diagnostic) =>
        node is TypeDeclarationSyntax type && !type.Modifiers.Any(SyntaxKind.PartialKeyword) && !type.Modifiers.Any(SyntaxKind.FileKeyword)
            ? $"Make '{type.Identifier.ValueText}' partial"
            : null;

    private protected override Task<SyntaxNode> RewriteAsync(
        Document document,
        SyntaxNode root,
        Dictionary<SyntaxNode, Diagnostic> nodes,
        CancellationToken cancellation
    ) => Task.FromResult(root.ReplaceNodes(nodes.Keys.Cast<TypeDeclarationSyntax>(), (_, type) => MakePartial(type)));

    /// <summary>The modifier goes right before the keyword, and takes over its indentation and comments.</summary>
    private static TypeDeclarationSyntax MakePartial(TypeDeclarationSyntax type)
    {
        SyntaxTriviaList space = SyntaxFactory.TriviaList(SyntaxFactory.Space);
        SyntaxToken partial = SyntaxFactory.Token(type.Keyword.LeadingTrivia, SyntaxKind.PartialKeyword, space);
        return type.WithKeyword(type.Keyword.WithLeadingTrivia()).AddModifiers(partial);
    }
}
