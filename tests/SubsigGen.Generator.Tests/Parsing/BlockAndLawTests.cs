using Microsoft.CodeAnalysis;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Generator.Parsing;

namespace SubsigGen.Generator.Tests.Parsing;

/// <summary>The reading of blocks, copies, laws and missions from attributes.</summary>
public class BlockAndLawTests
{
    private const string Pair = "[MinimalPathSet(\"Pump\", \"Valve\"), RequireShareAtMost(0.5, \"Pump\")] partial class Train;";
    private const string One = "[KOutOfN(1, 1), MissionTime(10)]";
    private const string Tree =
        "<opsa-mef><define-fault-tree name='F'><define-gate name='g'><event name='e'/></define-gate><define-basic-event name='e'>"
        + "<exponential><float value='0.01'/><system-mission-time/></exponential></define-basic-event></define-fault-tree></opsa-mef>";

    [Fact]
    public void Named_arguments_are_null_unless_they_are_written()
    {
        SystemDefinition definition = Read(
            "[FailureRate(1e-6, 1, TestInterval = 100, Beta = 0.1), FailureRate(2e-6, 1, RepairTime = 0, FirstTest = 5)]"
                + "[WeibullLifetime(7, 2, 1, Beta = 0.2), FailureProbability(0.3, 1)]"
                + One
                + S
        );
        Assert.True(
            definition.Laws
                is [
                    RateAssignment { Rate: 1e-6, TestInterval: 100, RepairTime: null, FirstTest: null, Beta: 0.1 },
                    RateAssignment { Rate: 2e-6, TestInterval: null, RepairTime: 0, FirstTest: 5, Beta: 0 },
                    WeibullAssignment { Scale: 7, Shape: 2, Beta: 0.2 },
                    ProbabilityAssignment { Probability: 0.3 },
                ]
        );
        Assert.Equal(10, definition.MissionTime.Hours);
    }

    [Fact]
    public void Each_limit_is_on_its_own_measure() =>
        Assert.Equal(
            [(MissionMeasure.FailureProbability, 0.1), (MissionMeasure.AverageUnavailability, 0.2), (MissionMeasure.FailureFrequency, 0.3)],
            Read("[RequireFailureProbabilityAtMost(0.1), RequireAverageUnavailabilityAtMost(0.2), RequireFailureFrequencyAtMost(0.3)]" + S)
                .Requirements.Cast<MissionRequirement>()
                .Select(requirement => (requirement.Measure, requirement.Limit))
        );

    [Theory]
    [InlineData("[Block(\"Pair\", 1, 2, 3), MinimalPathSet(1, \"Pair\")]" + S)]
    [InlineData("enum P { A, B, C } [Block(\"Pair\", 1, P.B, P.C), Block(\"All\", 2, P.A, \"Pair\")]" + S)]
    public void Blocks_go_with_numbers_and_enum_members(string source) => Run(source).Has("Signature", "1/3 2/3 0");

    [Fact]
    public void Two_copies_of_a_series_pair_in_parallel() =>
        Run(Pair, "[Block(\"A\", typeof(Train)), Block(\"B\", typeof(Train)), Block(\"Either\", 1, \"A\", \"B\")]" + S)
            .Has("Signature", "0 2/3 1/3 0");

    [Theory]
    [InlineData("class Plain; [Block(\"A\", typeof(Plain))]" + S, "SSG030", "typeof(Plain)", "is no system")]
    [InlineData("[Block(\"A\", typeof(string))]" + S, "SSG030", "typeof(string)", "another assembly")]
    [InlineData("[Block(\"A\", typeof(S[]))]" + S, "SSG030", "typeof(S[])", "the type of a system")]
    [InlineData("[Block(\"A\", null)]" + S, "SSG030", "null", "the type of a system")]
    [InlineData("[Block(\"A\", typeof(S))]" + S, "SSG030", "typeof(S)", "'S' copies 'S'")]
    [InlineData("[KOutOfN(1, 2), MissionTime(1), FailureRate(1, 1, 2, Beta = 2)]" + S, "SSG029", "Beta = 2", "")]
    [InlineData(One + "[FailureRate(-1, 1)]" + S, "SSG029", "-1", "")]
    [InlineData("[ModelFile(\"m.xml\", MissionTime = 5), MissionTime(6)]" + S, "SSG029", "MissionTime = 5", "differs")]
    [InlineData("[ModelFile(\"m.xml\", Failing = \"edges\")]" + S, "SSG013", "Failing = \"edges\"", "\"links\"")]
    public void A_fault_is_reported_on_its_argument(string source, string id, string at, string words) =>
        Problem(new Build(source) { Files = [("m.xml", Tree)] }, id, at, words);

