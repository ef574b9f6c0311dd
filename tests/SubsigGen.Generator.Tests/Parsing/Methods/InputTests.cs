using SubsigGen.Core;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Generator.Tests.Parsing.Methods;

/// <summary>Which inputs are components, under which names, in which order and in which polarity.</summary>
public class InputTests
{
    private const string Types = """
        [Flags] enum Lines { None = 0, North = 4, South = 1, Both = 5, Alias = 4 }
        enum Mode { Auto, Manual }
        enum Channel { Left, Right }
        record Unit(bool Powered, bool Unused, bool Cooled) { public bool Ready => Cooled && Powered; }
        record struct Sensors([TrueMeansFailed] bool Hot, [property: TrueMeansFailed] bool Dry, [Assume(2)] int Needed);
        abstract class Vessel { [TrueMeansFailed] public abstract bool Hot { get; } }
        sealed class Boiler : Vessel { public override bool Hot { get; } }
        class Machine { protected bool Oiled; }
        """;

    [Theory]
    [InlineData("[StructureFunction] static bool F(Unit u) => u.Ready;", "Powered Cooled")]
    [InlineData("[StructureFunction] static bool F(Lines l) => l != 0;", "North South")]
    [InlineData("[StructureFunction] static bool F(Unit a, Unit b) => a.Ready || b.Cooled;", "a.Powered a.Cooled b.Cooled")]
    [InlineData("[StructureFunction] static bool F([Components(\"x\", \"y\")] Unit[] us) => us.Any(u => u.Cooled);", "x y")]
    [InlineData("[StructureFunction] static bool F([Components(\"x\")] List<Unit> us) => us[0].Ready;", "x.Powered x.Cooled")]
    [InlineData("[StructureFunction] static bool F([Components(Channel.Right, Channel.Left)] bool[] c) => c[0];", "Right Left")]
    [InlineData("[StructureFunction] static bool F((bool A, bool B) pair) => pair.B && pair.Item1;", "A B")]
    [InlineData("bool own; [StructureFunction] bool F => own && Oiled;", "Oiled own")]
    [InlineData("Unit Main { get; } = new(true, true, true); [StructureFunction] bool F => Main.Cooled;", "Main.Cooled")]
    [InlineData("bool Up { get => field; set; } [StructureFunction] bool F() { lock (this) return Up; }", "Up")]
    [InlineData("[Components(\"p\", \"q\")] readonly bool[] up = new bool[2]; [StructureFunction] bool F => up[1];", "p q")]
    [InlineData("bool a; [StructureFunction] bool F(bool a) => a && this.a;", "a this.a")]
    [InlineData(
        "bool last; [StructureFunction] bool F(Unit u, Lines l, [Components(\"e\")] bool[] es, bool b) "
            + "=> last && u.Cooled && l > 0 && es[0] && b;",
        "b e North South Cooled last"
    )]
    public void Components_are_named_and_ordered_by_their_declarations(string members, string names) =>
        Assert.Equal(names, Read(members).Names);

    /// <summary>The states are listed from all failed to all working, with the first component as the lowest bit.</summary>
    [Theory]
    [InlineData("bool a, b; [StructureFunction] bool F => b || (false && a) || (!b && !a);", "1011")]
    [InlineData("[StructureFunction] static bool F(Lines l) => (int)l >= 4;", "0101")]
    [InlineData("[StructureFunction] static bool F([TrueMeansFailed] Lines l) => !l.HasFlag(Lines.South);", "0011")]
    [InlineData("[StructureFunction] static bool F(Sensors s) => (s.Hot ? 0 : 1) + (s.Dry ? 0 : 1) >= s.Needed;", "0001")]
    [InlineData("[StructureFunction, TrueMeansFailed] static bool F([TrueMeansFailed] bool a, bool b) => a && b;", "0111")]
    [InlineData("bool a, b; [StructureFunction] bool F { [return: TrueMeansFailed] get => !a || !b; }", "0001")]
    [InlineData("[StructureFunction] static bool F(bool a, bool b, [Assume(Mode.Manual)] Mode m) => m == Mode.Auto ? a : b;", "0011")]
    [InlineData(
        "[Assume(1)] static int k = 2; [StructureFunction] static bool F(bool a, bool b) => (a ? 1 : 0) + (b ? 1 : 0) >= k;",
        "0111"
    )]
    [InlineData(
        "static readonly Dictionary<Channel, int> Weights = new() { [Channel.Left] = 1, [Channel.Right] = 2 }; [StructureFunction] "
            + "static bool F(bool a, bool b) => (a ? Weights[Channel.Left] : 0) + (b ? Weights[Channel.Right] : 0) > 1;",
        "0011"
    )]
    [InlineData("[StructureFunction] static bool F(bool a, bool b, [Assume(null)] int? k, [Assume(2)] int? m) => k < m ? a : b;", "0011")]
    [InlineData("[StructureFunction] static bool F(Boiler a, Boiler b) => !a.Hot && !b.Hot;", "0001")]
    [InlineData("readonly int k = 2; [StructureFunction] bool F(bool a, bool b) => (a ? 1 : 0) + (b ? 1 : 0) >= k;", "0001")]
    [InlineData("[StructureFunction] static bool F(Unit a, Unit b) => (a.Cooled ? a : b).Cooled;", "0111")]
    [InlineData("[StructureFunction] static bool F(Sensors s) { s = s with { Hot = s.Hot || s.Dry }; return !s.Hot; }", "0001")]
    public void The_formula_has_true_for_working(string members, string states)
    {
        Reading reading = Read(members);
        Assert.Equal(states, string.Concat(Enumerable.Range(0, 4).Select(state => reading.In(state).Value ? 1 : 0)));
    }

