using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Parsing;

/// <summary>Whether the generated members can be added to the type at all.</summary>
internal static class TargetChecks
{
    private static readonly SymbolDisplayFormat ShortNames = new(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes
    );

    public static IEnumerable<Finding> Check(
        INamedTypeSymbol type,
        TargetType target,
        SystemDefinition definition,
        SourceMap sourceMap,
        CancellationToken cancellation
    )
    {
        foreach (INamedTypeSymbol part in TargetType.SelfAndContainers(type))
        {
            BaseTypeDeclarationSyntax? sealedPart = part
                .DeclaringSyntaxReferences.Select(reference => reference.GetSyntax(cancellation))
                .OfType<BaseTypeDeclarationSyntax>()
                .FirstOrDefault(declaration => !declaration.Modifiers.Any(SyntaxKind.PartialKeyword));
            string? reason =
                part.IsFileLocal ? "it is local to its file"
                : part.TypeKind == TypeKind.Interface && ReferenceEquals(part, type) ? "it is an interface"
                : sealedPart is not null ? "it is not partial"
                : null;
            if (reason is not null)
            {
                SourceReference place = sourceMap.Add(sealedPart?.Identifier.GetLocation() ?? part.Locations[0]);
                yield return new Finding(
                    Rule.NotExtensible,
                    place,
                    $"The tables of '{type.Name}' cannot be added to '{part.Name}', because {reason}."
                );
            }
        }

        ILookup<string, string?> generated = MemberNames.For(definition, target.HasSpans);
        IEnumerable<ISymbol> own = [type, .. type.TypeParameters, .. generated.SelectMany(member => type.GetMembers(member.Key))];
        foreach (ISymbol symbol in own.Where(symbol => Clashes(symbol, generated[symbol.Name])))
        {
            if (symbol.Locations.FirstOrDefault(location => !TargetType.IsOurs(location.SourceTree)) is { } location)
            {
                yield return new Finding(
                    Rule.MemberClash,
                    sourceMap.Add(location),
                    $"SubsigGen generates a member '{symbol.Name}' in '{type.Name}', so this name must change."
                );
            }
        }
    }

    /// <summary>A method may overload a generated one. Each signature is a list of parameter types, or null for another kind of member.</summary>
    private static bool Clashes(ISymbol symbol, IEnumerable<string?> signatures) =>
        symbol is IMethodSymbol method
            ? signatures.Any(signature =>
                signature is null
                || (method.Arity == 0 && signature == string.Join(", ", method.Parameters.Select(p => p.Type.ToDisplayString(ShortNames))))
            )
            : signatures.Any();
}
