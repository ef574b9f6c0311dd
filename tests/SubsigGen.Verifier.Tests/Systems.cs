namespace SubsigGen.Verifier.Tests;

internal static class Systems
{
    /// <summary>A system with every kind of table, whose components are all unlike.</summary>
    public const string Plant = """
        [Block("Pumps", 2, "p1", "p2", "p3")]
        [MinimalPathSet("Pumps", "a")]
        [MinimalPathSet("a", "b", "c")]
        [MinimalPathSet("Pumps", "c", "d")]
        [Subsignature("Mixed", "p1", "a", "d")]
        [ModularSet("Pumping", "Pumps")]
        [ComponentType("Machines", "Pumps")]
        [ComponentType("Valves", "a", "b", "c", "d")]
        [FailureRate(2e-5, "Pumps", Beta = 0.1)]
        [FailureRate(3e-6, "a", "b", "c", "d")]
        [MissionTime(1000)]
        static partial class Plant { }
        """;

    /// <summary>A grid from corner to corner. With 4 rows it has too many states to try them all, and evaluators that loop.</summary>
    public static string Grid(int size)
    {
        IEnumerable<string> links =
            from a in Enumerable.Range(1, size)
            from b in Enumerable.Range(1, size - 1)
            select $"""[Link("h{a}{b}", "{a}_{b}", "{a}_{b + 1}"), Link("v{b}{a}", "{b}_{a}", "{b + 1}_{a}")]""";
        return $$"""{{string.Concat(links)}} [Terminals("1_1", "{{size}}_{{size}}")] static partial class Grid { }""";
    }
}
