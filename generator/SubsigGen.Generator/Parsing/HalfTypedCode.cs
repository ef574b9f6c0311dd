using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SubsigGen.Generator.Parsing;

/// <summary>Recognizes attributes in which the compiler has an error of its own to show. We add none, and make no tables.</summary>
internal static class HalfTypedCode
{
    /// <summary>The attributes on which a misspelt named argument would leave out something that was meant.</summary>
    private static readonly HashSet<string> WithNamedArguments =
    [
        "Link",
        "Connection",
        "ModelFile",
        "FailureRate",
        "WeibullLifetime",
        "FailureProbability",
    ];

    public static bool HasBrokenHeader(INamedTypeSymbol type, CancellationToken cancellation) =>
        type.DeclaringSyntaxReferences.Any(part => HasBrokenHeader(part.GetSyntax(cancellation)));

    public static bool HasBrokenArguments(AttributeUse use, CancellationToken cancellation)
    {
        AttributeData attribute = use.Attribute;
        return attribute.AttributeConstructor?.Parameters.Length != attribute.ConstructorArguments.Length
            || use.Arguments.Any(argument => argument.Kind == TypedConstantKind.Error)
            || attribute.NamedArguments.Any(named => named.Value.Kind == TypedConstantKind.Error)
            || (WithNamedArguments.Contains(use.Name) && HasUnknownNamedArgument(attribute, cancellation));
    }

    public static bool HasSyntaxErrors(SyntaxNode node) =>
        node.ContainsDiagnostics && node.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

    private static bool HasUnknownNamedArgument(AttributeData attribute, CancellationToken cancellation)
    {
        var syntax = (AttributeSyntax)attribute.ApplicationSyntaxReference!.GetSyntax(cancellation);
        int written = syntax.ArgumentList?.Arguments.Count(argument => argument.NameEquals is not null) ?? 0;
        return written != attribute.NamedArguments.Length;
    }

    private static bool HasBrokenHeader(SyntaxNode declaration) =>
        declaration is TypeDeclarationSyntax part && (part.Identifier.IsMissing || part.AttributeLists.Any(HasSyntaxErrors));
}

/// <summary>The code has an error of the compiler's own.</summary>
internal sealed class HalfTypedException : Exception;
