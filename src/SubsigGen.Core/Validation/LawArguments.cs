using SubsigGen.Core.Analysis.Missions;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Validation;

/// <summary>Checks the numbers of one law, and blames each on its own argument.</summary>
internal sealed class LawArguments(SourceReference place, Findings findings)
{
    // No real rate or time is outside this range, and within it no product or reciprocal of them overflows.
    private const double Least = 1e-100;
    private const double Greatest = 1e100;

    /// <summary>The law must not be used if an error has been reported.</summary>
    public FailureLaw Check(LawAssignment assignment)
    {
        RequireProbability(assignment.Beta, place.Property("Beta"), "Beta");
        switch (assignment)
        {
            case RateAssignment rate:
                return CheckRate(rate);
            case WeibullAssignment weibull:
                RequirePositive(weibull.Scale, place.Argument(0), "The scale", "hours");
                Require(
                    WeibullCurve.CanIntegrate(weibull.Shape),
                    weibull.Shape,
                    place.Argument(1),
                    $"The shape must be {WeibullCurve.ShapeRange}"
                );
                return new WeibullLaw(weibull.Scale, weibull.Shape);
            case ProbabilityAssignment constant:
                RequireProbability(constant.Probability, place.Argument(0), "A failure probability");
                return new ConstantLaw(WithoutSign(constant.Probability));
            default:
                throw new ArgumentOutOfRangeException(nameof(assignment));
        }
    }

    public void Require(bool holds, double value, SourceReference at, string rule)
    {
        if (!holds)
        {
            findings.Add(Rule.BadLaw, at, $"{rule}, not {Text(value)}.");
        }
    }

    public void RequireProbability(double value, SourceReference at, string subject) =>
        Require(value is >= 0 and <= 1, value, at, $"{subject} must be from 0 to 1");

    public void RequirePositive(double value, SourceReference at, string subject, string unit) =>
        Require(value is >= Least and <= Greatest, value, at, $"{subject} must be a positive number of {unit}, from 1e-100 to 1e100");

    public void RequireNotNegative(double value, SourceReference at, string subject, string unit) =>
        Require(
            value is 0 or (>= Least and <= Greatest),
            value,
            at,
            $"{subject} must be 0 or a positive number of {unit}, from 1e-100 to 1e100"
        );

    private static string Text(double value)
    {
        if (double.IsNaN(value))
        {
            return "NaN";
        }

        return value < 0 ? $"-{LawText.Number(-value)}" : LawText.Number(value);
    }

    /// <summary>A negative zero would make a quotient negatively infinite.</summary>
    private static double WithoutSign(double value) => Math.Abs(value);

    private FailureLaw CheckRate(RateAssignment law)
    {
        RequireNotNegative(law.Rate, place.Argument(0), "A failure rate", "failures per hour");
        double rate = WithoutSign(law.Rate);
        if (law.TestInterval is double interval)
        {
            RequirePositive(interval, place.Property("TestInterval"), "TestInterval", "hours");
            RequireNotNegative(law.FirstTest ?? 0, place.Property("FirstTest"), "FirstTest", "hours");
            RequireNotNegative(law.RepairTime ?? 0, place.Property("RepairTime"), "RepairTime", "hours");
            return new TestedLaw(rate, interval, WithoutSign(law.FirstTest ?? interval), RepairRate: 1 / WithoutSign(law.RepairTime ?? 0));
        }

        if (law.FirstTest is not null)
        {
            findings.Add(Rule.BadLaw, place.Property("FirstTest"), "FirstTest needs a TestInterval, without which there are no tests.");
        }

        if (law.RepairTime is not double repairTime)
        {
            return new ExponentialLaw(rate);
        }

        RequirePositive(repairTime, place.Property("RepairTime"), "Without a TestInterval, RepairTime", "hours");
        return new RepairedLaw(rate, 1 / repairTime);
    }
}
