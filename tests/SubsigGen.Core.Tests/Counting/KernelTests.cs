using System.Runtime.Intrinsics;
using SubsigGen.Core.Algebra;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.Counting;

namespace SubsigGen.Core.Tests.Counting;

/// <summary>Each tuned kernel against plain integers.</summary>
public class KernelTests
{
    private static WorkBudget Meter => new(1000, 1, default);

    [Fact]
    public void Modular_products_are_exact_up_to_the_edges_of_their_range()
    {
        var random = new Random(1);
        foreach (Modulus modulus in new ResidueSystem(BigInteger.One << 200, 1).Fields.Select(field => field.Modulus))
        {
            long p = modulus.Prime;
            long edge = Lanes.PrimeBound > int.MaxValue ? p * 6 / 10 : p / 2 + 2;
            long Draw(long bound) =>
                random.Next(3) == 0 ? (bound - random.Next(3)) * (2 * random.Next(2) - 1) : random.NextInt64(-bound, bound);
            Assert.Equal(1, BigInteger.ModPow(31, p - 1, p));
            for (int trial = 0; trial < 5000; trial++)
            {
                long a = Draw(2 * edge);
                long b = Draw(edge);
                long c = Draw(edge);
                double lane = new Lanes(modulus).MultiplyAdd(new Vector<double>(a), new Vector<double>(b), new Vector<double>(c))[0];
                Assert.True(Math.Abs(lane) <= edge && double.IsInteger(lane) && ((BigInteger)a * b + c - (long)lane) % p == 0);
                if (WideLanes.IsSupported)
                {
                    var wide = new WideLanes(modulus);
                    Assert.Equal(
                        lane,
                        wide.MultiplyAdd(Vector512.Create<double>(a), Vector512.Create<double>(b), Vector512.Create<double>(c))[0]
                    );
                }

                a = Draw(p - 1);
                b = Draw(p - 1);
                c = Draw(p - 1);
                Assert.Equal((long)((((BigInteger)a * b + c) % p + p) % p), modulus.MultiplyAdd(a, b, c));
                Assert.Equal((long)(((BigInteger)a * b % p + p) % p), modulus.Multiply(a, b));
            }
        }
    }

    [Fact]
    public void The_sweeps_up_and_down_give_the_gradient_of_the_plain_sweep()
    {
        const int Points = 45;
        foreach ((ReliabilitySystem system, Oracle oracle, _) in RandomSystems(count: 60, most: 10))
        {
            ModuleTree tree = system.Compiled.Tree;
            PrimeField field = new ResidueSystem(1, 2 * Points).Fields[0];
            Modulus modulus = field.Modulus;
            void Check(Sweep sweep, int prime, int first)
            {
                // Only one lane has a weight, and it is another in each block.
                int chosen = first / sweep.BlockSize;
                sweep.SetVariable(0, lane => field.ReliabilityAtOdds(first + lane + 1));
                sweep.Up(field);
                long[] slopes = sweep.Down(field, oracle.N, lane => lane == chosen ? 1 : 0);
                long[] point = Arrays.Filled(oracle.N, modulus.Multiply(1, (long)field.ReliabilityAtOdds(first + chosen + 1)));
                Assert.Equal(PlainSweep.Gradient(tree, point, modulus), slopes.Select(slope => modulus.Multiply(1, slope % modulus.Prime)));
            }

            Sweep.ForEachBlock(new SweepPlan(tree, new int[oracle.N], 1, sweepsDown: true), 1, Points, Meter, Check);
        }
    }

    [Fact]
    public void The_moduli_are_prime_and_products_next_to_their_multiples_are_exact()
    {
        foreach (Modulus modulus in new ResidueSystem(BigInteger.One << 90, 1).Fields.Select(field => field.Modulus).Append(Modulus.Wide))
        {
            long p = modulus.Prime;
            Assert.True(p > 1 << 26 && Enumerable.Range(1, (int)Math.Sqrt(p) / 2).All(k => p % (2L * k + 1) != 0));
            Assert.Equal([0, p / 2, -(p / 2), -1], new[] { 0, p / 2, p / 2 + 1, p - 1 }.Select(residue => (long)modulus.Centred(residue)));
            var random = new Random(1);
            for (int trial = 0; trial < 2000; trial++)
            {
                long a = random.NextInt64(1, p);
                long b = (long)BigInteger.ModPow(a, p - 2, p);
                Assert.Equal(
                    (1, p - 1, p - 1, 1, 0),
                    (
                        modulus.Multiply(a, b),
                        modulus.Multiply(-a, b),
                        modulus.Multiply(p - a, b),
                        modulus.Multiply(a - p, b),
                        modulus.Multiply(0, b)
                    )
                );
            }
        }
    }

