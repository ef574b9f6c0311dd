using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace SubsigGen.Generator.Tests.Parsing.Methods;

public partial class StructureFunctionTests
{
    [Fact]
    public void Random_methods_are_judged_as_they_run()
    {
        const int N = 5,
            Count = 120;
        string[] Classes(bool marked) =>
            [
                .. Enumerable
                    .Range(0, Count)
                    .Select(seed => new RandomMethod(new Random(seed), N, negates: seed % 2 == 0).Class($"S{seed}", marked)),
            ];
        var build = new Build(Classes(marked: true));
        Assembly plain = new Build(Classes(marked: false)).Load();
        using var image = new MemoryStream();
        Assert.True(build.Output.Emit(image).Success);
        var generated = Assembly.Load(image.ToArray());
        (int valid, int witnessed) = (0, 0);
        for (int seed = 0; seed < Count; seed++)
        {
            MethodInfo method = plain.GetType($"S{seed}").GetMethod("F");
            var oracle = new Oracle(
                N,
                a => (bool)method.Invoke(null, [.. Enumerable.Range(0, N).Select(j => (object)(((a >> j) & 1) != 0))])
            );
            Diagnostic[] errors =
            [
                .. build.All.Where(diagnostic =>
                    diagnostic.Severity == DiagnosticSeverity.Error && diagnostic.Location.SourceTree?.FilePath == $"File{seed}.cs"
                ),
            ];
            string[] expected =
            [
                .. new[] { !oracle.IsMonotone, oracle.Phi[0], !oracle.Phi[oracle.All] }
                    .Select((found, i) => found ? $"SSG00{i + 1}" : null)
                    .OfType<string>(),
            ];
            Assert.True(
                expected.SequenceEqual(errors.Select(error => error.Id)),
                $"{string.Join("\n", errors.AsEnumerable())}\n{build.Sources[seed]}"
            );
            var system = new CompiledType(generated.GetType($"S{seed}"));
            Assert.Equal(oracle.IsSemicoherent, system.Type.GetProperty("Signature") is not null);
            if (oracle.IsSemicoherent)
            {
                valid++;
                system.Has("Signature", oracle.Subsignature(oracle.All));
                system.Has("BarlowProschan", oracle.BarlowProschan());
                var operational = system.Method<CompiledType.OfSpan<bool, bool>>("IsOperational");
                Assert.Equal(
                    oracle.Phi,
                    oracle.States.Select(a => operational(Enumerable.Range(0, N).Select(j => ((a >> j) & 1) != 0).ToArray()))
                );
            }
            else if (!oracle.IsMonotone)
            {
                witnessed++;
                Match said = Witness().Match(errors[0].GetMessage());
                int listed = said.Groups["named"].Captures.Sum(digit => 1 << int.Parse(digit.Value)),
                    repaired = 1 << int.Parse(said.Groups["repaired"].Value);
                int state = said.Groups["how"].Value == "working" == (listed != 0) ? listed : oracle.All & ~listed;
                Assert.True(oracle.Phi[state] && !oracle.Phi[state | repaired], errors[0].GetMessage());
            }
        }

        Assert.True(valid > 30 && witnessed > 15, $"{valid} valid, {witnessed} witnessed");
    }

