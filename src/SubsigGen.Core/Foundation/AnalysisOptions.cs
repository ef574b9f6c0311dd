namespace SubsigGen.Core;

/// <summary>What a system may use when it is built, and for each question that it is asked.</summary>
public sealed class AnalysisOptions
{
    internal static AnalysisOptions Default { get; } = new();

    /// <summary>Millions of operations; a thousand million take roughly a second. It also bounds memory. The default is 30,000.</summary>
    public int WorkBudget
    {
        get;
        set => field = Positive(value, "The work budget");
    } = Limits.LibraryBudget;

    /// <summary>
    /// The most threads that a large computation uses. The default is the number of processors. Results do not depend on it.
    /// </summary>
    public int Threads
    {
        get;
        set => field = Positive(value, "The number of threads");
    } = Environment.ProcessorCount;

    /// <summary>
    /// How the users of your program raise the budget, for the findings that advise it: a sentence without its full stop.
    /// </summary>
    public string BudgetAdvice { get; set; } = "Raise AnalysisOptions.WorkBudget";

    /// <summary>Shows how far the work has come, if it is set.</summary>
    public AnalysisProgress? Progress { get; set; }

    /// <summary>A system keeps a copy, so that a later change to the options does not reach it.</summary>
    internal AnalysisOptions Copy() => (AnalysisOptions)MemberwiseClone();

    internal WorkBudget StartWork(CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var work = new WorkBudget(WorkBudget, Threads, cancellation);
        Progress?.Follow(work, WorkBudget);
        return work;
    }

    private static int Positive(int value, string subject)
    {
        if (value <= 0)
        {
            throw new ArgumentOutOfRangeException(nameof(value), value, $"{subject} must be positive.");
        }

        return value;
    }
}
