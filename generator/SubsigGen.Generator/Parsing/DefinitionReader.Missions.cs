using SubsigGen.Core;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Generator.Parsing;

/// <content>Failure laws and the time of the mission.</content>
internal sealed partial class DefinitionReader
{
    private static double ReadBeta(AttributeUse use) => use.Named("Beta") as double? ?? 0;

    private IEnumerable<LawAssignment> ReadLaws()
    {
        foreach (AttributeUse use in uses["FailureRate"])
        {
            yield return new RateAssignment(use.Get<double>(0), ReadComponents(use, 1))
            {
                RepairTime = use.Named("RepairTime") as double?,
                TestInterval = use.Named("TestInterval") as double?,
                FirstTest = use.Named("FirstTest") as double?,
                Beta = ReadBeta(use),
            };
        }

        foreach (AttributeUse use in uses["WeibullLifetime"])
        {
            yield return new WeibullAssignment(use.Get<double>(0), use.Get<double>(1), ReadComponents(use, 2)) { Beta = ReadBeta(use) };
        }

        foreach (AttributeUse use in uses["FailureProbability"])
        {
            yield return new ProbabilityAssignment(use.Get<double>(0), ReadComponents(use, 1));
        }
    }

    private MissionTime? ReadMissionTime() =>
        uses["MissionTime"].Select(use => new MissionTime(use.Get<double>(0), use.Place)).FirstOrDefault();

    /// <summary>The time at which the laws of a model file are read. That of the whole system's mission comes first.</summary>
    private double ReadModelHours(AttributeUse modelFile, double? missionHours)
    {
        double? modelHours = modelFile.Named("MissionTime") as double?;
        double? ownHours = ReadMissionTime()?.Hours;
        if (modelHours is not null && ownHours is not null && !modelHours.Equals(ownHours))
        {
            const string Message = "This MissionTime differs from that of [MissionTime], which serves the model file too. Remove it.";
            findings.Add(new Finding(Rule.BadLaw, modelFile.Place.Property("MissionTime"), Message));
        }

        // The validator reports a mission time that is not positive, so the reader of the file need not meet it.
        double? hours = missionHours ?? ownHours;
        if (hours > 0)
        {
            return hours.Value;
        }

        return modelHours ?? ModelFiles.DefaultMissionTime;
    }
}