    [Theory]
    [InlineData("=> a || (!a && b);", "0 1")]
    [InlineData("{ if (!a) return false; if (!b) return false; return true; }", "1 0")]
    [InlineData("=> ((a ? 1 : 0) + (b ? 1 : 0)) switch { 0 => false, 1 or 2 => true, _ => throw new System.Exception() };", "0 1")]
    [InlineData("{ switch (a, b) { case (true, true): return true; default: return false; } }", "1 0")]
    [InlineData("{ return Both(a, b); static bool Both(bool x, bool y) => x & y; }", "1 0")]
    [InlineData("{ byte n = 0; if (a) n++; if (b) n += 254; var pair = (n > 0, a); return pair is (true, _); }", "0 1")]
    [InlineData("{ bool r; if (a) { r = true; } else { r = b; } _ = r; return r; }", "0 1")]
    [InlineData("=> (a ? 1L << 57 : 0) + (b ? 1L << 57 : 0) > 1L << 57;", "1 0")]
    [InlineData(
        "{ bool r; if (a) { if (!a) { if (a && false) r = b; else throw new System.Exception(); return r; } } return a && b; }",
        "1 0"
    )]
    [InlineData("=> Other<int>.Either(a, b);", "0 1")]
    public void Monotone_code_gets_its_tables(string body, string signature) =>
        Run(Method(body), "class Other<T> { public static bool Either(bool x, bool y) => x | y; }").Has("Signature", signature);

    [Theory]
    [InlineData("=> a && Flag;", "Flag")]
    [InlineData("=> a && b && System.Environment.Is64BitProcess;", "System.Environment.Is64BitProcess")]
    [InlineData("=> a.Equals(b);", "a.Equals(b)")]
    [InlineData("=> (a ? 0.1 : 0) + (b ? 0.2 : 0) >= 0.3;", "(a ? 0.1 : 0) + (b ? 0.2 : 0)")]
    [InlineData("=> (a ? int.MaxValue : 0) + (b ? 1 : 0) > 0;", "(a ? int.MaxValue : 0) + (b ? 1 : 0)")]
    [InlineData("=> (byte)(a ? 256 : 0) > 0 || b;", "(byte)(a ? 256 : 0)")]
    [InlineData("=> (a ? 1u : 0u) - (b ? 1u : 0u) > 5;", "(a ? 1u : 0u) - (b ? 1u : 0u)")]
    [InlineData("{ bool? c = a ? b : null; return c!.Value; }", "c!.Value")]
    [InlineData("{ ref bool c = ref a; c = b; return a; }", "c = ref a")]
    [InlineData("=> a && F(b, a);", "F(b, a)")]
    [InlineData("=> a ? b : throw new System.Exception();", "throw new System.Exception()")]
    [InlineData(
        "=> (a, b) switch { (true, true) => true, (false, _) => false };",
        "(a, b) switch { (true, true) => true, (false, _) => false }"
    )]
    public void Anything_else_is_refused_where_it_stands(string body, string construct) =>
        Problem(new Build(Method(body)), "SSG014", construct);

    [Theory]
    [InlineData("[StructureFunction] static int F(bool a) => 1;", "F")]
    [InlineData("[StructureFunction] static bool F(bool a, int k) => a;", "k")]
    [InlineData("[StructureFunction] static bool F(ref bool a) => a;", "F")]
    [InlineData("[StructureFunction] static extern bool F(bool a);", "F")]
    [InlineData("static void M() { [StructureFunction] static bool F(bool a) => a; }", "F")]
    public void A_method_of_the_wrong_shape_is_refused(string member, string at) =>
        Problem(new Build($"partial class S {{ {member} }}"), "SSG014", at);

    /// <summary>The fingerprints are those that release 1.0.0 prints. They depend on the order of the gates.</summary>
    [Theory]
    [InlineData(
        "if (!d && !c) return false; int n = 0; if (c) n++; if (b) n += 2; if (a) { n++; } return n * 2 > 3 || (a && d);",
        "7ecc152a4024d3be4314ab8a0e6b4f806a97f4523f4de1ea8936d15b2f9e4d00"
    )]
    [InlineData(
        "switch (System.Convert.ToInt32(a) + (b ? 1 : 0)) { case 2: case 3: { bool e = c | d; b = e; break; } case 1 when c: return d; "
            + "case < 0: throw new System.Exception(); default: b = false; break; } return b;",
        "84ac3f78d8f260d9237ff5f1b0c664d05ac21348571fd8a76957516131565d25"
    )]
    [InlineData(
        "return (Two(d, b, a), c) switch { (true, _) => true, (false, var e) when e => Two(a, d, true), _ => false }; "
            + "static bool Two(bool x, bool y, bool z) => x ^ y ? z : x;",
        "44bce5e2d5b6f06560bf19029f06d7e84f24a70b8654e00e9c40525d7d273a1d"
    )]
    public void A_method_keeps_its_released_fingerprint(string body, string fingerprint)
    {
        var build = new Build($"partial class S {{ [StructureFunction] static bool F(bool a, bool b, bool c, bool d) {{ {body} }} }}");
        Assert.Contains(fingerprint, Assert.Single(build.Generated).ToString());
    }

