namespace SubsigGen.Core.Tests.Formats;

public class FaultTreeTests
{
    private const string A = "<basic-event name='a'/>";
    private const string B = "<basic-event name='b'/>";

    private static readonly string[] MostlyMonotone = ["and", "or", "and", "or", "atleast", "atleast", "nand", "nor", "not"];
    private static readonly string[] Others = ["xor", "iff", "imply", "cardinality"];

    internal static string Model(string definitions) =>
        $"<opsa-mef>\n<define-fault-tree name='FT'>\n{definitions}</define-fault-tree></opsa-mef>";

    internal static string Gate(string name, string formula) => $"<define-gate name='{name}'>{formula}</define-gate>";

    [Fact]
    public void Random_trees_of_all_connectives_are_judged_by_their_function()
    {
        int valid = 0;
        for (int seed = 0; seed < 400; seed++)
        {
            var random = new Random(seed);

            string all = string.Concat(Upto(5).Select(j => $"<basic-event name='{j}'/>"));
            string formula = RandomFormula(random, seed % 2 == 0 ? MostlyMonotone : [.. MostlyMonotone, .. Others], depth: 3);
            string xml = Model(Gate("top", $"<or>{formula}<and><constant value='false'/>{all}</and></or>"));
            var tree = new PlainFaultTree(xml);
            var oracle = new Oracle(5, a => !tree.Fails(name => (a & Mask([name])) == 0));
            if (oracle.IsSemicoherent)
            {
                valid++;
                Assert.Equal(oracle.Phi, ReliabilitySystem.FromText(xml).TruthTable());
            }
            else if (oracle.IsMonotone)
            {
                Error(oracle.Phi[0] ? "SSG002" : "SSG003", () => ReliabilitySystem.FromText(xml));
            }
            else
            {
                Finding finding = Error("SSG001", () => ReliabilitySystem.FromText(xml));
                Assert.True(oracle.Phi[Mask(finding.Witness)] && !oracle.Phi[Mask(finding.Witness.Append(finding.Repaired))]);
            }
        }

        Assert.InRange(valid, 80, 320);
    }

    [Fact]
    public void At_least_counts_failures() =>
        Same(
            "0 1 0 0",
            ReliabilitySystem
                .FromText(Model(Gate("top", $"<atleast min='2'>{A}{B}<basic-event name='c'/><basic-event name='d'/></atleast>")))
                .Signature()
        );

    [Fact]
    public void One_event_under_two_gates_counts_once() =>
        Same(
            "1/3 2/3 0",
            ReliabilitySystem
                .FromText(
                    Model(
                        Gate("top", "<and><gate name='x'/><gate name='y'/></and>")
                            + Gate("x", $"<or>{A}{B}</or>")
                            + Gate("y", $"<or>{A}<basic-event name='c'/></or>")
                    )
                )
                .Signature()
        );

    [Fact]
    public void Private_names_dotted_paths_labels_house_events_and_event_trees()
    {
        static string Train(string name) =>
            OpenPsaText.Private(
                name,
                Gate("fails", "<or><event name='pump'/><event name='bus'/></or>") + "<define-basic-event name='pump'/>"
            );
        var system = ReliabilitySystem.FromText(
            Model(
                    Gate(
                        "top",
                        "<label>text <b>and</b> markup</label><attributes><attribute name='x' value='y'/></attributes><gate name='both'/>"
                    )
                        + Gate(
                            "both",
                            "<or><and><gate name='A.fails'/><event name='FT.B.fails' type='gate'/><house-event name='on'/></and>"
                                + "<event name='off'/></or>"
                        )
                        + Train("A")
                        + Train("B")
                        + "<define-basic-event name='bus'/><define-house-event name='off'/>"
                        + "<define-house-event name='on'><constant value='true'/></define-house-event>"
                )
                .Replace("</opsa-mef>", "<define-event-tree name='ET'><anything/></define-event-tree></opsa-mef>")
        );
        Assert.Equal(["bus", "FT.A.pump FT.B.pump"], system.MinimalCutSets().Select(set => string.Join(" ", set)));
        Assert.Equal(["SSG021", "SSG018"], system.Findings.Select(finding => finding.Id));
    }

    [Fact]
    public void A_private_common_cause_group_declares_events_of_its_own() =>
        Assert.Equal(
            ["FT.B.a", "a"],
            ReliabilitySystem
                .FromText(
                    Model(
                        Gate("top", $"<and>{A}<gate name='B.g'/></and>")
                            + "<define-basic-event name='a'/>"
                            + OpenPsaText.Private(
                                "B",
                                Gate("g", A) + $"<define-CCF-group name='G'><members>{A}</members></define-CCF-group>"
                            )
                    )
                )
                .ComponentNames
        );

