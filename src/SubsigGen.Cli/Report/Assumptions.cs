using SubsigGen.Cli.Output;
using SubsigGen.Core;

namespace SubsigGen.Cli.Report;

/// <summary>What the figures of one report rest on. Nothing is said of a figure that the report does not have.</summary>
internal static class Assumptions
{
    public static List<string> Of(SystemResults results)
    {
        ResultGroup? mission = new Outline(results).Mission;
        List<string> all =
        [
            "Each component either works or has failed. The results hold for the definition above, with any assumptions that it states.",
            $"{Outline.Exchangeable} They count no repairs. They are computed exactly, and shown to six digits.",
        ];
        all.AddRange(mission is null ? WithoutLaws() : WithLaws(results, mission));
        bool hasProbabilities = mission is not null || results.Figures.Figure("failureProbability") is not null;
        if (hasProbabilities && results.FaultTree is not null)
        {
            all.Add("Where the model gives a distribution for a value, its mean is taken.");
        }

        return all;
    }

    private static IEnumerable<string> WithoutLaws()
    {
        yield return $"{Outline.Independent} So does the reliability curve. These are computed without common causes.";
    }

    private static IEnumerable<string> WithLaws(SystemResults results, ResultGroup mission)
    {
        yield return Outline.Integrals;
        yield return "A component is tested or repaired only as its laws say, and no repair waits for another.";
        int commonCauses = mission.Figure("causeNames")!.Entries.Count - results.Components.Count;
        if (commonCauses == 0)
        {
            yield return "The components fail independently: the model has no common cause.";
        }
        else
        {
            yield return $"Apart from the model's {ResultText.Count(commonCauses, "common cause")}, the components fail independently. "
                + "The structural tables, the mean lifetime and the reliability curve leave common causes out.";
        }

        yield return "These figures cover random failures of the model's components. They establish no safety integrity level.";
    }
}
