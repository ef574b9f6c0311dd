namespace SubsigGen.Core;

/// <summary>The figures of a mission on which a limit can be set.</summary>
public enum MissionMeasure
{
    /// <summary>The probability that the system is failed at the end.</summary>
    FailureProbability,

    /// <summary>The mean of that probability over the mission, known as PFDavg.</summary>
    AverageUnavailability,

    /// <summary>The expected number of system failures for each hour, known as PFH.</summary>
    FailureFrequency,
}
