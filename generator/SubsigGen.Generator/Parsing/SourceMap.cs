using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Core;

namespace SubsigGen.Generator.Parsing;

/// <summary>The code behind each <see cref="CodeReference"/> of one definition. Syntax is looked at only when a finding needs it.</summary>
internal sealed class SourceMap
{
    private readonly INamedTypeSymbol type;
    private readonly List<Item> items;
    private readonly List<SyntaxNode> methods;

    public SourceMap(INamedTypeSymbol type)
        : this(type, [], []) { }

    private SourceMap(INamedTypeSymbol type, List<Item> items, List<SyntaxNode> methods)
    {
        this.type = type;
        this.items = items;
        this.methods = methods;
    }

    public SourceReference? ModelFile { get; set; }

    /// <summary>The enum whose members are the components.</summary>
    public INamedTypeSymbol? Enum { get; set; }

    /// <summary>The declarations whose bodies were read.</summary>
    public IReadOnlyList<SyntaxNode> Methods => methods;

    /// <summary>The map for a system that this one refers to. They number their places together, so this one can locate both.</summary>
    public SourceMap For(INamedTypeSymbol other) => new(other, items, methods);

    public SourceReference Add(AttributeData attribute) => Append(new Item(attribute, null));

    public SourceReference Add(Location location) => Append(new Item(null, location));

    public void AddMethod(SyntaxNode declaration) => methods.Add(declaration);

    /// <summary>Every attribute and method that was read.</summary>
    public IEnumerable<SyntaxNode> Syntax(CancellationToken cancellation) =>
        items.Select(item => item.Attribute?.ApplicationSyntaxReference?.GetSyntax(cancellation)).OfType<SyntaxNode>().Concat(methods);

    public Location Locate(SourceReference place)
    {
        // A second reading that fails half-way knows fewer places than the first, whose findings are being located.
        if (place is not CodeReference code || code.Item >= items.Count)
        {
            return LocateType();
        }

        Item item = items[code.Item];
        return item.Location ?? (FindArgument(code) ?? SyntaxOf(item.Attribute!))?.GetLocation() ?? LocateType();
    }

    /// <summary>Whether the place is just an attribute or just one argument, so that a code fix may replace it.</summary>
    public bool IsExact(SourceReference place) =>
        place is CodeReference { PropertyName: null } code
        && items.ElementAtOrDefault(code.Item).Attribute is not null
        && (code.ArgumentIndex is null || FindArgument(code) is not null);

    /// <summary>An attribute from another assembly has no syntax.</summary>
    private static AttributeSyntax? SyntaxOf(AttributeData attribute) =>
        attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax;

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

    /// <summary>The arguments of the constructor in the order of its parameters, with the elements of each array in its place.</summary>
    private static List<ExpressionSyntax> ConstructorArguments(AttributeData attribute, IEnumerable<AttributeArgumentSyntax> written)
    {
        List<string> parameters = [.. attribute.AttributeConstructor?.Parameters.Select(parameter => parameter.Name) ?? []];
        int ParameterOf(AttributeArgumentSyntax argument, int position) =>
            argument.NameColon is { } label ? parameters.IndexOf(label.Name.Identifier.ValueText) : position;

        return
        [
            .. written
                .Where(argument => argument.NameEquals is null)
                .Select((argument, position) => (argument.Expression, Parameter: ParameterOf(argument, position)))
                .OrderBy(argument => argument.Parameter)
                .SelectMany(argument => Flatten(argument.Expression)),
        ];
    }

    /// <summary>The name in the declaration that has the first attribute or method.</summary>
    private Location LocateType() =>
        Syntax(default).FirstOrDefault()?.FirstAncestorOrSelf<TypeDeclarationSyntax>()?.Identifier.GetLocation() ?? type.Locations[0];

    private CodeReference Append(Item item)
    {
        items.Add(item);
        return new CodeReference(items.Count - 1);
    }

    private SyntaxNode? FindArgument(CodeReference place)
    {
        AttributeData attribute = items[place.Item].Attribute!;
        if (SyntaxOf(attribute)?.ArgumentList is not { } list)
        {
            return null;
        }

        if (place.PropertyName is not null)
        {
            return list.Arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == place.PropertyName);
        }

        if (place.ArgumentIndex is not int index)
        {
            return null;
        }

        // If the counts differ, an array was written in a form that is not known here, and the index could point to a neighbour.
        List<ExpressionSyntax> written = ConstructorArguments(attribute, list.Arguments);
        return written.Count == AttributeArguments.Flatten(attribute).Length ? written.ElementAtOrDefault(index) : null;
    }

    /// <summary>An attribute, or else the location of a piece of code.</summary>
    private readonly record struct Item(AttributeData? Attribute, Location? Location);
}
