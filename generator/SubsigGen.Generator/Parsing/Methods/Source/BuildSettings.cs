using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SubsigGen.Generator.Parsing.Methods.Source;

/// <summary>Where the same code means different things, depending on what surrounds it and on the options of the build.</summary>
internal static class BuildSettings
{
    /// <summary>Whether an overflow here throws.</summary>
    public static bool IsChecked(SyntaxNode node, Compilation compilation)
    {
        foreach (SyntaxNode outer in node.Ancestors())
        {
            if (outer is CheckedExpressionSyntax or CheckedStatementSyntax)
            {
                return outer.Kind() is SyntaxKind.CheckedExpression or SyntaxKind.CheckedStatement;
            }
        }

        return compilation.Options.CheckOverflow;
    }

    /// <summary>
    /// Whether the compiler leaves out a call here, with its arguments: of a conditional method, or of an unwritten partial one.
    /// </summary>
    public static bool IsOmitted(IMethodSymbol method, SyntaxNode call)
    {
        if (!method.ReturnsVoid)
        {
            return false;
        }

        if (method.OriginalDefinition is { IsPartialDefinition: true, PartialImplementationPart: null })
        {
            return true;
        }

        // An override is conditional if the method that it goes back to is.
        ISymbol first = Overrides.Chain(method).Last();
        string[] conditions =
        [
            .. Symbols
                .LibraryAttributes(first, "System.Diagnostics.ConditionalAttribute")
                .Select(attribute => attribute.ConstructorArguments.FirstOrDefault().Value)
                .OfType<string>(),
        ];
        return conditions.Length > 0 && !DefinedIn(call.SyntaxTree).Overlaps(conditions);
    }

    /// <summary>Whether memory on the stack may start with any content in this method.</summary>
    public static bool SkipsLocalsInit(ISymbol? method)
    {
        // The chain of containers ends with the module and the assembly.
        for (ISymbol? outer = method; outer is not null; outer = (outer as IMethodSymbol)?.AssociatedSymbol ?? outer.ContainingSymbol)
        {
            if (outer.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "SkipLocalsInitAttribute"))
            {
                return true;
            }
        }

        return false;
    }

    private static HashSet<string> DefinedIn(SyntaxTree tree)
    {
        HashSet<string> defined = [.. tree.Options.PreprocessorSymbolNames];
        foreach (SyntaxTrivia trivia in tree.GetRoot().GetLeadingTrivia().Where(trivia => trivia.IsDirective))
        {
            switch (trivia.GetStructure())
            {
                case DefineDirectiveTriviaSyntax { IsActive: true } define:
                    defined.Add(define.Name.ValueText);
                    break;
                case UndefDirectiveTriviaSyntax { IsActive: true } undefine:
                    defined.Remove(undefine.Name.ValueText);
                    break;
            }
        }

        return defined;
    }
}