    [Fact]
    public void A_quotient_that_is_estimated_one_too_low_is_corrected()
    {
        // Exact multiples of a modulus that is far from a power of two are where the estimate errs.
        var random = new Random(1);
        for (int trial = 0; trial < 2000; trial++)
        {
            long u = random.Next(1 << 23, 1 << 24);
            long v = random.Next(1 << 23, 1 << 24);
            long a = u * random.NextInt64(v);
            long b = v * random.NextInt64(u);
            Assert.Equal((0, 0), (new Modulus(u * v).Multiply(a, b), new Modulus(u * v).Multiply(-a, b)));
            Assert.Equal((long)(((BigInteger)(-a - 1) * b % (u * v) + u * v) % (u * v)), new Modulus(u * v).Multiply(-a - 1, b));
        }
    }

    [Fact]
    public void A_negative_product_whose_quotient_is_estimated_short_is_corrected_twice()
    {
        // Minus a number times its inverse lies just below a multiple of the prime.
        const long Prime = 300_000_000_000_089;
        var random = new Random(1);
        for (int trial = 0; trial < 2000; trial++)
        {
            long a = random.NextInt64(1, Prime);
            Assert.Equal(Prime - 1, new Modulus(Prime).Multiply(-a, (long)BigInteger.ModPow(a, Prime - 2, Prime)));
        }
    }

    [Fact]
    public void Residues_determine_every_integer_up_to_the_bound()
    {
        BigInteger prime = new ResidueSystem(1, 1).Fields[0].Modulus.Prime;
        foreach (BigInteger bound in new[] { 1, prime - 1, prime, BigInteger.Pow(3, 500) })
        {
            var system = new ResidueSystem(bound, 1);
            Assert.All(
                [0, bound / 2, bound],
                value =>
                    Assert.Equal(
                        value,
                        system.Reconstruct([.. system.Fields.Select(f => new[] { f.Modulus.Centred((long)(value % f.Modulus.Prime)) })], 0)
                    )
            );
        }
    }

    [Theory]
    [InlineData(3, 10)]
    [InlineData(32, 1)]
    [InlineData(33, 31)]
    [InlineData(64, 32)]
    [InlineData(131, 300)]
    public void The_Taylor_shift_is_the_binomial_sum(int length, int bits)
    {
        var random = new Random(length);
        BigInteger largest = (BigInteger.One << bits) - 1;
        foreach (
            Func<int, BigInteger> draw in new Func<int, BigInteger>[]
            {
                _ => largest,
                _ => -largest,
                _ => largest * random.Next(-1000, 1000) / 1000,
            }
        )
        {
            BigInteger[] a = [.. Upto(length).Select(draw)];
            BigInteger[] expected =
            [
                .. Enumerable
                    .Range(0, length)
                    .Select(k =>
                        Enumerable.Range(k, length - k).Aggregate(BigInteger.Zero, (sum, j) => sum + a[j] * Integers.Binomial(j, k))
                    ),
            ];
            Assert.Equal(expected, TaylorShift.Apply(a, Meter));
            Assert.Equal(expected, TaylorShift.Plain(a));
        }
    }

    [Fact]
    public void Binomials_and_common_multiples()
    {
        Assert.All(
            Enumerable.Range(0, 30),
            n => Assert.Equal(Enumerable.Range(0, n + 1).Select(k => Binomial(n, k)), Integers.Binomials(n))
        );
        Assert.Equal([0, 1, 10, 1, 0], new[] { -1, 0, 2, 5, 6 }.Select(k => Integers.Binomial(5, k)));
        Assert.All(
            Upto(50),
            n =>
                Assert.Equal(
                    Upto(n).Aggregate(BigInteger.One, (lcm, k) => lcm * k / BigInteger.GreatestCommonDivisor(lcm, k)),
                    Integers.LeastCommonMultiple(n)
                )
        );
    }

    [Theory]
    [InlineData(1, 7)]
    [InlineData(3, 7)]
    [InlineData(4, 8)]
    [InlineData(6, 8)]
    [InlineData(8, 8)]
    public void The_closed_form_of_a_symmetric_module_agrees_with_the_definition(int k, int m)
    {
        var system = ReliabilitySystem.FromStructure((Structure.AtLeast(k, Upto(m).Select(Part)) & Part(m + 1)) | Part(m + 2));
        var oracle = new Oracle(m + 2, a => (Size(a % (1 << m)) >= k && ((a >> m) & 1) != 0) || a >> (m + 1) != 0);
        Same(oracle.BarlowProschan(), system.BarlowProschan());
        Assert.All(
            [oracle.All, 3 << m, 0b101, (2 << m) - 1],
            members => Same(oracle.Subsignature(members), system.Subsignature(Numbers(members)))
        );
    }

