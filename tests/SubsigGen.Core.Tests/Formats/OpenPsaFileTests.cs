using SubsigGen.Core.Definitions;
using static SubsigGen.Core.Tests.Formats.FaultTreeTests;
using static SubsigGen.Core.Tests.Formats.OpenPsaText;

namespace SubsigGen.Core.Tests.Formats;

/// <summary>Open-PSA as other programs and people write it: dialects, includes, scopes and several top gates.</summary>
public class OpenPsaFileTests
{
    private static readonly string Both = Gate("top", $"<and>{Events("a b")}</and>");

    [Theory]
    [InlineData("<!DOCTYPE opsa-mef>")]
    [InlineData("<?xml version='1.0'?>\n<!DOCTYPE opsa-mef SYSTEM 'none.dtd'>")]
    [InlineData("<!DOCTYPE opsa-mef [<!ENTITY unused 'x'><!ATTLIST gate name CDATA #REQUIRED>]>")]
    public void A_document_type_is_passed_over(string prolog) =>
        Assert.Equal(0.02, new Models(prolog + Model(Both + Define("a", "0.2") + Define("b", "0.1"))).TopProbability(), 1e-15);

    [Theory]
    [InlineData("<!ENTITY x 'a'>", "Entities are never expanded")]
    [InlineData("<!ATTLIST define-gate role CDATA 'private'>", "default value")]
    public void What_a_document_type_would_add_is_refused(string declaration, string words) =>
        Assert.Contains(words, new Models($"<!DOCTYPE opsa-mef [{declaration}]>" + Model(Gate("top", Events("&x;")))).Refusal().Message);

    [Fact]
    public void The_dialect_of_XFTA_is_read() =>
        Assert.Equal(
            0.05835546339796,
            new Models(
                $"<open-psa>{Both}{Define("a", "exponential(1e-4 mission-time())")}{Define("b", "0.1")}</open-psa>"
            ).TopProbability(),
            1e-13
        );

    [Fact]
    public void Each_top_gate_is_a_system_and_a_fault_in_one_spares_the_others()
    {
        var model = new Models(
            Model(
                Gate("Cooling", $"<and>{Events("A B")}</and>")
                    + Gate("Broken", $"<or>{Events("A")}<gate name='missing'/></or>")
                    + Private("Grid", Gate("Power", $"<or>{Events("B C")}</or>"))
                    + Define("A", "0.1")
                    + Define("B", "0.2")
                    + Define("C", "0.3")
            )
        );
        Assert.Equal(["Cooling", "Broken", "FT.Grid.Power"], model.Parse().TopGates);
        Assert.Equal(0.02, model.TopProbability("Cooling"), 1e-15);
        Assert.Equal(0.44, model.TopProbability("FT.Grid.Power"), 1e-15);
        Assert.Contains("no gate 'missing'", model.Refusal("Broken").Message);
    }

    [Fact]
    public void The_tree_keeps_its_gates_its_labels_and_its_shared_nodes()
    {
        string gates =
            Gate("top", $"<label>No\n flow</label><atleast min='2'><gate name='g'/><not>{Events("a")}</not><event name='h'/></atleast>")
            + Gate("g", Events("a"))
            + "<define-house-event name='h'><constant value='true'/></define-house-event>";
        FaultTreeNode top = ((FaultTree)new Models(Model(gates)).Read().Descriptions[0]).Top;
        Assert.Equal((FaultTreeNodeKind.AtLeast, "top", "No flow", 2), (top.Kind, top.Name, top.Label, top.Minimum));
        Assert.Equal(["Or g ", "Other  not", "True h "], top.Inputs.Select(input => $"{input.Kind} {input.Name} {input.Connective}"));
        Assert.Same(top.Inputs[0].Inputs.Single(), top.Inputs[1].Inputs.Single());
    }

