using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace SubsigGen.Verifier.Tests;

public class StructureFunctionTests
{
    private const string Forms = """
        using SubsigGen;
        using System;
        [Flags] enum Alarms : sbyte { None = 0, Heat = 1, Smoke = 4, Flame = -128 }
        enum Mode { Start, Run }
        struct Train { public bool Pump; public bool Valve { get; init; } }
        record Supply(bool Grid, [property: TrueMeansFailed] bool DieselTripped);
        class Site { public readonly Train Left; public Train Right { get; } public string Unread; }
        class Machine { protected bool Motor; }
        partial class Plain
        {
            [StructureFunction] static bool Works(bool a, bool b, bool c) => a && (b || c); static bool Works(int a) => true;
        }
        partial class Negated { [StructureFunction, TrueMeansFailed] static bool Trips(bool a, bool b, bool c) => a && (b || c); }
        partial class Spans
        {
            [StructureFunction] static bool Works([Components("x", "y", "z")] ReadOnlySpan<bool> s) => s[2] && (s[0] || s[1]);
        }
        partial class Arrays { [StructureFunction] static bool Works(bool a, [Components("x", "y")] bool[] s) => s[1] || (s[0] && a); }
        partial class Flags
        {
            [StructureFunction] static bool Works(Alarms a) => a.HasFlag(Alarms.Flame) || a == (Alarms.Heat | Alarms.Smoke);
        }
        partial class Structs
        {
            [StructureFunction] static bool Works(in Train t, Supply s) => t.Pump || (t.Valve && s.Grid && !s.DieselTripped);
        }
        partial class Nested { [StructureFunction] static bool Works(Site s) => (s.Left.Pump && s.Left.Valve) || s.Right.Pump; }
        partial class Instance : Machine { bool Fan { get; set; } bool belt; [StructureFunction] bool Works => Motor && (Fan || belt); }
        partial class Assumed
        {
            [StructureFunction]
            static bool Works(bool a, bool b, bool c, [Assume(Mode.Run)] Mode mode, [Assume(true)] bool armed, [Assume(2)] int needed) =>
                mode == Mode.Run && armed ? (a ? 1 : 0) + (b ? 1 : 0) + (c ? 1 : 0) >= needed : a;
        }
        """;

    private static readonly Build Compiled = new(Forms) { Properties = Verification.WithoutEvaluators };

    [Fact]
    public void Every_form_of_input_is_run_on_all_states()
    {
        string output = Verification.Of(Compiled.Emit()).Verified();
        Assert.Equal(9, Regex.Count(output, @"  verified: the \w+ '\w+', as compiled, on all \d+ states"));
        Assert.Contains("It is assumed that armed is true.", output);
    }

    [Fact]
    public void Code_that_differs_from_its_definition_is_refuted_with_a_state()
    {
        SyntaxTree tree = Compiled.Output.SyntaxTrees.First();
        SyntaxTree changed = tree.WithChangedText(tree.GetText().Replace(Forms.IndexOf("&& (b || c)", StringComparison.Ordinal), 2, "||"));
        using var image = new MemoryStream();
        Assert.True(Compiled.Output.ReplaceSyntaxTree(tree, changed).Emit(image).Success);
        Verification.Of(image.ToArray()).Refuted("the method 'Works', as compiled, on all 8 states: it differs where only {a} work");
    }

    [Fact]
    public void A_form_that_cannot_be_run_is_listed_as_not_verified()
    {
        const string Source = """
            ref struct State { public bool A, B; }
            struct Train { public bool Pump; }
            partial class Ref { [StructureFunction] static bool Works(State s) => s.A || s.B; }
            partial class Elements { [StructureFunction] static bool Works([Components("x", "y")] Train[] t) => t[0].Pump || t[1].Pump; }
            """;
        Assert.Equal(2, Regex.Count(Verification.OfSource(Source).Verified(), "not verified: that the method 'Works' agrees"));
    }
}
