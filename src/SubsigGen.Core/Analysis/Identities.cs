using SubsigGen.Core.Algebra;
using SubsigGen.Core.Counting;

namespace SubsigGen.Core.Analysis;

/// <summary>Checks each table against what another route through the engine says about it, and hands it on.</summary>
internal static class Identities
{
    public static Rational[] Signature(Rational[] signature, Rational[] tail, int faultTolerance)
    {
        SelfCheck.Require(IsDistribution(signature, 1), "the signature sums to 1");
        SelfCheck.Require(
            Arrays.Where(signature.Length, k => Fractions.Compare(signature[k], tail[k] - tail[k + 1]) != 0).Length == 0,
            "Algorithm 1 agrees with Boland's formula"
        );
        SelfCheck.Require(
            Array.FindIndex(signature, entry => !entry.IsZero) == faultTolerance,
            "the signature starts at the smallest cut set"
        );
        return signature;
    }

    public static Rational[] Indexes(Rational[] indexes, int[] irrelevant)
    {
        SelfCheck.Require(IsDistribution(indexes, 1), "the Barlow-Proschan indexes sum to 1");
        SelfCheck.Require(
            Arrays.Where(indexes.Length, j => indexes[j].IsZero).SequenceEqual(irrelevant),
            "exactly the irrelevant components have index 0"
        );
        return indexes;
    }

    public static Rational[] Subsignature(Rational[] subsignature, Rational share)
    {
        SelfCheck.Require(IsDistribution(subsignature, share), "a subsignature sums to the indexes of its members");
        return subsignature;
    }

    /// <summary>Counts by type, added up over the types, are the counts by size.</summary>
    public static StateCounts Refinement(StateCounts byType, StateCounts bySize)
    {
        int[] strides = StateCounts.Strides(byType.Sizes);
        var sums = new BigInteger[bySize.Counts.Length];
        for (int cell = 0; cell < byType.Counts.Length; cell++)
        {
            int working = 0;
            for (int type = 0; type < strides.Length; type++)
            {
                working += cell / strides[type] % (byType.Sizes[type] + 1);
            }

            sums[working] += byType.Counts[cell];
        }

        SelfCheck.Require(sums.SequenceEqual(bySize.Counts), "the survival signature agrees with the signature");
        return byType;
    }

    private static bool IsDistribution(Rational[] entries, Rational sum) =>
        Array.TrueForAll(entries, entry => entry.Numerator.Sign >= 0) && Fractions.Compare(Fractions.Sum(entries), sum) == 0;
}
