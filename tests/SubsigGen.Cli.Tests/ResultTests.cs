using System.Text.Json.Nodes;
using SubsigGen.Cli.Output;

namespace SubsigGen.Cli.Tests;

/// <summary>Missions, several top gates and bare probabilities, as the tool gives them.</summary>
public class ResultTests : Tool
{
    private const string Events = """
        <define-basic-event name="A"><float value="0.1"/></define-basic-event>
        <define-basic-event name="B"><float value="0.2"/></define-basic-event>
        <define-basic-event name="C"><float value="0.3"/></define-basic-event>
        """;

    private const string A = "<basic-event name='A'/>";
    private const string B = "<basic-event name='B'/>";
    private const string C = "<basic-event name='C'/>";
    private const string Switched = $"<or><and>{A}<not>{B}</not></and><and>{B}{C}</and></or>";

    [Fact]
    public void CSV_has_a_row_for_every_value_of_the_JSON()
    {
        static int Values(JsonNode node) =>
            node switch
            {
                JsonObject map => map.Sum(entry => Values(entry.Value)),
                JsonArray list => list.Sum(Values),
                _ => 1,
            };

        string source = Folder.Write(
            "s.cs",
            """
            using SubsigGen;
            [MinimalPathSet(1, 3), MinimalPathSet(2, 3), ModularSet("Pair", 1, 2), ComponentType("X", 1, 2), ComponentType("Y", 3)]
            [FailureRate(1e-3, 1, 2, 3), MissionTime(10)]
            static partial class S { }
            """
        );
        string[] rows = Run("analyze", source, "--format", "csv").Succeeded().TrimEnd().Split('\n');

        // The header stands for the name, which is a column.
        Assert.Equal(Values(Json("analyze", source)), rows.Length);
        Assert.Contains("S,moduleSignature,Pair,2,1,1", rows);
        Assert.Contains("S,mission.riskReductionWorth,,1,", rows.Select(row => row[..(row.LastIndexOf(',', row.Length - 2) + 1)]));
    }

