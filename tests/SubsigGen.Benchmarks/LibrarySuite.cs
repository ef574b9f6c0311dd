using Rationals;
using SubsigGen.Core;
using static SubsigGen.Benchmarks.Bench;

namespace SubsigGen.Benchmarks;

internal static class LibrarySuite
{
    private const int Rounds = 5;
    private const int EngineCallsPerRound = 2000;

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
