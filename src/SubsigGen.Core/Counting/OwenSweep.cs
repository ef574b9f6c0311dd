using SubsigGen.Core.Algebra;
using SubsigGen.Core.Compilation;

namespace SubsigGen.Core.Counting;

/// <summary>Owen's integral ∫ (∂h/∂x_j)(t) dt for all components at once.</summary>
internal static class OwenSweep
{
    /// <summary>
    /// With r relevant components the integrands have degree below r. So one quadrature rule of r points is exact for all of them,
    /// and one sweep up and one down give every integrand at a point. lcm(1..r) times an index is an integer.
    /// </summary>
    public static Rational[] Indexes(ModuleTree tree, WorkBudget work)
    {
        int n = tree.ComponentCount;
        if (tree.Quorum > 0)
        {
            return Arrays.Filled(n, new Rational(1, n));
        }

        int points = tree.ReadingOrder().Length;
        BigInteger denominator = Integers.LeastCommonMultiple(points);
        double sweeps = (double)points * ResidueSystem.NominalPrimes(denominator);
        tree = tree.ReorderedForCounting(sweeps * CostModel.GradientNode, work);

        var oneGroup = new int[n];
        double nodes = SweepPlan.NodesSwept(tree, oneGroup);
        work.Charge(sweeps * CostModel.GradientSweep(nodes, n));
        work.Charge(n * CostModel.ReduceFraction(Integers.BitLength(denominator)));
        work.Hold(CostModel.GradientSweepNodes(nodes));

        var system = new ResidueSystem(denominator, points);
        double[][] weights = Array.ConvertAll(system.Fields, field => QuadratureWeights(field, points, denominator, work));
        double[][] numerators = Array.ConvertAll(system.Fields, _ => new double[n]);
        void IntegrateBlock(Sweep sweep, int prime, int first)
        {
            // The lanes beyond the last point repeat earlier points, with no weight.
            PrimeField field = system.Fields[prime];
            sweep.SetVariable(0, lane => field.ReliabilityAtOdds(1 + (first + lane) % points));
            sweep.Up(field);
            long[] terms = sweep.Down(field, n, lane => first + lane < points ? weights[prime][first + lane] : 0);
            AddTerms(numerators[prime], terms, field.Modulus);
        }

        Sweep.ForEachBlock(new SweepPlan(tree, oneGroup, 1, sweepsDown: true), system.Fields.Length, points, work, IntegrateBlock);
        return ToFractions(system, numerators, denominator, work);
    }

    /// <summary>A state with k of the other components working adds ∫ t^k (1 − t)^(r − 1 − k) dt to an index.</summary>
    private static double[] QuadratureWeights(PrimeField field, int points, BigInteger scale, WorkBudget work)
    {
        Modulus modulus = field.Modulus;
        long factor = (long)(scale % modulus.Prime);
        double[] weights = Arrays.Of(points, k => modulus.Centred(modulus.Multiply(factor, field.Beta(k, points - 1 - k))));
        new Interpolation(field, weights, work.Cancellation).CountWeightsToValueWeights(points - 1);
        return weights;
    }

    private static void AddTerms(double[] sums, long[] terms, Modulus modulus)
    {
        lock (sums)
        {
            for (int component = 0; component < sums.Length; component++)
            {
                sums[component] = ((long)sums[component] + terms[component]) % modulus.Prime;
            }
        }
    }

    /// <summary>Like components share an index, and reducing a fraction is the dearest step, so each is reduced once.</summary>
    private static Rational[] ToFractions(ResidueSystem system, double[][] numerators, BigInteger denominator, WorkBudget work)
    {
        var reduced = new Dictionary<BigInteger, Rational>();
        var indexes = new Rational[numerators[0].Length];
        for (int component = 0; component < indexes.Length; component++)
        {
            work.Cancellation.ThrowIfCancellationRequested();
            BigInteger numerator = system.Reconstruct(numerators, component);
            if (!reduced.TryGetValue(numerator, out Rational index))
            {
                index = Fractions.Of(numerator, denominator);
                reduced.Add(numerator, index);
            }

            indexes[component] = index;
        }

        return indexes;
    }
}
