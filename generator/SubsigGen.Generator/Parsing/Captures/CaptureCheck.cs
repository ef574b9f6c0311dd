using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Core;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Parsing.Captures;

/// <summary>
/// Refuses a definition that uses a name which a generated member would take over. The tables would describe the code
/// as it was before they were added, and the program would run something else.
/// </summary>
internal static class CaptureCheck
{
    private static readonly ConditionalWeakTable<SyntaxTree, StrongBox<bool>> SuspectTrees = new();
    private static readonly ConditionalWeakTable<Compilation, StrongBox<bool>> SuspectCompilations = new();

    public static IEnumerable<Finding> Check(Compilation compilation, SourceMap sourceMap, CancellationToken cancellation)
    {
        // This runs after every edit, so nothing is bound unless a reserved name stands where a definition could depend on it.
        if (!sourceMap.Methods.Any(method => method.DescendantNodes().Any(IsSuspect)) && !HasSuspectDeclaration(compilation, cancellation))
        {
            return [];
        }

        List<Finding> findings = [];
        foreach (BoundName name in Dependencies.Of(sourceMap.Syntax(cancellation), compilation, cancellation).ToList())
        {
            if (IsSuspect(name.Syntax) && NameBindings.Of(compilation).Predict(name.Syntax, cancellation) is { } capture)
            {
                string message = $"{capture.Describe("would mean")}, so the program would differ from its tables. {capture.Advice}.";
                findings.Add(new Finding(Rule.CapturedName, sourceMap.Add(name.Syntax.GetLocation()), message));
            }
        }

        return findings;
    }

    public static bool IsSuspect(SyntaxNode node) =>
        node is IdentifierNameSyntax name && ReservedMembers.Names.Contains(name.Identifier.ValueText);

    private static bool HasSuspectDeclaration(Compilation compilation, CancellationToken cancellation) =>
        SuspectCompilations
            .GetValue(compilation, _ => new StrongBox<bool>(compilation.SyntaxTrees.Any(tree => HasSuspectDeclaration(tree, cancellation))))
            .Value;

    /// <summary>Bodies are left out, since a definition depends on one only if it was read.</summary>
    private static bool HasSuspectDeclaration(SyntaxTree tree, CancellationToken cancellation)
    {
        bool Search() =>
            !TargetType.IsOurs(tree)
            && tree.GetRoot(cancellation)
                .DescendantNodes(node => node is not (BlockSyntax or ArrowExpressionClauseSyntax or GlobalStatementSyntax))
                .Any(IsSuspect);

        return SuspectTrees.GetValue(tree, _ => new StrongBox<bool>(Search())).Value;
    }
}
