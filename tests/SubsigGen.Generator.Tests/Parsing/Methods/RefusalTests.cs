using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Core;

namespace SubsigGen.Generator.Tests.Parsing.Methods;

/// <summary>Code that looks like something harmless, and is not.</summary>
public class RefusalTests
{
    private const string Others = """
        interface IUnit { bool Up { get; } }
        class Unit
        {
            public bool Plain;
            public int Level;
            public Unit? Spare;
            public virtual bool Up => Plain;
            public virtual bool Check() => Plain;
        }
        class Pump : Unit { public override bool Up => !Plain; }
        record Sloppy { public virtual bool Equals(Sloppy? other) => true; public override int GetHashCode() => 0; }
        record Copied { public readonly int Needed = 2; protected Copied(Copied original) { } }
        sealed class Setting { public int Needed = 2; }
        sealed class Ticker(int count) { public int Next() => count++; }
        struct Odd { public static bool operator &(Odd a, bool b) => !b; public static implicit operator Odd(bool b) => default; }
        struct Counter { public int N; public void Add() => N++; }
        static class Tables
        {
            public static readonly int[] Open = [1];
            static readonly int[] Changed = [1], Leaked = [1];
            static readonly int Early = Late, Late = 1, Reassigned = 1;
            static readonly int[][] Rows = [[1]], Found = [[1]], Sliced = [[1]];
            public static readonly Setting Shared = new();
            public static readonly Ticker Clock = new(0);
            public static readonly ImmutableArray<Func<int>> Counters = [Count(0)];
            static Func<int> Count(int from) => () => from++;
            static void Spoil() { foreach (int[] row in Rows) row[0]++; Found.First(row => row[0] > 0)[0]++; Sliced[..][0][0]++; }
            public static int Cell(int i) => i switch { 0 => Rows[0][0], 1 => Found[0][0], _ => Sliced[0][0] };
            static Tables() => Reassigned = 2;
            static void Tune() { Changed[0]++; Array.Clear(Leaked); }
            public static int Get(int i) => i switch { 0 => Changed[0], 1 => Leaked[0], 2 => Early, _ => Reassigned };
        }
        public sealed class Singleton
        {
            public static readonly Singleton Instance = new();
            static readonly int Quorum = 2;
            public readonly int Needed = Quorum;
        }
        """;

