using SubsigGen.Core.Algebra;
using SubsigGen.Core.Counting;

namespace SubsigGen.Core;

/// <summary>What follows from a signature alone. A signature is a list of fractions, none negative, whose sum is 1.</summary>
public static class Signatures
{
    /// <summary>A subsignature divided by its sum: the probabilities given that a member of the set causes the failure.</summary>
    /// <exception cref="ArgumentException">The sum is 0: no member of the set is relevant.</exception>
    public static IReadOnlyList<Rational> Normalize(IEnumerable<Rational> subsignature)
    {
        Rational[] entries = [.. subsignature];
        Rational sum = Fractions.Sum(entries);
        if (sum.IsZero)
        {
            throw new ArgumentException("A subsignature whose sum is 0 cannot be normalized.", nameof(subsignature));
        }

        return Array.ConvertAll(entries, entry => Fractions.Reduce(entry / sum));
    }

    /// <summary>n + 1 entries: the probability to be working after 0, 1, …, n failures.</summary>
    public static IReadOnlyList<Rational> Tail(IEnumerable<Rational> signature)
    {
        (BigInteger[] tail, BigInteger denominator) = ScaledTail(signature);
        return Array.ConvertAll(tail, entry => Fractions.Of(entry, denominator));
    }

    /// <summary>n + 1 entries: the probability to have failed after 0, 1, …, n failures.</summary>
    public static IReadOnlyList<Rational> Cumulative(IEnumerable<Rational> signature) => [.. Tail(signature).Select(Complement)];

    /// <summary>h(x). <see cref="Marichal.Algorithm1(Polynomial, int, CancellationToken)"/> leads back.</summary>
    public static Polynomial ToReliabilityPolynomial(IEnumerable<Rational> signature, CancellationToken cancellationToken = default) =>
        ToReliabilityPolynomial(signature, AnalysisOptions.Default.StartWork(cancellationToken));

    /// <summary>
    /// The signature of the system of n components that has the same lifetime: this one with irrelevant components added.
    /// </summary>
    public static IReadOnlyList<Rational> Extend(IEnumerable<Rational> signature, int n, CancellationToken cancellationToken = default) =>
        Extend([.. signature], n, AnalysisOptions.Default.StartWork(cancellationToken));

    /// <summary>The mean lifetime times λ, for independent exponential components of rate λ.</summary>
    public static Rational MeanLifetimeFactor(IEnumerable<Rational> signature)
    {
        // With k failed, the next failure takes 1 / (n − k) on average.
        (BigInteger[] tail, BigInteger denominator) = ScaledTail(signature);
        int n = tail.Length - 1;
        BigInteger scale = Integers.LeastCommonMultiple(n);
        return Fractions.Of(Arrays.Of(n, k => tail[k] * (scale / (n - k))).Aggregate(BigInteger.Add), denominator * scale);
    }

    /// <summary>Compares two signatures in three orders. The shorter one is first extended to the length of the longer.</summary>
    public static SignatureComparison Compare(
        IEnumerable<Rational> first,
        IEnumerable<Rational> second,
        CancellationToken cancellationToken = default
    ) => Compare([.. first], [.. second], AnalysisOptions.Default.StartWork(cancellationToken));

    internal static SignatureComparison Compare(Rational[] first, Rational[] second, WorkBudget work)
    {
        int n = Math.Max(first.Length, second.Length);
        work.Charge(CostModel.SignatureComparison(n));
        return new SignatureComparison(Extend(first, n, work), Extend(second, n, work));
    }

    /// <summary>One less a fraction in lowest terms is in lowest terms.</summary>
    internal static Rational Complement(Rational probability) =>
        new(probability.Denominator - probability.Numerator, probability.Denominator);

    private static Rational[] Extend(Rational[] signature, int n, WorkBudget work)
    {
        if (n < signature.Length)
        {
            throw new ArgumentOutOfRangeException(nameof(n), n, "A signature cannot be extended to fewer components.");
        }

        Limits.Require(n, Limits.Components, "components");
        return n == signature.Length
            ? Array.ConvertAll(signature, Fractions.Reduce)
            : Marichal.Algorithm1(ToReliabilityPolynomial(signature, work), n, work);
    }

    private static Polynomial ToReliabilityPolynomial(IEnumerable<Rational> signature, WorkBudget work)
    {
        (BigInteger[] tail, BigInteger denominator) = ScaledTail(signature);
        int n = tail.Length - 1;
        BigInteger[] binomial = Integers.Binomials(n);
        return new StateCounts([n], Arrays.Of(n + 1, working => tail[n - working] * binomial[working])).ToPolynomial([Marichal.X], work)
            * Fractions.Of(1, denominator);
    }

    private static (BigInteger[] Tail, BigInteger Denominator) ScaledTail(IEnumerable<Rational> signature)
    {
        (BigInteger[] entries, BigInteger denominator) = Fractions.OverCommonDenominator([.. signature]);
        var tail = new BigInteger[entries.Length + 1];
        for (int k = entries.Length - 1; k >= 0; k--)
        {
            tail[k] = tail[k + 1] + entries[k];
        }

        if (tail[0] != denominator || Array.Exists(entries, entry => entry.Sign < 0))
        {
            throw new ArgumentException("A signature has no negative entry, and its sum is exactly 1.", nameof(signature));
        }

        return (tail, denominator);
    }
}
