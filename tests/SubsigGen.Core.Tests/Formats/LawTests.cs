using SubsigGen.Core.Definitions;
using static SubsigGen.Core.Tests.Formats.FaultTreeTests;
using static SubsigGen.Core.Tests.Formats.OpenPsaText;

namespace SubsigGen.Core.Tests.Formats;

/// <summary>The laws, units and common-cause groups of Open-PSA.</summary>
public class LawTests
{
    private static readonly string Parameters =
        Parameter("rate", "hours-1", "lognormal-deviate(1e-3 3 0.95)")
        + Parameter("time", "hours", "t")
        + Parameter("fit", "FIT", "100")
        + Parameter("twice", "fit", "mul(2 $fit)")
        + Parameter("yearly", "years-1", "0.876")
        + Parameter("period", "years", "0.5")
        + Parameter("mixed", "fit", "add(1 $fit)");

    [Fact]
    public void Laws_stay_functions_of_time_in_a_mission_of_any_length()
    {
        (string Expression, FailureLaw Law)[] cases =
        [
            ("0.25", new ConstantLaw(0.25)),
            ("exponential(0 100)", new ConstantLaw(0)),
            ("exponential($rate $time)", new ExponentialLaw(1e-3)),
            ("ite(1 exponential(mul(2 1e-3) t) 0)", new ExponentialLaw(2e-3)),
            ("lognormal-deviate(exponential(1e-3 t) 3 0.95)", new ExponentialLaw(1e-3)),
            ("GLM(0.1 1e-3 0.2 t)", new RepairedLaw(1e-3, 0.2, 0.1)),
            ("Weibull(100 1.5 10 t)", new WeibullLaw(100, 1.5, 10)),
            ("periodic-test(1e-3 100 30 t)", new TestedLaw(1e-3, 100, 30)),
            ("periodic-test(1e-3 0.5 100 30 t)", new TestedLaw(1e-3, 100, 30, 0.5)),
            ("periodic-test(1e-3 2e-3 0.5 100 30 0 0 1 1 0 t)", new TestedLaw(1e-3, 100, 30, 0.5)),
            (
                "periodic-test(1e-3 2e-3 0.5 100 30 0.01 4 0 0.9 0.02 t)",
                new TestedLaw(1e-3, 100, 30, 0.5) { Details = new TestDetails(2e-3, 0.01, 4, false, 0.9, 0.02) }
            ),
            ("exponential($fit t)", new ExponentialLaw(1e-7)),
            ("exponential($twice t)", new ExponentialLaw(2e-7)),
            ("periodic-test($yearly $period $period t)", new TestedLaw(1e-4, 4380, 4380)),
            ("<exponential><parameter name='yearly'/><system-mission-time unit='years'/></exponential>", new ExponentialLaw(1e-4)),
        ];
        foreach ((string expression, FailureLaw law) in cases)
        {
            Assert.Equal([law], One(expression).LawsOf("a"));
            ComponentData endless = One(expression, double.PositiveInfinity).Read().ComponentData.Single();
            Assert.Equal([law], endless.Laws.Items);
            Assert.Null(endless.FailureProbability);
        }
    }

    [Theory]
    [InlineData("div(t 87600)", 0.1)]
    [InlineData("div(876 t)", 0.1)]
    [InlineData("ite(lt(t 10) 0.5 0.25)", 0.25)]
    [InlineData("ite(gt(t 10) exponential(0 t) 0.25)", 0)]
    [InlineData("exponential(0 mul(2 t))", 0)]
    [InlineData("exponential(mul(0 t) t)", 0)]
    public void Any_other_function_of_time_has_only_its_value_at_the_end(string expression, double value)
    {
        Assert.Equal([new ExpressionLaw(value)], One(expression).LawsOf("a"));
        Assert.Equal([new ExpressionLaw(null)], One(expression, double.PositiveInfinity).LawsOf("a"));
    }

