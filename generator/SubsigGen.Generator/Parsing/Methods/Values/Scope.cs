using Microsoft.CodeAnalysis;

namespace SubsigGen.Generator.Parsing.Methods.Values;

/// <summary>Something that can be read and assigned: a local, a parameter, an element, a field or a property.</summary>
/// <param name="Read">Gives its value now.</param>
/// <param name="Write">Assigns it.</param>
/// <param name="Cells">The cells that it may be a part of.</param>
internal sealed record Variable(Func<Value> Read, Action<Value> Write, params Cell[] Cells)
{
    /// <summary>While this count stays the same, so does the variable.</summary>
    public int Writes => Cells.Sum(cell => cell.Writes);
}

/// <summary>The variables of one call, of one loop, or of one round of a loop.</summary>
/// <param name="syntax">The code whose locals belong here.</param>
/// <param name="outer">The scope that surrounds that code, whose variables it can use too.</param>
/// <param name="call">The scope of the call that a loop or a round belongs to. Null for the scope of a call.</param>
internal sealed class Scope(SyntaxNode syntax, Scope? outer, Scope? call = null)
{
    public Dictionary<ISymbol, Variable> Variables { get; } = new(SymbolEqualityComparer.Default);

    public SyntaxNode Syntax => syntax;

    public Variable? This { get; init; }

    public Scope Call => call ?? this;

    public bool HasEnded { get; set; }

    /// <summary>Whether a delegate may use the variables after the scope has ended.</summary>
    public bool IsCaptured { get; private set; }

    /// <summary>Whether code here could use 'this', a parameter or a local.</summary>
    public bool SeesVariables => Outward().Any(scope => scope.This is not null || scope.Variables.Count > 0);

    private Scope? Outer => outer;

    public IEnumerable<Scope> Outward()
    {
        for (Scope? scope = this; scope is not null; scope = scope.Outer)
        {
            yield return scope;
        }
    }

    /// <summary>The nearest scope in which the variable exists already.</summary>
    public Scope? OwnerOf(ISymbol variable) => Outward().FirstOrDefault(scope => scope.Variables.ContainsKey(variable));

    public bool Surrounds(ISymbol declared) =>
        declared.Locations is [var place, ..] && place.SourceTree == syntax.SyntaxTree && syntax.Span.Contains(place.SourceSpan);

    public void Capture()
    {
        foreach (Scope scope in Outward())
        {
            scope.IsCaptured = true;
        }
    }
}
