using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Core;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Parsing;

/// <summary>Whether the generated members can be added to the type at all.</summary>
internal static class TargetChecks
{
    public static bool IsExtensible(INamedTypeSymbol type, CancellationToken cancellation) =>
        !type.IsFileLocal && !type.DeclaringSyntaxReferences.IsEmpty && NotPartial(type, cancellation) is null;

    public static IEnumerable<Finding> Check(
        INamedTypeSymbol type,
        TargetType target,
        SourceMap sourceMap,
        CancellationToken cancellation
    ) => CheckExtensible(type, sourceMap, cancellation).Concat(CheckMembers(type, target, sourceMap));

    private static IEnumerable<Finding> CheckExtensible(INamedTypeSymbol type, SourceMap sourceMap, CancellationToken cancellation)
    {
        foreach (INamedTypeSymbol part in TargetType.SelfAndContainers(type))
        {
            SyntaxToken? notPartial = NotPartial(part, cancellation);
            if (Obstacle(part, type, isPartial: notPartial is null) is { } reason)
            {
                SourceReference place = sourceMap.Add(notPartial?.GetLocation() ?? part.Locations[0]);
                string message = $"The tables of '{type.Name}' cannot be added to '{part.Name}', because {reason}.";
                yield return new Finding(Rule.NotExtensible, place, message);
            }
        }
    }

    /// <summary>The name in the first declaration that lacks the modifier.</summary>
    private static SyntaxToken? NotPartial(INamedTypeSymbol type, CancellationToken cancellation) =>
        type
            .DeclaringSyntaxReferences.Select(reference => reference.GetSyntax(cancellation))
            .OfType<BaseTypeDeclarationSyntax>()
            .FirstOrDefault(declaration => !declaration.Modifiers.Any(SyntaxKind.PartialKeyword))
            ?.Identifier;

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
        ISymbol[] own = [type, .. type.TypeParameters, .. type.GetMembers()];
        ISymbol[] namesakes = Array.FindAll(own, symbol => ReservedMembers.Names.Contains(symbol.Name));
        if (namesakes.Length == 0)
        {
            yield break;
        }

        ILookup<string, ReservedMember> reserved = ReservedMembers.For(type, target.HasSpans).ToLookup(member => member.Name);
        foreach (ISymbol symbol in namesakes.Where(symbol => reserved[symbol.Name].Any(member => member.ClashesWith(symbol))))
        {
            if (symbol.Locations.FirstOrDefault(location => !TargetType.IsOurs(location.SourceTree)) is { } location)
            {
                string message = $"SubsigGen generates a member '{symbol.Name}' in '{type.Name}', so this name must change.";
                yield return new Finding(Rule.MemberClash, sourceMap.Add(location), message);
            }
        }
    }
}
