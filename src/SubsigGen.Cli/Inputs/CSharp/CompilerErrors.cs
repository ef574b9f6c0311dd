using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Core;
using SubsigGen.Generator.Parsing;

namespace SubsigGen.Cli.Inputs.CSharp;

/// <summary>The compiler's errors as findings. In a build the compiler shows them itself, but here nobody else would.</summary>
internal static class CompilerErrors
{
    /// <summary>Later errors mostly follow from the first ones.</summary>
    private const int MostShown = 5;

    public static FilePosition PositionOf(Location location)
    {
        FileLinePositionSpan span = location.GetLineSpan();
        return new FilePosition(span.Path, span.StartLinePosition.Line + 1, span.StartLinePosition.Character + 1);
    }

    public static Finding[] Among(IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Take(MostShown).Select(ToFinding)];

    /// <summary>Only errors in the definition count: the rest of the file may need the rest of its project.</summary>
    public static Finding[] InDefinition(
        INamedTypeSymbol type,
        Compilation compilation,
        SourceMap sourceMap,
        CancellationToken cancellation
    )
    {
        IEnumerable<SyntaxNode> mistyped = type.GetAttributes()
            .Where(SystemAttributes.IsMistyped)
            .Select(attribute => attribute.ApplicationSyntaxReference!.GetSyntax(cancellation));
        IEnumerable<SyntaxNode> definition = mistyped.Concat(sourceMap.Syntax(cancellation).SelectMany(WithoutAttributesOfMethod));

        List<Diagnostic> errors = [];
        foreach (IGrouping<SyntaxTree, SyntaxNode> nodes in definition.GroupBy(node => node.SyntaxTree))
        {
            IEnumerable<Diagnostic> inFile = compilation.GetSemanticModel(nodes.Key).GetDiagnostics(span: null, cancellation);
            errors.AddRange(inFile.Where(diagnostic => nodes.Any(node => node.Span.Contains(diagnostic.Location.SourceSpan))));
        }

        return Among(errors);
    }

    /// <summary>A method may have attributes from packages that the tool does not know.</summary>
    private static IEnumerable<SyntaxNode> WithoutAttributesOfMethod(SyntaxNode node) =>
        node is AttributeSyntax ? [node] : node.ChildNodes().Where(part => part is not AttributeListSyntax);

    private static Finding ToFinding(Diagnostic error)
    {
        string cause = Prose.OneLine(error.GetMessage(CultureInfo.InvariantCulture));
        return new Finding(Rule.BadModelFile, PositionOf(error.Location), $"The code does not compile: {error.Id}: {cause}");
    }
}
