using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;
using SubsigGen.Core;
using SubsigGen.Generator.Diagnostics;

namespace SubsigGen.Generator.Tests.Diagnostics;

public class DiagnosticTests
{
    private static readonly string HelpPage = typeof(Descriptors)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .SingleOrDefault(entry => entry.Key == "HelpUrl")
        ?.Value;

    [Theory]
    [InlineData("[MinimalPathSet(1)] [MinimalPathSet]" + S, "SSG002", "MinimalPathSet", "empty")]
    [InlineData("[MinimalCutSet(1)] [MinimalCutSet()]" + S, "SSG003", "MinimalCutSet()", "empty")]
    [InlineData("[Components(1, 2)]" + S, "SSG003", "S", "Nothing says")]
    [InlineData("[Link(1, \"s\", \"a\")] [Link(2, \"b\", \"t\")]" + S, "SSG003", "Link(1, \"s\", \"a\")", "nothing leads from 's' to 't'")]
    [InlineData("[MinimalPathSet(1, 2)] [MinimalPathSet(2, 1)]" + S, "SSG004", "MinimalPathSet(2, 1)", "{1, 2} is given twice")]
    [InlineData(Bridge + "[MinimalPathSet(1, 2, 4)]" + S, "SSG004", "MinimalPathSet(1, 2, 4)", "contains {1, 4}")]
    [InlineData("[MinimalPathSet(new[] { 1, 2, 0 + 1 })]" + S, "SSG004", "0 + 1", "'1' twice")]
    [InlineData("[MinimalPathSet(1, 3)]" + S, "SSG005", "MinimalPathSet(1, 3)", "'2'")]
    [InlineData("[Link(1, \"s\", \"t\")] [Link(2, \"t\", \"x\")]" + S, "SSG005", "2", "'2' never matters")]
    [InlineData("partial class S { [StructureFunction] static bool F(bool a, bool b) => a || (a && b); }", "SSG005", "b", "'b'")]
    [InlineData("[MinimalPathSet(1, 0)]" + S, "SSG006", "0", "from 1")]
    [InlineData("[MinimalPathSet(null)]" + S, "SSG006", "null", "is null")]
    [InlineData("[MinimalPathSet(\"a\", \"\")]" + S, "SSG006", "\"\"", "blank")]
    [InlineData("[MinimalPathSet(1, 2, \"a\")]" + S, "SSG006", "\"a\"", "mixed")]
    [InlineData("[MinimalPathSet(1, typeof(int))]" + S, "SSG006", "typeof(int)", "a type")]
    [InlineData("[MinimalPathSet(1, 'c')]" + S, "SSG006", "'c'", "a Char")]
    [InlineData("enum P { A } enum Q { A } [MinimalPathSet(P.A, Q.A)]" + S, "SSG006", "Q.A", "members of P")]
    [InlineData("enum P { A } [MinimalPathSet(P.A, (P)7)]" + S, "SSG006", "(P)7", "does not name")]
    [InlineData("[MinimalPathSet(\"Pump\", \"Valve\")] [Subsignature(\"X\", \"Pmp\")]" + S, "SSG006", "\"Pmp\"", "Did you mean 'Pump'?")]
    [InlineData(
        "enum P { Mid } enum Q { Mid } [Link(1, \"s\", P.Mid), Link(2, P.Mid, \"t\"), Link(3, \"s\", Q.Mid)]" + S,
        "SSG006",
        "Q.Mid",
        "beside P.Mid"
    )]
    [InlineData(
        "enum P { A, t } [Connection(\"s\", P.A), Connection(P.A, P.t), Connection(P.A, \"t\")]" + S,
        "SSG006",
        "\"t\"",
        "both the enum members and the names"
    )]
    [InlineData(
        "enum P { A, Tank } enum Q { In, Tank } [Connection(Q.In, P.A), Connection(P.A, P.Tank), Connection(P.A, Q.Tank), Terminals(Q.In, Q.Tank)]"
            + S,
        "SSG006",
        "P.Tank",
        "beside Q.Tank"
    )]
    [InlineData("[Link(1, \"s\", 7), Link(2, \"7\", \"t\")]" + S, "SSG006", "\"7\"", "both the numbers and the names")]
    [InlineData("[Connection(\"s\", \"a\"), Connection(\"a\", \"t\"), Connection(\"t\", @\"t\")]" + S, "SSG004", "@\"t\"", "to itself")]
    [InlineData("[KOutOfN(n: 3, k: 1)] [Components(1, 2)]" + S, "SSG006", "3", "n is 3")]
    [InlineData("[KOutOfN(1, 2)] class S { }", "SSG007", "S", "not partial")]
    [InlineData("[KOutOfN(1, 2)] file partial class S { }", "SSG007", "S", "local to its file")]
    [InlineData("class Outer { [KOutOfN(1, 2)] partial class S { } }", "SSG007", "Outer", "not partial")]
    [InlineData(
        "[MinimalPathSet(1, 2)] [MinimalCutSet(1, 2)]" + S,
        "SSG008",
        "MinimalCutSet(1, 2)",
        "works according to the cut sets, but fails according to the path sets"
    )]
    [InlineData(
        "[MinimalPathSet(\"a\", \"b\")] partial class S { [StructureFunction] static bool F(bool a, bool b) => a; }",
        "SSG008",
        "F",
        "with only 'a' working"
    )]
    [InlineData(Bridge + "[Subsignature(\"X\")]" + S, "SSG009", "Subsignature(\"X\")", "no members")]
    [InlineData(Bridge + "[Subsignature(\"a b\", 1)]" + S, "SSG009", "\"a b\"", "identifier")]
    [InlineData(Bridge + "[Subsignature(null, 1)]" + S, "SSG009", "null", "identifier")]
    [InlineData(Bridge + "[ModularSet(\"Weights\", 1)]" + S, "SSG009", "\"Weights\"", "needs that name")]
    [InlineData(Bridge + "[Subsignature(\"X\", 1)] [ModularSet(\"X\", 2)]" + S, "SSG009", "\"X\"", "already")]
    [InlineData(Bridge + "[ModularSet(\"X\", 1, 2)]" + S, "SSG010", "ModularSet(\"X\", 1, 2)", "not a module")]
    [InlineData(Bridge + "[RequireFaultTolerance(2)]" + S, "SSG011", "RequireFaultTolerance(2)", "the cut set {")]
    [InlineData(
        Bridge + "[RequireShareAtMost(0.29, 1, 3)] [RequireShareAtMost(0.3, 1, 3)]" + S,
        "SSG011",
        "RequireShareAtMost(0.29, 1, 3)",
        "3/10"
    )]
    [InlineData(
        Bridge + "[RequireAtLeastAsReliableAs(typeof(string))]" + S,
        "SSG011",
        "RequireAtLeastAsReliableAs(typeof(string))",
        "no valid"
    )]
    [InlineData("[MinimalPathSet(1, 2000000000)]" + S, "SSG012", "2000000000", "2,000")]
    [InlineData("[ModelFile(\"plant.xml\")]" + S, "SSG013", "\"plant.xml\"", "AdditionalFiles")]
    [InlineData(Bridge + "partial class S { int Signature; }", "SSG015", "Signature", "'Signature'")]
    [InlineData(Bridge + "partial class S { static double Reliability(double x) => x; }", "SSG015", "Reliability", "")]
    [InlineData(
        Bridge + "partial class S { static void Birnbaum(System.ReadOnlySpan<double> p, System.Span<double> r) { } }",
        "SSG015",
        "Birnbaum",
        ""
    )]
    [InlineData(Bridge + "partial class Exact { }", "SSG015", "Exact", "")]
    [InlineData(
        "[MinimalPathSet(\"PumpA\", \"x\")] [MinimalPathSet(\"PumpA\", \"y\")] [MinimalPathSet(\"pumpA\", \"z\")]" + S,
        "SSG017",
        "\"pumpA\"",
        "look alike"
    )]
    [InlineData("[MinimalPathSet(\"K\uFFFDhler\", \"x\")]" + S, "SSG017", "\"K\uFFFDhler\"", "lost a character")]
    [InlineData("[Link(1, \"s\", \"S\uFFFDd\"), Link(2, \"S\uFFFDd\", \"t\")]" + S, "SSG017", "\"S\uFFFDd\"", "lost a character")]
    [InlineData("[SubsigGen.MissionTimeAttribute(1)] partial class S; [AllSubsignatures] partial class S;", "SSG003", "S", "Nothing says")]
    [InlineData("using R = SubsigGen.RequireFaultToleranceAttribute; [R(1)]" + S, "SSG003", "S", "Nothing says")]
    [InlineData("[RequireFaultTolerance(1)]" + S, "SSG003", "S", "Nothing says")]
    [InlineData("class S { void M() { [StructureFunction] static bool F(bool a) => a; } }", "SSG014", "F", "local function")]
    [InlineData(
        "[RequireFaultTolerance(1)] static partial class Gate { [StructureFunction] public static bool Works(bool a, bool b) => a && b; }",
        "SSG011",
        "RequireFaultTolerance(1)",
        ""
    )]
    [InlineData("[KOutOfN(1, 1), FailureRate(1, 1), MissionTime(1)] partial class S { int Mission; }", "SSG015", "Mission", "")]
    [InlineData("[MinimalPathSet(\"PumpA,Valve\")]" + S, "SSG017", "\"PumpA,Valve\"", "a list")]
    [InlineData("[MinimalPathSet(\"A\", \"B\")] [Subsignature(\"A\", \"B\")]" + S, "SSG017", "\"A\"", "only the name")]
    [InlineData(
        "partial class S { [StructureFunction] static bool F(bool isDefault, bool notFailed, bool pump_failed) => isDefault & notFailed & pump_failed; }",
        "SSG025",
        "pump_failed",
        "true means working"
    )]
    public void Each_fault_is_reported_once_where_it_is(string source, string id, string at, string words)
    {
        var build = new Build(source);
        Diagnostic problem = Problem(build, id, at, words);

        // An error must not depend on the analyzer, which a build can skip.
        Assert.Equal(problem.Severity == DiagnosticSeverity.Error, build.Driver.GetRunResult().Diagnostics.Contains(problem));
    }

