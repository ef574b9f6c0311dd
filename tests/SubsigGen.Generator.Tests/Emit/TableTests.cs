using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Text.Json.Nodes;

namespace SubsigGen.Generator.Tests.Emit;

public class TableTests
{
    [Fact]
    public void Every_table_of_random_systems_agrees_with_the_definition()
    {
        Oracle[] oracles = [.. Upto(12).Select(seed => Oracle.Random(new Random(seed), 2 + seed / 2))];
        System.Reflection.Assembly assembly = new Build([
            .. oracles.Select(
                (oracle, i) =>
                    $"{Attributes(oracle)} [AllSubsignatures] [ComponentType(\"b\", 1)] [ComponentType(\"a\", {string.Join(",", Upto(oracle.N).Skip(1))})] static partial class S{i};"
            ),
        ]).Load();
        foreach (
            (Oracle oracle, CompiledType system) in oracles.Select((oracle, i) => (oracle, new CompiledType(assembly.GetType($"S{i}"))))
        )
        {
            system.Has("Signature", oracle.Subsignature(oracle.All));
            system.Has("BarlowProschan", oracle.BarlowProschan());
            foreach (int mask in Upto(oracle.All))
            {
                Assert.Equal(oracle.Subsignature(mask), system.Method<Func<int, IReadOnlyList<string>>>("Exact.Subsignature")(mask));
                CompiledType.AreNearest(oracle.Subsignature(mask), system.Method<CompiledType.TableOfMask>("Subsignature")(mask).ToArray());
            }

            foreach (var alike in oracle.States.GroupBy(state => (Size(state >> 1), state & 1)))
            {
                Assert.Equal(
                    new Rational(alike.Count(a => oracle.Phi[a]), alike.Count()),
                    Rational.Parse(system.Method<Func<int, int, string>>("Exact.SurvivalSignature")(alike.Key.Item1, alike.Key.Item2))
                );
            }

            Assert.All(
                [0, oracle.All + 1],
                mask => Assert.Throws<ArgumentOutOfRangeException>(() => system.Method<CompiledType.TableOfMask>("Subsignature")(mask))
            );
            Assert.Equal(
                "b",
                Assert.Throws<ArgumentOutOfRangeException>(() => system.Method<Func<int, int, double>>("SurvivalSignature")(0, 2)).ParamName
            );
        }
    }

    /// <summary>Two of four must work, so the third failure is fatal. Read as "two failed", it would be the second.</summary>
    [Theory]
    [InlineData("[KOutOfN(2, 4)]" + S)]
    [InlineData(
        "[MinimalPathSet(1, 2), MinimalPathSet(1, 3), MinimalPathSet(1, 4), MinimalPathSet(2, 3), MinimalPathSet(2, 4), MinimalPathSet(3, 4)]"
            + S
    )]
    [InlineData("[MinimalCutSet(1, 2, 3), MinimalCutSet(1, 2, 4), MinimalCutSet(1, 3, 4), MinimalCutSet(2, 3, 4)]" + S)]
    [InlineData(
        "partial class S { [StructureFunction] static bool F(bool a, bool b, bool c, bool d) => (a ? 1 : 0) + (b ? 1 : 0) + (c ? 1 : 0) + (d ? 1 : 0) >= 2; }"
    )]
    [InlineData("[ModelFile(\"tree.xml\")]" + S)]
    [InlineData("[ModelFile(\"models/cuts.csv\")] [KOutOfN(2, 4)] [Subsignature(\"A\", 1, \"2\")]" + S)]
    public void Working_and_failed_are_not_confused(string source) =>
        Run(
                new Build(source)
                {
                    Files =
                    [
                        (
                            "/p/tree.xml",
                            $"<opsa-mef><define-fault-tree name='F'><define-gate name='t'><atleast min='3'>{string.Concat(Upto(4).Select(j => $"<basic-event name='e{j}'/>"))}</atleast></define-gate></define-fault-tree></opsa-mef>"
                        ),
                        (@"C:\p\models\cuts.csv", "cut set,components\na,1,2,3\nb,1,2,4\nc,1,3,4\nd,2,3,4"),
                    ],
                }
            )
            .Has("Signature", "0 0 1 0");

