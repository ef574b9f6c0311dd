namespace SubsigGen.Core;

/// <summary>What a system may use when it is built, and for each question that it is asked.</summary>
public sealed class AnalysisOptions
{
    internal static AnalysisOptions Default { get; } = new();

    /// <summary>Millions of operations; a thousand million take roughly a second. It also bounds memory. The default is 30,000.</summary>
    public int WorkBudget
    {
        get;
        set => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "The work budget must be positive.");
    } = Limits.LibraryBudget;

    /// <summary>The most threads that a large computation uses. The default is the number of processors. Results do not depend on it.</summary>
    public int Threads
    {
        get;
        set =>
            field =
                value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), value, "The number of threads must be positive.");
    } = Environment.ProcessorCount;

    /// <summary>A system keeps a copy, so that a later change to the options does not reach it.</summary>
    internal AnalysisOptions Copy() => (AnalysisOptions)MemberwiseClone();

    internal WorkBudget StartWork(CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return new WorkBudget(WorkBudget, Threads, cancellation);
    }
}
