using System.Security.Cryptography;
using System.Text;
using SubsigGen.Core.Algebra;
using SubsigGen.Core.Analysis.Missions;
using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core.Results;

/// <summary>SHA-256 of a system in words. Users store fingerprints, so the text that is hashed must never change.</summary>
internal static class Fingerprint
{
    /// <summary>Covers the components, every line of the structure, and as much of the laws as the definition says.</summary>
    public static string Of(CheckedSystem system)
    {
        List<string> parts = StructureParts(system);
        FingerprintCoverage coverage = system.Definition.Laws.Count > 0 ? FingerprintCoverage.Laws : system.Definition.FingerprintCoverage;
        if (coverage == FingerprintCoverage.Probabilities)
        {
            parts.AddRange((system.FailureProbabilities() ?? []).Select(Decimals.RoundTrip));
        }
        else if (coverage == FingerprintCoverage.Laws && system.FailureModel.IsComplete)
        {
            parts.AddRange(LawParts(system.FailureModel.Causes(), system.Mission?.Hours ?? system.Definition.ModelHours));
        }

        return Hash(parts);
    }

    /// <summary>Covers the structure, every law and the mission time.</summary>
    public static string OfMission(CheckedSystem system, MissionAnalysis mission) =>
        Hash([.. StructureParts(system), .. LawParts(mission.Causes, mission.Hours)]);

    /// <summary>Stands for a system that the library has derived from another, and that has no words of its own.</summary>
    public static string OfDiagram(Diagram diagram)
    {
        int[] levels = diagram.NodeLevels();
        string Line(int node) => $"{Prose.Digits(levels[node])} {Prose.Digits(diagram.Low[node])} {Prose.Digits(diagram.High[node])}";
        return Hash([.. Enumerable.Range(Diagram.FirstNode, diagram.Size - Diagram.FirstNode).Select(Line)]);
    }

    private static List<string> StructureParts(CheckedSystem system)
    {
        IEnumerable<string> sections = Restatement
            .Structure(system)
            .Select(section => string.Join("\n", section.Lines.Prepend(section.HeadingNamesSource ? "" : section.Heading)));
        return [Wording.Set(system.System.Names), .. sections.OrderBy(section => section, StringComparer.Ordinal)];
    }

    private static IEnumerable<string> LawParts(Cause[] causes, double? hours)
    {
        yield return string.Join("\n", Restatement.Laws(causes).Lines);
        if (hours is double length)
        {
            yield return $"{LawText.Number(length)} hours";
        }
    }

    private static string Hash(List<string> parts)
    {
        using var sha = SHA256.Create();
        byte[] hash = sha.ComputeHash(Encoding.UTF8.GetBytes(string.Join("\n\n", parts)));
        return BitConverter.ToString(hash).Replace("-", "").ToLowerInvariant();
    }
}
