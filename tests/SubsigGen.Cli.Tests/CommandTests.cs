using System.Text.Json.Nodes;
using SubsigGen.Cli.Output;

namespace SubsigGen.Cli.Tests;

public class CommandTests : Tool
{
    [Fact]
    public void The_JSON_of_the_bridge()
    {
        JsonNode expected = JsonNode.Parse(
            """
            { "components": ["1", "2", "3", "4", "5"], "signature": ["0", "1/5", "3/5", "1/5", "0"], "barlowProschan": ["7/30", "7/30", "1/15", "7/30", "7/30"],
              "subsignatures": { "Inlet": ["0", "11/30", "1/6"] }, "faultTolerance": 1, "minimalCutSetCount": "4", "failureProbability": null, "meanLifetimeFactor": "49/60" }
            """
        );
        JsonNode actual = Json("analyze", Bridge, "--subset", "Inlet=1, 2,3");
        Assert.All(expected.AsObject(), key => Assert.True(JsonNode.DeepEquals(key.Value, actual[key.Key]), key.Key));
        Assert.Equal(
            ["name", "components", "failing", "signature", "faultTolerance"],
            Json("analyze", Bridge, "--only", "signature").AsObject().Select(key => key.Key)
        );
    }

    [Fact]
    public void A_fault_tree_gives_its_probability_at_the_mission_time()
    {
        // No flow: both buses, or one bus and the other two pumps, or all three pumps.
        double pump = 1 - Math.Exp(-3e-5 * 720),
            bus = 1e-3,
            flow = bus * bus + 2 * bus * (1 - bus) * pump * pump + (1 - bus) * (1 - bus) * pump * pump * pump;
        Assert.Equal(flow + 4e-6 * (1 - flow), (double)Json("analyze", Cooling, "--mission-time", "720")["failureProbability"], 1e-17);
    }

    [Fact]
    public void Labels_and_the_probabilities_of_cut_sets_are_shown_and_change_no_fingerprint()
    {
        static string Tree(string label) =>
            $"""
                <opsa-mef><define-fault-tree name="F">
                <define-gate name="g"><label>Top</label><or><event name="c"/><and><event name="b"/><event name="a"/></and></or></define-gate>
                <define-basic-event name="a"><attributes><attribute name="x" value="y"/></attributes><float value="1e-200"/></define-basic-event>
                <define-basic-event name="b">{label}<float value="3e-200"/></define-basic-event>
                <define-basic-event name="c"><label/><float value="0.25"/></define-basic-event>
                </define-fault-tree></opsa-mef>
                """;
        string model = Folder.Write("m.xml", Tree("<label>\n  Pump\n  <b>B</b> <![CDATA[<stops>]]> </label>"));
        JsonNode labelled = Json("analyze", model),
            plain = Json("analyze", Folder.Write("plain.xml", Tree("")));
        Assert.Equal(["", "Pump B <stops>", ""], labelled["labels"].Strings());
        Assert.Equal(((string)labelled["fingerprint"], null), ((string)plain["fingerprint"], plain["labels"]));
        Assert.Matches(@"(?s)\n  b .*1/6  Pump B <stops>\n.*\{c\} +0\.25\n  \{a, b\} +3[eE]-400\n", Run("analyze", model).Succeeded());
        Run("report", model, "-o", Folder["r.html"]).Succeeded();
        Assert.Matches(@"(?s)<small>Pump B &lt;stops&gt;</small>.*\{a, b\}: 3[eE]-400<", File.ReadAllText(Folder["r.html"]));

        Folder.Write("m.xml", Tree($"<label>{new string('x', 199)}😀 and more</label>"));
        Assert.Equal(new string('x', 199) + "...", Json("analyze", model)["labels"].Strings()[1]);
    }

