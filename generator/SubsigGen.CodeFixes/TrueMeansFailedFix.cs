using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;
using SubsigGen.Core;
using SubsigGen.Generator.Parsing.Methods.Inputs;

namespace SubsigGen.CodeFixes;

/// <summary>Marks a structure function, its result or one of its inputs with [TrueMeansFailed].</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class TrueMeansFailedFix() : DocumentFix(Rule.SpeaksOfFailure)
{
    private protected override string? Title(SyntaxNode node, Diagnostic diagnostic) =>
        node switch
        {
            MethodDeclarationSyntax when IsForResult(diagnostic) => $"Add {NameAdvice.MarkOfResult}",
            PropertyDeclarationSyntax when IsForResult(diagnostic) => $"Add {NameAdvice.MarkOfResult} to the getter",
            MethodDeclarationSyntax or PropertyDeclarationSyntax or ParameterSyntax => "Add [TrueMeansFailed]",
            VariableDeclaratorSyntax { Parent.Parent: FieldDeclarationSyntax } => "Add [TrueMeansFailed]",
            _ => null,
        };

    private protected override Task<SyntaxNode> RewriteAsync(
        Document document,
        SyntaxNode root,
        Dictionary<SyntaxNode, Diagnostic> nodes,
        CancellationToken cancellation
    )
    {
        // The fields of one declaration share its attributes, so those that are not to be marked are declared apart first.
        SyntaxNode tracked = root.TrackNodes(nodes.Keys);
        foreach (KeyValuePair<SyntaxNode, Diagnostic> entry in nodes.OrderBy(entry => entry.Key.SpanStart))
        {
            SyntaxNode node = tracked.GetCurrentNode(entry.Key)!;
            if (node is VariableDeclaratorSyntax { Parent.Parent: FieldDeclarationSyntax field })
            {
                tracked = tracked.ReplaceNode(field, MarkField(field, node));
            }
            else
            {
                tracked = tracked.ReplaceNode(node, Mark(node, IsForResult(entry.Value)));
            }
        }

        return Task.FromResult(tracked);
    }

    private static bool IsForResult(Diagnostic diagnostic) =>
        diagnostic.GetMessage(System.Globalization.CultureInfo.InvariantCulture).Contains(NameAdvice.MarkOfResult);

    private static SyntaxNode Mark(SyntaxNode node, bool isForResult) =>
        node switch
        {
            ParameterSyntax parameter => parameter
                .WithoutLeadingTrivia()
                .AddAttributeLists(NewList(isForResult: false))
                .WithLeadingTrivia(parameter.GetLeadingTrivia()),
            PropertyDeclarationSyntax property when isForResult => MarkGetter(property),
            _ => MarkMember((MemberDeclarationSyntax)node, isForResult),
        };

    /// <summary>The new list goes on a line of its own if the declaration starts one.</summary>
    private static MemberDeclarationSyntax MarkMember(MemberDeclarationSyntax member, bool isForResult)
    {
        AttributeListSyntax list = NewList(isForResult);
        if (member.AttributeLists is [.., var last])
        {
            return member.AddAttributeLists(list.WithLeadingTrivia(Indentation(last)).WithTrailingTrivia(Separator(last)));
        }

        return member.WithoutLeadingTrivia().AddAttributeLists(list).WithLeadingTrivia(member.GetLeadingTrivia());
    }

    private static IEnumerable<SyntaxTrivia> Indentation(SyntaxNode node) =>
        EndOfLine(node).Any() && node.GetLeadingTrivia() is [.., var indent] && indent.IsKind(SyntaxKind.WhitespaceTrivia) ? [indent] : [];

    private static IEnumerable<SyntaxTrivia> Separator(AttributeListSyntax last) => EndOfLine(last).DefaultIfEmpty(SyntaxFactory.Space);

    private static IEnumerable<SyntaxTrivia> EndOfLine(SyntaxNode node) =>
        node.GetTrailingTrivia().Where(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia));

    /// <summary>A property takes no attribute for its result, but its getter does.</summary>
    private static PropertyDeclarationSyntax MarkGetter(PropertyDeclarationSyntax property)
    {
        if (property.AccessorList?.Accessors.FirstOrDefault(accessor => accessor.IsKind(SyntaxKind.GetAccessorDeclaration)) is { } getter)
        {
            return property.ReplaceNode(
                getter,
                getter.WithoutLeadingTrivia().AddAttributeLists(NewList(isForResult: true)).WithLeadingTrivia(getter.GetLeadingTrivia())
            );
        }

        AccessorDeclarationSyntax written = SyntaxFactory
            .AccessorDeclaration(SyntaxKind.GetAccessorDeclaration)
            .AddAttributeLists(NewList(isForResult: true))
            .WithExpressionBody(property.ExpressionBody)
            .WithSemicolonToken(property.SemicolonToken.WithoutTrivia());
        return property
            .WithExpressionBody(null)
            .WithSemicolonToken(default)
            .AddAccessorListAccessors(written)
            .WithTrailingTrivia(property.GetTrailingTrivia());
    }

    private static IEnumerable<SyntaxNode> MarkField(FieldDeclarationSyntax field, SyntaxNode marked)
    {
        foreach (VariableDeclaratorSyntax variable in field.Declaration.Variables)
        {
            FieldDeclarationSyntax single = field.WithDeclaration(
                field.Declaration.WithVariables(SyntaxFactory.SingletonSeparatedList(variable.WithoutLeadingTrivia()))
            );
            if (variable != field.Declaration.Variables[0])
            {
                single = single.WithLeadingTrivia(Indentation(field));
            }

            yield return variable == marked ? MarkMember(single, isForResult: false) : single;
        }
    }

    private static AttributeListSyntax NewList(bool isForResult)
    {
        string target = isForResult ? "return: " : "";
        MemberDeclarationSyntax bearer = SyntaxFactory.ParseMemberDeclaration($"[{target}global::SubsigGen.TrueMeansFailed] bool F();")!;
        return bearer.AttributeLists[0].WithAdditionalAnnotations(Simplifier.Annotation);
    }
}
