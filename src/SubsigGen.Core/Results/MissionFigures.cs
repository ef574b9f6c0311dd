using SubsigGen.Core.Analysis.Missions;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core.Results;

/// <summary>The figures of a mission. They are integrals, and not exact. A new one is declared here, and nowhere else.</summary>
internal sealed class MissionFigures(CheckedSystem source, MissionAnalysis mission, OptionalResults optional)
{
    public const string Key = "mission";

    private readonly Axis causes = new(FigureAxis.Cause, index => mission.Causes[index].Name);

    public ResultGroup All(WorkBudget work)
    {
        var items = new List<ResultItem>(Identity());
        items.AddRange(optional.Compute("The figures at the end of the mission were", () => AtEnd(work)) ?? []);
        List<ResultItem>? integrals = optional.Compute("The figures of the mission's course were", () => Integrals(work));
        items.AddRange(integrals ?? []);
        if (integrals is not null && mission.HasSignature)
        {
            items.AddRange(optional.ComputeSignatures(Signatures) ?? []);
        }

        items.AddRange(optional.Compute("The mean time to failure was", () => MeanTimeToFailure(work)) ?? []);
        return new ResultGroup(Key, "Mission", items)
        {
            Description =
                "figures for the failure laws of the components. They are not exact, but each is within 1e-9 of its value, relatively",
            MemberName = "Mission",
        };
    }

    /// <summary>The name of the generated member is the key with a capital.</summary>
    private static ResultFigure Figure(
        string key,
        string title,
        ResultValues values,
        string description,
        FigureView view,
        string? reading = null
    ) =>
        new(key, title, values)
        {
            Description = description,
            TableName = $"{Key}.{key}",
            MemberName = char.ToUpperInvariant(key[0]) + key.Substring(1),
            View = view,
            Reading = reading!,
        };

    private static ResultFigure Value(string key, string title, double value, string unit, string description) =>
        Figure(key, title, ResultValues.Of(value), description, FigureView.Prominent, $"{ResultText.Rounded(value)}{unit}");

    private ResultFigure Importance(string key, string title, double[] values, string description) =>
        Figure(key, title, ResultValues.Of(causes, values), description, FigureView.Column);

    private IEnumerable<ResultItem> Identity()
    {
        string length = mission.IsFinite ? $"{ResultText.RoundTrip(mission.Hours)} hours" : "until the system fails";
        yield return Figure("hours", "Mission time", ResultValues.Of(mission.Hours), "", FigureView.Prominent, length);
        yield return new ResultFigure("fingerprint", "Fingerprint of the mission", ResultValues.Of(Fingerprint.OfMission(source, mission)))
        {
            TableName = $"{Key}.fingerprint",
            View = FigureView.Hidden,
        };
        ResultValues names = ResultValues.Of(Axis.Ranks, Array.ConvertAll(mission.Causes, cause => cause.Name));
        yield return Figure("causeNames", "Causes", names, "the components in their order, and then the common causes", FigureView.Hidden);
    }

    private List<ResultItem> AtEnd(WorkBudget work)
    {
        if (!mission.IsFinite)
        {
            return [];
        }

        EndOfMission end = mission.End(work);
        const string AtTheEnd = "the probability Q that the system is failed at the end, before any test that is due then";
        return
        [
            Value("failureProbability", "Failure probability", end.FailureProbability, " at the end", AtTheEnd),
            Importance("birnbaum", "Birnbaum", end.Birnbaum, "Q with the cause, less Q without it"),
            Importance(
                "criticality",
                "Criticality",
                end.Criticality,
                "the probability that the cause has occurred and is critical, given that the system is failed"
            ),
            Importance(
                "diagnostic",
                "Diagnostic",
                end.Diagnostic,
                "the probability that the cause has occurred, given that the system is failed"
            ),
            Importance("riskAchievementWorth", "Risk achievement", end.RiskAchievementWorth, "Q with the cause, over Q"),
            Importance("riskReductionWorth", "Risk reduction", end.RiskReductionWorth, "Q over Q without the cause, which may be infinite"),
        ];
    }

    private List<ResultItem> Integrals(WorkBudget work)
    {
        var items = new List<ResultItem>();
        if (mission.Has(MissionMeasure.AverageUnavailability))
        {
            double average = mission.Value(MissionMeasure.AverageUnavailability, work);
            const string Meaning = "the mean over the mission of the probability that the system is failed";
            items.Add(Value("averageUnavailability", "Average unavailability", average, " (PFDavg)", Meaning));
        }

        if (mission.Has(MissionMeasure.FailureFrequency))
        {
            double frequency = mission.Value(MissionMeasure.FailureFrequency, work);
            const string Meaning = "the system failures that are expected after the start, for each hour";
            items.Add(Value("failureFrequency", "Failure frequency", frequency, " per hour (PFH)", Meaning));
        }

        if (mission.HasFrequencies)
        {
            const string Meaning = "each cause's share of the system failures that are expected within the mission";
            items.Add(Figure("causes", "Causes", ResultValues.Of(causes, mission.Shares(work)), Meaning, FigureView.Prominent));
        }

        return items;
    }

    private List<ResultItem> MeanTimeToFailure(WorkBudget work)
    {
        if (!mission.HasMeanTimeToFailure)
        {
            return [];
        }

        return [Value("meanTimeToFailure", "Mean time to failure", mission.MeanTimeToFailure(work), " hours", "whatever the mission time")];
    }

    private List<ResultItem> Signatures(WorkBudget work)
    {
        const string Given = "fails the system, given that it fails within the mission";
        ResultValues Table(int[] members) => ResultValues.Of(Axis.Ranks, mission.Subsignature(members, work));
        ResultFigure Subset(ComponentGroup subset) =>
            new(subset.Name, $"Mission subsignature of {subset.Name}", Table(subset.Members))
            {
                Description = $"the probability that the k-th failure among {StructuralFigures.Among(subset, source.System)} {Given}",
                TableName = $"{Key}.subsignature",
                SetName = subset.Name,
                MemberName = subset.Name,
            };

        ResultValues signature = Table(Arrays.Range(source.System.Count));
        return
        [
            Figure("signature", "Mission signature", signature, $"the probability that the k-th failure {Given}", FigureView.Prominent),
            new ResultGroup("subsignatures", "Subsignatures", source.Subsets.Select(Subset))
            {
                Description = "a table for each named set",
                MemberName = "Subsignatures",
            },
        ];
    }
}
