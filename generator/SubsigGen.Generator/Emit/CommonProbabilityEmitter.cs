using System.Numerics;
using SubsigGen.Core;
using SubsigGen.Core.Algebra;
using SubsigGen.Core.Results;

namespace SubsigGen.Generator.Emit;

/// <summary>
/// Reliability and Unreliability for one chance that all components share. They need only the signature, so every
/// system has them. The power basis of h would cancel catastrophically; these sum terms that are never negative.
/// </summary>
internal sealed class CommonProbabilityEmitter(SourceFile file, SystemTables tables, NumberTables numbers, WorkBudget work)
{
    // Up to here no power of 1 − x, which is 0 or at least 2^−53, can underflow.
    private const int LargestStraightLine = 16;

    private readonly CodeWriter code = file.Main;
    private readonly int n = tables.Signature.Length;

    public static string ErrorBound(int roundings, int underflows) =>
        $"The error is at most {Prose.Digits(roundings + 1)} * 2^-53 of the result, plus {Prose.Digits(underflows)} * double.Epsilon.";

    public void Write()
    {
        BigInteger[] working = tables.Source.System.Counts(work).Counts,
            all = Integers.Binomials(n);
        Method(
            "Reliability",
            "The chance that the system works, if each component works with chance p.",
            "p",
            "q",
            working,
            () => "TailSignature"
        );
        Method(
            "Unreliability",
            "The chance that the system has failed, if each component has failed with chance q.",
            "q",
            "p",
            Arrays.Of(n + 1, k => all[k] - working[n - k]),
            () =>
                numbers.Hidden(
                    new Table(
                        "CumulativeSignature",
                        "",
                        Array.ConvertAll(tables.TailSignature, Signatures.Complement),
                        TableLayout.AfterFailures
                    )
                )
        );
    }

    private void Method(string name, string summary, string x, string y, BigInteger[] counts, Func<string> table)
    {
        string error = file.OutOfRange();
        code.Member(summary, n <= LargestStraightLine ? ErrorBound(2 * n + 1, n) : ErrorBound(12 * n + 3, 2));
        code.Block(
            $"public static double {name}(double {x})",
            () =>
            {
                code.Line($"if (!({x} >= 0 && {x} <= 1)) throw {error}(\"{x}\", {x}, \"A chance must be from 0 to 1.\");");
                if (n <= LargestStraightLine)
                {
                    Horner(x, y, counts);
                }
                else
                {
                    code.Line($"return {Average()}({table()}, {(x == "p" ? "p, 1 - p" : "1 - q, q")});");
                }
            }
        );
    }

    /// <summary>The sum of counts[k]·x^k·y^(n − k). A term meets two roundings for each of its n factors, and one for its count.</summary>
    private void Horner(string x, string y, BigInteger[] counts)
    {
        int least = Array.FindIndex(counts, count => !count.IsZero);
        string Power(int exponent) => exponent == 1 ? y : y + Prose.Digits(exponent);
        string sum = "";
        for (int k = n - 1; k >= least; k--)
        {
            sum = $"({sum}{(k == n - 1 ? "" : " * ")}{x} + {(counts[k].IsOne ? "" : Integers.Text(counts[k]) + " * ")}{Power(n - k)})";
        }

        if (least < n)
        {
            code.Line(
                $"double {string.Join(", ", Arrays.Of(n - least, i => i == 0 ? $"{y} = 1 - {x}" : $"{Power(i + 1)} = {Power(i)} * {y}"))};"
            );
        }

        code.Line($"double h = {string.Join(" * ", Enumerable.Repeat(x, least).Prepend(sum).Where(factor => factor.Length > 0))};");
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
