using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using SubsigGen.Cli.Output;
using SubsigGen.Cli.Report;

namespace SubsigGen.Cli.Tests;

public partial class ReportTests : Tool
{
    private const string Hostile = "path set,components\n1,<script>alert(1)</script>,\"\"\"><img src=x>\"\n2,a&b,</style>";

    // Added to a copy of the page, to ask the browser what it laid out.
    private const string Probe = """
        <script>
        const outside = (inner, outer) => { const a = inner.getBoundingClientRect(), b = outer.getBoundingClientRect(); return a.left < b.left - 1 || a.right > b.right + 1 || a.top < b.top - 1 || a.bottom > b.bottom + 1; };
        document.title = JSON.stringify({
          headings: [...document.querySelectorAll('h2')].map(h => h.textContent),
          foreign: document.querySelectorAll('script, img, link, iframe').length - 1,
          overflow: document.documentElement.scrollWidth > innerWidth,
          clipped: [...document.querySelectorAll('svg text, svg rect')].filter(e => outside(e, e.closest('svg'))).length,
          bars: [...document.querySelector('.chart').querySelectorAll('.bar div')].map(e => Math.round(100 * e.getBoundingClientRect().width / (e.parentElement.clientWidth - 14))),
          boxes: document.querySelectorAll('.drawing title').length });
        </script>
        """;

    [Theory]
    [InlineData("network", 5)]
    [InlineData("source", 9)]
    [InlineData("tree", 9)]
    [InlineData("hostile", 4)]
    [InlineData("large", 0)]
    public void The_page_lays_out_and_prints_in_Chromium(string model, int boxes)
    {
        string chromium = Command.Find("chromium");
        Assert.SkipWhen(chromium is null, "Put chromium on the PATH.");
        string[] input = model switch
        {
            "network" => [Bridge, "--subset", "Inlet=1,2,3"],
            "source" => [Shutdown, "--type", "ShutdownFunction"],
            "tree" => [Cooling],
            "hostile" => [Folder.Write("m.csv", Hostile)],
            _ => [Grid(8)],
        };
        Run(["report", .. input, "-o", Folder["report.html"]]).Succeeded();
        string page = Folder.Write("probe.html", File.ReadAllText(Folder["report.html"]).Replace("</body>", Probe + "</body>"));
        string Browse(string action) =>
            Command
                .Run(
                    Folder.Path,
                    chromium,
                    [
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        $"--user-data-dir={Folder["profile"]}",
                        .. Environment.IsPrivilegedProcess ? new[] { "--no-sandbox" } : [],
                        action,
                        page,
                    ]
                )
                .Succeeded();

        JsonNode seen = JsonNode.Parse(Title().Match(Browse("--dump-dom")).Groups[1].Value);
        Assert.Equal(
            [
                "Structure",
                "Signature",
                "Importance ranking",
                "Subsignatures",
                "Reliability curve",
                "Smallest cut sets",
                .. model == "tree" ? new[] { "Most likely cut sets" } : [],
                "Findings",
                "Definition",
                "Assumptions",
            ],
            seen["headings"].Strings()
        );
        Assert.Equal((0, false, 0, boxes), ((int)seen["foreign"], (bool)seen["overflow"], (int)seen["clipped"], (int)seen["boxes"]));
        if (model == "network")
        {
            Assert.Equal([0, 33, 100, 33, 0], seen["bars"].Numbers());
            Browse($"--print-to-pdf={Folder["report.pdf"]}");
            Assert.InRange(Page().Count(File.ReadAllText(Folder["report.pdf"])), 1, 3);
        }
    }

    [Fact]
    public void The_page_is_self_contained_and_the_same_each_time()
    {
        string Write(string name) =>
            Run("report", Folder.Write("m.csv", Hostile), "-o", Folder[name]).Succeeded() + File.ReadAllText(Folder[name]);
        Assert.Equal(Write("a.html"), Write("b.html"));
        Assert.DoesNotMatch(@"<script|<img|<link|url\(|https?:|NaN|∞", Write("a.html"));
        Assert.Contains((string)Json("analyze", Folder["m.csv"])["fingerprint"], Write("a.html"));
    }

    [Fact]
    public void The_curve_is_that_of_the_bridges_polynomial()
    {
        double[] tail = [.. new[] { 1, 1, 0.8, 0.2, 0, 0 }.Select(Math.Log10)];
        Assert.All(
            [0.1, 0.5, 0.9],
            p => Assert.Equal(p * p * (2 + p * (2 + p * (2 * p - 5))), Math.Pow(10, Curves.Log10Mean(tail, 1 - p)), 1e-12)
        );
    }

    [GeneratedRegex("<title>(.*?)</title>")]
    private static partial Regex Title();

    [GeneratedRegex(@"/Type /Page\b")]
    private static partial Regex Page();
}
