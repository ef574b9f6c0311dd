using SubsigGen.Core.Algebra;

namespace SubsigGen.Core.Counting;

/// <summary>
/// Finds a table of state counts from the values of h on a grid of points, modulo one prime after another. A row of the table is
/// the entries with one number of working components in the first group.
/// </summary>
/// <remarks>
/// The first and last rows count few states, so the first primes determine them. A later prime therefore needs only as many rows of
/// points as there are rows still unknown. With one group, that saves about a quarter of the sweeps.
/// </remarks>
internal sealed class CountingGrid
{
    // A known row must be subtracted from each other row, which costs about as much as sweeping so many nodes.
    private const int NodesPerSubtraction = 20;

    private readonly SweepPlan plan;
    private readonly int[] sizes;
    private readonly int[] strides;
    private readonly WorkBudget work;
    private readonly ResidueSystem system;
    private readonly BigInteger[] counts;

    // For each prime, how many rows at each end are known before it. One more entry says that all are known after the last.
    private readonly int[] knownRows;

    // For each prime, first the values of h and then the residues of the counts.
    private readonly double[][] residues;

    private CountingGrid(SweepPlan plan, int[] sizes, WorkBudget work)
    {
        this.plan = plan;
        this.sizes = sizes;
        this.work = work;
        strides = StateCounts.Strides(sizes);
        counts = new BigInteger[Rows * RowLength];

        int n = sizes.Sum();
        BigInteger[] statesInRow = Array.ConvertAll(Integers.Binomials(sizes[0]), ways => ways << (n - sizes[0]));
        system = new ResidueSystem(statesInRow.Max(), n + 1);
        residues = Array.ConvertAll(system.Fields, _ => new double[counts.Length]);
        knownRows = [.. Arrays.Of(residues.Length, prime => RowsKnownBefore(prime, statesInRow)), Rows];
    }

    private int Rows => sizes[0] + 1;

    private int RowLength => strides[0];

    /// <summary>The table for groups of these sizes. The last axis varies fastest.</summary>
    public static BigInteger[] Counts(SweepPlan plan, int[] sizes, WorkBudget work)
    {
        var grid = new CountingGrid(plan, sizes, work);
        Sweep.ForEachBlock(plan, grid.residues.Length, grid.counts.Length, work, grid.EvaluateBlock);
        for (int prime = 0; prime < grid.residues.Length; prime++)
        {
            grid.Interpolate(prime);
            grid.ReconstructRowsCompletedBy(prime);
        }

        return grid.counts;
    }

    private int RowsKnownBefore(int prime, BigInteger[] statesInRow)
    {
        if (plan.Nodes.Length < NodesPerSubtraction * Rows)
        {
            return 0;
        }

        BigInteger determined = system.ProductOfFirst(prime);
        return Array.FindIndex(statesInRow, states => states >= determined);
    }

    private bool IsKnownBefore(int prime, int entry)
    {
        int row = entry / RowLength;
        return Math.Min(row, Rows - 1 - row) < knownRows[prime];
    }

    /// <summary>Along each axis the points have the odds 1, 2, and so on. Their values go into the rows that are unknown.</summary>
    private void EvaluateBlock(Sweep sweep, int prime, int first)
    {
        int points = (Rows - 2 * knownRows[prime]) * RowLength;
        if (first >= points)
        {
            return;
        }

        PrimeField field = system.Fields[prime];
        for (int group = 0; group < sizes.Length; group++)
        {
            sweep.SetVariable(group, lane => field.ReliabilityAtOdds(1 + (first + lane) / strides[group] % (sizes[group] + 1)));
        }

        sweep.Up(field);
        int start = knownRows[prime] * RowLength + first;
        for (int lane = 0; lane < Math.Min(sweep.BlockSize, points - first); lane++)
        {
            residues[prime][start + lane] = sweep.ResultAt(lane);
        }
    }

    private void Interpolate(int prime)
    {
        PrimeField field = system.Fields[prime];
        var interpolation = new Interpolation(field, residues[prime], work.Cancellation);
        for (int group = 1; group < sizes.Length; group++)
        {
            interpolation.ValuesToCounts(sizes[group], strides[group], known: 0);
        }

        for (int entry = 0; entry < counts.Length; entry++)
        {
            if (IsKnownBefore(prime, entry))
            {
                residues[prime][entry] = (long)(counts[entry] % field.Modulus.Prime);
            }
        }

        interpolation.ValuesToCounts(sizes[0], RowLength, knownRows[prime]);
    }

    private void ReconstructRowsCompletedBy(int prime)
    {
        for (int entry = 0; entry < counts.Length; entry++)
        {
            if (!IsKnownBefore(prime, entry) && IsKnownBefore(prime + 1, entry))
            {
                work.Cancellation.ThrowIfCancellationRequested();
                counts[entry] = system.Reconstruct(residues, entry, primes: prime + 1);
            }
        }
    }
}
