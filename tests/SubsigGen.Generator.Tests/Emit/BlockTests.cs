namespace SubsigGen.Generator.Tests.Emit;

public class BlockTests
{
    private const string Train = """[Block("Pumps", 1, "P1", "P2"), MinimalPathSet("Pumps", "V")] static partial class Train { }""";

    [Fact]
    public void Random_nested_blocks_give_the_function_that_they_say()
    {
        foreach (int seed in Upto(6))
        {
            var random = new Random(seed);
            const int N = 6;
            List<(string Name, Func<int, bool> Works)> parts =
            [
                .. Upto(N).Select(j => ($"{j}", (Func<int, bool>)(state => ((state >> (j - 1)) & 1) != 0))),
            ];
            string attributes = Sets("Components", [Upto(N)]);
            foreach (int block in Upto(4))
            {
                // Each block has the one before it, so that the last is the system. Other members may be shared.
                var members = parts.SkipLast(1).OrderBy(_ => random.Next()).Take(random.Next(1, 4)).Append(parts[^1]).ToArray();
                int k = random.Next(1, members.Length + 1);
                attributes += $"[Block(\"B{block}\", {k}, {string.Join(", ", members.Select(member => member.Name))})]";
                parts.Add(($"\"B{block}\"", state => members.Count(member => member.Works(state)) >= k));
            }

            var oracle = new Oracle(N, parts[^1].Works);
            CompiledType system = Run(attributes + S);
            system.Has("Signature", oracle.Subsignature(oracle.All));
            system.Has("BarlowProschan", oracle.BarlowProschan());
        }
    }

    [Fact]
    public void Copies_have_their_own_components_and_a_block_in_a_subset_stands_for_them()
    {
        CompiledType system = Run(
            """[Block("A", typeof(Train)), Block("B", typeof(Train)), MinimalCutSet("A", "B"), ModularSet("First", "A")]""" + S,
            Train
        );
        var oracle = new Oracle(6, state => new[] { state & 7, state >> 3 }.Any(train => (train & 3) != 0 && (train & 4) != 0));
        Assert.Equal(["A.P1", "A.P2", "A.V", "B.P1", "B.P2", "B.V"], system.Names);
        system.Has("Signature", oracle.Subsignature(oracle.All));
        system.Has("Subsignatures.First", oracle.Subsignature(7));
    }

    /// <summary>Each copy fails at 0.1 alone or at 0.1 in common, so a pair in parallel survives with 2 exp(−0.2) − exp(−0.3).</summary>
    [Fact]
    public void A_copy_brings_its_laws_and_a_common_cause_of_its_own()
    {
        CompiledType system = Run(
            """[Block("A", typeof(Pair)), Block("B", typeof(Pair)), MinimalPathSet("A", "B"), MissionTime(1)]""" + S,
            "[KOutOfN(1, 2), FailureRate(0.2, 1, 2, Beta = 0.5), MissionTime(50)] static partial class Pair { }"
        );
        Assert.Equal(1 - Math.Pow(2 * Math.Exp(-0.2) - Math.Exp(-0.3), 2), system.Get<double>("Mission.FailureProbability"), 1e-12);
        Assert.Equal(
            ["common cause of A.1, A.2", "common cause of B.1, B.2"],
            system.Get<IReadOnlyList<string>>("Mission.CauseNames").Skip(4)
        );
    }

