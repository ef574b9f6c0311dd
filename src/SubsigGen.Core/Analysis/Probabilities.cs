using SubsigGen.Core.Algebra;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.Counting;
using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Analysis;

/// <summary>h at given chances, for independent components.</summary>
internal static class Probabilities
{
    public static Rational Checked(Rational chance, string whose) =>
        !chance.Denominator.IsZero && Fractions.Reduce(chance) is var p && p.Numerator.Sign >= 0 && p.Numerator <= p.Denominator
            ? p
            : throw new ArgumentOutOfRangeException(nameof(chance), $"The chance of {whose} is not between 0 and 1.");

    /// <summary>Exactly. All nodes of a module share one denominator, the product of its inputs', so nothing is reduced on the way.</summary>
    public static Rational Reliability(ModuleTree tree, Rational[] reliabilities, WorkBudget work) =>
        Fractions.Reduce(
            tree.Fold(
                    component => reliabilities[component],
                    (module, p) =>
                    {
                        BigInteger scale = p.Aggregate(BigInteger.One, (product, chance) => product * chance.Denominator);
                        double words = Integers.BitLength(scale) / 32.0 + 1,
                            widest = p.Max(chance => Integers.BitLength(chance.Denominator)) / 32.0 + 1;
                        work.Hold(module.Diagram.Size * (1 + words / 8));
                        work.Charge(module.Diagram.Size * (100 + 4 * words * widest));
                        BigInteger[] values = module.Diagram.Fold(
                            BigInteger.Zero,
                            scale,
                            (level, low, high) =>
                            {
                                work.Cancellation.ThrowIfCancellationRequested();
                                return low + (high - low) / p[level].Denominator * p[level].Numerator;
                            }
                        );
                        return new Rational(values[module.Diagram.Root], scale);
                    }
                )
                .Last()
        );

    /// <summary>The probability that a formula is false. It need not be monotone, and may have any number of components.</summary>
    public static double OfFailure(Formula formula, double[] failureProbabilities, WorkBudget work) =>
        Unreliability(
            ModuleCompiler.Compile(formula, failureProbabilities.Length, CompilationGoal.Probability, work),
            failureProbabilities
        );

    /// <summary>In doubles, from sums and products of numbers that are not negative, so a tiny result keeps its digits.</summary>
    public static double Unreliability(ModuleTree tree, double[] failureProbabilities)
    {
        static double Reach(int terminal, Diagram diagram, double[] up, double[] down) =>
            diagram.Fold(
                terminal == Diagram.Fails ? 1.0 : 0,
                terminal == Diagram.Works ? 1.0 : 0,
                (level, low, high) => up[level] * high + down[level] * low
            )[diagram.Root];

        return Math.Min(
            1,
            tree.Fold(
                    component => new[] { 1 - failureProbabilities[component], failureProbabilities[component] },
                    (module, inputs) =>
                    {
                        double[] up = Array.ConvertAll(inputs, input => input[0]),
                            down = Array.ConvertAll(inputs, input => input[1]);
                        return [Reach(Diagram.Works, module.Diagram, up, down), Reach(Diagram.Fails, module.Diagram, up, down)];
                    }
                )
                .Last()[1]
        );
    }

    /// <summary>Every ∂h/∂x at x = 1/2. Each is an integer over 2^(n − 1): the share of the states in which the component decides.</summary>
    public static Rational[] StructuralImportance(ModuleTree tree, WorkBudget work)
    {
        int n = tree.ComponentCount;
        BigInteger states = BigInteger.One << (n - 1);
        var system = new ResidueSystem(states, 0);
        work.Charge(ResidueSystem.NominalPrimes(states) * CostModel.PlainSweep(tree.NodeCount, n));
        double[][] residues = Array.ConvertAll(
            system.Fields,
            field =>
            {
                work.Cancellation.ThrowIfCancellationRequested();
                long[] slopes = PlainSweep.Gradient(tree, Arrays.Filled(n, field.Modulus.Inverse(2)), field.Modulus);
                long scale = field.Modulus.Power(2, n - 1);
                return Array.ConvertAll(slopes, slope => (double)field.Modulus.Multiply(slope, scale));
            }
        );
        return Arrays.Of(n, component => Fractions.Of(system.Reconstruct(residues, component), states));
    }
}
