using SubsigGen.Core.Algebra;
using SubsigGen.Core.Compilation;

namespace SubsigGen.Core.Counting;

/// <summary>Owen's integral ∫ (∂h/∂x_j)(t) dt for all components at once.</summary>
internal static class OwenSweep
{
    /// <summary>
    /// The integrands have degree below n, so one quadrature rule of n points is exact for all of them, and one forward
    /// and one backward sweep give every integrand at each point. lcm(1..n) times an index is an integer.
    /// </summary>
    public static Rational[] Indexes(ModuleTree tree, WorkBudget work)
    {
        int n = tree.ComponentCount;
        if (tree.Quorum > 0)
        {
            return Arrays.Filled(n, new Rational(1, n));
        }

        var oneGroup = new int[n];
        BigInteger denominator = Integers.LeastCommonMultiple(n);

        // Every value is kept for the way back, so a large diagram no longer fits the processor's cache.
        double nodes = SweepPlan.Cost(tree, oneGroup);
        work.Charge((double)n * ResidueSystem.NominalPrimes(denominator) * ((nodes < 500_000 ? 3 : 7) * nodes + 2 * n + 150));
        work.Charge(n * Fractions.Cost(Integers.BitLength(denominator)));
        work.Hold(2 * nodes);

        var system = new ResidueSystem(denominator, n);
        double[][] weights = Array.ConvertAll(system.Fields, field => QuadratureWeights(field, n, denominator, work));
        double[][] sums = Array.ConvertAll(system.Fields, _ => new double[n]);
        Sweep.ForEachBlock(
            new SweepPlan(tree, oneGroup, 1, keepValues: true),
            sums.Length,
            n,
            work,
            (sweep, prime, first) =>
            {
                PrimeField field = system.Fields[prime];
                sweep.SetVariable(0, lane => field.ReliabilityAtOdds((first + lane) % n));
                sweep.Forward(field);
                long[] block = sweep.Backward(field, n, lane => first + lane < n ? weights[prime][first + lane] : 0);
                lock (sums[prime])
                {
                    for (int component = 0; component < n; component++)
                    {
                        sums[prime][component] = ((long)sums[prime][component] + block[component]) % field.Modulus.Prime;
                    }
                }
            }
        );

        // Like components share an index, and reducing a fraction is the dearest step.
        var reduced = new Dictionary<BigInteger, Rational>();
        return Arrays.Of(
            n,
            component =>
            {
                work.Cancellation.ThrowIfCancellationRequested();
                BigInteger numerator = system.Reconstruct(sums, component);
                return reduced.TryGetValue(numerator, out Rational index)
                    ? index
                    : reduced[numerator] = Fractions.Of(numerator, denominator);
            }
        );
    }

    private static double[] QuadratureWeights(PrimeField field, int n, BigInteger scale, WorkBudget work)
    {
        Modulus modulus = field.Modulus;
        long factor = (long)(scale % modulus.Prime);
        double[] weights = Arrays.Of(n, k => modulus.Centred(modulus.Multiply(factor, field.Beta(k, n - 1 - k))));
        new Interpolation(field, weights, work.Cancellation).CountWeightsToValueWeights(n - 1);
        return weights;
    }
}
