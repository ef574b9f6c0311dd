using System.Collections;
using SubsigGen.Core.Api;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core;

/// <summary>
/// A way in which each of some components fails. It says what the attribute of the same law says, and times are in hours.
/// </summary>
public sealed record FailureMode
{
    private readonly LawAssignment law;

    private FailureMode(LawAssignment law) => this.law = law;

    /// <summary>
    /// For a rate: the mean time of a repair. It starts at once, or at the next test if there is a <see cref="TestInterval"/>.
    /// </summary>
    public double? RepairTime { get; init; }

    /// <summary>For a rate: the time between proof tests. A failure stays until the next test.</summary>
    public double? TestInterval { get; init; }

    /// <summary>For a rate: the time of the first proof test. The default is one interval.</summary>
    public double? FirstTest { get; init; }

    /// <summary>For a rate or a Weibull law: the share of the hazard that belongs to one cause, which fails all the components.</summary>
    public double Beta { get; init; }

    /// <summary>A constant failure rate.</summary>
    public static FailureMode Rate(double perHour, params IEnumerable<object> components) =>
        new(new RateAssignment(perHour, Names(components)));

    /// <summary>A lifetime that is longer than t with the probability exp(−(t / scale)^shape).</summary>
    public static FailureMode Weibull(double scale, double shape, params IEnumerable<object> components) =>
        new(new WeibullAssignment(scale, shape, Names(components)));

    /// <summary>Failed from the start with this probability, and otherwise never.</summary>
    public static FailureMode Probability(double probability, params IEnumerable<object> components) =>
        new(new ProbabilityAssignment(probability, Names(components)));

    internal LawAssignment Assignment()
    {
        if (law is RateAssignment rate)
        {
            return rate with { RepairTime = RepairTime, TestInterval = TestInterval, FirstTest = FirstTest, Beta = Beta };
        }

        if (RepairTime is not null || TestInterval is not null || FirstTest is not null)
        {
            throw new ArgumentException("Only a failure mode with a rate can be repaired or tested.");
        }

        if (law is ProbabilityAssignment && Beta != 0)
        {
            throw new ArgumentException("A failure probability has no hazard, so it cannot have a Beta.");
        }

        return law with
        {
            Beta = Beta,
        };
    }

    private static NameList Names(IEnumerable<object> components) =>
        CallerNames.Texts(components.SelectMany(Unpacked).Select(name => CallerNames.Of(name).Text));

    /// <summary>C# passes a list of numbers or of enum members as one object, since it is no list of objects.</summary>
    private static IEnumerable<object> Unpacked(object argument) =>
        argument is IEnumerable list and not string ? list.Cast<object>() : [argument];
}
