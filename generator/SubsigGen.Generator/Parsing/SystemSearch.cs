using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Parsing;

/// <summary>A type with our attributes. It has no input while its definition does not bind.</summary>
internal sealed record TypeReading(TargetType Target, GeneratorInput? Input);

/// <summary>Finds and reads the types with our attributes. A type can have many, on several declarations, but is read once.</summary>
internal static class SystemSearch
{
    public static IEnumerable<IncrementalValuesProvider<TypeReading>> Readings(SyntaxValueProvider syntax)
    {
        foreach (string attribute in SystemAttributes.Defining)
        {
            yield return Found(syntax.ForAttributeWithMetadataName(SystemAttributes.MetadataName(attribute), (_, _) => true, ReadDefined));
        }

        // A requirement on a type with no definition is an error too. Each search by attribute visits every file after
        // every edit, so one search by syntax serves all the attributes that define nothing.
        yield return Found(syntax.CreateSyntaxProvider((node, _) => MayHaveOurAttribute(node), ReadUndefined));
    }

    private static IncrementalValuesProvider<TypeReading> Found(IncrementalValuesProvider<TypeReading?> readings) =>
        readings.Where(reading => reading is not null)!;

    private static TypeReading? ReadDefined(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        INamedTypeSymbol? type = context.TargetSymbol as INamedTypeSymbol ?? context.TargetSymbol.ContainingType;
        if (type is null || SystemAttributes.FirstDefining(type) != context.Attributes[0])
        {
            return null;
        }

        return Read(type, context.SemanticModel.Compilation, cancellation);
    }

    private static TypeReading? ReadUndefined(GeneratorSyntaxContext context, CancellationToken cancellation)
    {
        if (
            context.SemanticModel.GetDeclaredSymbol(context.Node, cancellation) is not INamedTypeSymbol type
            || SystemAttributes.FirstDefining(type) is not null
        )
        {
            return null;
        }

        SyntaxNode? first = SystemAttributes.First(type)?.ApplicationSyntaxReference?.GetSyntax(cancellation);
        if (first?.FirstAncestorOrSelf<TypeDeclarationSyntax>() != context.Node)
        {
            return null;
        }

        return Read(type, context.SemanticModel.Compilation, cancellation);
    }

    private static TypeReading Read(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        GeneratorInput? input = SystemReader.Read(type, compilation, cancellation).GeneratorInput;
        return new TypeReading(input?.Target ?? TargetType.Of(type, compilation, cancellation), input);
    }

    /// <summary>One of our names stands in the attributes of this type, or in a using alias of its file.</summary>
    private static bool MayHaveOurAttribute(SyntaxNode node)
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
