using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SubsigGen.Generator.Parsing.Methods.Source;

/// <summary>Tells which code runs for a virtual member, where that is certain.</summary>
internal static class Overrides
{
    /// <summary>Whether a derived type, or the type that implements an interface, decides what the member does.</summary>
    public static bool CanBeOverridden(ISymbol member) =>
        (member.IsVirtual || member.IsAbstract || member.IsOverride) && !member.IsSealed && !member.ContainingType.IsSealed;

    /// <summary>A member that is reached through 'base' runs itself, even if it is virtual.</summary>
    public static bool IsBase(IOperation? instance) => instance?.Syntax is BaseExpressionSyntax;

    /// <summary>What runs for the member in every object of the class. Null if a class derived from it could run something else.</summary>
    public static ISymbol? Final(ISymbol member, ITypeSymbol type)
    {
        for (ITypeSymbol? ancestor = type; ancestor is not null; ancestor = ancestor.BaseType)
        {
            if (ancestor.GetMembers(member.Name).FirstOrDefault(candidate => IsOrOverrides(candidate, member)) is { } nearest)
            {
                return type.IsSealed || nearest.IsSealed ? nearest : null;
            }
        }

        return null;
    }

    /// <summary>The member, the one that it overrides, and so on back to the first declaration.</summary>
    public static IEnumerable<ISymbol> Chain(ISymbol member)
    {
        for (ISymbol? link = member; link is not null; link = Overridden(link))
        {
            yield return link;
        }
    }

    /// <summary>How to make a member certain, as a whole sentence.</summary>
    public static string Cure(ISymbol member)
    {
        string type = member.ContainingType.Name;
        return member switch
        {
            { ContainingType.TypeKind: TypeKind.Interface } =>
                $"In the place of '{type}', use a class or struct whose member is not virtual.",
            { IsAbstract: true } => $"In the place of '{type}', use a derived class that is sealed, or a member that is not virtual.",
            { IsOverride: true } => $"Declare it 'sealed override', or seal '{type}'.",
            _ => $"Use a sealed class that derives from '{type}', or a member that is not virtual.",
        };
    }

    private static bool IsOrOverrides(ISymbol candidate, ISymbol member) =>
        Chain(candidate).Any(link => Symbols.Same(link.OriginalDefinition, member.OriginalDefinition));

    private static ISymbol? Overridden(ISymbol member) =>
        member switch
        {
            IMethodSymbol method => method.OverriddenMethod,
            IPropertySymbol property => property.OverriddenProperty,
            _ => null,
        };
}
