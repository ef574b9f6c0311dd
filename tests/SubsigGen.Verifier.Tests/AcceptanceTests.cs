using System.Text;
using System.Text.Json.Nodes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SubsigGen.Verifier.Tests;

/// <summary>What is right is verified, and the output says what was and was not.</summary>
public class AcceptanceTests
{
    [Fact]
    public void The_output_has_the_definition_in_words_and_every_verdict()
    {
        var build = new Build(Systems.Plant.Replace("static", "[AllSubsignatures] static")) { Properties = Verification.WithCertificates };
        string output = Verification.Of(build.Emit()).Verified();
        string[] expected =
        [
            "(1: Pumps) at least 2 of 'p1', 'p2', 'p3'\n",
            "{'a', 'b', 'c'}\n",
            "{'c', 'd', (1: Pumps)}\n",
            "The mission lasts 1000 hours.\n",
            "  verified: Signature, as fractions and as doubles\n",
            "  verified: Subsignature, as",
            "  verified: Subsignatures.Mixed,",
            "  verified: Modules.Pumping.Weights,",
            "  verified: SurvivalSignature,",
            "  verified: ReliabilityPolynomial\n",
            "  verified: Mission.FailureProbability,",
            "  verified: Birnbaum with a workspace, within ",
            "  verified: IsOperational on all 128 states\n",
        ];
        Assert.All(expected, text => Assert.Contains(text, output));
        Assert.Matches(@"not verified: the fingerprint, .*Mission\.AverageUnavailability", output);
    }

    [Fact]
    public void A_certificate_of_the_first_version_is_still_verified() =>
        Assert.Contains(
            "  verified: Mission.FailureProbability",
            Verification.Run(Folders.Repository("tests/SubsigGen.Cli.Tests/Released/1.1.0/plant.cs.certificate.json")).Verified()
        );

    [Fact]
    public void Every_kind_of_definition_and_of_type_is_verified()
    {
        string output = Verification
            .OfSource(
                """
                enum Part { Pump, Valve, Spare, Other = Spare }
                [MinimalCutSet(Part.Pump, Part.Other), MinimalCutSet(Part.Valve)] partial record struct Cuts;
                [KOutOfN(9, 20)] partial class Generic<T, U> where U : struct { }
                partial class Outer { [KOutOfN(1, 1)] private partial class Single { } }
                [Components("a\"b", "é\n", "idle", "x y"), MinimalPathSet("a\"b", "é\n"), MinimalPathSet("x y")] partial class Names { }
                [KOutOfN(2, 3), MinimalPathSet(1, 2), MinimalPathSet(1, 3), MinimalPathSet(2, 3)] partial class Twice { }
                [Block("Left", typeof(Twice)), Block("Right", typeof(Twice)), Block("Feed", 1, "grid", "diesel")]
                [Connection("s", "Feed"), Connection("Feed", "Left"), Connection("Feed", "Right", Directed = true)]
                [Connection("Left", "t"), Connection("Right", "t")]
                partial class Copies { }
                """
            )
            .Verified();
        Assert.Equal(6, output.Split('\n').Count(line => line.StartsWith("System ", StringComparison.Ordinal)));
        Assert.Contains(@"'é\u000a'", output);
    }

    [Fact]
    public void Random_networks_and_block_diagrams_are_verified()
    {
        var random = new Random(16);
        var source = new StringBuilder();
        for (int system = 0; system < 12; system++)
        {
            // The first links are a path from the source through all points, so that the system can work.
            int points = random.Next(4, 8);
            for (int link = 0; link < points + 4; link++)
            {
                int from = link < points - 1 ? link : random.Next(points);
                int to = link < points - 1 ? link + 1 : 1 + (from + random.Next(points - 2)) % (points - 1);
                string ends = $"\"n{from}\", \"n{to}\", Directed = {(random.Next(3) == 0 ? "true" : "false")}";
                bool isDirect = from == 0 && to == points - 1;
                if (system % 3 > 0)
                {
                    source.AppendLine($"[Link(\"e{random.Next(12)}\", {ends})]");
                }
                else if (!isDirect)
                {
                    source.AppendLine($"[Connection({ends})]");
                }
            }

            string further = system % 3 == 2 ? ", \"n1\", \"n2\"" : "";
            source.AppendLine($"[Terminals(\"n0\", \"n{points - 1}\"{further})] partial class S{system} {{ }}");
        }

        Verification.OfSource(source.ToString()).Verified();
    }

    [Fact]
    public void Networks_in_which_both_nodes_and_links_fail_are_verified()
    {
        var random = new Random(16);
        string[] further = ["", ", \"n2\""];
        List<(string, string)> files = [];
        var source = new StringBuilder();
        for (int system = 0; system < 8; system++)
        {
            // The first links are a path through all points. The others may be loops, parallel or one-way.
            int points = random.Next(4, 7);
            var table = new StringBuilder("source,target,directed\n");
            for (int link = 0; link < points + 3; link++)
            {
                int from = link < points - 1 ? link : random.Next(points);
                int to = link < points - 1 ? link + 1 : random.Next(points);
                table.AppendLine($"n{from},n{to},{(random.Next(3) == 0 ? "yes" : "no")}");
            }

            files.Add(($"m{system}.csv", table.ToString()));
            source.AppendLine($"[ModelFile(\"m{system}.csv\", Failing = \"both\")]");
            source.AppendLine($"[Terminals(\"n0\", \"n{points - 1}\"{further[system % 2]})] partial class S{system} {{ }}");
        }

        Verification.Of(new Build(source.ToString()) { Files = [.. files], Properties = Verification.WithoutEvaluators }.Emit()).Verified();
    }