    [Theory]
    [InlineData("""[Link(1, "s", "m")] [Link(2, "m", "t")] [Link(3, "s", "t", Directed = true)]""")]
    [InlineData("""[Link("a", 0, 1)] [Link("b", 1, 2)] [Link(to: 2, component: "c", from: 0)] [Terminals(0, 2)]""")]
    [InlineData("""[Connection("s", 1)] [Connection(1, 2)] [Connection(2, "t")] [Connection("s", 3)] [Connection(3, "t")]""")]
    [InlineData(
        "enum P { In, A, B, C, Out } [Terminals(P.In, P.Out)] [Connection(P.In, P.A), Connection(P.A, P.B), Connection(P.B, P.Out), Connection(P.In, P.C), Connection(P.C, P.Out)]"
    )]
    public void A_series_pair_beside_a_single_part_is_not_its_dual(string attributes) => Run(attributes + S).Has("Signature", "0 2/3 1/3");

    [Fact]
    public void Industrial_cut_set_lists_written_as_attributes() =>
        Assert.All(
            Folders.Cases("cut-set-lists.json"),
            expected =>
            {
                static IEnumerable<string> Quoted(JsonNode names) => names.Strings().Select(name => $"\"{name}\"");
                CompiledType system = Run(
                    Sets("MinimalCutSet", expected["cutSets"].AsArray().Select(Quoted))
                        + Sets("Subsignature", [Quoted(expected["subsignatures"][0]["subset"]).Prepend("\"M\"")])
                        + S
                );
                system.Has("Signature", expected["signature"].Strings());
                system.Has("BarlowProschan", system.Names.Select(name => (string)expected["barlowProschan"][name]));
                system.Has("Subsignatures.M", expected["subsignatures"][0]["values"].Strings());
            }
        );

    [Fact]
    public void Every_coherent_industrial_tree_builds_under_the_default_budget() =>
        Assert.All(
            Folders.Cases("open-psa/aralia.json").Where(tree => tree["signature"] is not null),
            expected =>
            {
                string path = Folders.Data($"open-psa/aralia/{expected["name"]}.xml");
                CompiledType system = Run(
                    new Build($"[ModelFile(\"{expected["name"]}.xml\")]" + S)
                    {
                        Files = [(path, File.ReadAllText(path))],
                        Properties = { ["SubsigGenEvaluatorLimit"] = "8000" },
                    }
                );
                system.Has("Signature", expected["signature"].Strings());
                system.Has("BarlowProschan", system.Names.Select(name => (string)expected["barlowProschan"][name]));
                Assert.Equal(1, system.Method<Func<double, double>>("Unreliability")(0.01) / (double)expected["probability"], 1e-11);
                Assert.All(system.Table("FailureProbabilities"), probability => Assert.Equal(0.01, probability));
            }
        );

    [Fact]
    public void Megabytes_of_fractions_with_huge_denominators_and_subnormal_values()
    {
        // Two strings of 1,000 in parallel: after k failures it works if all were in one string.
        CompiledType system = Run(Sets("MinimalPathSet", Upto(2000).Chunk(1000)) + S);
        List<Rational> tail = [1, 1];
        for (int k = 1; k < 2000; k++)
        {
            tail.Add((tail[k] * new Rational(Math.Max(0, 1000 - k), 2000 - k)).CanonicalForm);
        }

        system.Has("TailSignature", Texts(tail));
        Assert.Contains(system.Table("TailSignature"), double.IsSubnormal);
        Assert.Equal("-1", system.Get<IReadOnlyList<string>>("Exact.ReliabilityPolynomial")[2000]);
    }

    [Fact]
    public void Long_fractions_stay_out_of_the_limited_heap_of_string_literals()
    {
        string bridges = string.Concat(
            Upto(400)
                .Select(i =>
                    $"[Link({5 * i - 4}, {i}, \"a{i}\"), Link({5 * i - 3}, {i}, \"b{i}\"), Link({5 * i - 2}, \"a{i}\", \"b{i}\"), Link({5 * i - 1}, \"a{i}\", {i + 1}), Link({5 * i}, \"b{i}\", {i + 1})]\n"
                )
        );
        var build = new Build(bridges + "[Terminals(1, 401)]" + S) { Properties = { ["SubsigGenEvaluatorLimit"] = "0" } };
        CompiledType system = Run(build);
        using var image = new PEReader(new MemoryStream(build.Emit()));
        Assert.InRange(image.GetMetadataReader().GetHeapSize(HeapIndex.UserString), 1, 100_000);

        // Each bridge has two cut sets of two.
        Assert.Equal(new Rational(800, Binomial(2000, 2)), Rational.Parse(system.Get<IReadOnlyList<string>>("Exact.Signature")[1]));
        Assert.InRange(system.Exact("TailSignature").Length + system.Exact("ReliabilityPolynomial").Length, 1_000_000, int.MaxValue);
    }

