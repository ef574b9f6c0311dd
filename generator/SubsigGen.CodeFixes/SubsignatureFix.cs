using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;
using SubsigGen.Core;

namespace SubsigGen.CodeFixes;

/// <summary>Turns a [ModularSet] that is no module into a [Subsignature].</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class SubsignatureFix() : DocumentFix(Rule.NotModular)
{
    private protected override string? Title(SyntaxNode node, Diagnostic diagnostic) =>
        node is AttributeSyntax ? "Make it a [Subsignature]" : null;

    private protected override Task<SyntaxNode> RewriteAsync(
        Document document,
        SyntaxNode root,
        Dictionary<SyntaxNode, Diagnostic> nodes,
        CancellationToken cancellation
    )
    {
        // The editor shortens the full name as far as the file's usings allow.
        NameSyntax subsignature = SyntaxFactory
            .ParseName("global::SubsigGen.Subsignature")
            .WithAdditionalAnnotations(Simplifier.Annotation);
        IEnumerable<NameSyntax> names = nodes.Keys.Cast<AttributeSyntax>().Select(attribute => attribute.Name);
        return Task.FromResult(root.ReplaceNodes(names, (name, _) => subsignature.WithTriviaFrom(name)));
    }
}
