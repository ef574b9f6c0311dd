using SubsigGen.Core.Algebra;

namespace SubsigGen.Core.Definitions;

/// <summary>Failure laws in words. The fingerprints of missions are made from this text, so it must not change.</summary>
internal static class LawText
{
    private const int DerivedDigits = 15;

    public static string Of(CauseMode mode)
    {
        if (mode.HazardShare == 1)
        {
            return Of(mode.Law);
        }

        return $"{Derived(mode.HazardShare)} of the hazard of: {Of(mode.Law)}";
    }

    public static string Of(FailureLaw law) =>
        law switch
        {
            ConstantLaw constant => $"failed from the start with probability {Number(constant.Probability)}",
            ExponentialLaw exponential => Rate(exponential.Rate),
            WeibullLaw weibull => Weibull(weibull),
            RepairedLaw repaired => Repaired(repaired),
            TestedLaw tested => Tested(tested),
            ExpressionLaw { ProbabilityAtEnd: double end } => $"an expression of time that ends at {Number(end)}",
            ExpressionLaw => "an expression of time",
            ScaledLaw scaled => $"{Derived(scaled.Factor)} of the probability of: {Of(scaled.Total)}",
            _ => throw new ArgumentOutOfRangeException(nameof(law)),
        };

    public static string Number(double value) => double.IsInfinity(value) ? "infinity" : Decimals.RoundTrip(value);

    /// <summary>A number that was computed from typed ones, without the last digits that only show its rounding.</summary>
    private static string Derived(double value) => Decimals.Text(value, DerivedDigits);

    private static string Rate(double rate) => $"rate {Number(rate)} per hour";

    private static string Repair(double repairRate)
    {
        double meanTime = 1 / repairRate;
        return double.IsInfinity(meanTime) ? "never repaired" : $"repaired in {Derived(meanTime)} hours on average";
    }

    private static string Weibull(WeibullLaw law)
    {
        string text = $"Weibull with scale {Number(law.Scale)} hours and shape {Number(law.Shape)}";
        return law.Location == 0 ? text : $"{text}, from hour {Number(law.Location)}";
    }

    private static string Repaired(RepairedLaw law)
    {
        string text = $"{Rate(law.Rate)}, {Repair(law.RepairRate)}";
        return law.InitialProbability == 0 ? text : $"{text}, failed at the start with probability {Number(law.InitialProbability)}";
    }

    private static string Tested(TestedLaw law)
    {
        string text = $"{Rate(law.Rate)}, tested every {Number(law.Interval)} hours";
        if (law.FirstTest != law.Interval)
        {
            text += $" from hour {Number(law.FirstTest)}";
        }

        if (!double.IsInfinity(law.RepairRate))
        {
            text += $", then {Repair(law.RepairRate)}";
        }

        if (law.Details is { } test)
        {
            string availability = test.IsAvailable ? "available" : "unavailable";
            text +=
                $"; a test takes {Number(test.Duration)} hours, {availability} and at {Rate(test.Rate)}, "
                + $"causes a failure with probability {Number(test.FailureAtStart)} and finds one with {Number(test.Coverage)}; "
                + $"a repair fails with {Number(test.BadRestart)}";
        }

        return text;
    }
}
