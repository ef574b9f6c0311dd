using Rationals;
using SubsigGen.Core;
using static SubsigGen.Benchmarks.Bench;

namespace SubsigGen.Benchmarks;

internal static class LibrarySuite
{
    private const double HoursInYear = 8760;
    private const int Rounds = 5;
    private const int EngineCallsPerRound = 2000;

    /// <summary>The mission figures of each fault tree beside its signature and indexes, on one thread and a fresh system.</summary>
    public static void Missions(Bench bench, string data)
    {
        var options = new AnalysisOptions { Threads = 1 };
        Table("tree", "mission", "signature and indexes", "ratio");
        var ratios = new List<double>();
        foreach (string file in ToolSuite.CoherentTrees(data))
        {
            double Time(Action<ReliabilitySystem> ask)
            {
                var system = ReliabilitySystem.FromFiles([file], options: options);
                return Milliseconds(() => ask(system));
            }

            // The median leaves out the first round, in which the code is still being compiled.
            double MedianTime(Action<ReliabilitySystem> ask) => Median(Models.Upto(bench.Rounds(Rounds)).Select(_ => Time(ask)));
            double mission = MedianTime(system => system.Mission(HoursInYear));
            double tables = MedianTime(system =>
            {
                system.BarlowProschan();
                system.Signature();
            });
            ratios.Add(mission / tables);
            Row(Path.GetFileNameWithoutExtension(file), $"{mission:F2} ms", $"{tables:F2} ms", $"{mission / tables:F2}");
        }

        if (ratios.Count > 0)
        {
            Row("geometric mean", "", "", $"{GeometricMean(ratios):F2}");
            Row("worst", "", "", $"{ratios.Max():F2}");
        }
    }

    /// <summary>Each call gets a system that has been built but asked nothing, so the engine's time includes its self-check.</summary>
    public static void Formula()
    {
        Link[] links = [.. Models.Grid(4, 4).Select((link, i) => new Link($"{i + 1}", link.Item1, link.Item2))];
        int[] subset = [1, 2, 3, 4];
        HashSet<string> results = [];
        double Time(Func<ReliabilitySystem, IReadOnlyList<Rational>> ask)
        {
            var system = ReliabilitySystem.FromLinks(links, ["s", "t"]);
            IReadOnlyList<Rational> result = null;
            double milliseconds = Milliseconds(() => result = ask(system));
            results.Add(string.Join(" ", result));
            return milliseconds;
        }

        var formulaTimes = new List<double>();
        var engineTimes = new List<double>();
        for (int round = 0; round < Rounds; round++)
        {
            formulaTimes.Add(Time(system => ExplicitFormulas.Formula1(system, subset)));
            engineTimes.Add(Median(Models.Upto(EngineCallsPerRound).Select(_ => Time(system => system.Subsignature(subset)))));
        }

        double formula = Median(formulaTimes);
        double engine = Median(engineTimes);
        Table("work", "formula (1)", "engine", "faster by");
        Row(
            results.Count == 1 ? "one subsignature of the 4×4 grid, n = 24, m = 4" : "THE RESULTS DIFFER",
            $"{formula:F0} ms",
            $"{engine:F3} ms",
            $"{formula / engine:N0}×"
        );
    }
}