    [Fact]
    public void Every_rule_has_a_descriptor_of_its_severity_and_an_entry_in_the_docs() =>
        Assert.All(
            Enum.GetValues<Rule>(),
            rule =>
            {
                DiagnosticDescriptor descriptor = Descriptors.Of(rule);
                Assert.Equal((rule.Id(), rule.Severity().ToString()), (descriptor.Id, descriptor.DefaultSeverity.ToString()));
                Assert.Equal(HelpPage is null ? "" : $"{HelpPage}#{rule.Id().ToLowerInvariant()}", descriptor.HelpLinkUri);
                Assert.Contains(". ", descriptor.Description.ToString(CultureInfo.InvariantCulture));
                Assert.Contains($"\n## {rule.Id()}\n", File.ReadAllText(Folders.Repository("docs/diagnostics.md")));
            }
        );

    [Fact]
    public void A_pragma_silences_a_warning_and_no_pragma_brings_a_table_back()
    {
        Assert.Empty(new Build("\n#pragma warning disable SSG005\n[MinimalPathSet(1, 3)]" + S).Problems);
        var suppressed = new Build("\n#pragma warning disable SSG011\n[MinimalPathSet(1)] [RequireFaultTolerance(1)]" + S);
        Assert.Empty(suppressed.Problems);
        Assert.Empty(suppressed.Generated);
    }

