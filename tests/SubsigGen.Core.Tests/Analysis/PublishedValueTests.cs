using System.Text.Json.Nodes;

namespace SubsigGen.Core.Tests.Analysis;

public class PublishedValueTests
{
    [Fact]
    public void Small_systems_and_voting_games()
    {
        JsonNode[] cases = Folders.Cases("small-systems.json");
        Assert.Equal(83, cases.Length);
        foreach (JsonNode expected in cases)
        {
            IEnumerable<int[]> Sets(string key) => expected[key].AsArray().Select(Folders.Numbers).Append(Upto((int)expected["n"]));
            Match(
                expected,
                expected["pathSets"] is not null ? ReliabilitySystem.FromPathSets(Sets("pathSets"))
                    : expected["cutSets"] is not null ? ReliabilitySystem.FromCutSets(Sets("cutSets"))
                    : ReliabilitySystem.FromStructure(
                        Structure.WeightedVote(
                            (int)expected["quota"],
                            expected["weights"].Numbers().Select((weight, i) => (Part(i + 1), (long)weight))
                        )
                    )
            );
        }
    }

    [Fact]
    public void Industrial_cut_set_lists() =>
        Assert.All(
            Folders.Cases("cut-set-lists.json"),
            expected =>
            {
                var system = ReliabilitySystem.FromCutSets(expected["cutSets"].AsArray().Select(Folders.Strings));
                Match(expected, system);
                Assert.Equal(expected["cutSets"].AsArray().Count, system.CountMinimalCutSets());
            }
        );

    [Fact]
    public void Survival_signatures() =>
        Assert.All(
            Folders.Cases("survival-signatures.json"),
            expected =>
            {
                SurvivalSignature survival = ReliabilitySystem
                    .FromConnections(
                        expected["connections"].AsArray().Select(wire => new Connection((string)wire[0], (string)wire[1])),
                        expected["terminals"].Strings()
                    )
                    .SurvivalSignature(expected["types"].AsObject().Select(type => type.Value.Numbers()));
                Same(
                    expected["rows"].AsArray().Select(row => (string)row[1]),
                    expected["rows"].AsArray().Select(row => survival[row[0].Numbers()])
                );
            }
        );

    [Fact]
    public void Networks() =>
        Assert.All(
            Folders.Cases("networks.json").Where(network => (string)network["name"] != "bench_12x12"),
            expected =>
            {
                var system = ReliabilitySystem.FromLinks(
                    expected["links"].AsArray().Select((link, i) => new Link($"{i + 1}", (string)link[0], (string)link[1])),
                    expected["terminals"].Strings()
                );
                Assert.Equal(expected["links"].AsArray().Count, system.Signature().Count);
                if (expected["signature"] is not null)
                {
                    Match(expected, system);
                }

                if (expected["reliability"] is { } reliability)
                {
                    Rational[] p = [.. expected["linkReliability"].AsArray().Select(probability => (Rational)(decimal)probability)];

                    // The published figure for the complete graph on 12 vertices has a rounding error of 7e-15. NetworkTests checks that graph exactly.
                    Assert.Equal(
                        (double)reliability,
                        system.Reliability(p).ToDouble(),
                        (string)expected["name"] == "fully_connected_12" ? 1e-14 : (double)expected["tolerance"]
                    );
                }
            }
        );

    [Fact]
    public void Coherent_fault_trees()
    {
        JsonNode[] trees = [.. Folders.Cases("open-psa/aralia.json").Where(tree => tree["signature"] is not null)];
        Assert.Equal(26, trees.Length);
        Assert.All(
            trees,
            expected =>
            {
                var system = ReliabilitySystem.FromFiles([Tree(expected)]);
                Match(expected, system);
                Assert.Equal(1, system.Unreliability(system.FailureProbabilities) / (double)expected["probability"], 1e-12);
                Assert.True(
                    expected["scramMinimalCutSets"] is null || (long)expected["scramMinimalCutSets"] == system.CountMinimalCutSets()
                );
            }
        );
    }

    [Fact]
    public void Fault_trees_that_are_not_monotone_get_a_witness_that_their_XML_confirms()
    {
        JsonNode[] trees = [.. Folders.Cases("open-psa/aralia.json").Where(tree => (bool?)tree["monotone"] == false)];
        Assert.Equal(2, trees.Length);
        Assert.All(
            trees,
            tree =>
            {
                Finding finding = Error("SSG001", () => ReliabilitySystem.FromFiles([Tree(tree)]));
                var xml = new Formats.PlainFaultTree(File.ReadAllText(Tree(tree)));
                Assert.False(xml.Fails(name => !finding.Witness.Contains(name)));
                Assert.True(xml.Fails(name => !finding.Witness.Contains(name) && name != finding.Repaired));
            }
        );
    }

    [Fact]
    public void Open_PSA_examples() =>
        Assert.All(
            Folders.Cases("open-psa/examples.json"),
            expected =>
            {
                var system = ReliabilitySystem.FromFiles(
                    expected["files"].Strings().Select(file => Folders.Data($"open-psa/examples/{file}")),
                    new ModelOptions { Top = (string)expected["top"] }
                );
                Assert.Equal((long)expected["scramMinimalCutSets"], system.CountMinimalCutSets());
                if (expected["scramProbability"] is null)
                {
                    // This model has common causes, so its components are not independent. The figure is SCRAM's, with --ccf.
                    Assert.Null(system.FailureProbabilities);
                    Assert.Equal(0.0622587, system.Mission(8760).FailureProbability.Value, 1e-7);
                    return;
                }

                Assert.Equal(1, system.Unreliability(system.FailureProbabilities) / (double)expected["scramProbability"], 1e-5);
            }
        );

    private static string Tree(JsonNode expected) => Folders.Data($"open-psa/aralia/{expected["name"]}.xml");

    private static void Match(JsonNode expected, ReliabilitySystem system)
    {
        Same(expected["signature"].Strings(), system.Signature());
        Same(
            expected["barlowProschan"] is JsonObject byName
                ? system.ComponentNames.Select(name => (string)byName[name])
                : expected["barlowProschan"].Strings(),
            system.BarlowProschan()
        );
        Assert.All(
            expected["subsignatures"]?.AsArray() ?? [],
            subset => Same(subset["values"].Strings(), system.Subsignature(subset["subset"].Strings()))
        );
    }
}
