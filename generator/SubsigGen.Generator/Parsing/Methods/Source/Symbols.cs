using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SubsigGen.Generator.Parsing.Methods.Source;

/// <summary>What the reader needs to know about types and members.</summary>
internal static class Symbols
{
    public const string Span = "System.Span";
    public const string ReadOnlySpan = "System.ReadOnlySpan";
    public const string List = "System.Collections.Generic.List";
    public const string ImmutableArray = "System.Collections.Immutable.ImmutableArray";
    public const string HashSet = "System.Collections.Generic.HashSet";
    public const string Dictionary = "System.Collections.Generic.Dictionary";
    public const string KeyValuePair = "System.Collections.Generic.KeyValuePair";
    public const string Enumerable = "System.Linq.Enumerable";

    private static readonly HashSet<string> CollectionNames =
    [
        Span,
        ReadOnlySpan,
        List,
        HashSet,
        ImmutableArray,
        "System.Collections.Generic.IEnumerable",
        "System.Collections.Generic.IReadOnlyCollection",
        "System.Collections.Generic.IReadOnlyList",
        "System.Collections.Generic.ICollection",
        "System.Collections.Generic.IList",
        "System.Linq.IOrderedEnumerable",
    ];

    public static bool Same(ISymbol? first, ISymbol? second) => SymbolEqualityComparer.Default.Equals(first, second);

    /// <summary>The full name of a type of .NET itself, without type arguments. Any other type has none, whatever it is called.</summary>
    public static string? LibraryName(ITypeSymbol? type)
    {
        if (type is not INamedTypeSymbol { ContainingType: null, ContainingAssembly.Identity: { IsStrongName: true } assembly })
        {
            return null;
        }

        bool isLibrary =
            assembly.Name is "mscorlib" or "netstandard" or "System" || assembly.Name.StartsWith("System.", StringComparison.Ordinal);
        if (!isLibrary || !type.DeclaringSyntaxReferences.IsEmpty)
        {
            return null;
        }

        string name = type.Name;
        for (INamespaceSymbol space = type.ContainingNamespace; !space.IsGlobalNamespace; space = space.ContainingNamespace)
        {
            name = $"{space.Name}.{name}";
        }

        return name;
    }

    public static bool IsSpan(ITypeSymbol? type) => LibraryName(type) is Span or ReadOnlySpan;

    /// <summary>Null unless the type is an array of one dimension, or one of the collections that the reader knows.</summary>
    public static ITypeSymbol? ElementType(ITypeSymbol? type) =>
        type switch
        {
            IArrayTypeSymbol { IsSZArray: true } array => array.ElementType,
            INamedTypeSymbol { TypeArguments: [var element] } when LibraryName(type) is { } name && CollectionNames.Contains(name) =>
                element,
            _ when IsDictionary(type) || LibraryName(type?.ContainingType) == Dictionary => type!
                .AllInterfaces.FirstOrDefault(face =>
                    face.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T
                )
                ?.TypeArguments[0],
            _ => null,
        };

    public static bool IsDictionary(ITypeSymbol? type) =>
        LibraryName(type) is Dictionary or "System.Collections.Generic.IReadOnlyDictionary";

    /// <summary>
    /// Whether the collection keeps its elements apart by a key. One that comes from outside may compare keys in any way.
    /// </summary>
    public static bool IsKeyed(ITypeSymbol? type) => IsDictionary(type) || LibraryName(type) == HashSet;

    /// <summary>Whether elements can be added through this type as they are to a list.</summary>
    public static bool CanGrow(ITypeSymbol? type) =>
        LibraryName(type) is List or "System.Collections.Generic.IList" or "System.Collections.Generic.ICollection";

    public static bool IsNullableValue(ITypeSymbol? type) => type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    public static ITypeSymbol TypeOf(ISymbol variable) =>
        variable switch
        {
            IFieldSymbol field => field.Type,
            IPropertySymbol property => property.Type,
            IParameterSymbol parameter => parameter.Type,
            _ => throw new ArgumentException($"A {variable.Kind} holds no value.", nameof(variable)),
        };

    public static IEnumerable<AttributeData> LibraryAttributes(ISymbol symbol, string name) =>
        symbol.GetAttributes().Where(attribute => LibraryName(attribute.AttributeClass) == name);

    /// <summary>Whether a derived type, or the type that implements an interface, decides what the member does.</summary>
    public static bool CanBeOverridden(ISymbol member) =>
        (member.IsVirtual || member.IsAbstract || member.IsOverride) && !member.IsSealed && !member.ContainingType.IsSealed;

    /// <summary>Whether the compiler writes this accessor, so that it only reads or writes a field.</summary>
    public static bool IsAutomatic(IPropertySymbol property, IMethodSymbol? accessor, CancellationToken cancellation)
    {
        if (property.ContainingType.IsAnonymousType || DeclarationOf(property, cancellation) is ParameterSyntax)
        {
            return true;
        }

        accessor = accessor?.OriginalDefinition.PartialImplementationPart ?? accessor;
        return accessor is { IsAbstract: false, IsExtern: false, IsPartialDefinition: false }
            && DeclarationOf(accessor, cancellation) is AccessorDeclarationSyntax { Body: null, ExpressionBody: null };
    }

    public static IFieldSymbol? BackingField(IPropertySymbol property) =>
        property.ContainingType.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(field => Same(field.AssociatedSymbol, property));

    public static SyntaxNode? DeclarationOf(ISymbol symbol, CancellationToken cancellation) =>
        symbol.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation);

    /// <summary>What follows the equals sign in the declaration of a field or a property.</summary>
    public static EqualsValueClauseSyntax? InitializerOf(ISymbol member, CancellationToken cancellation) =>
        DeclarationOf(member, cancellation) switch
        {
            VariableDeclaratorSyntax field => field.Initializer,
            PropertyDeclarationSyntax property => property.Initializer,
            _ => null,
        };

    public static bool Contains(INamedTypeSymbol type, Location location) =>
        type.DeclaringSyntaxReferences.Any(part => part.SyntaxTree == location.SourceTree && part.Span.Contains(location.SourceSpan));
}
