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

    public static bool IsOn(INamedTypeSymbol type, CancellationToken cancellation) =>
        type.GetAttributes().Any(attribute => IsHalfTyped(attribute, cancellation))
        || type.DeclaringSyntaxReferences.Any(part => HasSyntaxErrors(part.GetSyntax(cancellation)));

    private static bool IsHalfTyped(AttributeData attribute, CancellationToken cancellation)
    {
        if (SystemAttributes.NameOf(attribute) is not { } name)
        {
            return SystemAttributes.IsMistyped(attribute);
        }

        return attribute.AttributeConstructor?.Parameters.Length != attribute.ConstructorArguments.Length
            || AttributeArguments.Flatten(attribute).Any(argument => argument.Kind == TypedConstantKind.Error)
            || attribute.NamedArguments.Any(named => named.Value.Kind == TypedConstantKind.Error)
            || (WithNamedArguments.Contains(name) && HasUnknownNamedArgument(attribute, cancellation));
    }

    private static bool HasUnknownNamedArgument(AttributeData attribute, CancellationToken cancellation)
    {
        var syntax = (AttributeSyntax)attribute.ApplicationSyntaxReference!.GetSyntax(cancellation);
        int written = syntax.ArgumentList?.Arguments.Count(argument => argument.NameEquals is not null) ?? 0;
        return written != attribute.NamedArguments.Length;
    }

    private static bool HasSyntaxErrors(SyntaxNode declaration) =>
        declaration is TypeDeclarationSyntax part && (part.Identifier.IsMissing || part.AttributeLists.Any(HasErrors));

    private static bool HasErrors(AttributeListSyntax list) =>
        list.ContainsDiagnostics && list.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
}

/// <summary>The code has an error of the compiler's own.</summary>
internal sealed class HalfTypedException : Exception;
