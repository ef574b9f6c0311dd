using SubsigGen.Core.Algebra;
using SubsigGen.Core.Analysis;
using SubsigGen.Core.Counting;

namespace SubsigGen.Core;

/// <summary>The probability that a system works, given how many components of each type work.</summary>
public sealed class SurvivalSignature
{
    private readonly StateCounts counts;

    internal SurvivalSignature(StateCounts counts, Rational[] values)
    {
        this.counts = counts;
        Values = Array.AsReadOnly(values);
    }

    /// <summary>The number of components of each type.</summary>
    public IReadOnlyList<int> TypeSizes => Array.AsReadOnly(counts.Sizes);

    /// <summary>The whole table; the count of the last type varies fastest.</summary>
    public IReadOnlyList<Rational> Values { get; }

    /// <summary>The probability, for one count of working components for each type.</summary>
    public Rational this[params int[] working]
    {
        get
        {
            RequireOneForEachType(working.Length, nameof(working));
            int index = 0;
            for (int type = 0; type < working.Length; type++)
            {
                if (working[type] < 0 || working[type] > counts.Sizes[type])
                {
                    throw new ArgumentOutOfRangeException(
                        nameof(working),
                        working[type],
                        $"The type at index {Prose.Digits(type)} has {Prose.Count(counts.Sizes[type], "component")}."
                    );
                }

                index = index * (counts.Sizes[type] + 1) + working[type];
            }

            return Values[index];
        }
    }

    /// <summary>The probability that the system works, when components are independent and each type has one reliability.</summary>
    public Rational Reliability(params Rational[] reliabilities)
    {
        RequireOneForEachType(reliabilities.Length, nameof(reliabilities));
        BigInteger[] sums = counts.Counts;
        BigInteger denominator = 1;
        for (int type = reliabilities.Length - 1; type >= 0; type--)
        {
            Rational p = Probabilities.Checked(reliabilities[type], $"the type at index {Prose.Digits(type)}");
            int m = counts.Sizes[type];
            BigInteger[] lines = sums;
            BigInteger[] weights = Arrays.Of(
                m + 1,
                k => BigInteger.Pow(p.Numerator, k) * BigInteger.Pow(p.Denominator - p.Numerator, m - k)
            );
            sums = Arrays.Of(
                lines.Length / (m + 1),
                line => Arrays.Of(m + 1, k => lines[line * (m + 1) + k] * weights[k]).Aggregate(BigInteger.Add)
            );
            denominator *= BigInteger.Pow(p.Denominator, m);
        }

        return Fractions.Of(sums[0], denominator);
    }

    private void RequireOneForEachType(int given, string parameter)
    {
        if (given != counts.Sizes.Length)
        {
            throw new ArgumentException(
                $"Expected one value for each of the {Prose.Count(counts.Sizes.Length, "type")}, not {Prose.Digits(given)}.",
                parameter
            );
        }
    }
}
