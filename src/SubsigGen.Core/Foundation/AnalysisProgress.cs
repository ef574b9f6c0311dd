namespace SubsigGen.Core;

/// <summary>How much of the work budget an analysis has used. Another thread may read it while the analysis runs.</summary>
public sealed class AnalysisProgress
{
    private const double OperationsPerUnit = 1e6;

    private readonly List<Func<double>> shares = [];

    /// <summary>From 0 to 1. Where results have budgets of their own, it is that of the one which has used most.</summary>
    public double BudgetUsed
    {
        get
        {
            lock (shares)
            {
                return shares.Select(share => share()).DefaultIfEmpty(0).Max();
            }
        }
    }

    internal void Follow(WorkBudget work, int budget)
    {
        lock (shares)
        {
            shares.Add(() => work.Charged / (budget * OperationsPerUnit));
        }
    }
}
