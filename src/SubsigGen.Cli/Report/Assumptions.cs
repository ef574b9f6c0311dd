using SubsigGen.Cli.Output;
using SubsigGen.Core;

namespace SubsigGen.Cli.Report;

/// <summary>What the figures of one report rest on. Nothing is said of a figure that the report does not have.</summary>
internal static class Assumptions
{
    public static List<string> Of(SystemResults results)
    {
        List<string> all =
        [
            "Each component either works or has failed. The results hold for the definition above, with any assumptions that it states.",
            $"{Outline.Exchangeable} They count no repairs. They are computed exactly, and shown to six digits.",
            "The mean lifetime and the reliability curve take the components to be alike and independent, with no common cause.",
        ];
        bool hasMission = new Outline(results).Mission is not null;
        if (!hasMission && results.Figures.Figure("failureProbability") is null)
        {
            return all;
        }

        if (results.FaultTree is not null)
        {
            all.Add("Where the model gives a distribution for a value, its mean is taken.");
        }

        if (hasMission)
        {
            all.Add(Outline.Integrals);
            all.Add("A component is tested or repaired only as its laws say, and no repair waits for another.");
            all.Add(Independence(CommonCauses(results)));
        }
        else
        {
            all.Add("The failure probability takes the components to fail independently, apart from any common causes of the model.");
        }

        all.Add("These figures cover random failures of the model's components. They establish no safety integrity level.");
        return all;
    }

    /// <summary>How many the mission has.</summary>
    public static int CommonCauses(SystemResults results) =>
        new Outline(results).Mission?.Figure("causeNames") is { } causes ? causes.Entries.Count - results.Components.Count : 0;

    private static string Independence(int commonCauses) =>
        commonCauses == 0
            ? "The components fail independently: the model has no common cause."
            : $"Apart from the model's {ResultText.Count(commonCauses, "common cause")}, the components fail independently.";
}