    [Fact]
    public void The_likeliest_cut_sets_are_not_hidden_by_many_smaller_ones()
    {
        static string Event(string name, string probability) =>
            $"<define-basic-event name='{name}'><float value='{probability}'/></define-basic-event>";
        string[] rare = [.. Enumerable.Range(0, 30).Select(i => $"e{i}")];
        string model = Folder.Write(
            "m.xml",
            $"""
            <opsa-mef><define-fault-tree name='F'><define-gate name='g'><or>
            {string.Concat(rare.Select(name => $"<event name='{name}'/>"))}<and><event name='x'/><event name='y'/></and><event name='z'/>
            </or></define-gate>
            {string.Concat(rare.Select(name => Event(name, "1e-6")))}{Event("x", "0.5")}{Event("y", "0.5")}{Event("z", "0.1")}
            </define-fault-tree></opsa-mef>
            """
        );
        Assert.Matches(@"most likely cut sets.*\n  \{x, y\} +0\.25\n  \{z\} +0\.1\n  \{e\d+\} +1e-6\n", Run("analyze", model).Succeeded());
    }

    [Fact]
    public void Source_files_are_read_as_the_generator_reads_them()
    {
        Assert.Equal(
            ["Shutdown.ShutdownFunction", "Shutdown.SingleChannel"],
            Json("analyze", Shutdown).AsArray().Select(system => (string)system["name"])
        );
        Assert.Equal(["0", "1", "0"], Json("analyze", Shutdown, "--type", "ShutdownFunction")["modules"]["Sensors"]["signature"].Strings());
        Assert.Equal(
            (double)Json("analyze", Cooling, "--mission-time", "720")["failureProbability"],
            (double)Json("analyze", Folders.Repository("samples/Cooling/Program.cs"), Cooling)["failureProbability"]
        );

        string source = Folder.Write(
            "s.cs",
            "[MinimalPathSet(1, 4), MinimalPathSet(2, 5), MinimalPathSet(1, 3, 5), MinimalPathSet(2, 3, 4)] partial class S { Unknown other; }"
        );
        string snapshot = File.ReadAllText(
            Directory.GetFiles(Folders.Repository("tests/SubsigGen.Generator.Tests/Emit/Snapshots"), "*Bridge*verified*").Single()
        );
        Assert.Contains($"Fingerprint of the definition: {Json("analyze", source)["fingerprint"]}\n", snapshot);
    }

    [Fact]
    public void Conditional_code_follows_the_symbols_and_says_so()
    {
        string source = Folder.Write("s.cs", "[MinimalPathSet(1)]\n#if SPARE\n[MinimalPathSet(2)]\n#endif\npartial class S;");
        Assert.Contains("--define", Run("check", source).Error);
        Assert.Equal(1, (int)Json("analyze", source, "--define", "SPARE")["faultTolerance"]);
    }

    [Theory]
    [InlineData("[MinimalPathSet(1)] [MinimalPathSt(2)] partial class S;", "s.cs(1,22): error SSG013")]
    [InlineData("[MinimalPathSet(Other.Pump)] partial class S;", "give those files too")]
    [InlineData("[KOutOfN(1, 2)] [KOutOfN(1, 2)] partial class S;", "CS0579")]
    [InlineData("[MinimalPathSet(1) partial class S;", "does not compile")]
    [InlineData("partial class S { [StructureFunction] static bool F(bool a) { bool b; if (a) b = true; return b; } }", "CS0165")]
    [InlineData("[KOutOfN(1, 2)] partial class Good; [KOutofN(1, 2)] partial class S;", "CS0246")]
    [InlineData("class S;", "No type here")]
    [InlineData("[MinimalPathSet(1)]\n[RequireFaultTolerance(1)] partial class S;", "s.cs(2,2): error SSG011")]
    public void Source_that_would_not_build_gives_no_result(string source, string words)
    {
        Command run = Run("analyze", Folder.Write("s.cs", source));
        Assert.Equal((1, ""), (run.ExitCode, run.Output));
        Assert.Contains(words, run.Error);
    }

