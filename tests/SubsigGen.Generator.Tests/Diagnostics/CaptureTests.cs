using Microsoft.CodeAnalysis;

namespace SubsigGen.Generator.Tests.Diagnostics;

/// <summary>Generated members must not change what a name in the user's code means.</summary>
public class CaptureTests
{
    private const string Base = "public class Base { public const int FaultTolerance = 1; } ";
    private const string Votes =
        "[StructureFunction] public static bool Works(bool a, bool b, bool c) => (a ? 0 : 1) + (b ? 0 : 1) + (c ? 0 : 1) <= ";

    [Theory]
    [InlineData(Base + "partial class S : Base { " + Votes + "FaultTolerance; }")]
    [InlineData(Base + "partial class S : Base { " + Votes + "S.FaultTolerance; }")]
    [InlineData("using static Base; " + Base + "partial class S { " + Votes + "FaultTolerance; }")]
    [InlineData("partial class Outer { const int FaultTolerance = 1; partial class S { " + Votes + "FaultTolerance; } }")]
    [InlineData(Base + "partial class S : Base { " + Votes + "A; } partial class S { const int A = B, B = FaultTolerance; }")]
    [InlineData(Base + "partial class S : Base { enum E { X = FaultTolerance - 1, Y } " + Votes + "(int)E.Y; }")]
    [InlineData(Base + "partial class S : Base { static int K(int k = FaultTolerance) => k; " + Votes + "K(); }")]
    [InlineData(Base + "partial class S : Base { static class In { public static int K() => FaultTolerance; } " + Votes + "In.K(); }")]
    [InlineData(Base + "class D : S { public static int K() => FaultTolerance; } partial class S : Base { " + Votes + "D.K(); }")]
    [InlineData(Base + "partial class S : Base { static readonly int K = FaultTolerance; " + Votes + "K; }")]
    [InlineData(Base + "partial class S : Base { static int K => FaultTolerance; " + Votes + "K; }")]
    [InlineData(Base + "partial class S : Base { static int K { get; } = FaultTolerance; " + Votes + "K; }")]
    [InlineData(Base + "partial class S : Base { [Assume(FaultTolerance)] static int k; " + Votes + "k; }")]
    [InlineData(
        Base + "partial class S : Base { [StructureFunction] static bool F(bool a, [Assume(FaultTolerance)] int k) => a && k == 1; }"
    )]
    [InlineData(Base + "partial class S : Base { bool a; [StructureFunction] bool Works => a && FaultTolerance == 1; }")]
    [InlineData(Base + "[KOutOfN(1, 1), FailureRate(1, 1, RepairTime = FaultTolerance), MissionTime(1)] partial class S : Base;")]
    [InlineData(Base + "class C { public const int K = S.FaultTolerance; } [KOutOfN(C.K, 3)] partial class S : Base;")]
    [InlineData(Base + "[KOutOfN(2, 3), RequireFaultTolerance(FaultTolerance)] partial class S : Base;")]
    [InlineData(
        "enum FaultTolerance { One = 1 } partial class S { " + Votes + "(int)global::FaultTolerance.One * (int)FaultTolerance.One; }"
    )]
    [InlineData(
        "class B { public static int Reliability(int k) => k; } partial class S : B { " + Votes + "(int)Reliability(1); }",
        "Reliability"
    )]
    [InlineData(
        "class Mission { public const int K = 1; } [KOutOfN(Mission.K, 1), FailureRate(1, 1), MissionTime(1)] partial class S;",
        "Mission"
    )]
    public void A_definition_that_depends_on_a_captured_name_is_an_error(string source, string name = "FaultTolerance")
    {
        var build = new Build(source);
        Diagnostic problem = Problem(build, "SSG026", name, "the member that SubsigGen adds to 'S'");
        Assert.Contains(problem, build.Driver.GetRunResult().Diagnostics);
    }

    [Fact]
    public void A_member_of_one_system_can_capture_a_name_in_the_definition_of_another()
    {
        const string Outer = "[KOutOfN(3, 3)] partial class Outer : Base { public static int K() => FaultTolerance; }";
        var build = new Build(Base + Outer + "partial class S { " + Votes + "Outer.K(); }");
        Diagnostic error = Assert.Single(build.Problems, problem => problem.Severity == DiagnosticSeverity.Error);
        Assert.Equal(("SSG026", "FaultTolerance"), (error.Id, Build.TextAt(error)));
        Assert.Contains("adds to 'Outer'", error.GetMessage());
    }

    [Theory]
    [InlineData(Base + "public partial class S : Base { " + Votes + "Base.FaultTolerance; }")]
    [InlineData("public partial class S { static int K(int FaultTolerance) => FaultTolerance; " + Votes + "K(1); }")]
    [InlineData(
        "public class B { public static int Reliability(bool x) => 1; } public partial class S : B { " + Votes + "Reliability(true); }"
    )]
    [InlineData("using static B; class B { public static int IndexOf(int k) => k; } public partial class S { " + Votes + "IndexOf(1); }")]
    [InlineData("class Mission { public const int K = 1; } public partial class S { " + Votes + "Mission.K; }")]
    [InlineData("enum P { Signature, Exact, Reliability } [KOutOfN(2, 3), Components(P.Signature, P.Exact, P.Reliability)]" + S)]
    [InlineData(
        "public partial class S { public bool IsOperational(bool a) => a; static int Reliability(int k) => k; "
            + Votes
            + "Reliability(1); }"
    )]
    [InlineData(Base + "[KOutOfN(2, 3), Components(nameof(FaultTolerance), \"b\", \"c\")] public partial class S : Base;")]
    [InlineData("[KOutOfN(1, 2)] public partial class B; [KOutOfN(2, 3)] public partial class S : B { public int M() => FaultTolerance; }")]
    [InlineData(Base + "[KOutOfN(2, 3)] public partial class S : Base { public int M() => S.FaultTolerance + Base.FaultTolerance; }")]
    [InlineData(
        "class Signature; namespace Exact { class X; } [KOutOfN(2, 3)] public partial class S "
            + "{ public object M() => Signature[0] + Signature.Length + Exact.Signature[0]; }"
    )]
    public void A_name_that_keeps_its_meaning_is_legal(string source)
    {
        var build = new Build(source);
        Assert.Empty(build.Problems);
        Run(build).Has("Signature", "0 1 0");
    }

    [Theory]
    [InlineData(Base + "[KOutOfN(3, 3)] partial class S : Base { public int M() => FaultTolerance; }")]
    [InlineData(Base + "[KOutOfN(3, 3)] partial class S : Base { public const int K = FaultTolerance; }")]
    [InlineData(Base + "[KOutOfN(3, 3)] partial class S : Base; class D : S { public int M() => FaultTolerance; }")]
    [InlineData("[KOutOfN(3, 3)] partial class S(int FaultTolerance) { public int M() => FaultTolerance; }")]
    public void A_captured_name_in_other_code_is_a_warning(string source) =>
        Problem(new Build(source), "SSG027", "FaultTolerance", "write S.FaultTolerance if you mean the generated one");

    [Fact]
    public void A_clash_is_not_also_a_capture() =>
        Problem(new Build("partial class S { const int FaultTolerance = 1; " + Votes + "FaultTolerance; }"), "SSG015", "FaultTolerance");
}
