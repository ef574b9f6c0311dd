using SubsigGen.Core.Analysis;
using SubsigGen.Core.Analysis.Missions;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;
using SubsigGen.Core.Results.Certificates;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core.Results;

/// <summary>Computes the results of a checked system, for the generator, the library and the tool alike.</summary>
internal sealed class ResultBuilder
{
    private readonly CheckedSystem source;
    private readonly ResultRequest request;
    private readonly Findings findings;
    private readonly WorkBudget work;
    private readonly OptionalResults optional;
    private readonly WorkBudget missionWork;

    private ResultBuilder(CheckedSystem source, ResultRequest request, Findings findings, WorkBudget work)
    {
        this.source = source;
        this.request = request;
        this.findings = findings;
        this.work = work;
        optional = new OptionalResults(request, findings, work.Cancellation);
        missionWork = request.IsForCode ? work : optional.StartWork();
    }

    public static SystemResults Build(CheckedSystem source, ResultRequest request, Findings findings, WorkBudget work) =>
        new ResultBuilder(source, request, findings, work).Build();

    private SystemResults Build()
    {
        var structural = new StructuralFigures(source, request, work);
        List<ResultItem> tables = [.. structural.Tables()];
        MissionAnalysis? mission = Mission();
        string[] fatalCommonCauses = mission is null ? [] : [.. mission.FatalCommonCauses.Select(cause => mission.Causes[cause].Name)];
        List<ResultItem> items = [.. structural.Identity(), .. tables, .. structural.Values(fatalCommonCauses)];

        CutSetLists? cutSets = null;
        if (request.Has(ResultParts.CutSets))
        {
            cutSets = CutSets(mission);
            items.Add(cutSets?.Figure ?? CutSetLists.NotCounted);
        }

        ResultGroup? missionFigures = mission is not null && request.Has(ResultParts.Mission) ? MissionFigures(mission) : null;
        bool missionHasProbability = missionFigures?.Figure("failureProbability") is not null;
        if (request.Has(ResultParts.Probability) && Probability(isRepeated: missionHasProbability) is { } figure)
        {
            items.Add(figure);
        }

        if (request.IsForCode)
        {
            items.AddRange(structural.ForCodeOnly());
            WarnOfUnusedCommonCauses();
        }

        if (missionFigures is not null)
        {
            items.Add(missionFigures);
        }

        return new SystemResults(source.Components, items, request.Options)
        {
            Source = source,
            Mission = missionFigures is null ? null : mission,
            CutSets = cutSets,
            Certificate = request.Has(ResultParts.Certificate) ? Certificate.Write(source, optional.StartWork()) : null,
        };
    }

    /// <summary>The mission that the definition asks for. Outside generated code, a model file that gives every law has one too.</summary>
    private MissionAnalysis? Mission()
    {
        if (source.Mission is not null || request.IsForCode)
        {
            return source.Mission;
        }

        bool isWanted = request.Has(ResultParts.Mission) || (request.Has(ResultParts.CutSets) && source.FailureModel.HasCommonCauses);
        if (!isWanted)
        {
            return null;
        }

        if (source.Definition.ModelHours is not double hours || !source.FailureModel.IsComplete)
        {
            WarnIfAskedFor(ResultParts.Mission, "No mission is given: it needs a failure law for every component.");
            return null;
        }

        var objections = new Findings();
        var time = new MissionTime(hours, SourceReference.WholeSystem);
        MissionAnalysis? mission = optional.Compute(
            "The mission was",
            () => MissionChecks.Create(time, source.System, source.FailureModel, objections, missionWork)
        );
        foreach (Finding objection in objections.All)
        {
            optional.Note($"The mission was left out. {objection.Message}");
        }

        return mission;
    }

    private ResultGroup MissionFigures(MissionAnalysis mission)
    {
        if (MissionChecks.MissingFigures(mission) is { } missing)
        {
            optional.Note(missing);
        }

        return new MissionFigures(source, mission, optional).All(missionWork);
    }

    private CutSetLists? CutSets(MissionAnalysis? mission)
    {
        try
        {
            return new CutSetLists(source, mission, work);
        }
        catch (LimitExceededException limit) when (request.Has(ResultParts.Details))
        {
            optional.Note($"The minimal cut sets were not counted. {limit.Explain(request.Options.BudgetAdvice)}.");
            return null;
        }
    }

    /// <param name="isRepeated">Whether the mission shows it too.</param>
    private ResultFigure? Probability(bool isRepeated)
    {
        double hours = source.Mission?.Hours ?? source.Definition.ModelHours ?? double.PositiveInfinity;
        bool hasLaws = source.FailureModel.IsComplete && source.FailureModel.ExpressionTimeOtherThan(hours) is null;
        if (!hasLaws || double.IsInfinity(hours))
        {
            WarnIfAskedFor(
                ResultParts.Probability,
                "No probability is given: it needs a law for every component, and a mission that ends."
            );
            return null;
        }

        ResultFigure Figure(double probability) =>
            TopEventProbability.Figure(probability, hours, isRepeated ? FigureView.Hidden : FigureView.Prominent);
        if (source.Definition.Laws.Count == 0 && source.FailureProbabilities() is { } given)
        {
            return Figure(Probabilities.Unreliability(source.System.Tree, given));
        }

        var builder = new FormulaBuilder();
        Formula structure = builder.Build(source.System.Tree.InsertInto(builder, builder.Component));
        ResultFigure OverCauses() => Figure(TopEventProbability.OverCauses(structure, source.FailureModel, hours, optional.StartWork()));
        return request.Has(ResultParts.Details) ? optional.Compute("The failure probability was", OverCauses) : OverCauses();
    }

    /// <summary>A result that is missing needs a word only if it was picked out.</summary>
    private void WarnIfAskedFor(ResultParts part, string message)
    {
        if (request.Has(part) && !request.Has(ResultParts.Details))
        {
            findings.Add(Rule.NoProbability, SourceReference.WholeSystem, message);
        }
    }

    private void WarnOfUnusedCommonCauses()
    {
        if (source.Mission is null && source.Definition.CommonCauseGroups is [CommonCauseGroup group, ..])
        {
            findings.Add(
                Rule.NoProbability,
                group.Members.Place,
                $"FailureProbabilities is not generated, because the common-cause group {Prose.Quote(group.Name)} makes the components "
                    + "depend on each other. Add [MissionTime] to get the probability of the system."
            );
        }
    }
}
