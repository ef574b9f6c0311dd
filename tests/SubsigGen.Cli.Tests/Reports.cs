using System.Net;
using System.Text.RegularExpressions;

namespace SubsigGen.Cli.Tests;

/// <summary>Models that the tests of the report share, and ways to look into a page.</summary>
internal static class Reports
{
    public const string Hostile = "path set,components\n1,<script>alert(1)</script>,\"\"\"><img src=x>\"\n2,a&b,</style>";

    /// <summary>The valve is nearly the only cause. Without the rest, Q(t) = 1 - exp(-1e-5 t) between its two tests.</summary>
    public const string Blocks = """
        [Block("Sensors", 2, "pt1", "pt2", "pt3")]
        [MinimalPathSet("Sensors", "valve")]
        [FailureRate(1e-9, "Sensors", RepairTime = 8, Beta = 0.1)]
        [FailureRate(1e-5, "valve", TestInterval = 1000)]
        [MissionTime(2000)]
        [RequireAverageUnavailabilityAtMost(0.01)]
        static partial class Trip { }
        """;

    public static string Gate(string name, string formula) => $"<define-gate name='{name}'>{formula}</define-gate>";

    public static string Events(params IEnumerable<string> names) => string.Concat(names.Select(name => $"<basic-event name='{name}'/>"));

    public static string Model(params IEnumerable<string> definitions) =>
        $"<opsa-mef><define-fault-tree name='F'>{string.Concat(definitions)}</define-fault-tree></opsa-mef>";

    /// <summary>A chain of gates, each with some events and the next gate. The first and the last also share one gate.</summary>
    public static string Ladder(int gates, int eventsEach)
    {
        string Rung(int i)
        {
            string kind = i % 2 == 0 ? "or" : "and";
            string next = i + 1 < gates ? $"<gate name='g{i + 1}'/>" : "";
            string shared = i == 0 || i + 1 == gates ? "<gate name='shared'/>" : "";
            string events = Events(Enumerable.Range(0, eventsEach).Select(j => $"a-rather-long-name-of-event-{i}-{j}"));
            return Gate($"g{i}", $"<{kind}>{events}{next}{shared}</{kind}>");
        }

        string vote = Gate("shared", $"<label>{new string('W', 80)}</label><atleast min='2'>{Events("x", "y", "z")}</atleast>");
        return Model(Enumerable.Range(0, gates).Select(Rung).Append(vote));
    }

    /// <summary>The first group of each match, as text.</summary>
    public static string[] All(this string page, string pattern) =>
        [.. Regex.Matches(page, pattern, RegexOptions.Singleline).Select(match => WebUtility.HtmlDecode(match.Groups[1].Value))];

    public static string[] Headings(this string page) => page.All("<h2>(.*?)</h2>");

    public static string[] Components(this string page) => page.All("<g class=\"component[^\"]*\"><title>([^<]*)");

    public static string[] Marked(this string page) => page.All("<g class=\"component marked\"><title>([^<:]*)");
}
