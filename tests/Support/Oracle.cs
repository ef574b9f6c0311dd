namespace SubsigGen.Testing;

/// <summary>Brute force from the definitions, on a truth table. It shares no code with the product.</summary>
internal sealed class Oracle(int n, Func<int, bool> function)
{
    public bool[] Phi { get; } = [.. Enumerable.Range(0, 1 << n).Select(function)];

    public int N => n;

    public int All => (1 << n) - 1;

    public IEnumerable<int> States => Enumerable.Range(0, 1 << n);

    public bool IsMonotone => States.All(a => Bits(All & ~a).All(j => !Phi[a] || Phi[a | (1 << j)]));

    public bool IsSemicoherent => !Phi[0] && Phi[All] && IsMonotone;

    public int Relevant => Bits(All).Where(j => States.Any(a => Phi[a] != Phi[a ^ (1 << j)])).Sum(j => 1 << j);

    public int[] MinimalPaths => [.. States.Where(a => Phi[a] && Bits(a).All(j => !Phi[a ^ (1 << j)]))];

    public Oracle Dual => new(n, a => !Phi[All & ~a]);

    public static int[] Bits(int set) => [.. Enumerable.Range(0, 31).Where(j => ((set >> j) & 1) != 0)];

    /// <summary>The members of a set as component numbers.</summary>
    public static int[] Numbers(int set) => [.. Bits(set).Select(j => j + 1)];

    public static int Size(int set) => BitOperations.PopCount((uint)set);

    public static BigInteger Factorial(int k) => Enumerable.Range(1, k).Aggregate(BigInteger.One, (product, i) => product * i);

    public static BigInteger Binomial(int n, int k) => Factorial(n) / Factorial(k) / Factorial(n - k);

    public static string[] Texts(IEnumerable<Rational> values) =>
        [.. values.Select(value => value.Denominator.IsOne ? $"{value.Numerator}" : $"{value.Numerator}/{value.Denominator}")];

    public static Rational Exactly(double value)
    {
        int exponent = value == 0 ? 0 : Math.Max(Math.ILogB(value), -1022) - 52;
        return new Rational(
            new BigInteger(Math.ScaleB(value, -exponent)) << Math.Max(exponent, 0),
            BigInteger.One << Math.Max(-exponent, 0)
        );
    }

    /// <summary>A system of random path sets.</summary>
    public static Oracle Random(Random random, int n)
    {
        double density = 0.2 + 0.4 * random.NextDouble();
        int[] sets =
        [
            .. Enumerable
                .Range(0, random.Next(1, 2 * n))
                .Select(_ => Bits((1 << n) - 1).Where(_ => random.NextDouble() < density).Sum(j => 1 << j) | (1 << random.Next(n))),
        ];
        return new Oracle(n, a => sets.Any(set => (a & set) == set));
    }

    /// <summary>Every monotone function, constants included, as the bits of its truth table.</summary>
    public static List<uint> MonotoneFunctions(int n) =>
        n == 0 ? [0, 1]
        : MonotoneFunctions(n - 1) is var halves
            ? [.. from low in halves from high in halves where (low & ~high) == 0 select low | (high << (1 << (n - 1)))]
        : null;

    public static IEnumerable<int[]> Permutations(int[] items) =>
        items.Length == 0
            ?
            [
                [],
            ]
            : items.SelectMany(first => Permutations([.. items.Except([first])]).Select(rest => rest.Prepend(first).ToArray()));

    /// <summary>
    /// The definition: the share of the n! failure orders in which the k-th failure in M is fatal. The orders in which
    /// j fails when just A and j are left are counted together: there are |A|! (n − |A| − 1)! of them.
    /// </summary>
    public string[] Subsignature(int members)
    {
        var orders = new BigInteger[Size(members)];
        BigInteger[] ways = [.. Enumerable.Range(0, n).Select(left => Factorial(left) * Factorial(n - left - 1))];
        foreach (int j in Bits(members))
        {
            foreach (int a in States.Where(a => !Phi[a] && Phi[a | (1 << j)]))
            {
                orders[Size(members & ~a) - 1] += ways[Size(a)];
            }
        }

        return Texts(orders.Select(count => new Rational(count, Factorial(n)).CanonicalForm));
    }

    public string[] BarlowProschan() => [.. Bits(All).Select(j => Subsignature(1 << j)[0])];

    public Rational Reliability(Rational[] p, int from = 0, int state = 0) =>
        from == n
            ? (Phi[state] ? 1 : 0)
            : (p[from] * Reliability(p, from + 1, state | (1 << from)) + (1 - p[from]) * Reliability(p, from + 1, state)).CanonicalForm;

    public int RemainingFaultTolerance(int state) => States.Where(a => !Phi[a] && (a & ~state) == 0).Min(a => Size(state & ~a)) - 1;

    /// <summary>As the rest varies, the function of M's members is constant or one and the same.</summary>
    public bool IsModular(int members)
    {
        int[] inside = [.. States.Where(a => (a & ~members) == 0)];
        return States
                .Where(rest => (rest & members) == 0 && Phi[rest] != Phi[rest | members])
                .Select(rest => string.Concat(inside.Select(a => Phi[rest | a] ? '1' : '0')))
                .Distinct()
                .Count() == 1;
    }
}
