namespace SubsigGen.Core;

/// <summary>
/// The meter of one computation. It counts nominal operations and nodes, never seconds, so that a model passes or
/// fails alike on every machine. Every long loop reports here, which is also where cancellation is noticed.
/// </summary>
/// <param name="budget">Millions of operations. Each million also allows <see cref="NodesPerUnit"/> nodes at once.</param>
/// <param name="threads">How many threads the sweeps may use. The count of operations does not depend on it.</param>
/// <param name="cancellation">Stops the computation.</param>
internal sealed class WorkBudget(int budget, int threads, CancellationToken cancellation)
{
    public const int NodesPerUnit = 1000;

    // Keeps every index into a node table, and into the plan of a sweep, within an int.
    private const long MostNodes = 400_000_000;

    private readonly long allowed = budget * 1_000_000L;

    public long Charged { get; private set; }

    public long NodeLimit { get; } = Math.Min(MostNodes, (long)budget * NodesPerUnit);

    public int Threads => threads;

    public CancellationToken Cancellation => cancellation;

    /// <summary>Takes a double so that a product of sizes cannot overflow before it is judged.</summary>
    public void Charge(double operations)
    {
        cancellation.ThrowIfCancellationRequested();
        if (operations > allowed - Charged)
        {
            throw new LimitExceededException(
                $"The analysis needs more than the work budget of {Prose.Number(budget)} million operations",
                budgetHelps: true
            );
        }

        Charged += (long)operations;
    }

    /// <summary>Declares how many nodes, or things of like size, are about to be in memory together.</summary>
    public void Hold(double nodes)
    {
        if (nodes > NodeLimit)
        {
            string allowance = $"the {Prose.Number(NodeLimit)} decision nodes that a work budget of {Prose.Number(budget)} allows";
            throw new LimitExceededException($"The analysis needs more than {allowance}", budgetHelps: NodeLimit < MostNodes);
        }
    }
}
