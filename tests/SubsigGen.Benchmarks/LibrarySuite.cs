using Rationals;
using SubsigGen.Core;
using SubsigGen.Generator.Emit;
using static SubsigGen.Benchmarks.Bench;

namespace SubsigGen.Benchmarks;

internal static class LibrarySuite
{
    /// <summary>Each call gets a system that has been built but asked nothing, so the engine's time includes its self-check.</summary>
    public static void Formula()
    {
        Link[] links = [.. Models.Grid(4, 4).Select((link, i) => new Link($"{i + 1}", link.Item1, link.Item2))];
        int[] subset = [1, 2, 3, 4];
        HashSet<string> results = [];
        double Time(Func<ReliabilitySystem, IReadOnlyList<Rational>> ask)
        {
            (ReliabilitySystem system, IReadOnlyList<Rational> result) = (ReliabilitySystem.FromLinks(links, ["s", "t"]), null);
            double milliseconds = Milliseconds(() => result = ask(system));
            results.Add(string.Join(" ", result));
            return milliseconds;
        }

        (double Formula, double Engine)[] rounds =
        [
            .. Models
                .Upto(5)
                .Select(_ =>
                    (
                        Time(system => ExplicitFormulas.Formula1(system, subset)),
                        Median(Models.Upto(2000).Select(_ => Time(system => system.Subsignature(subset))))
                    )
                ),
        ];
        (double formula, double engine) = (Median(rounds.Select(round => round.Formula)), Median(rounds.Select(round => round.Engine)));
        Table("work", "formula (1)", "engine", "faster by");
        Row(
            results.Count == 1 ? "one subsignature of the 4×4 grid, n = 24, m = 4" : "THE RESULTS DIFFER",
            $"{formula:F0} ms",
            $"{engine:F3} ms",
            $"{formula / engine:N0}×"
        );
    }
}
