using SubsigGen.Core.Analysis.Missions;
using static SubsigGen.Testing.MissionCases;

namespace SubsigGen.Core.Tests.Analysis.Missions;

/// <summary>Each law against a closed form, and the numerical tools against the runtime's.</summary>
public class LawTests
{
    private static readonly ReliabilitySystem One = ReliabilitySystem.KOutOfN(1, 1);

    [Fact]
    public void The_portable_functions_agree_with_those_of_the_runtime()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 20_000; trial++)
        {
            double x = 700 * Math.Pow(random.NextDouble(), 8);
            AssertClose(Math.Exp(-x), PortableMath.Exp(-x), "exp", 1e-15);
            AssertClose(x < 1 ? 2 * Math.Exp(-x / 2) * Math.Sinh(x / 2) : 1 - Math.Exp(-x), PortableMath.OneLessExp(x), "1 - exp", 2e-15);
            AssertClose(Math.Log(x), PortableMath.Log(x), "log", 1e-15);
        }

        AssertClose(Math.Log(double.Epsilon), PortableMath.Log(double.Epsilon), "log", 1e-15);
    }

    [Fact]
    public void The_rules_integrate_powers_exactly()
    {
        int evaluations = 0;
        void Powers(double x, double[] values)
        {
            evaluations++;
            Enumerable.Range(0, values.Length).Select(k => Math.Pow(x, k)).ToArray().CopyTo(values, 0);
        }

        double[] integrals = Quadrature.Integrate(Powers, [0, 1], new double[20], new WorkBudget(1, 1, default));
        AssertClose(Upto(20).Select(k => 1.0 / k), integrals, "An integral", 1e-14);
        Assert.Equal(21, evaluations);
    }

    /// <summary>The mean is the scale times Γ(1 + 1/shape). The last value is from the series of log Γ(1 + x).</summary>
    [Theory]
    [InlineData(0.05, 2432902008176640000.0)]
    [InlineData(0.5, 2)]
    [InlineData(2, 0.886226925452758)]
    [InlineData(1000, 0.9994237724845955)]
    public void A_Weibull_lifetime_has_its_mean_at_any_shape(double shape, double mean) =>
        AssertClose(300 * mean, One.Mission(10_000, [FailureMode.Weibull(300, shape, 1)]).MeanTimeToFailure.Value, "The mean");

    [Theory]
    [InlineData(1e-12, 1e-4, 87_600)]
    [InlineData(1e-4, 8, 87_600)]
    [InlineData(2, 100, 3)]
    public void A_repaired_component_follows_its_Markov_chain(double rate, double repairTime, double hours)
    {
        double both = rate + 1 / repairTime;
        double average = rate / both * (1 - (1 - Math.Exp(-both * hours)) / (both * hours));
        MissionResults mission = One.Mission(hours, [FailureMode.Rate(rate, 1) with { RepairTime = repairTime }]);
        AssertClose(average, mission.AverageUnavailability.Value, "The average");
        AssertClose(rate * (1 - average), mission.FailureFrequency.Value, "The frequency");
        Assert.Null(mission.Signature());
    }

    /// <summary>
    /// A repair of some seconds adds its time to each interval but the first. It is a millionth of the whole, and must be seen.
    /// </summary>
    [Fact]
    public void A_short_repair_after_a_test_is_not_stepped_over()
    {
        const double Rate = 1e-18;
        const double Interval = 8760;
        const double Repair = 0.005;
        MissionResults mission = One.Mission(
            10 * Interval,
            [FailureMode.Rate(Rate, 1) with { TestInterval = Interval, RepairTime = Repair }]
        );
        AssertClose(Rate * (Interval / 2 + 0.9 * Repair), mission.AverageUnavailability.Value, "The average");
    }

    [Fact]
    public void A_test_that_rounding_puts_just_before_the_end_is_due_at_the_end() =>
        AssertClose(
            1 - Math.Exp(-0.3),
            One.Mission(0.9, [FailureMode.Rate(1, 1) with { TestInterval = 0.3 }]).FailureProbability.Value,
            "Q"
        );

    /// <summary>The reader evaluates the same law in fractions, by powers of a matrix. </summary>
    [Theory]
    [InlineData("0.001 0.02 100 50")]
    [InlineData("0.02 0.02 100 50")]
    [InlineData("0.05 0.01 100 0")]
    [InlineData("0.001 0.004 0.05 100 50 0 10 1 0.9 0.2")]
    [InlineData("0.001 0.004 0.05 100 50 0.03 10 0 0.9 0.2")]
    public void The_periodic_tests_of_Open_PSA_agree_with_the_reader(string arguments)
    {
        string law = string.Concat(arguments.Split(' ').Select(value => $"<float value='{value}'/>"));
        string model =
            "<opsa-mef><define-fault-tree name='T'><define-gate name='Top'><basic-event name='A'/></define-gate>"
            + $"<define-basic-event name='A'><periodic-test>{law}<system-mission-time/></periodic-test></define-basic-event></define-fault-tree></opsa-mef>";
        foreach (double hours in new[] { 30, 55, 120, 355, 1234.5 })
        {
            var system = ReliabilitySystem.FromText(model, new ModelOptions { MissionTime = hours });
            MissionResults mission = system.Mission(hours);
            AssertClose(system.FailureProbabilities[0], mission.FailureProbability.Value, $"Q at {hours}");
            Assert.InRange(mission.AverageUnavailability.Value, 1e-3, 1);
            Assert.Equal(arguments.Contains("0.03"), mission.FailureFrequency is null);
        }
    }

    [Fact]
    public void A_mode_takes_a_list_of_numbers()
    {
        MissionResults mission = ReliabilitySystem.KOutOfN(1, 3).Mission(1, [FailureMode.Probability(0.5, Upto(3))]);
        Assert.Equal(0.125, mission.FailureProbability);
        Assert.Empty(mission.Findings);
    }

    [Fact]
    public void The_warnings_about_the_laws_are_kept() =>
        Assert.Equal("SSG004", One.Mission(1, [FailureMode.Rate(1, 1) with { Beta = 0.1 }]).Findings.Single().Id);

    [Fact]
    public void A_limit_is_never_met_on_numerical_error()
    {
        MissionResults mission = One.Mission(1, [FailureMode.Probability(0.01, 1)]);
        Assert.False(mission.Meets(MissionMeasure.FailureProbability, 0.01));
        Assert.True(mission.Meets(MissionMeasure.FailureProbability, 0.0100001));
    }

    [Fact]
    public void A_probability_below_the_range_of_doubles_is_refused()
    {
        var system = ReliabilitySystem.KOutOfN(1, 30);
        Assert.Throws<LimitExceededException>(() => system.Mission(10, [FailureMode.Rate(1e-12, system.ComponentNames)]));
    }

    [Fact]
    public void An_expression_that_was_read_for_another_time_is_refused()
    {
        var system = ReliabilitySystem.FromText(
            "<opsa-mef><define-fault-tree name='T'><define-gate name='Top'><basic-event name='A'/></define-gate><define-basic-event name='A'>"
                + "<div><system-mission-time/><float value='87600'/></div></define-basic-event></define-fault-tree></opsa-mef>"
        );
        Assert.Equal(0.1, system.Mission(8760).FailureProbability);
        Assert.Contains("Read the model again", Assert.Throws<InvalidSystemException>(() => system.Mission(100)).Message);
    }
}