    /// <summary>The link e1 is in parallel with the series of e2, a and e3, so the first failure is never fatal.</summary>
    [Fact]
    public void A_node_that_fails_beside_links_counts()
    {
        JsonNode result = Verification.Analyze("m.csv", "source,target\ns,t\ns,a\na,t\n", "--failing", "both");
        Assert.Equal(["0", "1/2", "1/4", "1/4"], result["signature"].Strings());
        Assert.Contains("point a needs 'a'", Verification.Of(result).Verified());

        result["certificate"]["gates"][0]["network"]["points"][0].AsObject().Remove("needs");
        Verification.Of(result).Refuted("Signature");
    }

    [Fact]
    public void An_overload_of_the_user_is_not_taken_for_the_evaluator()
    {
        const string Source = "[KOutOfN(2, 3)] partial class S { public static double Reliability(double[] percentages) => 0; }";
        Verification.Of(new Build(Source) { Properties = Verification.WithCertificates }.Emit()).Verified();
    }

    [Fact]
    public void Every_law_is_verified_at_the_end_of_the_mission()
    {
        string[] laws =
        [
            "FailureProbability(0.01, 1, 2, 3)",
            "WeibullLifetime(5e4, 1.7, 1, 2, 3, Beta = 0.2)",
            "FailureRate(1e-12, 1, 2, 3)",
            "FailureRate(1e-4, 1, 2, 3, RepairTime = 8, Beta = 0.05)",
            "FailureRate(1e-4, 1, 2, 3, TestInterval = 730)",
            "FailureRate(1e-3, 1, 2, 3, TestInterval = 100, FirstTest = 30, RepairTime = 60), FailureRate(1e-5, 1)",
        ];
        string source = string.Concat(laws.Select((law, i) => $"[KOutOfN(2, 3), {law}, MissionTime(8760)] partial class S{i} {{ }}"));
        Assert.Equal(laws.Length, Verification.OfSource(source).Verified().Split("  verified: Mission.FailureProbability").Length - 1);
    }

    [Fact]
    public void A_certificate_compiles_in_the_oldest_language_and_in_a_debug_build()
    {
        var build = new Build(Systems.Plant)
        {
            Properties = Verification.WithCertificates,
            Language = LanguageVersion.CSharp7_3,
            Optimization = OptimizationLevel.Debug,
        };
        Verification.Of(build.Emit()).Verified();
    }

    [Fact]
    public void Without_the_property_nothing_is_added_and_nothing_is_verified()
    {
        var build = new Build(Systems.Plant);
        Assert.DoesNotContain("ertificate", build.Generated.Single().ToString());
        Verification.Of(build.Emit()).Refuted("Plant: it has no certificate");
        Assert.Equal(1, Verification.OfSource("class Nothing { }").ExitCode);
    }

    [Fact]
    public void The_certificate_does_not_depend_on_the_order_of_the_attributes()
    {
        string[] lines = Systems.Plant.Split('\n');
        string reversed = string.Join("\n", lines[..^1].Reverse().Append(lines[^1]));
        string Generated(string source) =>
            new Build(source) { Properties = Verification.WithCertificates }
                .Generated.Single()
                .ToString();
        Assert.Equal(Generated(Systems.Plant), Generated(reversed));
    }

    [Fact]
    public void The_result_of_the_tool_is_verified_as_far_as_it_goes()
    {
        string tree = File.ReadAllText(Folders.Repository("samples/Cooling/cooling.xml"));
        JsonNode result = Verification.Analyze("cooling.xml", tree, "--only", "signature,probability");
        string output = Verification.Of(result).Verified();
        Assert.Contains("  verified: Signature\n", output);
        Assert.Contains("  verified: FailureProbability,", output);
        Assert.DoesNotContain("BarlowProschan", output);

        result["failureProbability"] = (double)result["failureProbability"] * (1 + 1e-8);
        Verification.Of(result).Refuted("FailureProbability");
    }

    /// <summary>The format is stored by users, so this text must be accepted for ever. The values are those of Marichal's paper.</summary>
    [Fact]
    public void A_certificate_of_version_1_is_read()
    {
        JsonNode bridge = JsonNode.Parse(
            """
            { "name": "Bridge", "signature": ["0", "1/5", "3/5", "1/5", "0"], "barlowProschan": ["7/30", "7/30", "1/15", "7/30", "7/30"],
              "subsignatures": { "M": ["0", "11/30", "1/6"] },
              "certificate": { "version": 1, "fingerprint": "", "components": ["1", "2", "3", "4", "5"],
                "gates": [{ "kind": "paths", "sets": [[0, 3], [1, 4], [0, 2, 4], [1, 2, 3]] }],
                "descriptions": [{ "title": "the path sets", "signal": 5 }],
                "sets": [{ "role": "subset", "name": "M", "members": [0, 1, 2] }], "bounds": [], "order": [4, 2, 0, 1, 3] } }
            """
        );
        Assert.Contains("  verified: Subsignatures.M\n", Verification.Of(bridge).Verified());
    }

    [Theory]
    [InlineData]
    [InlineData("missing.dll")]
    [InlineData("a.dll", "b.dll")]
    [InlineData("a.dll", "--seconds", "soon")]
    public void Wrong_usage_has_its_own_exit_code(params string[] arguments) => Assert.Equal(2, Verification.Run(arguments).ExitCode);

    [Fact]
    public void The_verifier_is_small_and_stands_alone()
    {
        string[] files = Directory.GetFiles(Folders.Repository("src/SubsigGen.Verifier"), "*.cs");
        Assert.InRange(files.Sum(file => File.ReadLines(file).Count()), 1, 1200);
        Assert.All(typeof(Program).Assembly.GetReferencedAssemblies(), name => Assert.StartsWith("System.", name.Name));
    }
}