    [Fact]
    public void A_partial_method_is_read_from_its_implementation() =>
        Run(
                "partial class S { [StructureFunction] public static partial bool F(bool a, bool b); }",
                "partial class S { public static partial bool F(bool a, bool b) => a | b; }"
            )
            .Has("Signature", "0 1");

    [Fact]
    public void The_witness_is_named_and_the_squiggle_is_on_the_component() =>
        Problem(
            new Build("partial class S { [StructureFunction] static bool F(bool A, bool B, bool C) => A || (B && !C); }"),
            "SSG001",
            "C",
            "with only 'B' working, repairing 'C' makes the system fail"
        );

    [Fact]
    public void A_hundred_parameters()
    {
        string Hundred(string body) =>
            $"partial class S {{ [StructureFunction] static bool F({string.Join(", ", Upto(100).Select(j => $"bool x{j}"))}) {body} }}";
        Assert.Equal(1, Run(Hundred($"=> {string.Join(" + ", Upto(100).Select(j => $"(x{j} ? 1 : 0)"))} >= 70;")).Table("Signature")[30]);
        string counting =
            "{ int votes = 0; "
            + string.Concat(Upto(100).Select(j => $"if (x{j}) votes++; if (votes == 3) return true; "))
            + "return false; }";
        Assert.Equal(1, Run(Hundred(counting)).Table("Signature")[97]);
        string almostSeries =
            $"=> ({string.Join(" && ", Upto(100).Select(j => $"x{j}"))}) "
            + $"|| ({string.Join(" && ", Upto(100).Select(j => j % 2 == 0 ? $"x{j}" : $"!x{j}"))});";
        Problem(new Build(Hundred(almostSeries)), "SSG001", null);
    }

    [Fact]
    public void Depth_and_size_are_limited_without_overflowing_a_small_stack()
    {
        string Calls(int depth, string call) =>
            "partial class S { [StructureFunction] static bool F(bool a, bool b) => H1(a, b); "
            + string.Concat(
                Upto(depth).Select(i => $"static bool H{i}(bool a, bool b) => {(i == depth ? "a & b" : call.Replace("#", $"H{i + 1}"))};\n")
            )
            + "}";
        Run(Calls(120, "#(b, a)")).Has("Signature", "1 0");
        var deep = new Build(Calls(1000, "#(b, a)"));
        Problem(deep, "SSG012", null, "nested");
        Compilation input = deep.Input();
        Assert.Empty(Hosts.OnSmallStack(() => deep.NewDriver().RunGenerators(input).GetRunResult()).GeneratedTrees);
        Assert.DoesNotContain(
            new Build(Calls(10, "#(a ^ b, a | b) & #(a & b, b ^ a)")).Problems,
            problem => problem.Id is "SSG012" or "SSG016"
        );
        Problem(new Build(Calls(60, "#(a ^ b, a | b) & #(a & b, b ^ a)")), "SSG012", null, "200,000 gates");
    }

    private static string Method(string body) =>
        $"partial class S {{ static bool Flag = true; [StructureFunction] static bool F(bool a, bool b) {body} }}";

    [GeneratedRegex(
        @"with (?:every component|only (?:'x(?<named>\d)'(?:, | and )?)+) (?<how>working|failed), repairing 'x(?<repaired>\d)'"
    )]
    private static partial Regex Witness();
}