    [Fact]
    public void Each_system_of_a_circle_has_the_error_on_its_own_attribute()
    {
        var build = new Build("[Block(\"X\", typeof(B))] partial class A; [Block(\"X\", typeof(A))] partial class B;");
        Assert.Equal(["typeof(B)", "typeof(A)"], build.Problems.Select(Build.TextAt));
        Assert.Contains("'A' copies 'B', which copies 'A'", build.Problems[0].GetMessage());
    }

    [Theory]
    [InlineData(1, 16, null)]
    [InlineData(1, 17, "depth of copies is 16")]
    [InlineData(2, 9, null)]
    [InlineData(2, 15, "copies in one system is 2,000")]
    public void Copies_are_bounded(int copies, int levels, string? limit)
    {
        string Level(int level) =>
            string.Concat(Upto(copies).Select(copy => $"[Block(\"B{copy}\", typeof(L{level - 1}))]"))
            + $"partial class {(level == levels ? "S" : $"L{level}")};";
        SystemDefinition definition = Read("[KOutOfN(1, 1)] partial class L0;" + string.Concat(Upto(levels).Select(Level)));
        Assert.Equal(limit is null, definition.Findings.Count == 0);
        Assert.All(definition.Findings, finding => Assert.True(finding.Id == "SSG012" && finding.Message.Contains(limit), finding.Message));
    }

    [Fact]
    public void A_model_file_is_read_at_the_time_of_the_mission()
    {
        var build = new Build("[ModelFile(\"m.xml\"), MissionTime(100)]" + S) { Files = [("m.xml", Tree)] };
        Assert.Equal(1 - (1 / Math.E), Run(build).Table("FailureProbabilities")[0], 1e-15);
    }

    [Fact]
    public void A_copy_brings_its_model_file_which_is_read_at_the_time_of_the_whole_mission()
    {
        const string Source = "[ModelFile(\"m.xml\")] partial class Unit; [Block(\"A\", typeof(Unit)), MissionTime(100)]" + S;
        Type mission = new Build(Source) { Files = [("m.xml", Tree)] }
            .Load()
            .GetType("S+Mission");
        Assert.Equal(1 - (1 / Math.E), (double)mission.GetField("FailureProbability").GetValue(null), 1e-14);
    }

    /// <summary>The event has the probability t / 10,000, and the further failure mode 0.5.</summary>
    [Theory]
    [InlineData("[ModelFile(\"m.xml\"), MissionTime(7)] partial class Unit;")]
    [InlineData("[ModelFile(\"m.xml\")] partial class Inner; [Block(\"B\", typeof(Inner))] partial class Unit;")]
    public void A_copy_keeps_a_law_that_is_an_expression_of_time(string unit)
    {
        const string Whole = "[Block(\"A\", typeof(Unit)), FailureProbability(0.5, \"A\"), MissionTime(100)]" + S;
        const string Linear =
            "<opsa-mef><define-fault-tree name='F'><define-gate name='g'><event name='e'/></define-gate><define-basic-event name='e'>"
            + "<div><system-mission-time/><float value='10000'/></div></define-basic-event></define-fault-tree></opsa-mef>";
        var build = new Build(unit + Whole) { Files = [("m.xml", Linear)] };
        Assert.Equal(1 - (0.99 * 0.5), (double)build.Load().GetType("S+Mission").GetField("FailureProbability").GetValue(null), 1e-14);
    }

    private static SystemDefinition Read(string source)
    {
        Compilation compilation = new Build(source).Input();
        return SystemReader.Read(compilation.GetTypeByMetadataName("S"), compilation, default).GeneratorInput.Definition;
    }
}
