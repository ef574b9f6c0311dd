using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Parsing.Captures;

/// <summary>A name that means one thing in the user's code alone, and a generated member once that is added.</summary>
internal sealed record Capture(ISymbol Original, ISymbol Generated)
{
    public string Advice =>
        Original is IParameterSymbol ? "Rename the parameter" : $"Qualify the name, as in {FullName(Original)}, or rename it";

    public string Describe(string verb) =>
        $"'{Generated.Name}' means '{FullName(Original)}' without the generated code, and {verb} the member that SubsigGen adds to "
        + $"'{Generated.ContainingType.Name}'";

    private static string FullName(ISymbol symbol) =>
        symbol switch
        {
            INamespaceOrTypeSymbol => symbol.ToDisplayString(),
            IParameterSymbol => symbol.Name,
            _ => $"{symbol.ContainingType.Name}.{symbol.Name}",
        };
}

/// <summary>
/// Lets the compiler say whether a name is captured, by binding it with and without the generated members. So every
/// rule of lookup holds as it does in the build: inheritance, nesting, using static, overloads, and types beside values.
/// </summary>
internal sealed class NameBindings
{
    private static readonly ConditionalWeakTable<Compilation, NameBindings> Known = new();

    private readonly Compilation withoutMembers;
    private Compilation? withStubs;

    private NameBindings(Compilation compilation)
    {
        SyntaxTree[] ours = [.. compilation.SyntaxTrees.Where(TargetType.IsOurs)];
        withoutMembers = ours.Length == 0 ? compilation : compilation.RemoveSyntaxTrees(ours);
    }

    public static NameBindings Of(Compilation compilation) => Known.GetValue(compilation, key => new NameBindings(key));

    /// <summary>Whether the name will be captured once every system has its members.</summary>
    public Capture? Predict(SimpleNameSyntax name, CancellationToken cancellation)
    {
        if (OriginalMeaning(name, cancellation) is not { } original)
        {
            return null;
        }

        // Two threads may each make the stubs, and either result will do.
        withStubs ??= withoutMembers.AddSyntaxTrees(MemberStubs.For(withoutMembers, name.SyntaxTree.Options, cancellation));
        ISymbol? generated = GeneratedMeaning(name, withStubs.GetSemanticModel(name.SyntaxTree), cancellation);
        return generated is null ? null : new Capture(original, generated);
    }

    /// <summary>Whether the name has been captured in the finished compilation that this model belongs to.</summary>
    public static Capture? Observe(SimpleNameSyntax name, SemanticModel model, CancellationToken cancellation)
    {
        if (GeneratedMeaning(name, model, cancellation) is not { } generated)
        {
            return null;
        }

        ISymbol? original = Of(model.Compilation).OriginalMeaning(name, cancellation);
        return original is null ? null : new Capture(original, generated);
    }

    /// <summary>A name that no longer binds because of a generated member is captured too.</summary>
    private static ISymbol? GeneratedMeaning(SimpleNameSyntax name, SemanticModel model, CancellationToken cancellation)
    {
        SymbolInfo info = model.GetSymbolInfo(name, cancellation);
        IEnumerable<ISymbol> meanings = info.Symbol is null ? info.CandidateSymbols : new[] { info.Symbol };
        return meanings.FirstOrDefault(symbol =>
            symbol.ContainingType is not null && symbol.Locations.All(location => TargetType.IsOurs(location.SourceTree))
        );
    }

    /// <summary>In Mission.Hours, a namespace Mission of the user's is not what was meant, unless it has an Hours.</summary>
    private ISymbol? OriginalMeaning(SimpleNameSyntax name, CancellationToken cancellation)
    {
        SemanticModel model = withoutMembers.GetSemanticModel(name.SyntaxTree);
        ISymbol? symbol = model.GetSymbolInfo(name, cancellation).Symbol;
        if (symbol is INamespaceOrTypeSymbol && name.Parent is MemberAccessExpressionSyntax access && access.Expression == name)
        {
            return model.GetSymbolInfo(access, cancellation).Symbol is null ? null : symbol;
        }

        return symbol;
    }
}
