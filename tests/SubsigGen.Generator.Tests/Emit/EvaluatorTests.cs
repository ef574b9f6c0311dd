using System.Text.RegularExpressions;
using static SubsigGen.Generator.Tests.CompiledType;

namespace SubsigGen.Generator.Tests.Emit;

/// <summary>Each result is held to the bound that its own doc comment states, against exact arithmetic.</summary>
public partial class EvaluatorTests
{
    private static readonly double[] Samples = [0, 1e-300, 1e-160, 1e-15, 1e-9, 1e-4, 0.01, 0.3, 0.5, 0.77, 0.99, 1 - 1e-9, 1 - 1e-15, 1];

    [Fact]
    public void Random_systems_keep_their_bounds()
    {
        var styles = new HashSet<bool>();
        foreach (int seed in Upto(10))
        {
            var random = new Random(seed);
            Oracle oracle = seed < 10 ? Oracle.Random(random, 1 + seed) : new Oracle(11, a => Bits(a).Sum(j => j + 2) > 36);
            var build = new Build(Attributes(oracle) + S);
            CompiledType system = Run(build);
            styles.Add(system.Get<int>("WorkspaceLength") > 0);
            double[] result = new double[oracle.N],
                workspace = [.. Enumerable.Repeat(double.NaN, system.Get<int>("WorkspaceLength"))];
            foreach (
                double[] x in random
                    .GetItems(Samples, 3)
                    .Append(1 - 1e-9)
                    .Select(common => Enumerable.Repeat(common, oracle.N).ToArray())
                    .Concat(Upto(3).Select(_ => random.GetItems(Samples[3..], oracle.N)))
            )
            {
                Rational[] exact = [.. x.Select(Exactly)];
                Rational up = oracle.Reliability(exact),
                    down = 1 - oracle.Reliability([.. exact.Select(q => 1 - q)]);
                Within(build, "Reliability(global", up, system.Method<OfSpan<double, double>>("Reliability")(x));
                Within(build, "Unreliability(global", down, system.Method<OfSpanWith<double, double>>("Unreliability")(x, workspace));
                if (x.Distinct().Count() == 1)
                {
                    Within(build, "Reliability(double", up, system.Method<Func<double, double>>("Reliability")(x[0]));
                    Within(build, "Unreliability(double", down, system.Method<Func<double, double>>("Unreliability")(x[0]));
                }

                system.Method<Filler>("Birnbaum")(x, result);
                int j = random.Next(oracle.N);
                Within(
                    build,
                    "Birnbaum(global",
                    oracle.Reliability([.. exact[..j], 1, .. exact[(j + 1)..]])
                        - oracle.Reliability([.. exact[..j], 0, .. exact[(j + 1)..]]),
                    result[j]
                );
            }

            foreach (int state in oracle.States.Where(a => a % 7 == 0 || oracle.N < 8))
            {
                bool[] working = [.. Enumerable.Range(0, oracle.N).Select(j => ((state >> j) & 1) != 0)];
                Assert.Equal(oracle.Phi[state], system.Method<OfSpan<bool, bool>>("IsOperational")(working));
                Assert.Equal(oracle.RemainingFaultTolerance(state), system.Method<OfSpan<bool, int>>("RemainingFaultTolerance")(working));
            }
        }

        Assert.Equal(2, styles.Count);
    }

    [Theory]
    [InlineData(250, 500)]
    [InlineData(499, 500)]
    [InlineData(2, 17)]
    [InlineData(5, 16)]
    public void One_common_chance_is_stable_at_any_size(int k, int n)
    {
        var build = new Build($"[KOutOfN({k}, {n})]" + S) { Properties = { ["SubsigGenEvaluatorLimit"] = "0" } };
        CompiledType system = Run(build);
        foreach (double x in Samples.Where(x => n < 100 || x is 0 or > 1e-20))
        {
            Within(build, "Reliability(double", AtLeast(k, n, Exactly(x)), system.Method<Func<double, double>>("Reliability")(x));
            Within(
                build,
                "Unreliability(double",
                AtLeast(n - k + 1, n, Exactly(x)),
                system.Method<Func<double, double>>("Unreliability")(x)
            );
        }
    }

