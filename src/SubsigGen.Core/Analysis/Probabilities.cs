using SubsigGen.Core.Algebra;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.Counting;
using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Analysis;

/// <summary>h at given probabilities, for independent components.</summary>
internal static class Probabilities
{
    private const double BitsPerWord = 32;

    /// <summary>A probability in lowest terms, or an exception that says whose it is.</summary>
    public static Rational Checked(Rational probability, string whose)
    {
        if (!probability.Denominator.IsZero)
        {
            Rational reduced = Fractions.Reduce(probability);
            if (reduced.Numerator.Sign >= 0 && reduced.Numerator <= reduced.Denominator)
            {
                return reduced;
            }
        }

        throw new ArgumentOutOfRangeException(nameof(probability), $"The probability of {whose} is not between 0 and 1.");
    }

    /// <summary>The exact probability that the system works.</summary>
    public static Rational Reliability(ModuleTree tree, Rational[] reliabilities, WorkBudget work)
    {
        Rational[] values = tree.Fold(component => reliabilities[component], (module, inputs) => Reliability(module.Diagram, inputs, work));
        return Fractions.Reduce(values.Last());
    }

    /// <summary>The probability that a formula is false. It need not be monotone, and may have any number of components.</summary>
    public static double OfFailure(Formula formula, double[] failureProbabilities, WorkBudget work) =>
        Unreliability(
            ModuleCompiler.Compile(formula, failureProbabilities.Length, CompilationGoal.Probability, work),
            failureProbabilities
        );

    /// <summary>In doubles, from sums and products of numbers that are not negative, so a tiny result keeps its digits.</summary>
    public static double Unreliability(ModuleTree tree, double[] failureProbabilities)
    {
        Outcomes OfComponent(int component) => new(Works: 1 - failureProbabilities[component], Fails: failureProbabilities[component]);
        Outcomes OfModule(Module module, Outcomes[] inputs) =>
            new(Works: OfReaching(Diagram.Works, module.Diagram, inputs), Fails: OfReaching(Diagram.Fails, module.Diagram, inputs));
        return Math.Min(1, tree.Fold(OfComponent, OfModule).Last().Fails);
    }

    /// <summary>
    /// Every ∂h/∂x at x = 1/2. Each is an integer over 2^(n − 1): the share of the states in which the component decides.
    /// </summary>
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

    /// <summary>All nodes of a diagram share one denominator, the product of its inputs', so nothing is reduced on the way.</summary>
    private static Rational Reliability(Diagram diagram, Rational[] inputs, WorkBudget work)
    {
        BigInteger denominator = inputs.Aggregate(BigInteger.One, (product, input) => product * input.Denominator);
        double words = Words(denominator);
        work.Hold(diagram.Size * CostModel.ExactNodeNodes(words));
        work.Charge(diagram.Size * CostModel.ExactNode(words, inputs.Max(input => Words(input.Denominator))));
        BigInteger NumeratorAt(int level, BigInteger low, BigInteger high)
        {
            work.Cancellation.ThrowIfCancellationRequested();
            return low + (high - low) / inputs[level].Denominator * inputs[level].Numerator;
        }

        return new Rational(diagram.Fold(BigInteger.Zero, denominator, NumeratorAt)[diagram.Root], denominator);
    }

    private static double Words(BigInteger value) => Integers.BitLength(value) / BitsPerWord + 1;

    private static double OfReaching(int terminal, Diagram diagram, Outcomes[] inputs)
    {
        double[] values = diagram.Fold(
            fails: terminal == Diagram.Fails ? 1.0 : 0,
            works: terminal == Diagram.Works ? 1.0 : 0,
            (level, low, high) => inputs[level].Works * high + inputs[level].Fails * low
        );
        return values[diagram.Root];
    }

    /// <summary>Both probabilities are kept, because one less the other would lose the digits of the smaller.</summary>
    private sealed record Outcomes(double Works, double Fails);
}
