using System.Globalization;
using SubsigGen.Cli.Report;
using static SubsigGen.Cli.Tests.Reports;

namespace SubsigGen.Cli.Tests;

public class ReportTests : Tool
{
    [Fact]
    public void Without_laws_there_is_nothing_of_a_mission_and_no_empty_section()
    {
        string page = Report(Bridge);
        Assert.Equal(
            ["Structure", "Signature", "Barlow-Proschan importance", "Reliability curve", "Smallest cut sets", "Definition", "Assumptions"],
            page.Headings()
        );
        Assert.DoesNotContain("mission", page);
    }

    [Fact]
    public void With_laws_the_mission_comes_first()
    {
        string page = Report(Folder.Write("trip.cs", Blocks));
        Assert.Equal(
            ["Requirements that are met", "Causes", "Barlow-Proschan importance", "Structure", "Unavailability over the mission"],
            page.Headings()[..5]
        );
        Assert.Equal(["Mission time", "Failure probability", "Average unavailability"], page.All("<tr><th>(.*?)<")[..3]);
        Assert.Contains("Importance at the end of the mission", page.Headings());
        Assert.Contains("<li>valve: rate 1e-5 per hour, tested every 1000 hours</li>", page);
        Assert.Contains("Apart from the model&#39;s 1 common cause", page);
        Assert.DoesNotMatch(@"\bSIL\b", page);
    }

    [Fact]
    public void The_sawtooth_drops_at_a_test_and_its_mean_is_halfway_up()
    {
        string page = Report(Folder.Write("trip.cs", Blocks));
        (double X, double Y)[] Line(string style) =>
            [
                .. from point in page.All($"class=\"{style}\" points=\"(.*?)\"")[0].Split('\n')
                let numbers = Array.ConvertAll(point.Split(','), text => double.Parse(text, CultureInfo.InvariantCulture))
                select (numbers[0], numbers[1]),
            ];
        (double X, double Y)[] curve = Line("curve");
        double zero = curve[0].Y;
        double peak = curve.Min(point => point.Y);
        double[] atTest = [.. curve.Where(point => point.X == (curve[0].X + curve[^1].X) / 2).Select(point => point.Y)];
        Assert.Equal([peak, zero], [atTest[0], atTest[^1]]);

        // The mean of 1 - exp(-0.01 x) over [0, 1], as a share of its last value.
        Assert.Equal(0.5008, (zero - Line("reference")[0].Y) / (zero - peak), 1e-3);
    }

    [Fact]
    public void Blocks_are_drawn_with_their_names_and_the_largest_cause_is_marked()
    {
        string page = Report(Folder.Write("trip.cs", Blocks));
        Assert.Equal(["pt1", "pt2", "pt3", "valve"], page.Components().Order());
        Assert.Equal(["Sensors"], page.All("class=\"frame\"><title>(.*?)<"));
        Assert.Contains(">2/3</text>", page);
        Assert.Equal(["valve"], page.Marked());
    }

    [Fact]
    public void A_common_cause_marks_its_members() =>
        Assert.Equal(
            ["pt1", "pt2", "pt3"],
            Report(Folder.Write("trip.cs", Blocks.Replace("1e-9", "1e-3").Replace("1e-5", "1e-9"))).Marked()
        );

    [Theory]
    [InlineData("links", "1 2 3 4 5")]
    [InlineData("both", "1 2 3 4 5 a b")]
    public void A_graph_has_a_box_for_each_part_that_fails(string failing, string boxes) =>
        Assert.Equal(boxes.Split(' '), Report(Bridge, "--failing", failing).Components().Order());

    [Fact]
    public void A_fault_tree_has_every_event_and_gate_and_each_transfer_leads_to_one_part()
    {
        string page = Report(Folder.Write("m.xml", Ladder(gates: 20, eventsEach: 10)));
        Assert.Equal(203, page.Components().Distinct().Count());
        Assert.Equal([10, 10, 1], new[] { "and", "or", "vote" }.Select(kind => page.All($"class=\"symbol ({kind})\"").Length));
        string[] transfers = page.All("href=\"#(.*?)\"");
        Assert.Equal(page.All("<g id=\"(.*?)\"").Order(), transfers.Distinct().Order());
        Assert.Equal(transfers.Distinct().Count() + 1, transfers.Length);
    }

    [Fact]
    public void Of_a_very_large_tree_only_the_top_is_drawn()
    {
        string page = Report(Folder.Write("m.xml", Ladder(gates: 2, eventsEach: 301)), "--top", "g0");
        Assert.Contains("The tree has 605 events, so only its top is drawn", page);
        Assert.Contains("symbol undeveloped", page);
    }

    [Fact]
    public void A_gate_with_very_many_inputs_is_left_out_of_the_top()
    {
        string wide = Gate("Wide", $"<or>{Events([.. Enumerable.Range(0, 601).Select(i => $"e{i}")])}</or>");
        string page = Report(Folder.Write("m.xml", Model(Gate("Top", "<or><gate name='Wide'/></or>"), wide)));
        Assert.Contains("symbol undeveloped", page);
        Assert.DoesNotContain("symbol event", page);
    }

    [Fact]
    public void The_contents_list_every_top_gate_and_say_why_one_failed()
    {
        string model = Model(
            Gate("Both", $"<and>{Events("a", "b")}</and>"),
            Gate("Either", $"<or>{Events("a", "b")}</or>"),
            Gate("Odd", $"<xor>{Events("a", "b")}</xor>")
        );
        Command run = Run("report", Folder.Write("m.xml", model), "-o", "-");
        string contents = run.Output.All("<nav>(.*?)</nav>")[0];
        Assert.Equal(1, run.ExitCode);
        Assert.Equal(["Both", "Either"], contents.All("<a .*?>(.*?)</a>"));
        Assert.Equal(run.Output.All("<article id=\"(.*?)\""), contents.All("href=\"#(.*?)\""));
        Assert.Matches("<th>Odd</th>.*SSG001.*not monotone", contents);
    }

    [Fact]
    public void The_page_is_self_contained_and_the_same_each_time()
    {
        string page = Report(Folder.Write("m.csv", Hostile));
        Assert.Equal(page, Report(Folder.Write("elsewhere/m.csv", Hostile)));
        Assert.DoesNotMatch(@"<script|<img|<link|url\(|https?:|NaN|∞", page);
        Assert.Contains("<script>alert(1)</script>", page.Components());
        Assert.Contains((string)Json("analyze", Folder["m.csv"])["fingerprint"], page);
    }

    [Fact]
    public void The_curve_is_that_of_the_bridges_polynomial()
    {
        double[] tail = [.. new[] { 1, 1, 0.8, 0.2, 0, 0 }.Select(Math.Log10)];
        Assert.All(
            [0, 0.1, 0.5, 0.9, 1],
            p => Assert.Equal(p * p * (2 + p * (2 + p * (2 * p - 5))), Math.Pow(10, Curves.Log10Mean(tail, 1 - p)), 1e-12)
        );
    }
}