    [Fact]
    public void Several_tops_are_listed_and_one_can_be_chosen()
    {
        string xml = Model(Gate("x", $"<or>{A}{B}</or>") + Gate("y", $"<and>{A}{B}</and>"));
        Assert.Contains("'x' and 'y'", Error("SSG013", () => ReliabilitySystem.FromText(xml)).Message);
        Same("0 1", ReliabilitySystem.FromText(xml, new ModelOptions { Top = "y" }).Signature());
        Assert.Contains(
            "Did you mean 'y'?",
            Error("SSG013", () => ReliabilitySystem.FromText(xml, new ModelOptions { Top = "Y" })).Message
        );
    }

    [Theory]
    [InlineData("<or><gate name='nope'/></or>", "no gate 'nope'", 30)]
    [InlineData("<gate name='xx'/></define-gate><define-gate name='x'>" + A, "Did you mean 'x'?", 26)]
    [InlineData("<or><gate name='top'/></or>", "circle", 2)]
    [InlineData("<gate name='x'/></define-gate><define-gate name='x'><gate name='x'/>", "in terms of itself", 78)]
    [InlineData("<majority/>", "not a connective", 26)]
    [InlineData("<or/>", "at least 1 element", 26)]
    [InlineData(A + B, "takes 1 element", 2)]
    [InlineData("<atleast min='3'>" + A + B + "</atleast>", "from 1 to the number of inputs, 2", 26)]
    [InlineData("<atleast>" + A + "</atleast>", "needs the attribute 'min'", 26)]
    [InlineData("<or>" + A + "basic-event name='b'/></or>", "Text is allowed only", 52)]
    [InlineData("<or>" + A + "</and>", "malformed", 54)]
    [InlineData("<basic-event name='x'/></define-gate><define-gate name='x'>" + A, "is a gate, but is used as a basic-event", 26)]
    [InlineData(A + "</define-gate><define-gate name='top'>" + B, "already defined at text(3,2)", 63)]
    public void Faults_are_placed_by_line_and_column(string formula, string words, int column)
    {
        Finding finding = Error("SSG013", () => ReliabilitySystem.FromText(Model(Gate("top", formula))));
        Assert.Contains(words, finding.Message);
        Assert.Equal((3, column), (finding.Line, finding.Column));
    }

    [Fact]
    public void An_event_that_is_defined_nowhere_is_a_warning() =>
        Assert.Contains(
            "'b' is defined nowhere",
            ReliabilitySystem
                .FromText(Model(Gate("top", $"<and>{A}{B}</and>") + "<define-basic-event name='a'/>"))
                .Findings.Single()
                .Message
        );

    [Fact]
    public void Includes_reach_only_the_files_that_were_given()
    {
        using var folder = new Scratch();
        string main = folder.Write(
            "main.xml",
            "<opsa-mef xmlns:xi='http://www.w3.org/2001/XInclude'><define-fault-tree name='FT'>"
                + Gate("top", $"<and>{A}<gate name='x'/></and>")
                + "<xi:include href='parts/x%20y.xml' xpointer='xpointer(/opsa-mef/define-fault-tree/*)'/></define-fault-tree></opsa-mef>"
        );
        string part = folder.Write("parts/x y.xml", Model(Gate("x", B)));
        Same("0 1", ReliabilitySystem.FromFiles([part, main]).Signature());
        Assert.Contains("not among the files", Error("SSG013", () => ReliabilitySystem.FromFiles([main])).Message);
        string loop = folder.Write("loop.xml", "<opsa-mef><include file='loop.xml'/></opsa-mef>");
        Assert.Contains("circle", Error("SSG013", () => ReliabilitySystem.FromFiles([loop])).Message);
        string entity = folder.Write(
            "entity.xml",
            $"<?xml version='1.0'?>\n<!DOCTYPE opsa-mef [<!ENTITY x SYSTEM 'parts/x y.xml'>]>\n<opsa-mef>&x;</opsa-mef>"
        );
        Assert.Contains("Entities are never expanded", Error("SSG013", () => ReliabilitySystem.FromFiles([entity, part])).ToString());
    }

    private static string RandomFormula(Random random, string[] connectives, int depth)
    {
        if (depth == 0)
        {
            return random.Next(15) == 0 ? $"<constant value='{random.Next(2)}'/>" : $"<basic-event name='{random.Next(1, 6)}'/>";
        }

        string tag = connectives[random.Next(connectives.Length)];
        int count = tag switch
        {
            "not" => 1,
            "imply" => 2,
            _ => random.Next(1, 5),
        };
        int least = random.Next(1, count + 1);
        string limits = tag switch
        {
            "atleast" => $" min='{least}'",
            "cardinality" => $" min='{least - 1}' max='{random.Next(least - 1, count + 1)}'",
            _ => "",
        };
        string inputs = string.Concat(Upto(count).Select(_ => RandomFormula(random, connectives, random.Next(depth))));
        return $"<{tag}{limits}>{inputs}</{tag}>";
    }
}
