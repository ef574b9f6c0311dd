using SubsigGen.Core.Algebra;
using SubsigGen.Core.Analysis.Missions;

namespace SubsigGen.Core.Validation;

/// <summary>
/// What to improve when a figure of a mission is too high. Each figure has its own ranking: a failure that is frequent and
/// soon repaired may lead the failure frequency, and add next to nothing to the average unavailability.
/// </summary>
internal static class LargestCauses
{
    private const int MostNamed = 3;
    private const int PercentDigits = 3;

    /// <summary>A sentence with a space before it; empty if no one cause adds anything, as when several are certain.</summary>
    public static string Of(MissionAnalysis mission, MissionMeasure measure, WorkBudget work)
    {
        Ranking ranking = Rank(mission, measure, work);
        double[] weights = ranking.Weights;
        string[] largest =
        [
            .. Arrays
                .SortedBy(Arrays.Where(weights.Length, cause => weights[cause] > 0), cause => -weights[cause])
                .Take(MostNamed)
                .Select(cause => $"{Prose.Quote(mission.Causes[cause].Name)} ({Decimals.Text(100 * weights[cause], PercentDigits)}%)"),
        ];
        return largest.Length == 0 ? "" : $" The largest causes, by {ranking.Basis}: {Prose.List(largest)}.";
    }

    private static Ranking Rank(MissionAnalysis mission, MissionMeasure measure, WorkBudget work)
    {
        const string Removable = "the share of this figure that would go without each";
        switch (measure)
        {
            case MissionMeasure.FailureFrequency:
                return new Ranking("their share of the system's failures after the start", mission.SharesAfterStart(work));
            case MissionMeasure.AverageUnavailability:
                return new Ranking(Removable, mission.AverageCriticality(work));
            case MissionMeasure.FailureProbability when mission.HasFrequencies && !mission.HasRepair:
                return new Ranking("their share of the system's failures", mission.Shares(work));
            case MissionMeasure.FailureProbability:
                return new Ranking(Removable, mission.End(work).Criticality);
            default:
                throw new ArgumentOutOfRangeException(nameof(measure));
        }
    }

    private sealed record Ranking(string Basis, double[] Weights);
}