    [Theory]
    [InlineData("""[Block("A", 1, "x", "B"), Block("B", 1, "y", "A")]""", "SSG030", "\"A\"", "circle through 'A' and 'B'")]
    [InlineData("""[Block("A", 3, "x", "y")]""", "SSG030", "3", "from 1 to 2")]
    [InlineData("""[Block("A", 2, "x", "x", "y")]""", "SSG030", "\"x\"", "two votes")]
    [InlineData("""[Block("A", 1, "x"), Block("A", 1, "y")]""", "SSG030", "\"A\"", "already a block")]
    [InlineData("""[Block("A", 1, "x"), Block("B", 1, "y")]""", "SSG030", "\"B\"", "make up the system")]
    [InlineData("""[Components("x", "A"), Block("A", 1, "x")]""", "SSG030", "\"A\"", "name of a component")]
    [InlineData(
        """[Components("x", "y"), Block("Pair", 1, "x", "y"), MinimalPathSet("Piar")]""",
        "SSG006",
        "\"Piar\"",
        "Did you mean 'Pair'?"
    )]
    [InlineData(
        """[Block("Pumps", 1, "x", "y"), MinimalPathSet("Pumps"), MinimalPathSet("pumps", "z")]""",
        "SSG017",
        "\"pumps\"",
        "'Pumps'"
    )]
    public void Faults_of_blocks_are_reported_where_they_are(string attributes, string id, string at, string words) =>
        Problem(new Build(attributes + S), id, at, words);

    [Fact]
    public void One_block_of_all_components_specifies_the_code()
    {
        const string Vote =
            """[Block("Vote", 2, "a", "b", "c")] static partial class S { [StructureFunction] static bool F(bool a, bool b, bool c) => """;
        Assert.Empty(new Build(Vote + "a ? b || c : b && c; }").Problems);
        Assert.Equal("SSG008", Assert.Single(new Build(Vote + "a || b || c; }").Problems).Id);
    }

    [Theory]
    [InlineData("", "power && (a && b || a && c || b && c)", null)]
    [InlineData("", "power && (a && b || a && c || b && b)", "with only {b} of it working, the block has failed")]
    [InlineData("", "power && (a && b || a && c)", "with only {b, c} of it working, the block works")]
    [InlineData("", "a && b || c && power", "it counts as working when")]
    [InlineData("[Subsignature(\"Inputs\", \"Vote\")]", "a && b || c && power", null)]
    public void A_block_that_nothing_uses_is_held_against_its_part_of_the_code(string attributes, string body, string? words)
    {
        var build = new Build(
            $"""{attributes}[Block("Vote", 2, "a", "b", "c")] static partial class S """
                + $"{{ [StructureFunction] static bool F(bool power, bool a, bool b, bool c) => {body}; }}"
        );
        if (words is null)
        {
            Assert.Empty(build.Problems);
            return;
        }

        Problem(build, "SSG004", "\"Vote\"", words);
    }

    [Theory]
    [InlineData("""[Block("Pumps", 1, "Pump", "Spare")]""")]
    [InlineData("""[Block("Power", 1, "power", "battery")]""")]
    [InlineData(
        """[MinimalPathSet("Filter", "Filler"), MinimalPathSet("Fitter", "Filer"), Subsignature("Set", "Filter", "Filler", "Filer")]"""
    )]
    public void A_member_named_after_its_block_and_a_name_that_a_list_repeats_are_no_slips(string attributes) =>
        Assert.Empty(new Build(attributes + S).Problems);

    [Theory]
    [InlineData("Part.PumpA", "Part.PumpB", "Part.Valve")]
    [InlineData("\"PumpA\"", "\"pumpB\"", "\"Valve\"")]
    public void Enum_members_and_capitalized_names_specify_parameters(string first, string second, string valve)
    {
        string Source(string body) =>
            $"enum Part {{ Valve, PumpA, PumpB }} [MinimalPathSet({first}, {valve}), MinimalPathSet({second}, {valve})] static partial class S "
            + $"{{ [StructureFunction] static bool F(bool pumpA, bool pumpB, bool valve) => {body}; }}";
        CompiledType system = Run(Source("valve && (pumpA || pumpB)"));
        Assert.Equal(["pumpA", "pumpB", "valve"], system.Names);
        system.Has("BarlowProschan", "1/6 1/6 2/3");
        Assert.Equal("SSG008", Assert.Single(new Build(Source("pumpA && (valve || pumpB)")).Problems).Id);
    }
}
