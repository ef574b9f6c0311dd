using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Diagnostics;

/// <summary>
/// The compiler stops before the analyzers if a declaration has an error. So where a declaration uses a generated
/// constant, an invalid system would show only that the constant is missing, unless the generator gives the cause.
/// </summary>
internal static class ConstantUses
{
    public static IncrementalValueProvider<bool> AnyInDeclarations(SyntaxValueProvider syntax) =>
        syntax.CreateSyntaxProvider((node, _) => IsInDeclaration(node), (_, _) => true).Collect().Select((uses, _) => !uses.IsEmpty);

    private static bool IsInDeclaration(SyntaxNode node) =>
        node is IdentifierNameSyntax name
        && Parsing.ReservedMembers.Names.Contains(name.Identifier.ValueText)
        && name.Ancestors()
            .FirstOrDefault(outer => outer is MemberDeclarationSyntax or ParameterSyntax or AttributeSyntax or UsingDirectiveSyntax) switch
        {
            FieldDeclarationSyntax field => field.Modifiers.Any(SyntaxKind.ConstKeyword),
            EnumMemberDeclarationSyntax or ParameterSyntax or AttributeSyntax or UsingDirectiveSyntax => true,
            _ => false,
        };
}