    [Fact]
    public void A_private_event_is_reached_from_the_components_inside_its_container_and_from_no_others()
    {
        string inner = $"<define-component name='B'>{Gate("g", $"<or>{Events("Power P2")}</or>")}{Define("P2", "0.1")}</define-component>";
        string outer =
            Gate("top", $"<and><or>{Events("Power P1")}</or><gate name='B.g'/></and>") + Define("Power", "0.1") + Define("P1", "0.1");
        var nested = new Models(Model(Private("A", outer + inner)));
        Assert.Equal(0.1 + 0.9 * 0.01, nested.TopProbability(), 1e-15);
        Assert.Empty(nested.Warnings);
        Assert.Contains("reached as 'FT.A.Power'", new Models(Model(Private("A", outer) + inner)).Refusal().Message);

        var shadowed = new Models(
            Model(Private("A", outer + inner))
                .Replace("</opsa-mef>", $"<define-fault-tree name='X'>{Define("Power", "0.1")}</define-fault-tree></opsa-mef>")
        );
        Assert.Equal(0.19 * 0.19, shadowed.TopProbability(), 1e-15);
        Assert.Contains("not for the private 'FT.A.Power'", shadowed.Warnings.Single().Message);
    }

    [Theory]
    [InlineData("unit1/data.xml", "data.xml", true)]
    [InlineData("unit2/data.xml", "../unit2/./data.xml", true)]
    [InlineData("unit2/data.xml", "data.xml", false)]
    [InlineData("unit1/data.xml", "../data.xml", false)]
    [InlineData("unit1/sub/data.xml", "data.xml", false)]
    public void An_include_reaches_the_file_that_its_path_names_and_no_other(string given, string reference, bool isReached)
    {
        var model = new Models(
            new ModelText("unit1/top.xml", Model($"{Both}<include file='{reference}'/>")),
            new ModelText(Path.GetFullPath(given), $"<opsa-mef>{Define("a", "0.1")}{Define("b", "0.1")}</opsa-mef>")
        );
        if (isReached)
        {
            Assert.Equal(0.01, model.TopProbability(), 1e-15);
        }
        else
        {
            Assert.Contains("is in another folder", model.Refusal().Message);
        }
    }

    [Fact]
    public void One_file_may_be_included_in_several_private_components()
    {
        const string Include = "<include href='train.xml' xpointer='xpointer(/opsa-mef/define-fault-tree/*)'/>";
        string top = Model(
            Gate("top", "<and><gate name='A.fails'/><gate name='B.fails'/></and>") + Private("A", Include) + Private("B", Include)
        );
        var train = new ModelText(
            "train.xml",
            Model(Gate("fails", $"<or>{Events("pump valve")}</or>") + Define("pump", "0.1") + Define("valve", "0.1"))
        );
        Assert.Equal(0.0361, new Models(new ModelText("top.xml", top), train).TopProbability(), 1e-15);
        Assert.Contains("public in both", new Models(new ModelText("top.xml", top.Replace("private", "public")), train).Refusal().Message);
    }

    [Fact]
    public void Includes_that_multiply_end_at_a_limit()
    {
        static string Includes(int file) => string.Concat(Upto(1000).Select(i => Private($"c{i}", $"<include file='{file}.xml'/>")));
        string padding = string.Concat(Upto(20_000).Select(_ => "<model-data/>"));
        var model = new Models(new ModelText("0.xml", Model(Includes(1))), new ModelText("1.xml", $"<opsa-mef>{padding}</opsa-mef>"));
        Assert.Contains("1,000,000 definitions", model.Refusal().Message);
    }

    [Fact]
    public void Fifty_thousand_events_are_read_within_the_default_budget()
    {
        string[] names = [.. Upto(50_000).Select(i => $"e{i}")];
        string events = string.Concat(names.Select((name, i) => Define(name, $"exponential({i % 10}e-6 t)")));
        SystemDefinition definition = new Models(Model(Gate("top", $"<or>{Events(string.Join(' ', names))}</or>") + events)).Read();
        Assert.Equal(50_000, definition.ComponentData.Count(data => data.Laws is [ExponentialLaw]));
    }
}
