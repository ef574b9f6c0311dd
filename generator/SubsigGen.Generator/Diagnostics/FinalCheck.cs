using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Core;
using SubsigGen.Generator.Model;
using SubsigGen.Generator.Parsing;
using SubsigGen.Generator.Parsing.Captures;

namespace SubsigGen.Generator.Diagnostics;

/// <summary>
/// A generator reads the user's code alone, but the program is built from that and the code of all generators. This
/// is the net under every way in which the two can differ: a valid system must have the file that its final form gives.
/// </summary>
/// <param name="type">The system, in the final compilation.</param>
/// <param name="compilation">The final compilation.</param>
/// <param name="input">What was read from it, without the project's files and settings.</param>
/// <param name="sourceMap">The code that was read.</param>
/// <param name="cancellation">Stops the check.</param>
internal sealed class FinalCheck(
    INamedTypeSymbol type,
    Compilation compilation,
    GeneratorInput input,
    SourceMap sourceMap,
    CancellationToken cancellation
)
{
    public Diagnostic? Compare(string expectedSource)
    {
        if (GeneratedTrees.EmittedFor(type, input.Target) is not { } emitted)
        {
            return ExplainMissingFile();
        }

        // An editor may hold the file of an earlier edit, which is no fault if generated code has no say in the definition.
        if (emitted.GetText(cancellation).ToString() == expectedSource || IsIndependentOf(GeneratedTrees.Beside(emitted, compilation)))
        {
            return null;
        }

        string message =
            $"Generated code changes the definition of '{type.Name}', so its tables describe another system than the one that is built. "
            + "Make the definition independent of the members, overloads and attributes that generators add.";
        return Diagnostic.Create(Descriptors.Of(Rule.DefinitionChanged), sourceMap.Locate(SourceReference.WholeSystem), message);
    }

    private bool IsIndependentOf(IEnumerable<SyntaxTree> generated)
    {
        Compilation written = compilation.RemoveSyntaxTrees(generated);
        return input.Target.FindIn(written) is { } same && input.Equals(SystemReader.Read(same, written, cancellation).GeneratorInput);
    }

    /// <summary>A definition that uses generated code is valid here and half-typed to the generator, which stays silent.</summary>
    private Diagnostic? ExplainMissingFile()
    {
        SyntaxTree? ours = compilation.SyntaxTrees.FirstOrDefault(TargetType.IsOurs);
        HashSet<SyntaxTree> generated = ours is null ? [] : [.. GeneratedTrees.Beside(ours, compilation)];
        bool IsGenerated(SyntaxTree? tree) =>
            tree is not null
            && compilation.ContainsSyntaxTree(tree)
            && (generated.Contains(tree) || GeneratedTrees.IsMarked(tree, cancellation));
        bool NamesGeneratedCode(BoundName name) =>
            name.Symbol is { Kind: not SymbolKind.Namespace, Locations: [{ SourceTree: var tree }] }
            && tree != name.Syntax.SyntaxTree
            && IsGenerated(tree);

        // In Generated.K, the message is about K, which is the one with a value.
        SimpleNameSyntax? culprit = Dependencies
            .Of(sourceMap.Syntax(cancellation), compilation, cancellation)
            .Concat(LookalikeAttributes())
            .Where(NamesGeneratedCode)
            .OrderBy(name => name.Symbol is ITypeSymbol)
            .FirstOrDefault()
            ?.Syntax;
        if (culprit is null)
        {
            return null;
        }

        string message =
            $"'{culprit.Identifier.ValueText}' is generated code, which a generator cannot see, so this system has no tables. "
            + "Write its value here instead.";
        return Diagnostic.Create(Descriptors.Of(Rule.DependsOnGeneratedCode), culprit.GetLocation(), message);
    }

    /// <summary>To the generator, an unknown attribute that resembles one of ours is a slip of the keyboard.</summary>
    private IEnumerable<BoundName> LookalikeAttributes()
    {
        foreach (AttributeData attribute in type.GetAttributes())
        {
            if (
                SystemAttributes.NameOf(attribute) is null
                && attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) is AttributeSyntax syntax
                && syntax.Name.DescendantNodesAndSelf().OfType<SimpleNameSyntax>().LastOrDefault() is { } name
                && SystemAttributes.ResemblesOurs(name.Identifier.ValueText)
            )
            {
                yield return new BoundName(name, attribute.AttributeClass);
            }
        }
    }
}
