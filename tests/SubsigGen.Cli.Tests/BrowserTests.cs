using System.Text.Json.Nodes;

namespace SubsigGen.Cli.Tests;

/// <summary>What only a browser can tell about a report.</summary>
public class BrowserTests : Tool
{
    // Added to the page, to ask the browser what it laid out.
    private const string Probe = """
        <script>
        const all = selector => [...document.querySelectorAll(selector)];
        const box = element => element.getBoundingClientRect();
        const outside = (a, b) => a.left < b.left - 1 || a.right > b.right + 1 || a.top < b.top - 1 || a.bottom > b.bottom + 1;
        const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        const names = elements => elements.map(element => element.parentElement.textContent);
        const frames = all('.component > rect, .gate > rect, .terminal > rect, .junction > rect');
        const places = frames.map(box);
        const bars = [...document.querySelector('.chart').querySelectorAll('.bar div')].map(bar => box(bar).width);
        document.title = JSON.stringify({
          foreign: all('script, img, link, iframe').length - 1,
          overflow: document.documentElement.scrollWidth > innerWidth,
          clipped: names(all('svg text, svg rect').filter(shape => outside(box(shape), box(shape.closest('svg'))))),
          spilt: names(all('rect ~ text').filter(text => outside(box(text), box(text.parentElement.querySelector('rect'))))),
          covered: names(frames.filter((frame, i) => places.some((other, j) => j != i && overlap(places[i], other)))),
          bars: bars.map(width => Math.round(100 * width / Math.max(...bars))) });
        </script>
        """;

    [Fact]
    public void Every_kind_of_drawing_lays_out_with_nothing_clipped_or_covered()
    {
        string series = string.Join(",", Enumerable.Range(1, 20).Select(i => $"stage-{i}"));
        string[][] others =
        [
            [Folder.Write("trip.cs", Reports.Blocks)],
            [Folder.Write("series.csv", $"path set,components\n1,{series}")],
            [Folder.Write("hostile.csv", Reports.Hostile)],
            [Cooling],
            [Folder.Write("ladder.xml", Reports.Ladder(gates: 8, eventsEach: 9))],
            [Folder.Write("twins.csv", BridgeLinks + "6,a,b\n7,b,a\n8,s,t\n9,a,a\n"), "--failing", "both"],
            [Grid(3)],
            [Grid(7)],
        ];

        // The browser takes long to start, so all the reports are put on one page.
        string articles = string.Concat(others.Select(input => Report(input).Split(["<body>", "</body>"], StringSplitOptions.None)[1]));
        string page = Folder.Write("probe.html", Report(Bridge).Replace("</body>", articles + Probe + "</body>"));
        JsonNode seen = JsonNode.Parse(Browse("--dump-dom", page).All("<title>(.*?)</title>")[0]);
        Assert.Equal((0, false), ((int)seen["foreign"], (bool)seen["overflow"]));
        Assert.Empty(seen["clipped"].Strings());
        Assert.Empty(seen["spilt"].Strings());
        Assert.Empty(seen["covered"].Strings());
        Assert.Equal([0, 33, 100, 33, 0], seen["bars"].Numbers());
    }

    [Fact]
    public void A_small_system_prints_on_a_few_pages()
    {
        Browse($"--print-to-pdf={Folder["report.pdf"]}", Folder.Write("report.html", Report(Bridge, "--subset", "Inlet=1,2,3")));
        Assert.InRange(File.ReadAllText(Folder["report.pdf"]).All(@"/Type /(Page)\b").Length, 1, 3);
    }

    private string Browse(string action, string page)
    {
        string chromium = Command.Find("chromium");
        Assert.SkipWhen(chromium is null, "Put chromium on the PATH.");
        string[] arguments =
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
        ];
        return Command.Run(Folder.Path, chromium, arguments).Succeeded();
    }
}
