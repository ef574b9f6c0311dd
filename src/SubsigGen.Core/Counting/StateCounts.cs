using SubsigGen.Core.Algebra;
using SubsigGen.Core.Compilation;

namespace SubsigGen.Core.Counting;

/// <summary>
/// How many working states have each number of working components in each group. With one group these are the
/// coefficients of h(x) on x^k (1 − x)^(n − k); with two, those of h(x, z); in general they give the survival signature.
/// </summary>
/// <param name="Sizes">The number of components in each group.</param>
/// <param name="Counts">The table, with one axis for each group; the last varies fastest.</param>
internal sealed record StateCounts(int[] Sizes, BigInteger[] Counts)
{
    /// <summary>Evaluates h on a grid of points modulo several primes, and interpolates. No state is enumerated.</summary>
    public static StateCounts Of(ModuleTree tree, int[] groupOf, int groupCount, WorkBudget work)
    {
        int n = tree.ComponentCount;
        var sizes = new int[groupCount];
        foreach (int group in groupOf)
        {
            sizes[group]++;
        }

        BigInteger bound = BigInteger.One << n;
        double entries = sizes.Aggregate(1.0, (product, size) => product * (size + 1));
        double sweeps = entries * ResidueSystem.NominalPrimes(bound);
        work.Hold(sweeps * CostModel.ResidueNodes);
        work.Charge(sweeps * CostModel.Residue);
        if (tree.Quorum > 0)
        {
            return new StateCounts(sizes, AllStates(sizes, tree.Quorum));
        }

        tree = tree.ReorderedForCounting(sweeps * CostModel.CountingNode, work);
        work.Charge(sweeps * CostModel.CountingSweep(SweepPlan.NodesSwept(tree, groupOf), n) + CostModel.PlanSweep(tree.NodeCount));
        var plan = new SweepPlan(tree, groupOf, groupCount, sweepsDown: false);
        return new StateCounts(sizes, CountingGrid.Counts(plan, sizes, work));
    }

    /// <summary>The same table for the states, working or not, that have at least so many working components in all.</summary>
    public static BigInteger[] AllStates(int[] sizes, int atLeast = 0)
    {
        BigInteger[] ways = [1];
        int[] working = [0];
        foreach (int size in sizes)
        {
            BigInteger[] row = Integers.Binomials(size);
            BigInteger[] earlierWays = ways;
            int[] earlierWorking = working;
            ways = Arrays.Of(ways.Length * row.Length, i => earlierWays[i / row.Length] * row[i % row.Length]);
            working = Arrays.Of(ways.Length, i => earlierWorking[i / row.Length] + i % row.Length);
        }

        return Arrays.Of(ways.Length, i => working[i] >= atLeast ? ways[i] : BigInteger.Zero);
    }

    /// <summary>How far apart the neighbours along each axis of the table are.</summary>
    public static int[] Strides(int[] sizes)
    {
        int[] strides = Arrays.Filled(sizes.Length, 1);
        for (int group = sizes.Length - 2; group >= 0; group--)
        {
            strides[group] = strides[group + 1] * (sizes[group + 1] + 1);
        }

        return strides;
    }

    /// <summary>The probability that the system works, given how many components of each group do.</summary>
    public Rational[] Probabilities(WorkBudget work)
    {
        BigInteger[] all = AllStates(Sizes);
        return Arrays.Of(
            all.Length,
            i =>
            {
                work.Charge(CostModel.ReduceFraction(Integers.BitLength(all[i])));
                return Fractions.Of(Counts[i], all[i]);
            }
        );
    }

    /// <summary>h with the variables of each group identified to one.</summary>
    public Polynomial ToPolynomial(string[] variables, WorkBudget work)
    {
        var h = Polynomial.FromTable(variables, Array.ConvertAll(Sizes, size => size + 1), Counts);
        for (int group = 0; group < Sizes.Length; group++)
        {
            // If N(t) has the counts as coefficients, then h(x) = (1 − x)^m N(x / (1 − x)).
            h = h.Reflect(variables[group], Sizes[group]).Shift(variables[group], -1, work).Reflect(variables[group], Sizes[group]);
        }

        return h;
    }
}
