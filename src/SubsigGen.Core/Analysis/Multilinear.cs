using SubsigGen.Core.Algebra;

namespace SubsigGen.Core;

/// <summary>
/// The two tables of a multilinear h, for at most 20 components: its values φ(A) and its coefficients d(A).
/// A table has 2^n entries, and bit i of an index says whether the component at index i is in A.
/// </summary>
public static class Multilinear
{
    /// <summary>d(A), the sum of (−1)^(|A| − |B|) φ(B) over the subsets B of A.</summary>
    public static IReadOnlyList<long> CoefficientsFromValues(IEnumerable<long> values) => SumOverSubsets([.. values], -1);

    /// <summary>φ(A), the sum of d(B) over the subsets B of A.</summary>
    public static IReadOnlyList<long> ValuesFromCoefficients(IEnumerable<long> coefficients) => SumOverSubsets([.. coefficients], 1);

    /// <summary>The polynomial in x1, …, xn that has the coefficients d(A).</summary>
    public static Polynomial ToPolynomial(IEnumerable<long> coefficients)
    {
        BigInteger[] table = [.. coefficients.Select(d => (BigInteger)d)];
        int n = ComponentCount(table.Length);
        return Polynomial.FromTable(Arrays.Of(n, axis => Marichal.X + Prose.Digits(n - axis)), Arrays.Filled(n, 2), table);
    }

    internal static int ComponentCount(int tableLength)
    {
        int n = Integers.BitLength(tableLength) - 1;
        RequireSize(n);
        if (n < 0 || tableLength != 1 << n)
        {
            throw new ArgumentException($"A table needs 2^n entries, not {Prose.Number(tableLength)}.");
        }

        return n;
    }

    internal static void RequireSize(int n) =>
        Limits.Require(n, Limits.MultilinearComponents, "the components of a truth table or a multilinear form");

    private static long[] SumOverSubsets(long[] table, int sign)
    {
        for (int bit = ComponentCount(table.Length) - 1; bit >= 0; bit--)
        {
            for (int set = 0; set < table.Length; set++)
            {
                if (((set >> bit) & 1) != 0)
                {
                    table[set] = checked(table[set] + sign * table[set - (1 << bit)]);
                }
            }
        }

        return table;
    }
}
