using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Parsing;

/// <summary>A type with our attributes. It has no input while its definition does not bind.</summary>
internal sealed record TypeReading(TargetType Target, GeneratorInput? Input);

/// <summary>
/// Finds and reads the types with our attributes. A type can have many, on several declarations, but is read once: at the
/// declaration with its first defining attribute.
/// </summary>
internal static class SystemSearch
{
    public static IEnumerable<IncrementalValuesProvider<TypeReading>> Readings(SyntaxValueProvider syntax)
    {
        yield return Found(syntax.CreateSyntaxProvider((node, _) => IsTypeWithOurName(node), ReadByName));

        // A search by attribute formats the name of every attribute on a declaration after every edit. So it is given only
        // what the search above leaves: structure functions, and attributes that are written with a global alias.
        foreach (string attribute in SystemAttributes.Defining)
        {
            string name = SystemAttributes.MetadataName(attribute);
            yield return Found(syntax.ForAttributeWithMetadataName(name, (node, _) => !IsTypeWithOurName(node), ReadByAttribute));
        }
    }

    private static IncrementalValuesProvider<TypeReading> Found(IncrementalValuesProvider<TypeReading?> readings) =>
        readings.Where(reading => reading is not null)!;

    private static TypeReading? ReadByName(GeneratorSyntaxContext context, CancellationToken cancellation)
    {
        if (context.SemanticModel.GetDeclaredSymbol(context.Node, cancellation) is not INamedTypeSymbol type)
        {
            return null;
        }

        // A requirement on a type with no definition is an error too, so such a type is read as well.
        AttributeData? first = SystemAttributes.FirstDefining(type) ?? SystemAttributes.First(type);
        return StandsOn(first, context.Node, cancellation) ? Read(type, context.SemanticModel.Compilation, cancellation) : null;
    }

    private static TypeReading? ReadByAttribute(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        INamedTypeSymbol? type = context.TargetSymbol as INamedTypeSymbol ?? context.TargetSymbol.ContainingType;
        AttributeData first = context.Attributes[0];

        // Older compilers also list the attributes of the type's other declarations in the same file.
        if (type is null || SystemAttributes.FirstDefining(type) != first || !StandsOn(first, context.TargetNode, cancellation))
        {
            return null;
        }

        return Read(type, context.SemanticModel.Compilation, cancellation);
    }

    private static bool StandsOn(AttributeData? attribute, SyntaxNode declaration, CancellationToken cancellation) =>
        attribute?.ApplicationSyntaxReference?.GetSyntax(cancellation).Parent is AttributeListSyntax list && list.Parent == declaration;

    private static TypeReading Read(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        GeneratorInput? input = SystemReader.Read(type, compilation, cancellation).GeneratorInput;
        return new TypeReading(input?.Target ?? TargetType.Of(type, compilation, cancellation), input);
    }

    /// <summary>One of our names stands in the attributes of this type, or in a using alias of its file.</summary>
    private static bool IsTypeWithOurName(SyntaxNode node)
    {
        if (node is not TypeDeclarationSyntax { AttributeLists.Count: > 0 } type)
        {
            return false;
        }

        IEnumerable<NameSyntax?> attributes = type.AttributeLists.SelectMany(list => list.Attributes).Select(attribute => attribute.Name);
        IEnumerable<NameSyntax?> aliased = type.Ancestors()
            .SelectMany(scope => UsingsOf(scope))
            .Where(directive => directive.Alias is not null)
            .Select(directive => directive.Name);
        return attributes.Concat(aliased).Any(name => name is not null && SystemAttributes.IsOurName(name.GetLastToken().ValueText));
    }

    private static SyntaxList<UsingDirectiveSyntax> UsingsOf(SyntaxNode scope) =>
        scope switch
        {
            CompilationUnitSyntax file => file.Usings,
            BaseNamespaceDeclarationSyntax space => space.Usings,
            _ => default,
        };
}
