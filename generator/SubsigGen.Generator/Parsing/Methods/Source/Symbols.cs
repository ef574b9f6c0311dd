using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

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
        "System.Collections.ObjectModel.ReadOnlyCollection",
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

    /// <summary>The T of a nullable value type, and any other type itself.</summary>
    [return: NotNullIfNotNull(nameof(type))]
    public static ITypeSymbol? Underlying(ITypeSymbol? type) => IsNullableValue(type) ? ((INamedTypeSymbol)type!).TypeArguments[0] : type;

    public static ITypeSymbol TypeOf(ISymbol variable) =>
        variable switch
        {
            IFieldSymbol field => field.Type,
            IPropertySymbol property => property.Type,
            IParameterSymbol parameter => parameter.Type,
            _ => throw new ArgumentException($"A {variable.Kind} holds no value.", nameof(variable)),
        };

    /// <summary>Null unless the operation is the name of a local or of a parameter.</summary>
    public static ISymbol? VariableNamedBy(IOperation operation) =>
        operation switch
        {
            ILocalReferenceOperation reference => reference.Local,
            IParameterReferenceOperation reference => reference.Parameter,
            _ => null,
        };

    public static IEnumerable<AttributeData> LibraryAttributes(ISymbol symbol, string name) =>
        symbol.GetAttributes().Where(attribute => LibraryName(attribute.AttributeClass) == name);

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

    /// <summary>Whether a with-expression calls this constructor. It runs no initializers.</summary>
    public static bool IsCopyConstructor(IMethodSymbol constructor) =>
        constructor is { ContainingType: { IsRecord: true, IsReferenceType: true } type, Parameters: [var only] } && Same(only.Type, type);

    public static bool HasOwnCopyConstructor(INamedTypeSymbol type) =>
        type.InstanceConstructors.Any(constructor => !constructor.IsImplicitlyDeclared && IsCopyConstructor(constructor));

    public static IFieldSymbol? BackingField(IPropertySymbol property) =>
        property.ContainingType.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(field => Same(PropertyStoredIn(field), property));

    /// <summary>
    /// Null unless the member is the backing field of a property. A partial property has two symbols, and this gives that of its
    /// definition, which is the one that the code refers to.
    /// </summary>
    public static IPropertySymbol? PropertyStoredIn(ISymbol member)
    {
        if (member is not IFieldSymbol { AssociatedSymbol: IPropertySymbol property })
        {
            return null;
        }

        IMethodSymbol? accessor = property.GetMethod ?? property.SetMethod;
        return accessor?.PartialDefinitionPart?.AssociatedSymbol as IPropertySymbol ?? property;
    }

    public static SyntaxNode? DeclarationOf(ISymbol symbol, CancellationToken cancellation) =>
        symbol.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(cancellation);

    /// <summary>What follows the equals sign in the declaration of a field, or in either part of that of a property.</summary>
    public static EqualsValueClauseSyntax? InitializerOf(ISymbol member, CancellationToken cancellation)
    {
        switch (DeclarationOf(member, cancellation))
        {
            case VariableDeclaratorSyntax field:
                return field.Initializer;
            case PropertyDeclarationSyntax { Initializer: { } initializer }:
                return initializer;
        }

        ISymbol? implementation = (member as IPropertySymbol)?.GetMethod?.PartialImplementationPart?.AssociatedSymbol;
        return implementation is null ? null : (DeclarationOf(implementation, cancellation) as PropertyDeclarationSyntax)?.Initializer;
    }

    public static bool Contains(INamedTypeSymbol type, Location location) =>
        type.DeclaringSyntaxReferences.Any(part => part.SyntaxTree == location.SourceTree && part.Span.Contains(location.SourceSpan));
}
