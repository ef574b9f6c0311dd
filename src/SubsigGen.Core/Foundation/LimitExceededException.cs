namespace SubsigGen.Core;

/// <summary>The work budget, or a fixed limit on size, would be passed. This is diagnostic SSG012.</summary>
public sealed class LimitExceededException : Exception
{
    internal LimitExceededException(string cause, bool budgetHelps)
        : base($"{cause}. {(budgetHelps ? "Raise AnalysisOptions.WorkBudget" : FixedAdvice)}.")
    {
        Cause = cause;
        BudgetHelps = budgetHelps;
    }

    /// <summary>Whether a larger <see cref="AnalysisOptions.WorkBudget"/> moves this limit.</summary>
    public bool BudgetHelps { get; }

    internal SourceReference Place { get; init; } = SourceReference.WholeSystem;

    private string Cause { get; }

    private static string FixedAdvice => "This limit cannot be raised, so simplify or split the model";

    /// <summary>The message for a host that has its own way to raise the budget.</summary>
    internal string Explain(string howToRaise) => $"{Cause}. {(BudgetHelps ? howToRaise : FixedAdvice)}";
}
