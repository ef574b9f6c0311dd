using SubsigGen.Core.Analysis;
using SubsigGen.Core.Counting;

namespace SubsigGen.Core.Tests.Analysis;

public class SignatureTests
{
    [Fact]
    public void Tail_cumulative_and_normalized_forms()
    {
        Same("1 1 4/5 1/5 0 0", Signatures.Tail(Bridge.Signature()));
        Same("0 0 1/5 4/5 1 1", Signatures.Cumulative(Bridge.Signature()));
        Same("0 11/16 5/16", Signatures.Normalize(Fractions("0 11/30 1/6")));
        Assert.Throws<ArgumentException>(() => Signatures.Normalize(Fractions("0 0")));
        Assert.Throws<ArgumentException>(() => Signatures.Tail(Fractions("1/2 1/3")));
        Assert.Throws<ArgumentException>(() => Signatures.Tail(Fractions("3/2 -1/2")));
        Assert.Throws<ArgumentOutOfRangeException>(() => Signatures.Extend(Bridge.Signature(), 4));
        Assert.Throws<LimitExceededException>(() => Signatures.Extend(Bridge.Signature(), 2001));
    }

    [Fact]
    public void A_signature_gives_h_the_mean_lifetime_and_its_equivalents()
    {
        foreach ((ReliabilitySystem system, Oracle oracle, _) in RandomSystems(30, 7))
        {
            Polynomial h = Signatures.ToReliabilityPolynomial(system.Signature());
            Rational x = new(2, 7);
            Assert.Equal(oracle.Reliability([.. Enumerable.Repeat(x, oracle.N)]), h.Substitute("x", x).ToRational());

            // The mean of a lifetime is the integral of h(exp(−t)), which is that of h(x) / x.
            Assert.Equal(
                Upto(oracle.N).Select(k => h.Coefficient("x", k).ToRational() / k).Aggregate((a, b) => a + b),
                Signatures.MeanLifetimeFactor(system.Signature())
            );
            var padded = new Oracle(oracle.N + 2, a => oracle.Phi[a & oracle.All]);
            Same(padded.Subsignature(padded.All), Signatures.Extend(system.Signature(), oracle.N + 2));
        }
    }

    [Theory]
    [InlineData("0 1", "1 0", "First First First")]
    [InlineData("1", "0 1", "Second Second Second")]
    [InlineData("1", "1/3 1/3 1/3", "Equal Equal Equal")]
    [InlineData("0 1/2 1/4 1/4", "1/2 1/4 0 1/4", "First Neither Neither")]
    [InlineData("1/8 1/16 1/4 9/16", "1/4 1/4 1/4 1/4", "First First Neither")]
    [InlineData("0 1 0", "1", "Neither Neither Neither")]
    public void Orders(string first, string second, string expected)
    {
        SignatureComparison comparison = Signatures.Compare(Fractions(first), Fractions(second));
        Assert.Equal(expected, $"{comparison.Stochastic.Winner} {comparison.HazardRate.Winner} {comparison.LikelihoodRatio.Winner}");
    }

    [Fact]
    public void Two_out_of_three_crosses_a_single_component_at_the_second_failure()
    {
        SignatureComparison comparison = Signatures.Compare(Fractions("0 1 0"), Fractions("1"));
        Assert.Equal((3, Dominance.First), (comparison.ComponentCount, comparison.Stochastic.FirstToLead));
        Assert.Equal([2], comparison.Stochastic.Crossings);
        Assert.Equal([2], comparison.HazardRate.Crossings);
        Assert.Equal([3], comparison.LikelihoodRatio.Crossings);
    }

    [Fact]
    public void Orders_agree_with_their_definitions_over_all_pairs_of_ranks()
    {
        var random = new Random(1);
        Rational[] Signature() =>
            Upto(4).Select(_ => random.Next(4)).ToArray() is var draws
                ? [.. Upto(4).Select(k => new Rational(draws.Count(draw => draw == k - 1), 4))]
                : null;
        static Rational[] Tail(Rational[] s) =>
            [.. Enumerable.Range(0, 5).Select(k => s.Skip(k).Aggregate(Rational.Zero, (a, b) => a + b))];
        static bool Rises(Rational[] a, Rational[] b) =>
            Enumerable.Range(0, a.Length).All(j => Enumerable.Range(0, j).All(i => a[j] * b[i] >= a[i] * b[j]));
        static Dominance Verdict(bool first, bool second) =>
            first && second ? Dominance.Equal
            : first ? Dominance.First
            : second ? Dominance.Second
            : Dominance.Neither;
        for (int trial = 0; trial < 300; trial++)
        {
            (Rational[] a, Rational[] b) = (Signature(), Signature());
            SignatureComparison comparison = Signatures.Compare(a, b);
            Assert.Equal(
                Verdict(Tail(a).Zip(Tail(b)).All(t => t.First >= t.Second), Tail(a).Zip(Tail(b)).All(t => t.First <= t.Second)),
                comparison.Stochastic.Winner
            );
            Assert.Equal(Verdict(Rises(Tail(a), Tail(b)), Rises(Tail(b), Tail(a))), comparison.HazardRate.Winner);
            Assert.Equal(Verdict(Rises(a, b), Rises(b, a)), comparison.LikelihoodRatio.Winner);
        }
    }

    [Fact]
    public void Each_self_check_fails_on_a_wrong_table()
    {
        Rational[] tail = Fractions("1 1 0 0");
        Assert.All<Action>(
            [
                () => Identities.Signature(Fractions("0 1/2 0"), Fractions("1 1 1/2 1/2"), 1),
                () => Identities.Signature(Fractions("0 1/2 1/2"), tail, 1),
                () => Identities.Signature(Fractions("0 1 0"), tail, 0),
                () => Identities.Indexes(Fractions("1/2 1/3"), []),
                () => Identities.Indexes(Fractions("3/2 -1/2"), []),
                () => Identities.Indexes(Fractions("1 0"), []),
                () => Identities.Subsignature(Fractions("1/4 1/4"), new Rational(1, 3)),
                () => Identities.Refinement(new StateCounts([1, 1], [0, 1, 0, 1]), new StateCounts([2], [0, 2, 1])),
            ],
            check => Assert.Contains("self-check", Assert.Throws<InvalidOperationException>(check).Message)
        );
    }
}
