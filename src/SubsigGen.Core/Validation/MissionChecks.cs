using SubsigGen.Core.Analysis;
using SubsigGen.Core.Analysis.Missions;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Validation;

/// <summary>Whether a system has a mission of a given length at all.</summary>
internal static class MissionChecks
{
    private const int MostListed = 12;

    /// <summary>The mission that a definition asks for; null if it asks for none, or after an error.</summary>
    public static MissionAnalysis? Requested(
        SystemDefinition definition,
        CompiledSystem system,
        FailureModel model,
        Findings findings,
        WorkBudget work
    )
    {
        if (definition.MissionTime is { } time)
        {
            return Create(time, system, model, findings, work);
        }

        if (definition.Laws.Count > 0)
        {
            findings.Add(
                Rule.BadLaw,
                definition.Laws[0].Place,
                "Failure laws need a mission. Add [MissionTime], with its length in hours."
            );
        }
        else if (definition.Requirements.OfType<MissionRequirement>().FirstOrDefault() is { } requirement)
        {
            findings.Add(
                Rule.BadLaw,
                requirement.Place,
                "This requirement is about a mission. Add [MissionTime], and a law for each component."
            );
        }

        return null;
    }

    /// <summary>Null after an error.</summary>
    public static MissionAnalysis? Create(MissionTime time, CompiledSystem system, FailureModel model, Findings findings, WorkBudget work)
    {
        SourceReference place = time.Place.Argument(0);
        if (!double.IsPositiveInfinity(time.Hours))
        {
            new LawArguments(time.Place, findings).RequirePositive(time.Hours, place, "A finite mission time", "hours");
        }

        if (!model.IsComplete)
        {
            string[] lawless = [.. model.Components.Where(component => component.Modes.Count == 0).Select(component => component.Name)];
            findings.Add(
                Rule.BadLaw,
                place,
                $"A mission needs a law for every component, and there is none for {Prose.Names(lawless)}. "
                    + "One that cannot fail says so with a failure probability of 0."
            );
        }

        if (findings.HasErrors)
        {
            return null;
        }

        var mission = new MissionAnalysis(system, model, time.Hours, work);
        if (Objection(mission, model, work) is { } objection)
        {
            findings.Add(Rule.BadLaw, place, objection);
            return null;
        }

        return mission;
    }

    /// <summary>Which figures a mission lacks because of its laws, and why; null if it lacks none.</summary>
    public static string? MissingFigures(MissionAnalysis mission)
    {
        if (!mission.HasCurve)
        {
            string causes = Prose.Names(mission.CausesWith(law => !LawTraits.IsKnownThroughout(law)), MostListed);
            return "The causes, the average unavailability, the failure frequency, the mission's signatures and the mean time to failure "
                + $"are not given, because only the value at the end is known for the law of {causes}. That is so for an arbitrary "
                + $"expression of time, and for a Weibull shape that is not {WeibullCurve.ShapeRange}.";
        }

        if (!mission.HasFrequencies)
        {
            return "The causes and the failure frequency are not given, because a test itself fails "
                + $"{Prose.Names(mission.CausesWith(LawTraits.FailsAtTests), MostListed)}, or makes it unavailable, at one instant.";
        }

        return null;
    }

    private static string? Objection(MissionAnalysis mission, FailureModel model, WorkBudget work)
    {
        if (!mission.IsFinite && mission.CausesWith(LawTraits.IsRepaired) is [_, ..] repaired)
        {
            return $"A mission without an end needs components that are never repaired, unlike {Prose.Names(repaired, MostListed)}.";
        }

        if (!mission.IsFinite && !mission.HasCurve)
        {
            return $"A mission without an end has no figures here. {MissingFigures(mission)}";
        }

        if (model.ExpressionTimeOtherThan(mission.Hours) is double evaluatedAt)
        {
            string[] stale = mission.CausesWith(LawTraits.IsExpression);
            return $"The law of {Prose.Names(stale, MostListed)} is an expression that was evaluated at {LawText.Number(evaluatedAt)} hours. "
                + "Read the model again with this mission time.";
        }

        if (!mission.CanFail(work))
        {
            return "The system cannot fail within the mission, since the components that can are not enough to fail it.";
        }

        return null;
    }
}