    [Fact]
    public void All_subsignatures_of_14_components_and_no_more()
    {
        Oracle oracle = Oracle.Random(new Random(5), 14);
        CompiledType system = Run(Attributes(oracle) + "[AllSubsignatures]" + S);
        Assert.All(
            [1, 0b1011_0011_1010_01, oracle.All],
            mask => Assert.Equal(oracle.Subsignature(mask), system.Method<Func<int, IReadOnlyList<string>>>("Exact.Subsignature")(mask))
        );
        Assert.All(
            system.Type.GetNestedTypes().Append(system.Type).Select(type => type.TypeInitializer).Where(start => start is not null),
            start => Assert.InRange(start.GetMethodBody().GetILAsByteArray().Length, 1, 4000)
        );
        Problem(new Build("[KOutOfN(2, 1000)] [AllSubsignatures]" + S), "SSG012", "AllSubsignatures", "is 14");
    }

    [Fact]
    public void A_static_initializer_in_another_file_reads_the_right_values()
    {
        const string Early =
            "partial class S { public static readonly string Seen = Signature[2] + ComponentNames[4] + Exact.Signature[1] + Exact.Subsignature(7)[1] + Reliability(1); }";
        Assert.Equal($"{0.6}51/511/301", Run(Early, Bridge + "[AllSubsignatures]" + S).Get<string>("Seen"));
    }

    [Fact]
    public void The_bytes_depend_on_neither_culture_nor_the_order_of_attributes()
    {
        string[] attributes =
        [
            "[MinimalPathSet(\"i\", \"I2\")]",
            "[MinimalPathSet(\"ı\", \"i\", \"İ\")]",
            "[Subsignature(\"B\", \"i\", \"ı\")]",
            "[Subsignature(\"A\", \"I2\")]",
            "[ComponentType(\"b\", \"i\", \"ı\")]",
            "[ComponentType(\"a\", \"İ\", \"I2\")]",
            "[Link(\"i\", \"s\", \"a\")]",
            "[Link(\"I2\", \"t\", \"a\")]",
            "[Link(\"ı\", \"a\", \"b\")]",
            "[Link(\"İ\", \"b\", \"t\")]",
        ];
        string Text(IEnumerable<string> order) =>
            new Build(string.Concat(order) + S) is var build
                ? build
                    .NewDriver(new SystemGenerator(GeneratorOutput.Compute))
                    .RunGenerators(build.Input())
                    .GetRunResult()
                    .GeneratedTrees.Single()
                    .ToString()
                : null;
        string expected = Hosts.InCulture("", () => Text(attributes));
        Assert.DoesNotContain('\r', expected);
        Assert.All(
            ["de-DE", "sv-SE", "tr-TR", "ar-SA"],
            culture =>
                Assert.Equal(
                    expected,
                    Hosts.InCulture(culture, () => Text(attributes.OrderBy(text => text.GetHashCode() ^ culture.GetHashCode())))
                )
        );
        Assert.Equal(expected, Text(Enumerable.Reverse(attributes)));
    }

    [Fact]
    public void The_fingerprint_changes_with_the_definition()
    {
        string[] definitions =
        [
            Bridge,
            "[MinimalPathSet(1, 2)]",
            "[MinimalCutSet(1, 2)]",
            "[MinimalPathSet(\"a\", \"b\")]",
            "[MinimalPathSet(\"a, b\")]",
            "[MinimalPathSet(1, 2), Components(2, 1)]",
            "[KOutOfN(1, 3)]",
            "[KOutOfN(2, 3)]",
        ];
        Assert.Distinct(
            definitions.Select(definition =>
                new Build(definition + S).Generated[0].ToString().Split('\n').Single(line => line.Contains("Fingerprint"))
            )
        );
    }
}