    [Fact]
    public void A_component_that_starts_failed_and_is_never_repaired_has_the_probability_1() =>
        Assert.All(Upto(20), rate => Assert.Equal(1, One($"GLM(1 {rate}e-5 0 t)").Read().ComponentData.Single().FailureProbability));

    [Fact]
    public void A_bad_law_is_an_error_in_a_mission_without_end() =>
        Assert.Contains("negative", One("exponential(neg(1) t)", double.PositiveInfinity).Refusal().Message);

    [Theory]
    [InlineData("exponential(mul($fit 1e-9) t)", "converted already")]
    [InlineData("exponential(div($yearly 8766) t)", "converted already")]
    [InlineData("exponential($mixed t)", "other units")]
    [InlineData("<parameter name='rate' unit='fit'/>", "defined in the unit 'hours-1'")]
    [InlineData("<exponential><float value='0.1'/><system-mission-time unit='years'/></exponential>", "not in hours")]
    public void Units_in_doubt_withhold_the_laws(string expression, string words)
    {
        Models model = One(expression);
        Assert.Empty(model.LawsOf("a"));
        Assert.Contains(words, model.Warnings.Single(finding => finding.Id == "SSG020").Message);
    }

    [Fact]
    public void A_rate_in_FIT_is_per_billion_hours() =>
        Assert.Equal(
            8.7561642e-5,
            new Models(
                Model(Gate("top", $"<and>{Events("a b")}</and>") + Define("a", "exponential($fit t)") + Define("b", "0.1") + Parameters)
            ).TopProbability(),
            1e-12
        );

    [Fact]
    public void The_fingerprint_covers_probabilities_only_where_release_1_0_0_gave_them()
    {
        Assert.Equal(FingerprintCoverage.Probabilities, One("exponential($rate t)").Read().FingerprintCoverage);
        Assert.Equal(FingerprintCoverage.StructureOnly, One("exponential($fit t)").Read().FingerprintCoverage);
        Assert.Equal(FingerprintCoverage.StructureOnly, Group("beta-factor", ":0.1").Read().FingerprintCoverage);
    }

    [Fact]
    public void A_histogram_gets_a_note()
    {
        Models model = One("histogram(1 bin(2 0.1) bin(5 0.5))");
        Assert.Equal([new ConstantLaw(0.4)], model.LawsOf("a"));
        Assert.Contains("SCRAM", Assert.Single(model.Findings.All).Message);
    }

    [Theory]
    [InlineData("beta-factor", "3:0.1", "BetaFactor", new[] { 0.1 })]
    [InlineData("beta-factor", "2:0.1", "BetaFactor", new[] { 0.1 })]
    [InlineData("MGL", "3:0.1 2:0.2", "MultipleGreekLetters", new[] { 0.2, 0.1 })]
    [InlineData("MGL", ":0.2", "MultipleGreekLetters", new[] { 0.2, 0 })]
    [InlineData("alpha-factor", ":0.7 :0.2 :0.1", "AlphaFactor", new[] { 0.7, 0.2, 0.1 })]
    [InlineData("phi-factor", "2:0.3 1:0.7", "PhiFactor", new[] { 0.7, 0.3, 0 })]
    public void Common_cause_groups_have_a_factor_for_each_level(string model, string factors, string expectedModel, double[] expected)
    {
        SystemDefinition definition = Group(model, factors).Read();
        CommonCauseGroup group = Assert.Single(definition.CommonCauseGroups);
        Assert.Equal(("G", expectedModel, new ExponentialLaw(1e-3)), (group.Name, group.Model.ToString(), group.Total));
        Assert.Equal(expected, group.Factors.Items);
        Assert.Equal(["a", "b", "c"], group.Members.Members.Select(member => member.Text));
        Assert.All(definition.ComponentData, data => Assert.Empty(data.Laws));
    }