    [Fact]
    public void Birnbaum_keeps_its_digits_where_a_difference_of_reliabilities_has_none()
    {
        var build = new Build("[KOutOfN(12, 30)]" + S);
        var result = new double[30];
        Run(build).Method<Filler>("Birnbaum")(Enumerable.Repeat(1 - 1e-9, 30).ToArray(), result);
        Rational p = Exactly(1 - 1e-9);
        Assert.All(
            result,
            value => Within(build, "Birnbaum(global", (Rational)Binomial(29, 11) * Rational.Pow(p, 11) * Rational.Pow(1 - p, 18), value)
        );
        Assert.InRange(result[0], 1e-160, 1e-150);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(40)]
    public void Bad_arguments_throw_and_good_ones_allocate_nothing(int n)
    {
        CompiledType system = Run($"[KOutOfN({n / 2}, {n})]" + Sets("Components", [Upto(n).Select(j => $"\"c{j}\"")]) + S);
        (var up, var down, var slopes) = (
            system.Method<OfSpan<double, double>>("Reliability"),
            system.Method<OfSpan<double, double>>("Unreliability"),
            system.Method<Filler>("Birnbaum")
        );
        (var remaining, var common, TableGetter table) = (
            system.Method<OfSpan<bool, int>>("RemainingFaultTolerance"),
            system.Method<Func<double, double>>("Unreliability"),
            system.Getter("Signature")
        );
        (double[] good, double[] result, bool[] working) = ([.. Enumerable.Repeat(0.5, n)], new double[n], new bool[n]);
        foreach (double bad in new[] { double.NaN, -1e-300, 1.0000001, double.PositiveInfinity })
        {
            double[] x = [.. good[..2], bad, .. good[3..]];
            Assert.All<Action>(
                [() => up(x), () => down(x), () => slopes(x, result)],
                call => Assert.Contains("'c3'", Assert.Throws<ArgumentOutOfRangeException>(call).Message)
            );
            Assert.Throws<ArgumentOutOfRangeException>(() => common(bad));
        }

        Assert.All<Action>(
            [() => up([.. good, 1]), () => down([]), () => slopes(good, new double[n + 1]), () => remaining([true])],
            call => Assert.Throws<ArgumentException>(call)
        );
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            slopes(good, result);
            _ = up(good) + down(good) + common(0.5) + remaining(working) + table()[1];
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated());
    }

    [Fact]
    public void A_workspace_that_is_short_or_overlaps_is_refused()
    {
        CompiledType system = Run("[KOutOfN(20, 40)]" + S);
        var memory = new double[40 + system.Get<int>("WorkspaceLength")];
        Assert.Throws<ArgumentException>(() => system.Method<OfSpanWith<double, double>>("Reliability")(new double[40], new double[10]));
        Assert.Throws<ArgumentException>(() => system.Method<OfSpanWith<double, double>>("Reliability")(memory.AsSpan(0, 40), memory));
        Assert.Throws<ArgumentException>(() => system.Method<FillerWith>("Birnbaum")(new double[40], memory.AsSpan(0, 40), memory));
    }

    [Fact]
    public void A_Debug_build_allocates_no_array_when_it_reads_a_table()
    {
        TableGetter table = Run(
                new Build("[KOutOfN(100, 200)]" + S)
                {
                    Optimization = Microsoft.CodeAnalysis.OptimizationLevel.Debug,
                    Properties = { ["SubsigGenEvaluatorLimit"] = "0" },
                }
            )
            .Getter("Signature");
        table();
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.True(table()[100] == 1);

        // Unoptimized code makes one small handle for the data, as docs/embedding.md says. The table has 1,600 bytes.
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 72);
    }

    [Fact]
    public void A_system_too_large_for_evaluators_keeps_its_tables_and_says_so()
    {
        var build = new Build("[KOutOfN(500, 1000)]" + S);
        Problem(build, "SSG019", "S", "SubsigGenEvaluatorLimit");
        CompiledType system = Run(build);
        Assert.Equal(1, system.Table("Signature")[500]);
        Assert.Null(system.Method<Filler>("Birnbaum"));
        Assert.Empty(new Build("[KOutOfN(500, 1000)]" + S) { Properties = { ["SubsigGenEvaluatorLimit"] = "0" } }.Problems);
    }

    [Fact]
    public void An_evaluator_too_large_for_the_stack_needs_a_workspace()
    {
        var build = new Build("[KOutOfN(135, 270)]" + S) { Properties = { ["SubsigGenEvaluatorLimit"] = "100000" } };
        Problem(build, "SSG019", "S", "Birnbaum would need more than 128 KiB");
        CompiledType system = Run(build);
        var result = new double[270];
        system.Method<FillerWith>("Birnbaum")(
            Enumerable.Repeat(0.5, 270).ToArray(),
            result,
            new double[system.Get<int>("WorkspaceLength")]
        );
        Within(build, "Birnbaum(global", new Rational(Binomial(269, 134), BigInteger.One << 269), result[7]);
        Assert.Null(system.Method<Filler>("Birnbaum"));
    }

    private static Rational AtLeast(int k, int n, Rational x) =>
        new(
            Enumerable
                .Range(k, n - k + 1)
                .Aggregate(
                    BigInteger.Zero,
                    (sum, j) => sum + Binomial(n, j) * BigInteger.Pow(x.Numerator, j) * BigInteger.Pow(x.Denominator - x.Numerator, n - j)
                ),
            BigInteger.Pow(x.Denominator, n)
        );

    private static void Within(Build build, string method, Rational exact, double actual)
    {
        string source = build.Generated[0].ToString();
        Match bound = Bound().Match(source, source.IndexOf(" " + method, StringComparison.Ordinal));
        Rational allowed =
            exact * new Rational(int.Parse(bound.Groups[1].Value), 1L << 53) + int.Parse(bound.Groups[2].Value) * Exactly(double.Epsilon);
        Assert.True(
            actual is >= 0 and <= 1 && Exactly(actual) <= exact + allowed && Exactly(actual) >= exact - allowed,
            $"{method}: {actual}"
        );
        Assert.InRange(int.Parse(bound.Groups[1].Value), 1, 10_000);
    }

    [GeneratedRegex(@"at most (\d+) \* 2\^-53 of the result, plus (\d+) \*", RegexOptions.RightToLeft)]
    private static partial Regex Bound();
}
