using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Parsing.Captures;

/// <summary>A name in the user's code, and what it means. The symbol is null if the name does not bind.</summary>
internal sealed record BoundName(SimpleNameSyntax Syntax, ISymbol? Symbol);

/// <summary>
/// Finds every name on which a definition depends. The compiler folds constants, enum values and default arguments
/// before a reader sees them, so their declarations are followed here, from the attributes and methods that were read.
/// </summary>
internal static class Dependencies
{
    public static IEnumerable<BoundName> Of(IEnumerable<SyntaxNode> read, Compilation compilation, CancellationToken cancellation)
    {
        Dictionary<SyntaxTree, SemanticModel> models = [];
        HashSet<SyntaxNode> visited = [];
        var pending = new Queue<SyntaxNode>(read);
        while (pending.Count > 0)
        {
            SyntaxNode node = pending.Dequeue();
            if (TargetType.IsOurs(node.SyntaxTree) || !compilation.ContainsSyntaxTree(node.SyntaxTree) || !visited.Add(node))
            {
                continue;
            }

            if (!models.TryGetValue(node.SyntaxTree, out SemanticModel? model))
            {
                model = compilation.GetSemanticModel(node.SyntaxTree);
                models.Add(node.SyntaxTree, model);
            }

            foreach (SimpleNameSyntax name in NamesIn(node).Where(visited.Add))
            {
                ISymbol? symbol = model.GetSymbolInfo(name, cancellation).Symbol;
                yield return new BoundName(name, symbol);
                foreach (SyntaxReference source in SourcesOfValue(symbol))
                {
                    pending.Enqueue(source.GetSyntax(cancellation));
                }
            }
        }
    }

    /// <summary>The value of nameof is the text, whatever the name means.</summary>
    public static bool IsNameOf(SyntaxNode node) =>
        node is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } };

    private static IEnumerable<SimpleNameSyntax> NamesIn(SyntaxNode node)
    {
        SyntaxNode? code = node is AttributeSyntax attribute ? attribute.ArgumentList : node;
        return code?.DescendantNodes(child => !IsNameOf(child)).OfType<SimpleNameSyntax>() ?? [];
    }

    private static IEnumerable<SyntaxReference> SourcesOfValue(ISymbol? symbol)
    {
        switch (symbol)
        {
            // The value of one member can follow from those before it, and members with equal values are one component.
            case INamedTypeSymbol { TypeKind: TypeKind.Enum }:
                return symbol.DeclaringSyntaxReferences;
            case IFieldSymbol { ContainingType.TypeKind: TypeKind.Enum }:
                return symbol.ContainingType.DeclaringSyntaxReferences;
            case IFieldSymbol { IsConst: true } or IFieldSymbol { IsStatic: true, IsReadOnly: true }:
            case IPropertySymbol { IsStatic: true, IsReadOnly: true }:
                return symbol.DeclaringSyntaxReferences.Concat(OurAttributesOn(symbol));
            case IFieldSymbol or IPropertySymbol:
                return OurAttributesOn(symbol);
            case IMethodSymbol method:
                return method
                    .Parameters.Where(parameter => parameter.IsOptional)
                    .SelectMany(parameter => parameter.DeclaringSyntaxReferences);
            default:
                return [];
        }
    }

    private static IEnumerable<SyntaxReference> OurAttributesOn(ISymbol symbol) =>
        symbol
            .GetAttributes()
            .Where(attribute => SystemAttributes.NameOf(attribute) is not null)
            .Select(attribute => attribute.ApplicationSyntaxReference)
            .OfType<SyntaxReference>();
}