    [Fact]
    public void Polarity_and_assumptions_are_recorded()
    {
        var function = Read(
            "[StructureFunction] [return: TrueMeansFailed] static bool F(Sensors s, bool ok, "
                + "[Assume(Mode.Auto)] Mode mode, [Assume(0.5)] double share) "
                + "=> s.Hot || !ok || s.Needed * share > 1;"
        ).Function;
        Assert.True(function.ResultMeansFailed);
        Assert.Equal(["Hot"], function.InputsThatMeanFailed.Items);
        Assert.Equal(["mode = Mode.Auto", "share = 0.5", "Needed = 2"], function.Assumptions.Select(made => $"{made.Name} = {made.Value}"));
    }

    [Fact]
    public void The_call_says_where_each_input_is()
    {
        StructureFunctionCall call = Read(
            "Unit Main = null!; [StructureFunction] bool F([Assume(Mode.Manual)] Mode m, Lines l, [Components(1)] bool[] c) "
                + "=> Main.Cooled && l > 0 && c[0];"
        ).Function.Call;
        InputSlot[] inputs = [new(2) { Element = 0 }, new(1) { Flag = 4 }, new(1) { Flag = 1 }, new(-1) { Member = "Main.Cooled" }];
        Assert.Equal(new StructureFunctionCall("F", new[] { "m", "l", "c" }, inputs, new[] { new InputSlot(0) { Value = "1" } }), call);
        Assert.Null(Read("[StructureFunction] static bool F([Components(1)] Unit[] units) => units[0].Cooled;").Function.Call);
    }

    [Theory]
    [InlineData("readonly int k = 1; [StructureFunction] bool F(bool a) => a && k > 0;")]
    [InlineData("readonly object gate = new(); [StructureFunction] bool F(bool a) { lock (gate) return a; }")]
    [InlineData("Unit Main = null!; [StructureFunction] bool F(bool a) => a && Main is not null;")]
    public void Code_that_needs_a_constructed_object_has_no_call(string members) => Assert.Null(Read(members).Function.Call);

    [Fact]
    public void Two_readings_are_equal()
    {
        const string Members =
            "bool a; [StructureFunction] bool F(Sensors s, [Components(1, 2)] bool[] c) => c[a ? 2 : s.Needed - 1] && !s.Dry;";
        Assert.Equal(Read(Members).Function, Read("\n" + Members).Function);
    }

    [Theory]
    [InlineData("[StructureFunction] static bool F(bool a, bool spare = true) => a || spare;", "spare")]
    [InlineData(
        "[StructureFunction] static bool F(bool a, bool doorBypass, bool bypassValve) => a || doorBypass || bypassValve;",
        "doorBypass"
    )]
    [InlineData(
        "bool ManualOverride; [StructureFunction] bool F(bool a, [Assume(false)] bool bypass = false) => a || ManualOverride;",
        "ManualOverride"
    )]
    public void A_likely_mode_gets_a_note(string members, string name)
    {
        Reading reading = Read(members);
        Finding note = Assert.Single(reading.Findings);
        Assert.Equal(("SSG031", name), (note.Id, reading.TextAt(note)));
    }

    private static Reading Read(string members) => Reading.Of($"{Types} class S : Machine {{ {members} }}");
}
