using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Core;

namespace SubsigGen.Generator.Parsing;

/// <summary>The code behind each <see cref="CodeReference"/> of one definition. Syntax is looked at only when a finding needs it.</summary>
internal sealed class SourceMap(INamedTypeSymbol type)
{
    // Each is an attribute or a location.
    private readonly List<object> items = [];
    private readonly List<SyntaxNode> methods = [];

    public SourceReference? ModelFile { get; set; }

    /// <summary>The enum whose members are the components.</summary>
    public INamedTypeSymbol? Enum { get; set; }

    public SourceReference Add(AttributeData attribute) => Append(attribute);

    public SourceReference Add(Location location) => Append(location);

    public void AddMethod(SyntaxNode declaration) => methods.Add(declaration);

    /// <summary>Every attribute and method that was read.</summary>
    public IEnumerable<SyntaxNode> Syntax(CancellationToken cancellation) =>
        items.OfType<AttributeData>().Select(attribute => attribute.ApplicationSyntaxReference!.GetSyntax(cancellation)).Concat(methods);

    public Location Locate(SourceReference place) =>
        place is not CodeReference code
            ? Locate(type)
            : items[code.Item] as Location ?? (Argument(code) ?? (SyntaxNode)Attribute(code)).GetLocation();

    /// <summary>Whether the place is just an attribute or just one argument, so that a code fix may replace it.</summary>
    public bool IsExact(SourceReference place) =>
        place is CodeReference code && items[code.Item] is AttributeData && (code.ArgumentIndex is null || Argument(code) is not null);

    /// <summary>The name in the declaration that has the first attribute or method.</summary>
    private Location Locate(INamedTypeSymbol symbol) =>
        Syntax(default).FirstOrDefault()?.FirstAncestorOrSelf<TypeDeclarationSyntax>()?.Identifier.GetLocation() ?? symbol.Locations[0];

    private static IEnumerable<ExpressionSyntax> Flatten(ExpressionSyntax expression) =>
        expression switch
        {
            ArrayCreationExpressionSyntax array => array.Initializer?.Expressions.SelectMany(Flatten) ?? [],
            ImplicitArrayCreationExpressionSyntax array => array.Initializer.Expressions.SelectMany(Flatten),
            CollectionExpressionSyntax collection => collection
                .Elements.OfType<ExpressionElementSyntax>()
                .SelectMany(element => Flatten(element.Expression)),
            CastExpressionSyntax
            {
                Expression: ArrayCreationExpressionSyntax or ImplicitArrayCreationExpressionSyntax or CollectionExpressionSyntax
            } cast => Flatten(cast.Expression),
            _ => [expression],
        };

    private CodeReference Append(object item)
    {
        items.Add(item);
        return new CodeReference(items.Count - 1);
    }

    private AttributeSyntax Attribute(CodeReference place) =>
        (AttributeSyntax)((AttributeData)items[place.Item]).ApplicationSyntaxReference!.GetSyntax();

    private ExpressionSyntax? Argument(CodeReference place)
    {
        var attribute = (AttributeData)items[place.Item];
        List<string> parameters = [.. attribute.AttributeConstructor?.Parameters.Select(parameter => parameter.Name) ?? []];
        List<ExpressionSyntax> written =
        [
            .. (Attribute(place).ArgumentList?.Arguments ?? default)
                .Where(argument => argument.NameEquals is null)
                .Select(
                    (argument, position) =>
                        (
                            argument,
                            Position: argument.NameColon is { } label ? parameters.IndexOf(label.Name.Identifier.ValueText) : position
                        )
                )
                .OrderBy(entry => entry.Position)
                .SelectMany(entry => Flatten(entry.argument.Expression)),
        ];
        return place.ArgumentIndex is int index && written.Count == AttributeArguments.Flatten(attribute).Length && index < written.Count
            ? written[index]
            : null;
    }
}
