using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Core;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Parsing;

/// <summary>Whether the generated members can be added to the type at all.</summary>
internal static class TargetChecks
{
    private static readonly SymbolDisplayFormat ShortNames = new(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes
    );

    public static IEnumerable<Finding> Check(INamedTypeSymbol type, TargetType target, SourceMap sourceMap, CancellationToken cancellation) =>
        CheckExtensible(type, sourceMap, cancellation).Concat(CheckMembers(type, target, sourceMap));

    private static IEnumerable<Finding> CheckExtensible(INamedTypeSymbol type, SourceMap sourceMap, CancellationToken cancellation)
    {
        foreach (INamedTypeSymbol part in TargetType.SelfAndContainers(type))
        {
            BaseTypeDeclarationSyntax? notPartial = part
                .DeclaringSyntaxReferences.Select(reference => reference.GetSyntax(cancellation))
                .OfType<BaseTypeDeclarationSyntax>()
                .FirstOrDefault(declaration => !declaration.Modifiers.Any(SyntaxKind.PartialKeyword));
            if (Obstacle(part, type, isPartial: notPartial is null) is { } reason)
            {
                SourceReference place = sourceMap.Add(notPartial?.Identifier.GetLocation() ?? part.Locations[0]);
                string message = $"The tables of '{type.Name}' cannot be added to '{part.Name}', because {reason}.";
                yield return new Finding(Rule.NotExtensible, place, message);
            }
        }
    }

    private static string? Obstacle(INamedTypeSymbol part, INamedTypeSymbol system, bool isPartial)
    {
        if (part.IsFileLocal)
        {
            return "it is local to its file";
        }

        if (part.TypeKind == TypeKind.Interface && SymbolEqualityComparer.Default.Equals(part, system))
        {
            return "it is an interface";
        }

        return isPartial ? null : "it is not partial";
    }

    private static IEnumerable<Finding> CheckMembers(INamedTypeSymbol type, TargetType target, SourceMap sourceMap)
    {
        ILookup<string, ReservedMember> reserved = ReservedMembers.For(type, target.HasSpans).ToLookup(member => member.Name);
        IEnumerable<ISymbol> own = [type, .. type.TypeParameters, .. reserved.SelectMany(overloads => type.GetMembers(overloads.Key))];
        foreach (ISymbol symbol in own.Where(symbol => reserved[symbol.Name].Any(member => Clashes(symbol, member))))
        {
            if (symbol.Locations.FirstOrDefault(location => !TargetType.IsOurs(location.SourceTree)) is { } location)
            {
                string message = $"SubsigGen generates a member '{symbol.Name}' in '{type.Name}', so this name must change.";
                yield return new Finding(Rule.MemberClash, sourceMap.Add(location), message);
            }
        }
    }

    /// <summary>Members of one name clash, except that a method may overload a generated one.</summary>
    private static bool Clashes(ISymbol symbol, ReservedMember member)
    {
        if (symbol is not IMethodSymbol method || member.Kind != SymbolKind.Method)
        {
            return true;
        }

        return method.Arity == 0
            && method.Parameters.Select(parameter => parameter.Type.ToDisplayString(ShortNames)).SequenceEqual(member.Parameters);
    }
}