    [Theory]
    [InlineData("(bool a, Singleton s) => a && s.Needed > 0;", "Quorum", "no value yet")]
    [InlineData("(bool a) => a && Tables.Open[0] > 0;", "Tables.Open", "ImmutableArray")]
    [InlineData("(bool a) => a && Tables.Get(0) > 0;", "Changed", "ImmutableArray")]
    [InlineData("(bool a) => a && Tables.Get(1) > 0;", "Leaked", "ImmutableArray")]
    [InlineData("(bool a) => a && Tables.Get(2) > 0;", "Late", "no value yet")]
    [InlineData("(bool a) => a && Tables.Get(3) > 0;", "Reassigned", "const")]
    [InlineData("(bool a) => a && Tables.Cell(0) > 0;", "Rows", "ImmutableArray")]
    [InlineData("(bool a) => a && Tables.Cell(1) > 0;", "Found", "ImmutableArray")]
    [InlineData("(bool a) => a && Tables.Cell(2) > 0;", "Sliced", "ImmutableArray")]
    [InlineData("(bool a) => a && Tables.Shared.Needed > 0;", "Tables.Shared", "any code can change")]
    [InlineData("(bool a) => a && Tables.Clock.Next() > 0;", "Tables.Clock", "any code can change")]
    [InlineData("(bool a) => a && Tables.Counters[0]() > 0;", "Tables.Counters", "any code can change")]
    [InlineData("(bool a, Copied c) => a && c.Needed > 0;", "c.Needed", "[Assume]")]
    [InlineData("(bool a) => a && new Sloppy() != null;", "new Sloppy() != null", "an operator of 'Sloppy'")]
    [InlineData("(Pump p) => p.Up;", "p.Up", "Declare it 'sealed override', or seal 'Pump'")]
    [InlineData("(DayOfWeek day) => day > 0;", "day", "'day == DayOfWeek.…'")]
    [InlineData("(bool a, string tag) => a && tag == \"A\";", "tag == \"A\"", "[Assume]")]
    [InlineData("(bool a, string error) => a && error == null;", "error == null", "[Assume]")]
    [InlineData("(IUnit u) => u.Up;", "u.Up", "not virtual")]
    [InlineData("(Unit u) => u is { Up: true };", "Up", "not virtual")]
    [InlineData("(Unit u) => u.Check();", "u.Check()", "not virtual")]
    [InlineData("(Unit u) => u.Plain && u.Level > 2;", "u.Level", "[Assume]")]
    [InlineData("(Unit u) => u.Spare!.Plain;", "u.Spare", "may be null")]
    [InlineData("(Unit u) => u.Plain = true;", "u.Plain = true", "changes an input")]
    [InlineData("([Components(1)] bool[] c) { var d = c; d[0] = true; return c[0]; }", "d[0] = true", "changes an input")]
    [InlineData("(bool[] c) => c[0];", "c", "[Components(")]
    [InlineData("([Components(1, 1)] bool[] c) => c[0];", "c", "both called")]
    [InlineData("(bool? a) => a == true;", "a", "may be null")]
    [InlineData("(bool a, [Assume(1)] bool b) => a;", "Assume(1)", "its own type")]
    [InlineData("(bool a) => default(Odd) & a;", "default(Odd) & a", "an operator of 'Odd'")]
    [InlineData("(bool a) { Odd o = a; return a; }", "a", "an operator of 'Odd'")]
    [InlineData("(bool a) { object o = a; return o is true; }", "a", "boxing")]
    [InlineData(
        "(bool a) { int n = 0; return new[] { a, a }.Any(x => ++n > 1 || x); }",
        "new[] { a, a }.Any(x => ++n > 1 || x)",
        "foreach"
    )]
    [InlineData(
        "(bool a) { List<bool> l = [a]; foreach (bool x in l) l.Add(x); return a; }",
        "foreach (bool x in l) l.Add(x);",
        "enumerated"
    )]
    [InlineData("(bool a) { return G(in a, ref a); static bool G(in bool x, ref bool y) { y = !y; return x; } }", "G(in a, ref a)", "copy")]
    [InlineData("(bool a) { foreach (var c in new Counter[1]) c.Add(); return a; }", "N++", "copied")]
    [InlineData("(bool a) { int n = 0; while (a) n ^= 1; return a; }", "while (a) n ^= 1;", "10,000 rounds")]
    [InlineData("(bool a) => new bool[a ? 1 : 2].Length > 1;", "new bool[a ? 1 : 2]", "depends on the components")]
    [InlineData("(bool a) { try { return a; } finally { } }", "try { return a; } finally { }", "exceptions")]
    [InlineData(
        "(bool a) { bool[] c = [a]; return c switch { [true] when (c[0] = false) => true, [true] => true, _ => false }; }",
        "c switch { [true] when (c[0] = false) => true, [true] => true, _ => false }",
        "guard"
    )]
    [InlineData("(bool a) { Span<bool> s = [a]; return s[(s = new bool[1]).Length - 1]; }", "s[(s = new bool[1]).Length - 1]", "index")]
    [InlineData("(bool a) { goto end; end: return a; }", "goto end;", "goto")]
    [InlineData("(bool a) { return G().Any(); IEnumerable<bool> G() { if (a) yield return a; } }", "G()", "iterator")]
    [InlineData("(bool a) => (a ? 3f : 0) / 5 >= 0.6f;", "(a ? 3f : 0) / 5 >= 0.6f", "rounded")]
    [InlineData("(bool a) => (a ? 1m : 0) / 3 > 0;", "(a ? 1m : 0) / 3", "rounded")]
    [InlineData("(bool a) { ICollection<bool> c = new HashSet<bool>(); return a; }", "new HashSet<bool>()", "conversion")]
    [InlineData("(bool a) => a && Random.Shared.Next() > 0;", "Random.Shared", "not in this project")]
    [InlineData(
        "(bool a) => new[] { a }.Contains(true, EqualityComparer<bool>.Default);",
        "EqualityComparer<bool>.Default",
        "not in this project"
    )]
    [InlineData(
        "(bool a, bool b) { int n = a ? 1 : 0; return (n, n += b ? 1 : 0) switch { (1, 2) => true, _ => false }; }",
        "n += b ? 1 : 0",
        "before"
    )]
    [InlineData("(bool a) { return (a, Clear()) is (true, true); bool Clear() => !(a = false); }", "Clear()", "before the match")]
    [InlineData("(bool a) { switch ((a, 1), a = false) { case ((true, _), _): return true; } return a; }", "a = false", "before the match")]
    public void The_construct_at_fault_is_named_with_a_cure(string method, string construct, string words)
    {
        var reading = Reading.Of($"{Others} class S {{ [StructureFunction] static bool F{method} }}");
        Assert.Null(reading.Function);
        Assert.Equal(("SSG014", construct), (reading.Findings[0].Id, reading.TextAt(reading.Findings[0])));
        Assert.Contains(words, reading.Findings[0].Message);
    }