    [Fact]
    public void A_symmetric_module_after_others_leaves_their_values_alone()
    {
        Structure Vote(int k, int first, int count) => Structure.AtLeast(k, Enumerable.Range(first, count).Select(Part));
        foreach (int k in Upto(4))
        {
            var system = ReliabilitySystem.FromStructure(Structure.AtLeast(2, Vote(k, 1, 4), Vote(2, 5, 3), Vote(2, 8, 6)));
            var oracle = new Oracle(
                13,
                a => new[] { Size(a & 15) >= k, Size((a >> 4) & 7) >= 2, Size(a >> 7) >= 2 }.Count(works => works) >= 2
            );
            Same(oracle.Subsignature(oracle.All), system.Signature());
        }
    }

    [Fact]
    public void Several_primes_and_threads_give_the_counts_of_a_consecutive_system()
    {
        // It fails when 3 neighbours have: the states with f failed put fewer than 3 into each of n − f + 1 gaps.
        const int N = 200;
        var system = ReliabilitySystem.FromCutSets(Upto(N - 2).Select(i => new[] { i, i + 1, i + 2 }), new AnalysisOptions { Threads = 2 });
        BigInteger Working(int f) =>
            Enumerable
                .Range(0, f / 3 + 1)
                .Aggregate(
                    BigInteger.Zero,
                    (sum, j) => sum + (j % 2 == 0 ? 1 : -1) * Integers.Binomial(N - f + 1, j) * Integers.Binomial(N - 3 * j, N - f)
                );
        Same(
            Texts(Enumerable.Range(0, N + 1).Select(f => new Rational(Working(f), Binomial(N, f)).CanonicalForm)),
            Signatures.Tail(system.Signature())
        );
        Assert.Equal(system.BarlowProschan().Reverse(), system.BarlowProschan());
    }

    [Theory]
    [InlineData(160)]
    [InlineData(159)]
    [InlineData(151)]
    [InlineData(70)]
    [InlineData(1)]
    [InlineData(0)]
    public void Later_primes_with_fewer_points_give_the_counts_of_dynamic_programming(int firstGroup)
    {
        // The few heavy voters reach the quota alone, and the others fail to without them, so no end of the table is trivial.
        const int N = 160;
        const int Quota = 215;
        int[] weights = [.. Upto(N).Select(i => i % 50 == 0 ? 75 : 1 + i % 5 / 4)];
        var vote = ReliabilitySystem.FromStructure(Structure.WeightedVote(Quota, weights.Select((w, i) => (Part(i + 1), (long)w))));
        int[] groupOf = Arrays.Of(N, component => component < firstGroup ? 0 : 1);

        // The coalitions of a group, by their size and by their weight up to the quota.
        static BigInteger[][] Coalitions(int[] voters)
        {
            BigInteger[][] ways = Arrays.Of(voters.Length + 1, _ => new BigInteger[Quota + 1]);
            ways[0][0] = 1;
            foreach (int weight in voters)
            {
                for (int size = voters.Length - 1; size >= 0; size--)
                {
                    for (int total = 0; total <= Quota; total++)
                    {
                        ways[size + 1][Math.Min(Quota, total + weight)] += ways[size][total];
                    }
                }
            }

            return ways;
        }

        static BigInteger Winning(BigInteger[] first, BigInteger[] second)
        {
            BigInteger heavyEnough = 0;
            BigInteger pairs = 0;
            for (int total = 0; total <= Quota; total++)
            {
                heavyEnough += second[Quota - total];
                pairs += first[total] * heavyEnough;
            }

            return pairs;
        }

        BigInteger[][] ofSecond = Coalitions(weights[firstGroup..]);
        IEnumerable<BigInteger> expected = Coalitions(weights[..firstGroup]).SelectMany(_ => ofSecond, Winning);
        Assert.Equal(expected, StateCounts.Of(vote.Compiled.Tree, groupOf, 2, new WorkBudget(10_000, 2, default)).Counts);
    }

    [Fact]
    public void A_vote_of_51_members_with_538_votes_agrees_with_dynamic_programming()
    {
        long[] weights = [.. Upto(50).Select(i => 3L + i * i % 14)];
        weights = [.. weights, 538 - weights.Sum()];
        var vote = ReliabilitySystem.FromStructure(Structure.WeightedVote(270, weights.Select((weight, i) => (Part(i + 1), weight))));
        foreach (int member in new[] { 0, 17, 50 })
        {
            var coalitions = new long[52, 539];
            coalitions[0, 0] = 1;
            foreach (int weight in weights.Where((_, i) => i != member).Select(weight => (int)weight))
            {
                for (int size = 50; size >= 0; size--)
                {
                    for (int total = 0; total + weight <= 538; total++)
                    {
                        coalitions[size + 1, total + weight] += coalitions[size, total];
                    }
                }
            }

            BigInteger orders = Enumerable
                .Range(0, 51)
                .Aggregate(
                    BigInteger.Zero,
                    (sum, size) =>
                        sum
                        + Factorial(size)
                            * Factorial(50 - size)
                            * Upto((int)weights[member]).Sum(shortfall => coalitions[size, 270 - shortfall])
                );
            Assert.Equal(new Rational(orders, Factorial(51)), vote.BarlowProschan()[member]);
        }
    }
}