    [Fact]
    public void Single_points_of_failure_are_information() =>
        Assert.Equal(
            "'2' is a single point of failure.",
            new Build("[MinimalPathSet(1, 2), MinimalPathSet(2, 3)]" + S)
                .All.Single(diagnostic => diagnostic.Severity == DiagnosticSeverity.Info)
                .GetMessage()
        );

    [Fact]
    public void Dominance_is_decided_in_this_project_and_across_assemblies()
    {
        const string Other = "[KOutOfN(1, 2)] public static partial class Pair<T>;",
            Needs = "[RequireAtLeastAsReliableAs(typeof(Pair<>))]";
        foreach (
            MetadataReference library in new MetadataReference[]
            {
                MetadataReference.CreateFromImage(new Build(Other).Emit()),
                new Build(Other).Output.ToMetadataReference(),
            }
        )
        {
            Build With(string system) =>
                new(system + Needs + S) { References = Basic.Reference.Assemblies.Net100.References.All.Append(library) };
            Run(With("[KOutOfN(1, 3)]")).Has("Signature", "0 0 1");
            Problem(With("[KOutOfN(2, 3)]"), "SSG011", Needs[1..^1], "after 2 failures");
        }

        Assert.Equal("SSG011", Assert.Single(new Build(Other, "[KOutOfN(2, 3)]" + Needs + S).Problems).Id);
        Assert.Equal(
            2,
            new Build(
                "[KOutOfN(1, 2), RequireAtLeastAsReliableAs(typeof(B))] partial class A; [KOutOfN(1, 2), RequireAtLeastAsReliableAs(typeof(A))] partial class B;"
            )
                .Generated
                .Length
        );
    }

