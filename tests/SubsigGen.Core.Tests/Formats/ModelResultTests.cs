using System.Text.Json.Nodes;
using static SubsigGen.Core.Tests.Formats.FaultTreeTests;
using static SubsigGen.Core.Tests.Formats.OpenPsaText;

namespace SubsigGen.Core.Tests.Formats;

/// <summary>From a file to its figures, through the library.</summary>
public class ModelResultTests
{
    private static readonly string FourEvents = Define("A", "0.1") + Define("B", "0.2") + Define("C", "0.3") + Define("D", "0.01");

    [Theory]
    [InlineData("A B", false)]
    [InlineData("FT.A FT.B", true)]
    public void A_common_cause_counts_in_the_probability(string members, bool isPrivate)
    {
        string group =
            $"<define-CCF-group name='G' model='beta-factor'><members>{Events(members)}</members>"
            + $"<distribution>{Expression("0.01")}</distribution><factor level='2'>{Expression("0.1")}</factor></define-CCF-group>";
        string definitions = isPrivate ? Define("A", "0.01") + Define("B", "0.01") + Private("Pumps", group) : group;
        Assert.Equal(0.001080919, Probability(Model(Gate("Top", $"<and>{Events("A B")}</and>") + definitions)), 1e-15);
    }

    [Fact]
    public void A_tree_that_is_not_semicoherent_has_a_probability()
    {
        string formula = $"<or><and>{Events("A")}<not>{Events("B")}</not></and><and>{Events("B C")}</and>{Events("D")}</or>";
        Assert.Equal(0.1486, Probability(Model(Gate("Top", formula) + FourEvents)), 1e-15);

        const string House = "<define-house-event name='H'><constant value='true'/></define-house-event>";
        Assert.Equal(1, Probability(Model(Gate("Top", $"<or>{Events("A")}<house-event name='H'/></or>") + House + FourEvents)));
    }

    [Fact]
    public void Links_have_the_probabilities_of_their_column() =>
        Assert.Equal(
            0.02152,
            Probability("component,from,to,failure probability,Remarks\n1,s,a,0.1,new\n2,s,b,0.1,\n3,a,b,0.1,tie\n4,a,t,0.1,\n5,b,t,0.1,"),
            1e-15
        );

    [Fact]
    public void Rates_of_tables_and_of_Galileo_give_probabilities()
    {
        double expected = Math.Pow(1 - Math.Exp(-0.876), 2);
        Assert.Equal(expected, Probability("toplevel T; T and A B; A lambda=1e-4; B lambda=1e-4;"), 1e-12);
        Assert.Equal(expected, Probability("source,target,failure rate\ns,t,1e-4\ns,t,1e-4"), 1e-12);
    }

    /// <summary>The expected values are those of SCRAM 0.16.2.</summary>
    [Fact]
    public void The_laws_of_a_tree_give_its_importance_measures()
    {
        string formula = $"<or><and>{Events("A B")}</and><and>{Events("A C")}</and>{Events("D")}</or>";
        MissionResults mission = ReliabilitySystem.FromText(Model(Gate("Top", formula) + FourEvents)).Mission(8760);
        Assert.Equal([0.4356, 0.0693, 0.0792, 0.956], mission.Birnbaum.Select(value => Math.Round(value, 6)));
        Assert.Equal([0.813294, 0.258775, 0.443615, 0.178491], mission.Criticality.Select(value => Math.Round(value, 6)));
    }

    [Fact]
    public void The_top_gates_of_a_plant_model_have_the_probabilities_that_SCRAM_gives()
    {
        JsonNode expected = JsonNode.Parse(File.ReadAllText(Folders.Data("real-files/expected.json")))["generic-pwr.xml"];
        var systems = SystemModel.FromFiles([Folders.Data("real-files/generic-pwr.xml")]).ToDictionary(system => system.Name);
        foreach ((string gate, JsonNode value) in expected["scramProbability"].AsObject())
        {
            Assert.Equal((double)value, Probability(systems[gate]), 1e-5 * (double)value);
        }
    }

    private static double Probability(string text)
    {
        using var folder = new Scratch();
        return Probability(SystemModel.FromFiles([folder.Write("model", text)]).Single());
    }

    private static double Probability(SystemModel system) =>
        system.Analyze(ResultParts.Probability).Results.Figures.Figure("failureProbability").Entries.Single().Value;
}
