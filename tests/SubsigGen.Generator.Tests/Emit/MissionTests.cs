using System.Reflection;
using System.Text.Json.Nodes;
using static SubsigGen.Testing.MissionCases;

namespace SubsigGen.Generator.Tests.Emit;

public class MissionTests
{
    private const string Pair = "[KOutOfN(1, 2)]";
    private const string Rates = Pair + "[FailureRate(1e-3, 1, 2)]";

    [Fact]
    public void Every_reference_mission_matches_from_attributes()
    {
        JsonNode[] cases = Folders.Cases("missions.json");
        Assembly assembly = new Build(
            string.Concat(cases.Select((mission, i) => $"{Declaration(mission)} static partial class S{i} {{ }}\n"))
        ).Load();
        for (int i = 0; i < cases.Length; i++)
        {
            var system = new CompiledType(assembly.GetType($"S{i}"));
            IEnumerable<double> Figure(string name) =>
                system.Type.GetNestedType("Mission").GetMember(name) switch
                {
                    [FieldInfo] => [system.Get<double>($"Mission.{name}")],
                    [PropertyInfo] => system.Table($"Mission.{name}"),
                    _ => null,
                };

            AssertMatches(cases[i], Figure, index => system.Table($"Mission.Subsignatures.Set{index}"));
        }
    }

    [Fact]
    public void The_file_does_not_depend_on_the_order_of_the_laws_and_keeps_the_mission_apart()
    {
        string[] laws =
        [
            "[FailureRate(2e-6, 1, 2, TestInterval = 100, Beta = 0.1)]",
            "[FailureRate(3e-6, 2, 1, RepairTime = 8, Beta = 0.05)]",
            "[FailureProbability(1e-5, 1)]",
            "[RequireFailureProbabilityAtMost(0.5)]",
            "[RequireFaultTolerance(1)]",
        ];
        Build Compile(IEnumerable<string> attributes) => new($"{Pair}[MissionTime(1000)]{string.Concat(attributes)}{S}");
        Build build = Compile(laws);
        string text = build.Generated[0].ToString();
        Assert.Equal(text, Compile(Enumerable.Reverse(laws)).Generated[0].ToString());
        Assert.Matches(
            @"// These requirements were proved:\n//     It survives any 1 failure.*\n//     The failure probability is .*, within the limit 0.5",
            text
        );
        Assert.Contains("a common cause alone can fail it", text);
        CompiledType system = Run(build);
        Assert.Equal(
            ["1", "2", "common cause of 1, 2", "common cause of 1, 2 (2)"],
            system.Get<IReadOnlyList<string>>("Mission.CauseNames")
        );
        Assert.Equal(2, system.Get<int>("ComponentCount"));
        Assert.Null(system.Type.GetNestedType("Exact").GetNestedType("Mission"));
    }

    [Fact]
    public void Members_are_marked_as_generated_and_the_users_type_is_not()
    {
        CompiledType system = Run($"{Rates}[MissionTime(10)][ComponentType(\"T\", 1, 2)]{S}");
        const BindingFlags All = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.DeclaredOnly;
        static bool IsMarked(MemberInfo member) => member.IsDefined(typeof(System.CodeDom.Compiler.GeneratedCodeAttribute));
        Assert.All(
            system.Type.GetMembers(All).Where(member => member is not MethodInfo { IsSpecialName: true }),
            member => Assert.True(IsMarked(member), member.Name)
        );
        Assert.False(IsMarked(system.Type));
        Assert.Null(Run(Pair + S).Type.GetNestedType("Mission"));
    }

    [Theory]
    [InlineData(Pair + "[FailureRate(-1e-3, 1, 2)][MissionTime(10)]", "-1e-3", "not -0.001")]
    [InlineData(Pair + "[FailureRate(double.NaN, 1, 2)][MissionTime(10)]", "double.NaN", "not NaN")]
    [InlineData(Pair + "[FailureRate(1, 1, 2, Beta = 1.5)][MissionTime(10)]", "Beta = 1.5", "Beta must be from 0 to 1")]
    [InlineData(Pair + "[FailureRate(1, 1, 2, TestInterval = 0)][MissionTime(10)]", "TestInterval = 0", "TestInterval must be")]
    [InlineData(Pair + "[FailureRate(1, 1, 2, FirstTest = 5)][MissionTime(10)]", "FirstTest = 5", "needs a TestInterval")]
    [InlineData(Pair + "[WeibullLifetime(100, 0, 1, 2)][MissionTime(10)]", "0", "The shape must be")]
    [InlineData(Pair + "[FailureProbability(3, 1, 2)][MissionTime(10)]", "3", "from 0 to 1")]
    [InlineData(Pair + "[FailureRate(1, 1)][MissionTime(10)]", "10", "there is none for '2'")]
    [InlineData(Pair + "[FailureRate(1, 1)][FailureProbability(0, 2)][MissionTime(10)]", "10", "cannot fail")]
    [InlineData(
        Pair + "[FailureRate(1, 1, 2, RepairTime = 8)][MissionTime(double.PositiveInfinity)]",
        "double.PositiveInfinity",
        "never repaired"
    )]
    [InlineData(Rates + "[MissionTime(-5)]", "-5", "positive number of hours")]
    [InlineData(Rates, "FailureRate(1e-3, 1, 2)", "Add [MissionTime]")]
    [InlineData(Pair + "[RequireFailureFrequencyAtMost(1)]", "RequireFailureFrequencyAtMost(1)", "Add [MissionTime]")]
    [InlineData(Rates + "[MissionTime(10)][RequireAverageUnavailabilityAtMost(double.NaN)]", "double.NaN", "from 0 to 1")]
    [InlineData(Rates + "[MissionTime(1 / 0.0)][RequireFailureProbabilityAtMost(1)]", "RequireFailureProbabilityAtMost(1)", "has an end")]
    public void Bad_input_is_blamed_on_its_argument(string attributes, string at, string words) =>
        Problem(new Build(attributes + S), "SSG029", at, words);

