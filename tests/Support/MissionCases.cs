using System.Text.Json.Nodes;

namespace SubsigGen.Testing;

/// <summary>Reads the reference figures of missions.json, which have 12 digits.</summary>
internal static class MissionCases
{
    public static double Number(JsonNode node) => node.ToString() == "Infinity" ? double.PositiveInfinity : (double)node;

    public static void AssertClose(double expected, double actual, string what, double tolerance = 1e-9) =>
        Assert.True(expected == actual || Math.Abs(actual / expected - 1) <= tolerance, $"{what} is {actual}, not {expected}");

    public static void AssertClose(IEnumerable<double> expected, IEnumerable<double> actual, string what, double tolerance = 1e-9)
    {
        Assert.Equal(expected.Count(), actual.Count());
        foreach ((double wanted, double found) in expected.Zip(actual))
        {
            AssertClose(wanted, found, what, tolerance);
        }
    }

    /// <param name="mission">A case.</param>
    /// <param name="figure">The entries of the figure with this capitalized name; null if there is no such figure.</param>
    /// <param name="subsignature">That of the subset with this index.</param>
    public static void AssertMatches(
        JsonNode mission,
        Func<string, IEnumerable<double>> figure,
        Func<int, IEnumerable<double>> subsignature
    )
    {
        string[] names =
        [
            "Causes",
            "Signature",
            "MeanTimeToFailure",
            "FailureProbability",
            "AverageUnavailability",
            "FailureFrequency",
            "Birnbaum",
            "Criticality",
            "Diagnostic",
            "RiskAchievementWorth",
            "RiskReductionWorth",
        ];
        foreach (string name in names)
        {
            string what = $"{name} of {mission["name"]}";
            JsonNode expected = mission["reference"][char.ToLowerInvariant(name[0]) + name[1..]];
            Assert.True(expected is null == figure(name) is null, $"Whether there is a {what}");
            if (expected is not null)
            {
                AssertClose(expected is JsonArray table ? table.Select(Number) : [Number(expected)], figure(name), what);
            }
        }

        JsonArray subsignatures = mission["reference"]["subsignatures"]?.AsArray() ?? [];
        for (int i = 0; i < subsignatures.Count; i++)
        {
            AssertClose(subsignatures[i].AsArray().Select(Number), subsignature(i), $"A subsignature of {mission["name"]}");
        }
    }
}
