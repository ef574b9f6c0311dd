using static SubsigGen.Core.Tests.Formats.FaultTreeTests;

namespace SubsigGen.Core.Tests;

/// <summary>Each stated limit just below and far above. The caps on time and memory are set by the tool's tests, on a process.</summary>
public class LimitTests
{
    [Fact]
    public void Components()
    {
        ReliabilitySystem series = Hosts.OnSmallStack(() => ReliabilitySystem.FromPathSets([Upto(2000)]));
        Same(Enumerable.Repeat("0", 1999).Prepend("1"), Hosts.OnSmallStack(() => series.Signature()));
        Same(Enumerable.Repeat("1/2000", 2000), Hosts.OnSmallStack(() => series.BarlowProschan()));
        Refused("2,000", () => ReliabilitySystem.FromPathSets([Upto(2001).Select(i => $"c{i}")]));
        long before = GC.GetAllocatedBytesForCurrentThread();
        Refused(
            "2,000",
            () =>
                ReliabilitySystem.FromPathSets([
                    [2_000_000_000],
                ])
        );
        Refused("2,000", () => ReliabilitySystem.KOutOfN(1, int.MaxValue));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1_000_000);
    }

    [Fact]
    public void Counts_past_the_range_of_a_double_are_exact()
    {
        // A vote in series with one more component: that component fails it if it is among the first 501 to fail.
        var system = ReliabilitySystem.FromStructure(Structure.AtLeast(700, Upto(1200).Select(Part)) & Part(1201));
        Same([.. Enumerable.Repeat("1/1201", 500), "701/1201", .. Enumerable.Repeat("0", 700)], system.Signature());
        Same("501/1201", [system.BarlowProschan()[1200]]);
    }

    [Fact]
    public void Deep_nesting_needs_no_stack()
    {
        string Event(int i) => $"<basic-event name='e{i % 10}'/>";
        string Tag(int i) => i % 2 == 0 ? "and" : "or";
        string byReference = Model(
            string.Concat(
                Upto(10_000).Select(i => Gate($"g{i}", $"<{Tag(i)}>{Event(i)}{(i < 10_000 ? $"<gate name='g{i + 1}'/>" : "")}</{Tag(i)}>"))
            )
        );
        string Inline(int depth) =>
            Model(
                Gate(
                    "top",
                    string.Concat(Upto(depth).Select(i => $"<{Tag(i)}>{Event(i)}"))
                        + string.Concat(Enumerable.Reverse(Upto(depth)).Select(i => $"</{Tag(i)}>"))
                )
            );

        // After ten levels every event has been decided: an odd one has not failed, and an even one has.
        var oracle = new Oracle(
            10,
            a =>
                !Enumerable
                    .Reverse(Upto(10))
                    .Aggregate(false, (below, i) => ((a >> (i % 10)) & 1) == 0 ? i % 2 == 1 || below : i % 2 == 1 && below)
        );
        var toTheEnd = new Oracle(10, a => oracle.Phi[a] && a != 0b1010101010);
        Same(toTheEnd.Subsignature(1023), Hosts.OnSmallStack(() => ReliabilitySystem.FromText(byReference).Signature()));
        Same(toTheEnd.Subsignature(1023), Hosts.OnSmallStack(() => ReliabilitySystem.FromText(Inline(19_990)).Signature()));
        Assert.Contains("20,000", Error("SSG013", () => ReliabilitySystem.FromText(Inline(200_000))).Message);

        ReliabilitySystem nested = Hosts.OnSmallStack(() =>
            ReliabilitySystem.FromStructure(Upto(1999).Aggregate(Part(2000), (inner, i) => i % 2 == 0 ? inner & Part(i) : inner | Part(i)))
        );
        Assert.Equal(1001, Hosts.OnSmallStack(() => nested.MinimalPathSets().Count()));
    }

    [Fact]
    public void Enumeration_and_tables()
    {
        Same(Enumerable.Repeat("0", 25).Append("1"), ExplicitFormulas.Boland(ReliabilitySystem.KOutOfN(1, 26)));
        Refused("26", () => ExplicitFormulas.Boland(ReliabilitySystem.KOutOfN(1, 27)));
        Assert.Equal(20, ReliabilitySystem.KOutOfN(20, 20).MultilinearPolynomial().Variables.Count);
        Refused("20", () => ReliabilitySystem.KOutOfN(1, 200).MultilinearPolynomial());
        Assert.Equal(1, ReliabilitySystem.KOutOfN(5, 183).SurvivalSignature(Upto(183).Chunk(61))[2, 2, 1]);
        Refused("250,000", () => ReliabilitySystem.KOutOfN(5, 1000).SurvivalSignature(Upto(1000).Chunk(1)));
        Assert.Equal(2047, Polynomial.Parse("x^2047 z^2047").Degree("z"));
        Refused("4,194,304", () => Polynomial.Parse("x^999999 z^999999"));
        Assert.Equal(new Rational(1, 20_001), Polynomial.Constant(1).Integrate("t", 20_000, 0).ToRational());
        Refused("20,000", () => Polynomial.Constant(1).Integrate("t", int.MaxValue, int.MaxValue));
    }

    [Fact]
    public void File_size()
    {
        const string Table = "cut set,components\n1,a";
        using var folder = new Scratch();
        Same("1", ReliabilitySystem.FromFiles([folder.Write("large.csv", Table.PadRight(32 << 20))]).Signature());
        using (FileStream huge = File.OpenWrite(folder["large.csv"]))
        {
            huge.SetLength(1L << 30);
        }

        Assert.Contains("32 MiB", Error("SSG013", () => ReliabilitySystem.FromFiles([folder["large.csv"]])).Message);
    }

    [Fact]
    public void Paths_of_containers()
    {
        static ReliabilitySystem Nested(int depth) =>
            ReliabilitySystem.FromText(
                Model(
                    string.Concat(Upto(depth).Select(_ => "<define-component name='c'>"))
                        + Gate("top", "<basic-event name='a'/>")
                        + string.Concat(Upto(depth).Select(_ => "</define-component>"))
                )
            );
        Same("1", Nested(499).Signature());
        Assert.Contains("1,000 characters", Error("SSG013", () => Nested(15_000)).Message);
    }

    [Fact]
    public void Network_width()
    {
        static Func<object> Complete(int size, int budget) =>
            () =>
                ReliabilitySystem.FromLinks(
                    from a in Upto(size)
                    from b in Upto(a - 1)
                    select new Link("one", $"{a}", $"{b}"),
                    ["1", "2"],
                    new AnalysisOptions { WorkBudget = budget }
                );
        Assert.True(Assert.Throws<LimitExceededException>(Complete(64, 300)).BudgetHelps);
        Refused("64", Complete(150, 1000));
    }

    [Fact]
    public void The_budget_decides_alike_on_any_number_of_threads()
    {
        static long Charged(int threads)
        {
            var work = new WorkBudget(10_000, threads, default);
            ReliabilitySystem.FromCutSets(Upto(297).Select(i => new[] { i, i + 1, i + 3 })).Compiled.BarlowProschan(work);
            return work.Charged;
        }

        Assert.Equal(Charged(1), Charged(4));
        LimitExceededException limit = Assert.Throws<LimitExceededException>(() =>
            ReliabilitySystem.KOutOfN(500, 1000, new AnalysisOptions { WorkBudget = 1 })
        );
        Assert.True(limit.BudgetHelps && limit.Message.Contains("AnalysisOptions.WorkBudget"));
    }

    [Fact]
    public async Task Cancellation_in_mid_computation_throws_and_leaves_nothing_behind()
    {
        var system = ReliabilitySystem.FromCutSets(Upto(997).Select(i => new[] { i, i + 1, i + 2, i + 3 }));
        using var stop = new CancellationTokenSource();
        var work = new WorkBudget(100_000, 2, stop.Token);
        Task<Rational[]> indexes = Task.Run(() => system.Compiled.BarlowProschan(work));
        SpinWait.SpinUntil(() => work.Charged > 0);
        stop.Cancel();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => indexes);
        Assert.Equal(system.BarlowProschan().Reverse(), system.BarlowProschan());
        Assert.Throws<OperationCanceledException>(() => system.Signature(stop.Token));
    }

    private static void Refused(string limit, Func<object> call)
    {
        LimitExceededException error = Assert.Throws<LimitExceededException>(call);
        Assert.Contains($" is {limit}, ", error.Message);
        Assert.False(error.BudgetHelps);
    }
}
