using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using SubsigGen.Core;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Generator.Parsing.Methods.Source;

/// <summary>Knows which constructs are being read, and keeps the reading within its limits. A step is about one term of a sum.</summary>
internal sealed class ReadingBudget(FormulaBuilder builder, CancellationToken cancellation)
{
    public const int MostRounds = 10_000;
    public const int MostElements = 10_000;
    public const int StepsPerConstruct = 20;

    private const int DeepestNesting = 400;
    private const int MostSteps = 20_000_000;
    private const int MostGates = 200_000;

    private readonly List<SyntaxNode> open = [];
    private long steps;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The constructs that are being read, outermost first. A refusal leaves them as they were when it was thrown.</summary>
    public IReadOnlyList<SyntaxNode> Open => open;

    public SyntaxNode Current
    {
        get => open[open.Count - 1];
        set => open[open.Count - 1] = value;
    }

    public void Enter(SyntaxNode construct)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        open.Add(construct);
        Charge(StepsPerConstruct);

        // The declaration of the structure function is open too, and is no level of nesting.
        if (open.Count - 1 > DeepestNesting)
        {
            throw PastLimit(
                $"Constructs and calls are nested deeper than the limit of {DeepestNesting}, which cannot be raised. "
                    + "Give parts to local variables."
            );
        }
    }

    public void Leave() => open.RemoveAt(open.Count - 1);

    public void Charge(long cost)
    {
        cancellation.ThrowIfCancellationRequested();
        steps += cost;
        if (steps > MostSteps || builder.Count > MostGates)
        {
            throw PastLimit(
                "With its calls and loops written out, the structure function is larger than the limit of "
                    + $"{Prose.Number(MostGates)} gates or {MostSteps / 1_000_000} million steps, which cannot be raised."
            );
        }
    }

    public void RequireRoomFor(System.Numerics.BigInteger elements)
    {
        if (elements > MostElements)
        {
            throw PastLimit($"This collection is longer than the limit of {Prose.Number(MostElements)} elements, which cannot be raised.");
        }
    }

    /// <summary>Blames the innermost construct that is being read.</summary>
    public Refusal Refuse(string explanation) => Refusal.Of(Current, explanation);

    private Refusal PastLimit(string message) => new(Rule.PastLimit, Current.GetLocation(), message);
}
