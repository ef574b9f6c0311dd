using SubsigGen.Core.Algebra;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.Counting;

namespace SubsigGen.Core.Analysis;

/// <summary>The subsignature of a module is the product, entry by entry, of its own signature and the weights.</summary>
internal sealed record ModuleFactors(Rational[] Signature, Rational[] Weights, Rational[] Product);

/// <summary>
/// A semicoherent system and its tables: state counts → h(x, z) → the paper's algorithms. Each table is checked before
/// it is returned. Only finished results are kept, so a cancelled question leaves nothing behind.
/// </summary>
internal sealed class CompiledSystem(string[] names, ModuleTree tree)
{
    // Below this many points, sweeping h(x, z) costs less than looking for a factorization.
    private const int SmallestFactorizedGrid = 256;

    private StateCounts? counts;
    private Polynomial? polynomial;
    private Rational[]? tail;
    private Rational[]? signature;
    private Rational[]? indexes;
    private int[]? smallestCutSet;

    public string[] Names => names;

    public ModuleTree Tree => tree;

    public int Count => names.Length;

    public int[] SmallestCutSet => smallestCutSet ??= new SmallestSets(tree, cuts: true).OfSystem;

    public int FaultTolerance => SmallestCutSet.Length - 1;

    public string[] NamesOf(IEnumerable<int> components) => [.. components.Select(component => names[component])];

    /// <summary>The number of working states that have 0, 1, …, n components working.</summary>
    public StateCounts Counts(WorkBudget work) => counts ??= StateCounts.Of(tree, new int[Count], 1, work);

    public Polynomial ReliabilityPolynomial(WorkBudget work) => polynomial ??= Counts(work).ToPolynomial([Marichal.X], work);

    /// <summary>h(x, z): step 1 of Algorithm 2.</summary>
    public Polynomial BivariatePolynomial(int[] members, WorkBudget work) => BivariatePolynomial(tree, members, work);

    public Rational[] TailSignature(WorkBudget work) => tail ??= [.. Enumerable.Reverse(Counts(work).Probabilities(work))];

    public Rational[] Signature(WorkBudget work) =>
        signature ??= Identities.Signature(
            Marichal.Algorithm1(ReliabilityPolynomial(work), Count, work),
            TailSignature(work),
            FaultTolerance
        );

    public Rational[] BarlowProschan(WorkBudget work) => indexes ??= Identities.Indexes(OwenSweep.Indexes(tree, work), tree.Irrelevant());

    /// <summary>The probability that one of these components causes the failure.</summary>
    public Rational Share(int[] members, WorkBudget work) => Fractions.Sum(members.Select(member => BarlowProschan(work)[member]));

    /// <summary>Members are distinct and ascending.</summary>
    public Rational[] Subsignature(int[] members, WorkBudget work)
    {
        int m = members.Length;
        if (m == Count)
        {
            return Signature(work);
        }

        if (m == 1)
        {
            return [BarlowProschan(work)[members[0]]];
        }

        bool isWorthFactorizing = (m + 1) * (Count - m + 1) >= SmallestFactorizedGrid && ModuleSearch.MayBeModular(tree, members, work);
        if (isWorthFactorizing && Decomposition.Of(tree, members, work) is Decomposition.Factors factors)
        {
            return Factorize(members, factors, work).Product;
        }

        return Identities.Subsignature(Marichal.Algorithm2(BivariatePolynomial(members, work), m, work), Share(members, work));
    }

    /// <summary>The theorem on modular sets.</summary>
    public ModuleFactors Factorize(int[] members, Decomposition.Factors factors, WorkBudget work)
    {
        Rational[] own = new CompiledSystem(NamesOf(members), factors.Chi).Signature(work);
        Rational[] weights = Marichal.ModuleWeights(
            BivariatePolynomial(factors.Psi, [factors.Psi.ComponentCount - 1], work),
            members.Length,
            work
        );
        return new ModuleFactors(
            own,
            weights,
            Identities.Subsignature(Arrays.Of(own.Length, k => Fractions.Reduce(own[k] * weights[k])), Share(members, work))
        );
    }

    /// <summary>The types partition the components.</summary>
    public SurvivalSignature SurvivalSignature(int[][] types, WorkBudget work)
    {
        Limits.Require(
            types.Aggregate(1.0, (size, type) => size * (type.Length + 1)),
            Limits.SurvivalSignatureEntries,
            "the entries of a survival signature"
        );
        var typeOf = new int[Count];
        for (int type = 0; type < types.Length; type++)
        {
            foreach (int component in types[type])
            {
                typeOf[component] = type;
            }
        }

        StateCounts table = Identities.Refinement(StateCounts.Of(tree, typeOf, types.Length, work), Counts(work));
        return new SurvivalSignature(table, table.Probabilities(work));
    }

    private static Polynomial BivariatePolynomial(ModuleTree tree, int[] members, WorkBudget work)
    {
        int[] groupOf = Array.ConvertAll(Arrays.Indicator(tree.ComponentCount, members), inside => inside ? 0 : 1);
        return StateCounts.Of(tree, groupOf, 2, work).ToPolynomial([Marichal.X, Marichal.Z], work);
    }
}
