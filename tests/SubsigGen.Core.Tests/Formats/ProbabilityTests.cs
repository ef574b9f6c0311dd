using static SubsigGen.Core.Tests.Formats.FaultTreeTests;

namespace SubsigGen.Core.Tests.Formats;

public class ProbabilityTests
{
    public static TheoryData<string, double> Expressions =>
        new()
        {
            { "sub(add(0.5 0.25 0.125) 0.125 div(1 2 4))", 0.625 },
            { "mul(abs(neg(0.5)) abs(0.5) mean(1 2 3))", 0.5 },
            { "min(0.9 max(0.1 0.3 0.2) 0.5)", 0.3 },
            { "div(add(floor(neg(1.5)) ceil(2.5) mod(7 4) mod(neg(7) 4) floor(2.5)) 10)", 0.3 },
            { "div(pi() 4)", Math.PI / 4 },
            { "exp(neg(2.5))", Math.Exp(-2.5) },
            { "exp(neg(700))", Math.Exp(-700) },
            { "exp(neg(1e9))", 0 },
            { "log(2.5)", Math.Log(2.5) },
            { "log(1.0000000000000000000001)", 1e-22 },
            { "div(floor(log10(1000)) 10)", 0.3 },
            { "div(floor(sqrt(9)) 10)", 0.3 },
            { "sqrt(0)", 0 },
            { "pow(0.3 2.5)", Math.Pow(0.3, 2.5) },
            { "pow(2 neg(3))", 0.125 },
            { "neg(pow(neg(0.99) 101))", Math.Pow(0.99, 101) },
            { "pow(neg(0.99) 100)", Math.Pow(0.99, 100) },
            { "pow(0.5 3)", 0.125 },
            { "exponential(1 1e9)", 1 },
            { "div(atan(1e6) 2)", Math.Atan(1e6) / 2 },
            { "div(atan(neg(50)) neg(2))", Math.Atan(50) / 2 },
            { "atan(1e-40)", 1e-40 },
            { "sin(7)", Math.Sin(7) },
            { "sin(2)", Math.Sin(2) },
            { "cos(1)", Math.Cos(1) },
            { "tan(0.5)", Math.Tan(0.5) },
            { "asin(0.6)", Math.Asin(0.6) },
            { "acos(0.6)", Math.Acos(0.6) },
            { "atan(1.2)", Math.Atan(1.2) },
            { "neg(atan(neg(0.7)))", Math.Atan(0.7) },
            { "sinh(0.6)", Math.Sinh(0.6) },
            { "div(cosh(1) 2)", Math.Cosh(1) / 2 },
            { "tanh(0.6)", Math.Tanh(0.6) },
            { "ite(eq(mul(0.1 3) 0.3) 0.1 div(1 0))", 0.1 },
            { "ite(and(lt(1 2) leq(2 2) geq(2 2) gt(3 2) df(1 2) not(0)) 0.1 0.2)", 0.1 },
            { "ite(or(lt(2 2) gt(2 2) and(1 0)) 0.1 0.2)", 0.2 },
            { "switch(case(0 0.1) case(or(0 1) 0.2) 0.3)", 0.2 },
            { "switch(case(0 0.1) 0.3)", 0.3 },
            { "exponential(1e-4 system-mission-time())", 1 - Math.Exp(-0.876) },
            { "exponential(1e-30 3)", 3e-30 },
            { "exponential(1e-300 2)", 2e-300 },
            { "GLM(0.1 1e-3 2e-2 50)", 1e-3 / 0.021 - (1e-3 - 0.1 * 0.021) / 0.021 * Math.Exp(-0.021 * 50) },
            { "GLM(0.1 0 0 50)", 0.1 },
            { "Weibull(100 1.5 10 90)", 1 - Math.Exp(-Math.Pow(0.8, 1.5)) },
            { "Weibull(100 1.5 10 5)", 0 },
            { "periodic-test(1e-3 100 30 20)", 1 - Math.Exp(-0.02) },
            { "periodic-test(1e-3 100 30 250)", 1 - Math.Exp(-0.02) },
            { "periodic-test(1e-3 100 30 230)", 1 - Math.Exp(-0.1) },
            { "uniform-deviate(0.1 0.3)", 0.2 },
            { "normal-deviate(0.1 0.3)", 0.1 },
            { "lognormal-deviate(0.1 3 0.95)", 0.1 },
            { "lognormal-deviate(neg(3) 0.5)", Math.Exp(-2.875) },
            { "gamma-deviate(2 0.1)", 0.2 },
            { "beta-deviate(1 3)", 0.25 },
            { "histogram(1 bin(2 0.1) bin(5 0.5))", 0.4 },
        };