    /// <summary>
    /// In series at the rates 3e-3 and 1e-3 for 100 hours, Q is 1 − exp(−0.4), and the causes are as 3 to 1.
    /// Without one of them, the mean of Q is that of the other alone: 0.048374 or 0.136061.
    /// </summary>
    [Theory]
    [InlineData("RequireFailureProbabilityAtMost", 0.3296, 0.3297, "0.32968", "'2' (75%) and '1' (25%)")]
    [InlineData("RequireAverageUnavailabilityAtMost", 0.1758, 0.1759, "0.175800115089", "'2' (72.5%) and '1' (22.6%)")]
    [InlineData("RequireFailureFrequencyAtMost", 0.003296, 0.003297, "0.0032968", "'2' (75%) and '1' (25%)")]
    public void A_requirement_names_the_largest_causes(string attribute, double tooLow, double enough, string value, string causes)
    {
        string Requirement(double limit) => FormattableString.Invariant($"{attribute}({limit})");
        Build Compile(double limit) =>
            new($"[KOutOfN(2, 2)][FailureRate(1e-3, 1)][FailureRate(3e-3, 2)][MissionTime(100)][{Requirement(limit)}]{S}");
        Assert.Empty(Compile(enough).Problems);
        Assert.Contains($" is {value}, ", Problem(Compile(tooLow), "SSG011", Requirement(tooLow), causes).GetMessage());
    }

    /// <summary>
    /// In series, 1 fails 50 times as often as 2, but is down for 1e-4 of the time, and 2 for 8.7e-3 and at the end 1.7e-2.
    /// The failure of 3 is there from the start with 5e-3, and so is no part of the frequency.
    /// </summary>
    [Theory]
    [InlineData("RequireFailureFrequencyAtMost(1e-9)", "'1' (98%) and '2' (1.96%).")]
    [InlineData("RequireAverageUnavailabilityAtMost(1e-9)", ": '2' (63%), '3' (36%) and '1'")]
    [InlineData("RequireFailureProbabilityAtMost(1e-9)", ": '2' (77.2%), '3' (22%) and '1'")]
    public void Each_figure_has_its_own_largest_causes(string requirement, string causes)
    {
        const string Laws =
            "[FailureRate(1e-4, 1, RepairTime = 1)][FailureRate(2e-6, 2, TestInterval = 8760)][FailureProbability(5e-3, 3)]";
        Problem(new Build($"[KOutOfN(3, 3)]{Laws}[MissionTime(8760)][{requirement}]{S}"), "SSG011", requirement, causes);
    }

    [Fact]
    public void A_beta_on_one_component_is_a_warning() =>
        Problem(
            new Build($"{Pair}[FailureRate(1e-3, 1, Beta = 0.1)][FailureRate(1e-3, 2)][MissionTime(10)]{S}"),
            "SSG004",
            "Beta = 0.1",
            "couples nothing"
        );

    private static string Declaration(JsonNode mission)
    {
        static string List(JsonNode members) => string.Join(", ", members.AsArray().Select(member => member.ToJsonString()));
        static string Law(JsonNode law)
        {
            string[] keys = ["RepairTime", "TestInterval", "FirstTest", "Beta"];
            string named = string.Concat(
                keys.Select(key => law[char.ToLowerInvariant(key[0]) + key[1..]] is { } value ? $", {key} = {value}" : "")
            );
            string start = law.AsObject() switch
            {
                var given when given.ContainsKey("rate") => $"FailureRate({law["rate"]}",
                var given when given.ContainsKey("scale") => $"WeibullLifetime({law["scale"]}, {law["shape"]}",
                _ => $"FailureProbability({law["probability"]}",
            };
            return $"[{start}, {List(law["members"])}{named})]";
        }

        return string.Concat(mission["pathSets"].AsArray().Select(set => $"[MinimalPathSet({List(set)})]"))
            + string.Concat(mission["subsets"].AsArray().Select((set, i) => $"[Subsignature(\"Set{i}\", {List(set)})]"))
            + string.Concat(mission["laws"].AsArray().Select(Law))
            + $"[MissionTime({mission["hours"].ToString().Replace("Infinity", "double.PositiveInfinity")})]";
    }
}
