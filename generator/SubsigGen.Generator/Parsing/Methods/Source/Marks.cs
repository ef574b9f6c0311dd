using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SubsigGen.Generator.Parsing.Methods.Source;

/// <summary>Finds our attributes on an input, or on a structure function.</summary>
internal static class Marks
{
    public const string TrueMeansFailed = "TrueMeansFailed";
    public const string Assume = "Assume";
    public const string Components = "Components";

    /// <summary>The attributes are not compiled into an assembly, so those of another project are never seen.</summary>
    public static AttributeData? Find(ISymbol symbol, string name, Declarations declarations)
    {
        if (!declarations.IsInProject(symbol))
        {
            return null;
        }

        // An attribute on a virtual property speaks for its overrides too.
        IEnumerable<ISymbol> declared = symbol is IPropertySymbol ? Overrides.Chain(symbol).Where(declarations.IsInProject) : [symbol];
        AttributeData[] attributes =
        [
            .. declared.SelectMany(link => Bearers(link.OriginalDefinition)).SelectMany(bearer => bearer.GetAttributes()),
        ];
        AttributeData? found = Array.Find(attributes, attribute => SystemAttributes.NameOf(attribute) == name);
        bool isIncomplete = found is not null && found.AttributeConstructor?.Parameters.Length != found.ConstructorArguments.Length;
        if (isIncomplete || attributes.Any(SystemAttributes.IsMistyped))
        {
            throw new HalfTypedException();
        }

        return found;
    }

    /// <summary>An attribute for a property may stand on its backing field, and in a record on the parameter that declares it.</summary>
    private static IEnumerable<ISymbol> Bearers(ISymbol symbol)
    {
        yield return symbol;
        if (symbol is not IPropertySymbol property)
        {
            yield break;
        }

        if (Symbols.BackingField(property) is { } field)
        {
            yield return field;
        }

        if (Symbols.DeclarationOf(property, CancellationToken.None) is ParameterSyntax syntax)
        {
            IEnumerable<IParameterSymbol> declaring = property
                .ContainingType.InstanceConstructors.SelectMany(method => method.Parameters)
                .Where(parameter => Symbols.DeclarationOf(parameter, CancellationToken.None) == syntax);
            foreach (IParameterSymbol parameter in declaring)
            {
                yield return parameter;
            }
        }
    }
}
