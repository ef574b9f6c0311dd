using SubsigGen.Core.Analysis.Missions;

namespace SubsigGen.Core;

/// <summary>
/// The figures of a system over one mission. They are integrals, and each is within 1e-9 of its value, relatively. One that
/// the laws or the length of the mission do not allow is null. Tables of causes are in the order of <see cref="CauseNames"/>.
/// </summary>
public sealed class MissionResults
{
    private readonly ReliabilitySystem system;
    private readonly MissionAnalysis mission;

    internal MissionResults(ReliabilitySystem system, MissionAnalysis mission, IReadOnlyList<Finding> findings, WorkBudget work)
    {
        this.system = system;
        this.mission = mission;
        Findings = findings;
        double? Value(MissionMeasure measure) => mission.Has(measure) ? mission.Value(measure, work) : null;
        FailureProbability = Value(MissionMeasure.FailureProbability);
        AverageUnavailability = Value(MissionMeasure.AverageUnavailability);
        FailureFrequency = Value(MissionMeasure.FailureFrequency);
        Causes = mission.HasFrequencies ? mission.Shares(work) : null;
        MeanTimeToFailure = mission.HasMeanTimeToFailure ? mission.MeanTimeToFailure(work) : null;

        EndOfMission? end = mission.IsFinite ? mission.End(work) : null;
        Birnbaum = end?.Birnbaum;
        Criticality = end?.Criticality;
        Diagnostic = end?.Diagnostic;
        RiskAchievementWorth = end?.RiskAchievementWorth;
        RiskReductionWorth = end?.RiskReductionWorth;
    }

    /// <summary>The warnings about the laws.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>The length of the mission.</summary>
    public double Hours => mission.Hours;

    /// <summary>The components in their order, and then the common causes.</summary>
    public IReadOnlyList<string> CauseNames => Array.ConvertAll(mission.Causes, cause => cause.Name);

    /// <summary>Each cause's share of the system failures that are expected within the mission.</summary>
    public IReadOnlyList<double>? Causes { get; }

    /// <summary>Q, the probability that the system is failed at the end, before any test that is due then.</summary>
    public double? FailureProbability { get; }

    /// <summary>The mean of Q(t) over the mission, known as PFDavg.</summary>
    public double? AverageUnavailability { get; }

    /// <summary>The system failures that are expected after the start, for each hour, known as PFH.</summary>
    public double? FailureFrequency { get; }

    /// <summary>In hours, where all laws are lifetimes without repair.</summary>
    public double? MeanTimeToFailure { get; }

    /// <summary>Q₁ − Q₀, where Q₁ and Q₀ are Q given that the cause has and has not occurred.</summary>
    public IReadOnlyList<double>? Birnbaum { get; }

    /// <summary>q (Q₁ − Q₀) / Q, where q is the probability of the cause.</summary>
    public IReadOnlyList<double>? Criticality { get; }

    /// <summary>q Q₁ / Q.</summary>
    public IReadOnlyList<double>? Diagnostic { get; }

    /// <summary>Q₁ / Q.</summary>
    public IReadOnlyList<double>? RiskAchievementWorth { get; }

    /// <summary>Q / Q₀, which may be infinite.</summary>
    public IReadOnlyList<double>? RiskReductionWorth { get; }

    /// <summary>
    /// The probability that the k-th failure is the fatal one, given that the system fails. Null with repair, tests or common causes.
    /// </summary>
    public IReadOnlyList<double>? Signature(CancellationToken cancellationToken = default) =>
        Subsignature(system.ComponentNames, cancellationToken);

    /// <summary>The same for the k-th failure within a subset.</summary>
    public IReadOnlyList<double>? Subsignature<T>(IEnumerable<T> subset, CancellationToken cancellationToken = default)
        where T : notnull
    {
        int[] members = system.IndexesOf(subset);
        return mission.HasSignature ? mission.Subsignature(members, system.Options.StartWork(cancellationToken)) : null;
    }

    /// <summary>Whether a figure, with its error added, is within a limit. This is what the attributes require.</summary>
    /// <exception cref="ArgumentException">This mission has no such figure.</exception>
    public bool Meets(MissionMeasure measure, double limit)
    {
        if (!mission.Has(measure))
        {
            throw new ArgumentException($"This mission has no {measure}.", nameof(measure));
        }

        return MissionAnalysis.IsWithin(mission.Value(measure, system.Options.StartWork(CancellationToken.None)), limit);
    }
}
