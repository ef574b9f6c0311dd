using System.Numerics;
using SubsigGen.Core;
using SubsigGen.Core.Algebra;
using SubsigGen.Core.Analysis;
using SubsigGen.Core.Results;

namespace SubsigGen.Generator.Emit;

/// <summary>
/// Reliability and Unreliability for one probability that all components share. They need only the signature, so every
/// system has them. The power basis of h would cancel catastrophically; these sum terms that are never negative.
/// </summary>
internal sealed class CommonProbabilityEmitter(SourceFile file, CompiledSystem system, NumberTables numbers, WorkBudget work)
{
    // Up to here no power of 1 − x, which is 0 or at least 2^−53, can underflow.
    private const int LargestStraightLine = 16;

    private readonly CodeWriter code = file.Main;
    private readonly int n = system.Count;

    public void Write()
    {
        BigInteger[] working = system.Counts(work).Counts;
        BigInteger[] all = Integers.Binomials(n);

        Open("Reliability", "The probability that the system works, if each component works with probability p.", "p");
        if (n <= LargestStraightLine)
        {
            Horner("p", "q", working);
        }
        else
        {
            code.Line($"return {Average()}(TailSignature, p, 1 - p);");
        }

        code.Close();

        Open("Unreliability", "The probability that the system has failed, if each component has failed with probability q.", "q");
        if (n <= LargestStraightLine)
        {
            Horner("q", "p", Arrays.Of(n + 1, failed => all[failed] - working[n - failed]));
        }
        else
        {
            code.Line($"return {Average()}({CumulativeSignature()}, 1 - q, q);");
        }

        code.Close();
    }

    private string CumulativeSignature()
    {
        ResultValues values = ResultValues.Of(Axis.Counts, Array.ConvertAll(system.TailSignature(work), Signatures.Complement));
        return numbers.Hidden(
            new ResultFigure("cumulativeSignature", "Cumulative signature", values) { MemberName = "CumulativeSignature" }
        );
    }

    /// <summary>
    /// The error bounds follow from the counts of roundings that are given at <see cref="Horner"/> and <see cref="Average"/>.
    /// </summary>
    private void Open(string name, string summary, string x)
    {
        string error = file.OutOfRange();
        string evaluator = $"{name}(double)";
        string bound = n <= LargestStraightLine ? file.StateBound(evaluator, 2 * n + 1, n) : file.StateBound(evaluator, 12 * n + 3, 2);
        code.Member(summary, bound);
        code.Open($"public static double {name}(double {x})");
        code.Line($"if (!({x} >= 0 && {x} <= 1)) throw {error}(\"{x}\", {x}, \"A probability must be from 0 to 1.\");");
    }

    /// <summary>The sum of counts[k]·x^k·y^(n − k). A term meets two roundings for each of its n factors, and one for its count.</summary>
    private void Horner(string x, string y, BigInteger[] counts)
    {
        int least = Array.FindIndex(counts, count => !count.IsZero);
        string Power(int exponent) => exponent == 1 ? y : y + Prose.Digits(exponent);
        List<string> factors = [.. Enumerable.Repeat(x, least)];
        if (least < n)
        {
            IEnumerable<string> higherPowers = Enumerable.Range(2, n - least - 1).Select(i => $"{Power(i)} = {Power(i - 1)} * {y}");
            code.Line($"double {string.Join(", ", higherPowers.Prepend($"{y} = 1 - {x}"))};");

            // The count for k = n is 1, so the innermost sum starts with x alone.
            string sum = "";
            for (int k = n - 1; k >= least; k--)
            {
                string higherTerms = sum.Length == 0 ? x : $"{sum} * {x}";
                string term = counts[k].IsOne ? Power(n - k) : $"{Integers.Text(counts[k])} * {Power(n - k)}";
                sum = $"({higherTerms} + {term})";
            }

            factors.Insert(0, sum);
        }

        code.Line($"double h = {string.Join(" * ", factors)};");
        code.Line("return h > 1 ? 1 : h;");
    }

    /// <summary>A weight meets 5 roundings for each step from the mode, and at most n more in its sum; both sums count.</summary>
    private string Average() =>
        file.Use(
            "Average",
            $$"""
            // The mean of table[k], where k, the number of failures, is binomial. The weights start large at the most likely
            // k and fall from there, so none overflows, and none that matters underflows.
            internal static double Average({{file.Table}} table, double p, double q)
            {
                const int n = ComponentCount;
                const double start = 1e150;
                int mode = global::System.Math.Min(n, (int)((n + 1) * q));
                double weight = start, weights = start, sum = start * table[mode];
                for (int k = mode + 1; k <= n && weight > 0; k++)
                {
                    weight = weight * ((n - k + 1.0) / k) * (q / p);
                    weights += weight;
                    sum += weight * table[k];
                }

                weight = start;
                for (int k = mode - 1; k >= 0 && weight > 0; k--)
                {
                    weight = weight * ((k + 1.0) / (n - k)) * (p / q);
                    weights += weight;
                    sum += weight * table[k];
                }

                return sum / weights;
            }
            """
        );
}