    [Theory]
    [InlineData(
        "",
        "=> new[] { a, b }.Count(x => x) > 0;",
        "static class Mine { public static int Count(this bool[] all, Func<bool, bool> f) => all[1] ? 1 : 0; }"
    )]
    [InlineData("", "=> Math.Min(a ? 1 : 0, b ? 1 : 0) > 0;", "static class Math { public static int Min(int x, int y) => x + y; }")]
    [InlineData(
        "",
        "=> System.Math.Max(a ? 1 : 0, b ? 1 : 0) > 0;",
        "namespace System { static class Math { public static int Max(int x, int y) => x; } }"
    )]
    [InlineData("", "{ Debug.Assert(a = b); return a; }", "")]
    [InlineData("", "{ return G(out _); bool G(out int n) { n = a ? 1 : b ? 2 : throw null!; return n > 1; } }", "")]
    [InlineData("", "{ ReadOnlySpan<bool> s = a ? null : new[] { b }; return s is { Length: 0 } || s[0]; }", "")]
    [InlineData(
        "",
        "{ new Loud().Set(ref a); return a && b; }",
        "sealed class Loud { [Conditional(\"ON\")] public void Set(ref bool x) => x = true; }"
    )]
    [InlineData("#define DEBUG\n", "{ Debug.Assert((a = b) || true); return a; }", "")]
    [InlineData(
        "#define ON\n",
        "{ Log.Set(ref a); return a && b; }",
        "static class Log { [Conditional(\"ON\")] public static void Set(ref bool x) => x = true; }"
    )]
    [InlineData(
        "#undef ON\n",
        "{ Log.Set(ref a); return a && b; }",
        "static class Log { [Conditional(\"ON\")] public static void Set(ref bool x) => x = true; }"
    )]
    [InlineData("", "{ Note(a = b); return a; } static partial void Note(bool x);", "")]
    [InlineData("", "{ var q = new[] { true }.Where(x => a); a = b; return q.Any(); }", "")]
    [InlineData("", "=> unchecked((a ? int.MaxValue : 0) + (b ? 1 : 0)) > 0;", "")]
    public void Lookalikes_and_conditional_calls_are_read_as_they_run(string directives, string body, string others)
    {
        string source = $"{directives}using SubsigGen; {Reading.Usings} {Method(body)} {others}";
        Compilation compilation = new Build()
            .Input()
            .AddSyntaxTrees(CSharpSyntaxTree.ParseText(source, new CSharpParseOptions(LanguageVersion.Latest)));
        Type compiled = Reading.Compile(compilation).GetType("S");
        var reading = new Reading(compilation);
        Assert.All(Enumerable.Range(0, 4), state => Assert.Equal(Reading.Call(compiled, state), reading.In(state)));
    }