    [Theory]
    [InlineData(2, "")]
    [InlineData(2, "analyze")]
    [InlineData(2, "analyse #")]
    [InlineData(2, "analyze # --fromat json")]
    [InlineData(2, "analyze # --format xml")]
    [InlineData(2, "analyze # --only everything")]
    [InlineData(2, "analyze # --subset 1,2")]
    [InlineData(2, "analyze # --budget 0")]
    [InlineData(2, "analyze # --mission-time 1,5")]
    [InlineData(2, "analyze # --encoding klingon")]
    [InlineData(2, "analyze # --type S")]
    [InlineData(2, "report #")]
    [InlineData(2, "report # -o #")]
    [InlineData(2, "report # -o #.pdf")]
    [InlineData(2, "report # -o #/no/report.html")]
    [InlineData(1, "analyze #.missing")]
    [InlineData(1, "analyze # --subset A=1,9")]
    [InlineData(1, "check # --terminals s,x")]
    [InlineData(1, "compare # #.missing")]
    public void A_failure_has_its_exit_code_and_a_message_and_no_result(int code, string line)
    {
        Command run = Run([.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word.Replace("#", Bridge))]);
        Assert.Equal((code, ""), (run.ExitCode, run.Output));
        Assert.NotEmpty(run.Error);
        Assert.Equal(BridgeLinks, File.ReadAllText(Assert.Single(Directory.GetFiles(Folder.Path).DefaultIfEmpty(Bridge))));
    }

    [Fact]
    public void A_limit_has_exit_code_3_and_leaves_an_old_report_as_it_was()
    {
        string report = Folder.Write("report.html", "old");
        Command run = Run("report", Grid(9), "--budget", "10", "-o", report);
        Assert.Equal((3, "old", 2), (run.ExitCode, File.ReadAllText(report), Directory.GetFiles(Folder.Path).Length));
        Assert.Contains("Raise it with --budget", run.Error);
    }

    [Fact]
    public void Check_gives_findings_as_data()
    {
        Command run = Run(
            "check",
            Folder.Write("s.cs", "partial class S { [StructureFunction] static bool F(bool a, bool b, bool c) => a || (b && !c); }"),
            "--format",
            "json"
        );
        JsonNode finding = JsonNode.Parse(run.Output)["findings"][0];
        Assert.Equal(
            (1, "SSG001", "b", "c"),
            (run.ExitCode, (string)finding["id"], finding["working"].Strings().Single(), (string)finding["repaired"])
        );
    }

    [Fact]
    public void Compare_says_who_wins_and_where_they_cross()
    {
        JsonNode crossing = Json("compare", Bridge, Folder.Write("one.csv", "path set,components\n1,a"));
        Assert.Equal(("neither", 3), ((string)crossing["stochastic"]["winner"], crossing["stochastic"]["crossings"].Numbers().Single()));
        Assert.Equal("first", (string)Json("compare", Shutdown + "#ShutdownFunction", Shutdown + "#SingleChannel")["stochastic"]["winner"]);
        Assert.Equal("second", (string)Json("compare", Cooling, Cooling + "#NoFlow")["stochastic"]["winner"]);
        Assert.Equal("first", (string)Json("compare", Bridge + "#a,b", Bridge)["stochastic"]["winner"]);
        Assert.Equal(
            "equal",
            (string)
                Json("compare", Folder.Write("n.csv", "component,from,to\nA,in,out") + "#in,out", Folder["one.csv"])["stochastic"]["winner"]
        );
        Assert.Contains("several systems", Run("compare", Shutdown, Bridge).Error);
    }

    [Fact]
    public void Names_stay_text_in_CSV_and_on_a_terminal()
    {
        string model = Folder.Write("m.csv", "cut set,components\n1,=1+1,\"a,\"\"b\",\u001b[2J");
        string csv = Run("analyze", model, "--format", "csv").Succeeded();
        Assert.Contains("m.csv,barlowProschan,,'=1+1,0.3333333333333333,1/3\n", csv);
        Assert.Contains(",\"a,\"\"b\",", csv);
        Assert.DoesNotContain('\u001b', Run("analyze", model).Succeeded());
    }

    [Fact]
    public void Text_is_a_summary_whatever_the_size()
    {
        string[] lines = Run("analyze", Grid(8)).Succeeded().Split('\n');
        Assert.InRange(lines.Length, 30, 70);
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 110));
        string[][] ranks =
        [
            .. lines
                .SkipWhile(line => !line.StartsWith("Signature", StringComparison.Ordinal))
                .Skip(1)
                .TakeWhile(line => line.Length > 0)
                .Select(line => line.Replace("#", "").Split(' ', StringSplitOptions.RemoveEmptyEntries)),
        ];
        Assert.Equal(1, ranks.Sum(row => double.Parse(row[1])), 1e-5);
        Assert.EndsWith("-112", ranks[^1][0]);
    }
}