    [Theory]
    [MemberData(nameof(Expressions))]
    public void Expressions_have_the_value_that_the_standard_gives(string expression, double expected) =>
        Assert.Equal(expected, Read(expression).FailureProbabilities[0], expected * 2e-14);

    /// <summary>The expected values are those of SCRAM 0.16.2, which prints six digits.</summary>
    [Theory]
    [InlineData("periodic-test(1e-3 0.05 100 30 1045)", 0.0583402)]
    [InlineData("periodic-test(1e-3 1e-3 100 30 1045)", 0.45216)]
    [InlineData("periodic-test(1e-3 0.05 100 30 25)", 0.0246901)]
    [InlineData("periodic-test(1e-3 2e-3 0.05 100 30 0.01 4 1 0.9 0.02 1075)", 0.0653352)]
    [InlineData("periodic-test(1e-3 2e-3 0.05 100 30 0.01 4 1 0.9 0.02 1032)", 0.115602)]
    [InlineData("periodic-test(1e-3 2e-3 0.05 100 30 0.01 4 0 0.9 0.02 1032)", 0.999918)]
    [InlineData("periodic-test(1e-3 2e-3 0.05 100 30 0.01 4 0 0.9 0.02 1075)", 0.0653352)]
    public void Periodic_tests_with_repair_agree_with_SCRAM(string expression, double expected) =>
        Assert.Equal(expected, Read(expression).FailureProbabilities[0], expected * 1e-5);

    [Fact]
    public void The_mission_time_can_be_set()
    {
        Assert.Equal(
            0.0005,
            Read("div(system-mission-time() 1000)", options: new ModelOptions { MissionTime = 0.5 }).FailureProbabilities[0]
        );
        Error("SSG013", () => Read("0.5", options: new ModelOptions { MissionTime = double.NaN }));
    }

    [Theory]
    [InlineData("1.5", "not between 0 and 1")]
    [InlineData("neg(0.5)", "not between 0 and 1")]
    [InlineData("add(1 div(1 0))", "divides by zero")]
    [InlineData("sin(1e30)", "too large")]
    [InlineData("sin(neg(1e30))", "too large")]
    [InlineData("mul(1e999 1e999)", "too large")]
    [InlineData("log(0)", "not positive")]
    [InlineData("exp(1e9)", "too large")]
    [InlineData("exponential(neg(1) 1)", "negative")]
    [InlineData("GLM(2 1 1 1)", "above 1")]
    [InlineData("histogram(2 bin(1 0.5))", "do not increase")]
    [InlineData("periodic-test(1 1 1)", "4, 5 or 11")]
    [InlineData("<float value='0,5'/>", "with a point")]
    [InlineData("<parameter name='p'/>", "no parameter 'p'")]
    public void A_bad_expression_is_an_error(string expression, string words) =>
        Assert.Contains(words, Error("SSG013", () => Read(expression)).Message);

    [Theory]
    [InlineData("0.1", "<define-substitution name='S'/>", "define-substitution")]
    [InlineData("0.1", "<define-alignment name='S'/>", "define-alignment")]
    [InlineData("0.1", "<define-CCF-group name='G'><members><basic-event name='a'/></members></define-CCF-group>", "define-CCF-group")]
    [InlineData("<extern-function name='f'/>", "", "extern-function")]
    [InlineData("<parameter name='p'/>", "<define-parameter name='p' unit='days'><float value='30'/></define-parameter>", "'days'")]
    public void What_is_not_modelled_withholds_the_probability_and_keeps_the_tables(string expression, string extra, string named)
    {
        ReliabilitySystem system = Read(expression, extra);
        Assert.Null(system.FailureProbabilities);
        Assert.Contains(named, system.Findings.Single(finding => finding.Id == "SSG020").Message);
        Same("1", system.Signature());
    }

    [Fact]
    public void Probabilities_follow_the_order_of_the_components_and_must_all_be_there()
    {
        static string Tree(string a) =>
            Model(
                Gate("top", "<and><event name='b'/><event name='a'/></and>")
                    + OpenPsaText.Define("b", "0.2")
                    + $"<define-basic-event name='a'>{a}</define-basic-event>"
            );
        Assert.Equal([0.1, 0.2], ReliabilitySystem.FromText(Tree("<float value='0.1'/>")).FailureProbabilities);
        Assert.Null(ReliabilitySystem.FromText(Tree("")).FailureProbabilities);
        Assert.Contains("none for 'a'", ReliabilitySystem.FromText(Tree("")).Findings.Single().Message);
    }

    private static ReliabilitySystem Read(string expression, string extra = "", ModelOptions options = null) =>
        ReliabilitySystem.FromText(Model(Gate("top", "<event name='a'/>") + OpenPsaText.Define("a", expression) + extra), options);
}