    [Fact]
    public void A_spreadsheet_is_given_fractions_and_names_as_text()
    {
        string table = Folder.Write("t.csv", "cut set,components\n1,007,MAR1\n2,Kühler\n");
        string csv = Run("analyze", table, "--spreadsheet").Succeeded();
        Assert.StartsWith("\uFEFFsystem,table,set,entry,value,exact\n", csv, StringComparison.Ordinal);
        Assert.Contains(""""t.csv,barlowProschan,,"=""007""",0.16666666666666666,"=""1/6""" """".TrimEnd(), csv);
        Assert.Contains(",Kühler,", csv);
    }

    [Fact]
    public void Valid_top_gates_are_reported_beside_one_that_is_not()
    {
        string tree = Tree(Gate("Cooling", $"<and>{A}{B}</and>") + Gate("Odd", Switched) + Gate("Power", $"<or>{B}{C}</or>"));
        Command run = Run("analyze", tree, "--format", "json");
        Assert.Equal(1, run.ExitCode);
        Assert.Contains("--only probability", run.Error);
        JsonArray systems = JsonNode.Parse(run.Output).AsArray();
        Assert.Equal(["Cooling", "Power"], systems.Select(system => (string)system["name"]));
        Assert.Equal(0.44, (double)systems[1]["failureProbability"], 1e-15);
        Assert.Matches(@"^3 top gates\n.*\n  Cooling +2 +0.02 .*\n  Odd +error SSG001\n", Run("analyze", tree).Output);
    }

    [Theory]
    [InlineData(Switched, 0.1 * 0.8 + 0.2 * 0.3, "SSG001")]
    [InlineData($"<or>{A}<constant value='true'/></or>", 1, "SSG003")]
    [InlineData($"<and>{A}<constant value='false'/></and>", 0, "SSG002")]
    public void A_tree_without_tables_still_has_a_probability(string formula, double expected, string refusal)
    {
        string tree = Tree(Gate("Top", formula));
        Command run = Run("analyze", tree, "--only", "probability", "--format", "json");
        Assert.Equal(expected, (double)JsonNode.Parse(run.Succeeded())["failureProbability"], 1e-15);
        Assert.Contains($"warning SSG032: The probability is given, but tables would be refused with {refusal}.", run.Error);
        Assert.Equal(1, Run("analyze", tree, "--only", "probability,signature").ExitCode);
    }

    [Fact]
    public void So_has_a_tree_past_the_limit_on_components()
    {
        const int Pairs = 1500;
        IEnumerable<int> pairs = Enumerable.Range(0, Pairs);
        string gates = string.Concat(pairs.Select(i => $"<and><basic-event name='a{i}'/><basic-event name='b{i}'/></and>"));
        string events = string.Concat(
            pairs.SelectMany(_ => "ab", (i, letter) => $"<define-basic-event name='{letter}{i}'><float value='0.01'/></define-basic-event>")
        );
        string tree = Tree(Gate("Top", $"<or>{gates}</or>") + events);
        Assert.Equal(1 - Math.Pow(1 - 1e-4, Pairs), (double)Json("analyze", tree, "--only", "probability")["failureProbability"], 1e-12);
        Assert.Equal(3, Run("analyze", tree).ExitCode);
    }

    [Fact]
    public void A_common_cause_that_is_fatal_alone_is_named_beside_the_fault_tolerance_and_among_the_cut_sets()
    {
        string source = Folder.Write(
            "s.cs",
            "[SubsigGen.KOutOfN(1, 2), SubsigGen.FailureRate(1e-5, 1, 2, Beta = 0.1), SubsigGen.MissionTime(100)] partial class S;"
        );
        string text = Run("analyze", source).Succeeded();
        Assert.Contains("survives any 1 failure; but a common cause alone can fail it: 'common cause of 1, 2'", text);
        Assert.Matches(@"\{'common cause of 1, 2'\} +9.9995e-5", text);
        Assert.True(text.IndexOf("\nCauses:", StringComparison.Ordinal) < text.IndexOf("\nBarlow-Proschan", StringComparison.Ordinal));
    }

    [Fact]
    public void An_expression_of_time_gives_the_figures_of_the_end_and_says_what_is_missing()
    {
        string growing = "<define-basic-event name='G'><div><system-mission-time/><float value='1000'/></div></define-basic-event>";
        Command run = Run(
            "analyze",
            Tree(Gate("Top", $"<and>{A}<basic-event name='G'/></and>") + growing),
            "--mission-time",
            "500",
            "--format",
            "json"
        );
        JsonNode mission = JsonNode.Parse(run.Succeeded())["mission"];
        Assert.Equal(0.05, (double)mission["failureProbability"], 1e-15);
        Assert.Equal("Infinity", (string)mission["riskReductionWorth"][0]);
        Assert.Null(mission["averageUnavailability"]);
        Assert.Contains("only the value at the end is known for the law of 'G'", run.Error);
    }

    [Theory]
    [InlineData("1e-7", "8760", "was left out")]
    [InlineData("100", "inf", "never repaired")]
    [InlineData("100", "0", "must be a positive number")]
    public void A_mission_that_cannot_be_given_costs_no_table(string interval, string hours, string note)
    {
        string law =
            $"<periodic-test><float value='1e-4'/><float value='{interval}'/><float value='0'/><system-mission-time/></periodic-test>";
        string tree = Tree(
            Gate("Top", $"<and>{A}<basic-event name='T'/></and>") + $"<define-basic-event name='T'>{law}</define-basic-event>"
        );
        Command run = Run("analyze", tree, "--mission-time", hours, "--format", "json");
        Assert.Equal(["0", "1"], JsonNode.Parse(run.Succeeded())["signature"].Strings());
        Assert.Matches($"info SSG021: .*{note}", run.Error);
    }

    [Theory]
    [InlineData("", "nodes", "0 1")]
    [InlineData("--failing links", "links", "0 1/5 3/5 1/5 0")]
    [InlineData("--failing links --terminals all", "links", "0 1/5 4/5 0 0")]
    public void The_output_says_what_fails_in_a_graph(string flags, string failing, string signature)
    {
        string[] command =
        [
            "analyze",
            Folder.Write("g.csv", "from,to\ns,a\ns,b\na,b\na,t\nb,t\n"),
            .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        ];
        Assert.Equal(signature, string.Join(" ", Json(command)["signature"].Strings()));
        Assert.Matches($"What fails +the {failing}", Run(command).Succeeded());
    }

    [Fact]
    public void Missing_terminals_are_suggested() =>
        Assert.Contains(
            "for example 'a' and 'd', which are far apart, or 'all'",
            Run("check", Folder.Write("g.csv", "source,target\nb,c\na,b\nc,d\n")).Error
        );

    private static string Gate(string name, string formula) => $"<define-gate name='{name}'>{formula}</define-gate>";

    private string Tree(string definitions) =>
        Folder.Write("tree.xml", $"<opsa-mef><define-fault-tree name='T'>{definitions}{Events}</define-fault-tree></opsa-mef>");
}
