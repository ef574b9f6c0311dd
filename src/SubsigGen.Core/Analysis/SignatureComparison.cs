using SubsigGen.Core.Algebra;

namespace SubsigGen.Core;

/// <summary>Which of two systems lasts longer in some order.</summary>
public enum Dominance
{
    /// <summary>Their signatures are the same.</summary>
    Equal,

    /// <summary>The first is better.</summary>
    First,

    /// <summary>The second is better.</summary>
    Second,

    /// <summary>They cross.</summary>
    Neither,
}

/// <summary>Two signatures compared in three orders. Each order implies the one before it.</summary>
public sealed class SignatureComparison
{
    internal SignatureComparison(Rational[] first, Rational[] second)
    {
        FirstTail = Signatures.Tail(first);
        SecondTail = Signatures.Tail(second);
        Stochastic = new OrderVerdict(
            Enumerable.Range(0, FirstTail.Count).Select(k => (k, Fractions.Compare(FirstTail[k], SecondTail[k])))
        );
        HazardRate = new OrderVerdict(RatioSteps(FirstTail, SecondTail, firstRank: 0));
        LikelihoodRatio = new OrderVerdict(RatioSteps(first, second, firstRank: 1));
    }

    /// <summary>The number of components at which the two are compared: the larger of theirs.</summary>
    public int ComponentCount => FirstTail.Count - 1;

    /// <summary>The tail signature of the first system at that size.</summary>
    public IReadOnlyList<Rational> FirstTail { get; }

    /// <summary>The tail signature of the second system at that size.</summary>
    public IReadOnlyList<Rational> SecondTail { get; }

    /// <summary>The better system is at least as likely to be working after every number of failures.</summary>
    public OrderVerdict Stochastic { get; }

    /// <summary>The ratio of the better tail signature to the other never falls.</summary>
    public OrderVerdict HazardRate { get; }

    /// <summary>The ratio of the better signature to the other never falls.</summary>
    public OrderVerdict LikelihoodRatio { get; }

    /// <summary>Whether a/b rises or falls at each rank. Cross products allow b = 0; ranks where both are 0 say nothing.</summary>
    private static IEnumerable<(int, int)> RatioSteps(IReadOnlyList<Rational> a, IReadOnlyList<Rational> b, int firstRank)
    {
        int[] ranks = Arrays.Where(a.Count, k => !a[k].IsZero || !b[k].IsZero);
        return ranks.Zip(ranks.Skip(1), (before, k) => (k + firstRank, Fractions.Compare(a[k] * b[before], a[before] * b[k])));
    }
}

/// <summary>The outcome of a comparison in one order.</summary>
public sealed class OrderVerdict
{
    internal OrderVerdict(IEnumerable<(int Failures, int Lead)> leads)
    {
        (int Failures, int Lead)[] strict = [.. leads.Where(step => step.Lead != 0)];
        Crossings =
        [
            .. Arrays
                .Where(strict.Length, i => i > 0 && Math.Sign(strict[i].Lead) != Math.Sign(strict[i - 1].Lead))
                .Select(i => strict[i].Failures),
        ];
        FirstToLead = strict.FirstOrDefault().Lead switch
        {
            0 => Dominance.Equal,
            > 0 => Dominance.First,
            < 0 => Dominance.Second,
        };
    }

    /// <summary>The better system, if there is one.</summary>
    public Dominance Winner => Crossings.Count > 0 ? Dominance.Neither : FirstToLead;

    /// <summary>The system that is ahead before the first crossing.</summary>
    public Dominance FirstToLead { get; }

    /// <summary>The numbers of failures at which the lead passes to the other system.</summary>
    public IReadOnlyList<int> Crossings { get; }
}
