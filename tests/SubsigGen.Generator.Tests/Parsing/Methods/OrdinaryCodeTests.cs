namespace SubsigGen.Generator.Tests.Parsing.Methods;

/// <summary>Voters, quorum checks and interlocks as people write them, through the whole generator.</summary>
public class OrdinaryCodeTests
{
    private const string Types = """
        [Flags] enum Permissive { None = 0, Air = 1, Door = 2, PumpA = 4, PumpB = 8, Pumps = PumpA | PumpB }
        enum Health { Unhealthy, Degraded, Healthy }
        readonly record struct Inputs(bool DoorClosed, bool CurtainClear, bool ChannelA, bool ChannelB);
        """;

    // Each signature was worked out by hand, from the numbers of working states.
    private static readonly (string Signature, string Members)[] Systems =
    [
        (
            "0 0 1 0 0",
            "[StructureFunction] static bool F(bool a, bool b, bool c, bool d, bool e) => new[] { a, b, c, d, e }.Count(up => up) >= 3;"
        ),
        (
            "0 3/5 2/5 0 0",
            """
            [StructureFunction] static bool F(bool a, bool b, bool c, bool d, bool e) => Majority(a, b, c) && Majority(c, d, e);
            static bool Majority(params ReadOnlySpan<bool> votes)
            {
                int count = 0;
                foreach (bool vote in votes) { if (vote) count++; }
                return count > votes.Length / 2;
            }
            """
        ),
        (
            "0 1 0",
            """
            [StructureFunction]
            static bool F([Components("a", "b", "c")] ReadOnlySpan<bool> channels)
            {
                int count = 0;
                for (int i = 0; i < channels.Length; i++) count += channels[i] ? 1 : 0;
                Debug.Assert(count <= 3);
                return count >= 2;
            }
            """
        ),
        (
            "0 1 0",
            """
            [StructureFunction]
            static bool F(bool a, bool b, bool c) => BitOperations.PopCount((a ? 1u : 0) | (b ? 2u : 0) | (c ? 1u << 2 : 0)) >= 2;
            """
        ),
        (
            "1/2 1/2 0 0",
            "[StructureFunction] static bool F(Permissive p) => p.HasFlag(Permissive.Air | Permissive.Door) && (p & Permissive.Pumps) != 0;"
        ),
        (
            "1/2 1/2 0 0",
            "[StructureFunction] static bool F(in Inputs i) => i is { DoorClosed: true, CurtainClear: true } && (i.ChannelA || i.ChannelB);"
        ),
        (
            "1/3 2/3 0",
            """
            public bool Valve { get; set; }
            public bool PumpA { get; set; }
            public bool PumpB { get; set; }
            [StructureFunction] public bool CanRun => Valve && (PumpA || PumpB);
            """
        ),
        (
            "0 1",
            """
            [StructureFunction] static bool F(bool primary, bool replica) => Aggregate(primary, replica) != Health.Unhealthy;
            static Health Aggregate(bool a, bool b) => !a && !b ? Health.Unhealthy : a && b ? Health.Healthy : Health.Degraded;
            """
        ),
        (
            "0 1/3 2/3 0",
            """
            [StructureFunction]
            static bool F(bool a, bool b, bool c, bool d) => Math.Min((a ? 50 : 0) + (b ? 50 : 0), (c ? 50 : 0) + (d ? 100 : 0)) >= 50;
            """
        ),
        ("1 0 0", "[StructureFunction, TrueMeansFailed] static bool ShouldTrip(bool hot, bool full, bool dry) => hot || full || dry;"),
        ("0 0 1", "[StructureFunction, TrueMeansFailed] static bool ShouldTrip(bool a, bool b, bool c) => a && b && c;"),
        ("0 1", "[StructureFunction] [return: TrueMeansFailed] static bool IsDown(bool a, bool b) => !a && !b;"),
        ("1 0", "[StructureFunction] static bool MayFire([TrueMeansFailed] bool stopPressed, bool water) => !stopPressed && water;"),
        ("1 0", "[StructureFunction] static bool F(bool guard, bool drive, [Assume(false)] bool bypass) => (guard || bypass) && drive;"),
        (
            "0 0 1 0 0",
            "[StructureFunction] static bool F([Components(1, 2, 3, 4, 5)] bool[] up) => (double)up.Count(x => x) / up.Length >= 0.6;"
        ),
        (
            "1/3 2/3 0",
            "[StructureFunction] static bool F(bool a, bool b, bool c) => (a ? 2.5 : 0) + (b ? 1.25 : 0) + (c ? 1.25 : 0) > 2.5;"
        ),
        (
            "1 0",
            """
            [StructureFunction]
            static bool F(bool door, bool air, out string reason)
            {
                var problems = new List<string>();
                if (!door) problems.Add("door");
                if (!air) problems.Add($"air is {air}");
                reason = problems.Count > 0 ? problems[0] : string.Empty;
                return problems.Count == 0;
            }
            """
        ),
    ];

    [Fact]
    public void Each_gets_its_signature_without_a_warning()
    {
        var build = new Build(
            Reading.Usings + Types + string.Concat(Systems.Select((system, i) => $"partial class S{i} {{ {system.Members} }}\n"))
        );
        Assert.Empty(build.Problems);
        System.Reflection.Assembly program = build.Load();
        Assert.All(Systems, (system, i) => new CompiledType(program.GetType($"S{i}")).Has("Signature", system.Signature));
    }

    [Theory]
    [InlineData("int n = 0; foreach (bool up in x) { if (up) n++; } return n >= 43;")]
    [InlineData("int n = 0; for (int i = 0; i < x.Length && n < 43; i++) { if (x[i]) n++; } return n == 43;")]
    [InlineData("int n = 0; foreach (bool up in x) { if (!up && ++n > 21) return false; } return true;")]
    [InlineData("ulong m = 0; for (int i = 0; i < 64; i++) { if (x[i]) m |= 1UL << i; } return BitOperations.PopCount(m) > 42;")]
    [InlineData("return x.Count(up => up) * 100 / x.Length > 66;")]
    public void A_vote_of_64_channels_fails_with_the_22nd(string body)
    {
        string source =
            $"partial class S {{ [StructureFunction] static bool F([Components({string.Join(", ", Upto(64))})] bool[] x) {{ {body} }} }}";
        Assert.Equal(1, Run(Reading.Usings + source).Table("Signature")[21]);
    }

    [Fact]
    public void A_loop_over_the_most_components_is_within_the_limits()
    {
        var reading = Reading.Of(
            $"class S {{ [StructureFunction] static bool F([Components({string.Join(", ", Upto(2000))})] bool[] x) "
                + "{ int n = 0; foreach (bool up in x) { if (up) n++; } return n > 1000; } }"
        );
        Assert.Empty(reading.Findings);
        Assert.Equal(1001, reading.Function.Formula.Gates[^1].Quorum);
    }
}