    [Theory]
    [InlineData("beta-factor", ":1.5", "a b c", "between 0 and 1")]
    [InlineData("beta-factor", ":0.1 :0.1", "a b c", "one factor")]
    [InlineData("beta-factor", ":0.1", "a", "two or more")]
    [InlineData("MGL", "1:0.1", "a b c", "from 2 to")]
    [InlineData("MGL", ":0.1 :0.1 :0.1", "a b c", "not '4'")]
    [InlineData("MGL", "3:0.1", "a b c", "no factor of level 2")]
    [InlineData("MGL", "2:0.1 2:0.1", "a b c", "given twice")]
    [InlineData("alpha-factor", ":0 :0", "a b c", "all 0")]
    [InlineData("phi-factor", ":0.7 :0.2", "a b c", "add up to 1")]
    [InlineData("gamma", ":0.1", "a b c", "not 'gamma'")]
    public void A_group_with_bad_factors_leaves_the_tree_its_tables_but_no_laws(string model, string factors, string members, string words)
    {
        Models tree = Group(model, factors, members);
        SystemDefinition definition = tree.Read();

        Assert.Empty(definition.CommonCauseGroups);
        Assert.All(definition.ComponentData, data => Assert.Empty(data.Laws));
        Assert.Contains(tree.Warnings, warning => warning.Id == "SSG020" && warning.Message.Contains(words));
    }

    [Theory]
    [InlineData("beta-factor", ":0.1", "a b a", "twice")]
    [InlineData("beta-factor", ":0.1", "a top", "not a basic event")]
    [InlineData("beta-factor", ":0.1", "a FT.z", "no basic event 'FT.z'")]
    public void A_group_with_bad_members_is_an_error(string model, string factors, string members, string words) =>
        Assert.Contains(words, Group(model, factors, members).Refusal().Message);

    [Fact]
    public void A_group_is_never_lost_to_a_private_container()
    {
        static Models Tree(string members, string own) =>
            new(
                Model(
                    Gate("top", $"<and>{Events("a b")}</and>")
                        + Define("a", own)
                        + Define("b", own)
                        + Private("Pumps", GroupText("beta-factor", "2:0.1", members))
                )
            );
        CommonCauseGroup group = Tree("FT.a FT.b", "exponential(1e-3 t)").Read().CommonCauseGroups.Single();
        Assert.Equal(["a", "b"], group.Members.Members.Select(member => member.Text));
        Assert.Contains("defined twice", Tree("a b", "exponential(1e-3 t)").Refusal().Message);

        Models conflicting = Tree("FT.a FT.b", "0.5");
        Assert.Empty(conflicting.Read().CommonCauseGroups);
        Assert.Equal("SSG020", conflicting.Warnings.Single().Id);
    }

    [Fact]
    public void An_event_is_in_one_group_at_most() =>
        Assert.Contains(
            "only one",
            new Models(Model(Gate("top", Events("a")) + GroupText("MGL", ":0.1", "a b") + GroupText("MGL", ":0.1", "c a")))
                .Refusal()
                .Message
        );

    private static Models One(string expression, double missionTime = 8760) =>
        new(Model(Gate("top", Events("a")) + Define("a", expression) + Parameters)) { MissionTime = missionTime };

    private static Models Group(string model, string factors, string members = "a b c") =>
        new(Model(Gate("top", $"<and>{Events("a b")}</and>") + GroupText(model, factors, members)));

    /// <summary>Each factor is written level:value, where the level may be left out.</summary>
    private static string GroupText(string model, string factors, string members)
    {
        static string Factor(string[] parts) => $"<factor{(parts[0] == "" ? "" : $" level='{parts[0]}'")}>{Expression(parts[1])}</factor>";
        return $"<define-CCF-group name='G' model='{model}'><members>{Events(members)}</members>"
            + $"<distribution>{Expression("exponential(1e-3 t)")}</distribution>"
            + $"<factors>{string.Concat(factors.Split(' ').Select(factor => Factor(factor.Split(':'))))}</factors></define-CCF-group>";
    }
}
