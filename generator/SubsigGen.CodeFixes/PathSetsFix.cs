using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;
using SubsigGen.Core;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Validation;
using SubsigGen.Generator.Model;
using SubsigGen.Generator.Parsing;

namespace SubsigGen.CodeFixes;

/// <summary>Writes out the minimal path sets of a system as attributes, so that today's behaviour becomes its specification.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class PathSetsFix() : DocumentFix(Rule.Unspecified)
{
    private protected override string? Title(SyntaxNode node, Diagnostic diagnostic) => "Write out the minimal path sets";

    private protected override async Task<SyntaxNode> RewriteAsync(
        Document document,
        SyntaxNode root,
        Dictionary<SyntaxNode, Diagnostic> nodes,
        CancellationToken cancellation
    )
    {
        SemanticModel model = (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!;
        SyntaxTrivia endOfLine = root.DescendantTrivia()
            .Where(trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia))
            .DefaultIfEmpty(SyntaxFactory.LineFeed)
            .First();
        TypeDeclarationSyntax Rewrite(TypeDeclarationSyntax original, TypeDeclarationSyntax type)
        {
            INamedTypeSymbol symbol = model.GetDeclaredSymbol(original, cancellation)!;
            return WithPathSets(type, [.. PathSets(document.Project, model.Compilation, symbol, cancellation)], endOfLine);
        }

        return root.ReplaceNodes(nodes.Keys.Select(node => node.FirstAncestorOrSelf<TypeDeclarationSyntax>()!).Distinct(), Rewrite);
    }

    /// <summary>Doc comments stay above the new attributes.</summary>
    private static TypeDeclarationSyntax WithPathSets(TypeDeclarationSyntax type, string[] sets, SyntaxTrivia endOfLine)
    {
        if (sets.Length == 0)
        {
            return type;
        }

        SyntaxTriviaList above = type.GetLeadingTrivia();
        SyntaxTriviaList indent = SyntaxFactory.TriviaList(above.Reverse().TakeWhile(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia)));
        AttributeListSyntax Attribute(string arguments, int index) =>
            SyntaxFactory
                .ParseCompilationUnit($"[global::SubsigGen.MinimalPathSet({arguments})] class C;")
                .Members[0]
                .AttributeLists[0]
                .WithLeadingTrivia(index == 0 ? above : indent)
                .WithTrailingTrivia(endOfLine)
                .WithAdditionalAnnotations(Simplifier.Annotation);

        type = type.WithLeadingTrivia(indent);
        return type.WithAttributeLists(type.AttributeLists.InsertRange(0, sets.Select(Attribute)));
    }

    /// <summary>The arguments of each attribute.</summary>
    private static IEnumerable<string> PathSets(
        Project project,
        Compilation compilation,
        INamedTypeSymbol type,
        CancellationToken cancellation
    )
    {
        if (SystemReader.Read(type, compilation, cancellation) is not ({ } input, SourceMap sourceMap))
        {
            return [];
        }

        input = input.In(project.AnalyzerOptions, cancellation);
        var work = new WorkBudget(input.Options.WorkBudget, threads: 1, cancellation);
        if (Validator.Validate(input.Definition, new Findings(), work) is not { } system)
        {
            return [];
        }

        string Argument(string name) =>
            system.Table.Kind switch
            {
                NameKind.Number => name,
                NameKind.EnumMember =>
                    $"{sourceMap.Enum!.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat)}.{Identifiers.Member(name)}",
                _ => Identifiers.Literal(name),
            };
        List<int[]> sets = [.. new MinimalSets(system.System.Tree, work).List(cancellation).Take(Limits.WrittenPathSets + 1)];
        sets.Sort(IndexSets.Order);
        return sets.Count > Limits.WrittenPathSets
            ? []
            : sets.Select(set => string.Join(", ", system.System.NamesOf(set).Select(Argument)));
    }
}
