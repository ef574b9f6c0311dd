using System.Text.Json.Nodes;
using static SubsigGen.Testing.MissionCases;

namespace SubsigGen.Core.Tests.Analysis.Missions;

public class ReferenceTests
{
    [Fact]
    public void Every_reference_mission_matches()
    {
        foreach (JsonNode expected in Folders.Cases("missions.json"))
        {
            var system = ReliabilitySystem.FromPathSets(expected["pathSets"].AsArray().Select(set => set.Strings()));
            MissionResults mission = system.Mission(Number(expected["hours"]), expected["laws"].AsArray().Select(Mode));
            IEnumerable<double> Figure(string name) =>
                (name == "Signature" ? mission.Signature() : typeof(MissionResults).GetProperty(name).GetValue(mission)) switch
                {
                    double value => [value],
                    var table => (IEnumerable<double>)table,
                };

            AssertMatches(expected, Figure, index => mission.Subsignature(expected["subsets"][index].Strings()));
        }
    }

    /// <summary>
    /// Fixing an event and evaluating again is the definition. Its subtraction is why only large importances are compared.
    /// </summary>
    [Fact]
    public void Probability_and_importance_of_the_Aralia_trees_follow_their_definitions()
    {
        JsonNode[] trees =
        [
            .. Folders.Cases("open-psa/aralia.json").Where(tree => tree["signature"] is not null && (int)tree["events"] < 200),
        ];
        Assert.NotEmpty(trees);
        foreach (JsonNode expected in trees)
        {
            var system = ReliabilitySystem.FromFiles([Folders.Data($"open-psa/aralia/{expected["name"]}.xml")]);
            MissionResults mission = system.Mission(8760);
            AssertClose((double)expected["probability"], mission.FailureProbability.Value, $"Q of {expected["name"]}");
            double With(int component, double q) =>
                system.Unreliability(system.FailureProbabilities.Select((given, i) => i == component ? q : given));
            foreach (int component in Enumerable.Range(0, system.ComponentCount).Where(i => mission.Criticality[i] > 1e-4).Take(5))
            {
                AssertClose(With(component, 1) - With(component, 0), mission.Birnbaum[component], "Birnbaum");
                AssertClose(mission.FailureProbability.Value / With(component, 0), mission.RiskReductionWorth[component], "Risk reduction");
            }
        }
    }

    /// <summary>
    /// The figures are those that SCRAM's own tests expect of its four common-cause models, for three pumps and three valves.
    /// </summary>
    [Theory]
    [InlineData("beta-factor", "3:0.2", 0.04308)]
    [InlineData("MGL", "2:0.2 3:0.1", 0.01630)]
    [InlineData("alpha-factor", "1:0.7 2:0.2 3:0.1", 0.05298)]
    [InlineData("phi-factor", "1:0.7 2:0.2 3:0.1", 0.04104)]
    public void The_common_cause_models_agree_with_SCRAM(string model, string factors, double expected)
    {
        string[] trains = ["1", "2", "3"];
        string Event(string name) => $"<basic-event name='{name}'/>";
        string Factor(string[] parts) => $"<factor level='{parts[0]}'><float value='{parts[1]}'/></factor>";
        string levels = string.Concat(factors.Split(' ').Select(factor => Factor(factor.Split(':'))));
        string Group(string name) =>
            $"<define-CCF-group name='{name}s' model='{model}'><members>{string.Concat(trains.Select(train => Event(name + train)))}</members>"
            + $"<distribution><float value='0.1'/></distribution>{(model == "beta-factor" ? levels : $"<factors>{levels}</factors>")}</define-CCF-group>";
        string gates = string.Concat(trains.Select(train => $"<or>{Event("Pump" + train)}{Event("Valve" + train)}</or>"));
        var system = ReliabilitySystem.FromText(
            $"<opsa-mef><define-fault-tree name='T'><define-gate name='Top'><and>{gates}</and></define-gate></define-fault-tree>{Group("Pump")}{Group("Valve")}</opsa-mef>"
        );
        Assert.Null(system.FailureProbabilities);
        Assert.Equal(expected, system.Mission(8760).FailureProbability.Value, 1e-5);
        Assert.Equal(expected, system.Results().Figures.Figure("failureProbability").Entries[0].Value, 1e-5);
    }

    private static FailureMode Mode(JsonNode law)
    {
        string[] members = law["members"].Strings();
        if (law["probability"] is { } probability)
        {
            return FailureMode.Probability((double)probability, members);
        }

        FailureMode mode = law["rate"] is { } rate
            ? FailureMode.Rate((double)rate, members)
            : FailureMode.Weibull((double)law["scale"], (double)law["shape"], members);
        return mode with
        {
            RepairTime = (double?)law["repairTime"],
            TestInterval = (double?)law["testInterval"],
            FirstTest = (double?)law["firstTest"],
            Beta = (double?)law["beta"] ?? 0,
        };
    }
}
