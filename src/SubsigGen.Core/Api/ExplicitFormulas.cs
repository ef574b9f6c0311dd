using SubsigGen.Core.Algebra;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.DecisionDiagrams;

namespace SubsigGen.Core;

/// <summary>
/// The formulas that sum over all 2^n sets A of components, for systems of at most 26. They are here for comparison:
/// <see cref="ReliabilitySystem"/> gives the same numbers without enumerating anything.
/// </summary>
public static class ExplicitFormulas
{
    /// <summary>The M-signature by the paper's formula (1).</summary>
    public static IReadOnlyList<Rational> Formula1<T>(
        ReliabilitySystem system,
        IEnumerable<T> subset,
        CancellationToken cancellationToken = default
    )
        where T : notnull
    {
        int[] members = system.IndexesOf(subset);
        int n = system.ComponentCount;
        int m = members.Length;
        Func<int, bool> phi = StructureFunction(system, cancellationToken);
        long[][] working = Tally(n, members, phi, cancellationToken);

        // The sum of φ(A) / (n C(n − 1, |A| − offset)) over the sets A with so many members of M.
        Rational Sum(int inM, int offset)
        {
            int[] sizes = Arrays.Where(n + 1, size => working[inM][size] > 0);
            return Fractions.Sum(sizes.Select(size => Fractions.Of(working[inM][size], n * Integers.Binomial(n - 1, size - offset))));
        }

        Rational Entry(int k) => Fractions.Reduce((m - k + 1) * Sum(m - k + 1, offset: 1) - k * Sum(m - k, offset: 0));
        return Arrays.Of(m, index => Entry(index + 1));
    }

    /// <summary>The M-signature by the paper's formula (2), from the sets that each member turns from failed to working.</summary>
    public static IReadOnlyList<Rational> Formula2<T>(
        ReliabilitySystem system,
        IEnumerable<T> subset,
        CancellationToken cancellationToken = default
    )
        where T : notnull
    {
        int[] members = system.IndexesOf(subset);
        int n = system.ComponentCount;
        int m = members.Length;
        Func<int, bool> phi = StructureFunction(system, cancellationToken);
        long[][][] swings = Array.ConvertAll(members, j => Tally(n, members, a => phi(a | (1 << j)) && !phi(a), cancellationToken));
        Rational Term(int k, int size) => Fractions.Of(swings.Sum(tally => tally[m - k][size]), n * Integers.Binomial(n - 1, size));
        Rational Entry(int k) => Fractions.Sum(Arrays.Of(n, size => Term(k, size)));
        return Arrays.Of(m, index => Entry(index + 1));
    }

    /// <summary>The signature by Boland's formula.</summary>
    public static IReadOnlyList<Rational> Boland(ReliabilitySystem system, CancellationToken cancellationToken = default)
    {
        int n = system.ComponentCount;
        long[] working = Tally(n, [], StructureFunction(system, cancellationToken), cancellationToken)[0];
        Rational Share(int size) => Fractions.Of(working[size], Integers.Binomial(n, size));
        return Arrays.Of(n, i => Fractions.Reduce(Share(n - i) - Share(n - i - 1)));
    }

    /// <summary>
    /// The Barlow-Proschan index of one component by the formula of Shapley and Shubik, which is formula (2) for a singleton.
    /// </summary>
    public static Rational ShapleyShubik<T>(ReliabilitySystem system, T component, CancellationToken cancellationToken = default)
        where T : notnull => Formula2(system, [component], cancellationToken)[0];

    /// <summary>φ(A), where bit i of A is the component at index i.</summary>
    internal static Func<int, bool> StructureFunction(ReliabilitySystem system, CancellationToken cancellation)
    {
        Limits.Require(system.ComponentCount, Limits.EnumeratedComponents, "the components of a system whose states are enumerated");
        var flat = new FlatDiagram(system.Compiled.Tree, system.Options.StartWork(cancellation));
        (Diagram diagram, int[] labels) = flat.Export(flat.Add(system.Compiled.Tree));
        int[] levels = diagram.NodeLevels();
        return set =>
        {
            int node = diagram.Root;
            while (node >= Diagram.FirstNode)
            {
                node = ((set >> labels[levels[node]]) & 1) != 0 ? diagram.High[node] : diagram.Low[node];
            }

            return node == Diagram.Works;
        };
    }

    /// <summary>Counts the sets A that pass a test, by |M ∩ A| and then by |A|.</summary>
    private static long[][] Tally(int n, int[] members, Func<int, bool> test, CancellationToken cancellation)
    {
        long[][] tally = Arrays.Of(members.Length + 1, _ => new long[n + 1]);
        int mask = members.Sum(member => 1 << member);
        for (int set = 0; set < 1 << n; set++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (test(set))
            {
                tally[Size(set & mask)][Size(set)]++;
            }
        }

        return tally;
    }

    private static int Size(int set)
    {
        int size = 0;

        // Each step clears the lowest bit that is set.
        for (int rest = set; rest != 0; rest &= rest - 1)
        {
            size++;
        }

        return size;
    }
}
