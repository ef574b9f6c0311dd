namespace SubsigGen.Core.Definitions;

/// <summary>How the probability of one failure mode depends on time. Times are in hours, and rates are per hour.</summary>
internal abstract record FailureLaw;

/// <summary>Failed from the start with this probability, and otherwise never.</summary>
internal sealed record ConstantLaw(double Probability) : FailureLaw;

/// <summary>Fails at a constant rate, and is not repaired.</summary>
internal sealed record ExponentialLaw(double Rate) : FailureLaw;

/// <summary>Survives t with the probability exp(−((t − location) / scale)^shape), and is not repaired.</summary>
internal sealed record WeibullLaw(double Scale, double Shape, double Location = 0) : FailureLaw;

/// <summary>Fails at a constant rate, and its repair starts at once. This is the GLM law of Open-PSA.</summary>
internal sealed record RepairedLaw(double Rate, double RepairRate, double InitialProbability = 0) : FailureLaw;

/// <summary>Fails at a constant rate, and stays failed until the next test. This is the periodic-test law of Open-PSA.</summary>
/// <param name="Rate">The failure rate between tests.</param>
/// <param name="Interval">The time from one test to the next.</param>
/// <param name="FirstTest">The time of the first test.</param>
/// <param name="RepairRate">Infinite if the test restores the component at once.</param>
internal sealed record TestedLaw(double Rate, double Interval, double FirstTest, double RepairRate = double.PositiveInfinity) : FailureLaw
{
    /// <summary>Null for a test that takes no time, finds every failure and causes none.</summary>
    public TestDetails? Details { get; init; }
}

/// <summary>What the periodic-test law with eleven arguments says about an imperfect test.</summary>
/// <param name="Rate">The failure rate during the test.</param>
/// <param name="FailureAtStart">The probability that the start of the test causes a failure.</param>
/// <param name="Duration">How long it takes.</param>
/// <param name="IsAvailable">Whether a working component is available during it.</param>
/// <param name="Coverage">The probability that it finds a failure.</param>
/// <param name="BadRestart">The probability that a repair leaves the component failed.</param>
internal sealed record TestDetails(
    double Rate,
    double FailureAtStart,
    double Duration,
    bool IsAvailable,
    double Coverage,
    double BadRestart
);

/// <summary>Any other function of time. Only its value at the end of the mission is known, and none if the mission has no end.</summary>
internal sealed record ExpressionLaw(double? ProbabilityAtEnd) : FailureLaw;

/// <summary>A fixed share of the probability of another law, as the common-cause models of Open-PSA give to each of their events.</summary>
internal sealed record ScaledLaw(double Factor, FailureLaw Total) : FailureLaw;