    [Fact]
    public void The_state_counts_that_version_1_0_compiled_into_an_assembly_are_read()
    {
        MetadataReference library = MetadataReference.CreateFromImage(
            new Build(
                "public static class Old { public static class Exact { public const string WorkingStateCounts = \"0 0 2 8 5 1\"; } }"
            ).Emit()
        );
        Build With(string system) =>
            new(system + "[RequireAtLeastAsReliableAs(typeof(Old))]" + S)
            {
                References = Basic.Reference.Assemblies.Net100.References.All.Append(library),
            };
        Assert.Empty(With(Bridge).Problems);
        Problem(With("[KOutOfN(3, 5)]"), "SSG011", null, "'Old' with probability 1/5");
    }

    [Fact]
    public void The_budget_is_set_by_a_property()
    {
        Build With(string budget) =>
            new("[KOutOfN(100, 200)]" + S) { Properties = { ["SubsigGenWorkBudget"] = budget, ["SubsigGenEvaluatorLimit"] = "0" } };
        Problem(With("1"), "SSG012", "S", "Raise it with the MSBuild property SubsigGenWorkBudget");
        Problem(With("lots"), "SSG012", "S", "whole number");
        Assert.Empty(With("1000").Problems);
    }

    [Fact]
    public void A_fault_in_a_model_file_points_into_it_and_a_warning_stands_on_the_attribute()
    {
        Build With(string table, string other = "/p/other.csv") =>
            new("[ModelFile(\"m.csv\")]" + S) { Files = [("/p/m.csv", table), (other, ""), ("/p/am.csv", "")] };
        Assert.StartsWith("/p/m.csv(3,4): error SSG013", Problem(With("from,to\ns,a\nat,"), "SSG013", null).ToString());
        Problem(With("cut set,components\n1,a\n2,a"), "SSG004", "ModelFile(\"m.csv\")", "m.csv(3,1): The cut set {a} is given twice");
        Problem(With("", "/q/m.csv"), "SSG013", "\"m.csv\"", "Several files");
    }

    [Fact]
    public void An_included_file_need_only_be_in_the_project()
    {
        (string, string)[] files =
        [
            ("/p/a.xml", "<opsa-mef><include file='sub/b.xml'/></opsa-mef>"),
            (
                "/p/sub/b.xml",
                "<opsa-mef><define-fault-tree name='F'><define-gate name='g'><event name='e'/></define-gate><define-gate name='h'><gate name='nope'/></define-gate>"
                    + "<define-basic-event name='e'><div><system-mission-time/><int value='100'/></div></define-basic-event></define-fault-tree></opsa-mef>"
            ),
        ];
        Assert.Equal(
            [0.25],
            Run(new Build("[ModelFile(\"a.xml\", Top = \"g\", MissionTime = 25)]" + S) { Files = files }).Table("FailureProbabilities")
        );
    }

    [Fact]
    public void A_component_beside_the_fault_tree_costs_the_probabilities_and_says_so()
    {
        const string Tree =
            "<opsa-mef><define-fault-tree name='F'><define-gate name='g'><event name='a'/></define-gate>"
            + "<define-basic-event name='a'><float value='0.5'/></define-basic-event></define-fault-tree></opsa-mef>";
        var build = new Build("[ModelFile(\"m.xml\"), Components(\"a\", \"z\")]" + S) { Files = [("m.xml", Tree)] };
        Assert.Equal(["SSG005", "SSG020"], build.Problems.Select(problem => problem.Id));
        Assert.EndsWith("the gate 'g' does not reach 'z'.", build.Problems[1].GetMessage());
    }

    [Fact]
    public void An_exception_inside_the_generator_is_an_error()
    {
        var build = new Build(Bridge + S);
        GeneratorDriverRunResult result = build
            .NewDriver(new SystemGenerator((_, _) => throw new InvalidOperationException("broken")))
            .RunGenerators(build.Input())
            .GetRunResult();
        Assert.Equal(("SSG016", DiagnosticSeverity.Error), (Assert.Single(result.Diagnostics).Id, result.Diagnostics[0].Severity));
        Assert.Empty(result.GeneratedTrees);
        Assert.Equal(FindingSeverity.Error, Rule.InternalFailure.Severity());
    }
}