    [Theory]
    [InlineData("=> a && new[] { a, b }[b ? 1 : 2];", "new[] { a, b }[b ? 1 : 2]")]
    [InlineData("=> 1 / (a ? 1 : 0) > 0 && b;", "1 / (a ? 1 : 0)")]
    [InlineData("{ Trace.Assert(a || b); return a && b; }", "Trace.Assert(a || b)")]
    [InlineData("=> Outside.Need(a) && b;", "Outside.Need(a)")]
    public void A_state_that_throws_is_an_error(string body, string construct)
    {
        string source = $"#define TRACE\nusing SubsigGen; {Reading.Usings} {Method(body)}";
        const string Outside = "static class Outside { public static bool Need(bool x) => x ? x : throw new System.Exception(); }";
        Compilation compilation = new Build(Outside)
            .Input()
            .AddSyntaxTrees(CSharpSyntaxTree.ParseText(source, new CSharpParseOptions(LanguageVersion.Latest)));
        var reading = new Reading(compilation);
        Assert.Contains(null, Enumerable.Range(0, 4).Select(reading.In));
        Assert.Equal(construct, reading.TextAt(new Finding(Rule.NotAnalysable, Assert.Single(reading.Function.Throws).Place, "")));
    }

    [Fact]
    public void A_refusal_in_another_type_is_repeated_on_the_call()
    {
        var build = new Build(
            "partial class S { [StructureFunction] static bool F(bool a) => Near(a); static bool Near(bool a) => a && Far.Check(); }",
            "static class Far { static bool flag = true; public static bool Check() => flag; }"
        );
        Assert.All(build.Problems, problem => Assert.Equal("SSG014", problem.Id));
        Assert.Equal(["Far.Check()", "flag"], build.Problems.Select(Build.TextAt).Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_intercepted_call_is_refused_and_its_neighbour_is_not(bool isEncoded)
    {
        const string Code = """
            partial class S { [StructureFunction] static bool F(bool a, bool b) => L.Both(a, b); }
            partial class T { [StructureFunction] static bool F(bool a, bool b) => L.Both(a, b); }
            static class L { public static bool Both(bool a, bool b) => a && b; }
            """;
        Compilation plain = new Build(Code).Input();
        SyntaxTree tree = plain.SyntaxTrees.Single();
        InvocationExpressionSyntax call = tree.GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>().First();
        InterceptableLocation place = plain.GetSemanticModel(tree).GetInterceptableLocation(call);
        int column = ((MemberAccessExpressionSyntax)call.Expression).Name.SpanStart + 1;
        string interceptor = $$"""
            using At = System.Runtime.CompilerServices.InterceptsLocationAttribute;
            namespace System.Runtime.CompilerServices
            {
                file class InterceptsLocationAttribute : Attribute
                {
                    public InterceptsLocationAttribute(int version, string data) { }
                    public InterceptsLocationAttribute(string path, int line, int column) { }
                }
            }
            static class Swap
            {
                [At({{(isEncoded ? $"{place.Version}, \"{place.Data}\"" : $"\"File0.cs\", 1, {column}")}})]
                public static bool Either(bool a, bool b) => a || b;
            }
            """;
        var options = (CSharpParseOptions)tree.Options;
        Compilation intercepted = plain.AddSyntaxTrees(CSharpSyntaxTree.ParseText(interceptor, options, "Swap.cs"));
        Assert.Contains("'Either' replaces", Assert.Single(new Reading(intercepted).Findings).Message);
        Assert.NotNull(new Reading(intercepted, "T").Function);
    }

    [Theory]
    [InlineData("var q = new[] { a }.Where(x => x); for (int i = 0; i < 9000; i++) q = q.Where(x => x); return q.Any();")]
    [InlineData("IEnumerable<bool> q = [a]; for (int i = 0; i < 9000; i++) q = q.Append(a).Skip(1); return q.Any();")]
    [InlineData("Func<bool> f = () => a; for (int i = 0; i < 9000; i++) { var g = f; f = () => g(); } return f();")]
    [InlineData("int n = 0; for (int i = 0; i < 9000; i++) for (int j = 0; j < 9000; j++) n ^= j; return a;")]
    [InlineData("IEnumerable<bool> q = []; for (int i = 0; i < 60; i++) q = q.Concat(q); return q.Any() || a;")]
    [InlineData("return new bool[2_000_000_000].Length > 0 && a;")]
    public void Huge_code_meets_a_limit_on_a_small_stack(string body)
    {
        Reading reading = Hosts.OnSmallStack(() => Reading.Of($"class S {{ [StructureFunction] static bool F(bool a) {{ {body} }} }}"));
        Assert.Equal("SSG012", Assert.Single(reading.Findings).Id);
    }

    private static string Method(string body) => $"partial class S {{ [StructureFunction] static bool F(bool a, bool b) {body} }}";
}
