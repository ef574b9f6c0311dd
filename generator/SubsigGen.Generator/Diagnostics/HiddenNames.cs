using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using SubsigGen.Core;
using SubsigGen.Generator.Parsing.Captures;

namespace SubsigGen.Generator.Diagnostics;

/// <summary>Warns where a generated member has taken over a name in code on which no definition depends.</summary>
internal static class HiddenNames
{
    public static void Report(IdentifierNameSyntax name, SemanticModelAnalysisContext context)
    {
        if (
            !IsQualified(name)
            && !name.Ancestors().Any(Dependencies.IsNameOf)
            && NameBindings.Observe(name, context.SemanticModel, context.CancellationToken) is { } capture
        )
        {
            string generated = $"{capture.Generated.ContainingType.Name}.{capture.Generated.Name}";
            string message = $"{capture.Describe("now means")}. {capture.Advice}; write {generated} if you mean the generated one.";
            context.ReportDiagnostic(Diagnostic.Create(Descriptors.Of(Rule.HiddenName), name.GetLocation(), message));
        }
    }

    /// <summary>To name the system is the way to say that the generated member is meant.</summary>
    private static bool IsQualified(IdentifierNameSyntax name) =>
        (name.Parent is MemberAccessExpressionSyntax access && access.Name == name)
        || (name.Parent is QualifiedNameSyntax qualified && qualified.Right == name);
}
