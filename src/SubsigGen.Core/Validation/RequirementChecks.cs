using System.Globalization;
using SubsigGen.Core.Algebra;
using SubsigGen.Core.Analysis;
using SubsigGen.Core.Analysis.Missions;
using SubsigGen.Core.Counting;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Validation;

/// <summary>Decides each requirement: one on the structure exactly, and one on a mission with its error against it.</summary>
internal sealed class RequirementChecks(CheckedSystem source, Findings findings, WorkBudget work)
{
    private const int FigureDigits = 6;
    private const int CloseFigureDigits = 12;

    private readonly CompiledSystem system = source.System;
    private readonly List<string> met = [];

    /// <summary>The form in which a compiled system carries its signature to other assemblies. It is a stored format.</summary>
    public static string StateCountsText(StateCounts counts) => string.Join(" ", counts.Counts.Select(Integers.Text));

    /// <summary>Gives those that are met, in words.</summary>
    public string[] CheckAll()
    {
        foreach (Requirement requirement in source.Definition.Requirements)
        {
            switch (requirement)
            {
                case FaultToleranceRequirement tolerance:
                    Check(tolerance);
                    break;
                case ShareRequirement share:
                    Check(share);
                    break;
                case DominanceRequirement dominance:
                    Check(dominance);
                    break;
                case MissionRequirement mission:
                    Check(mission);
                    break;
                default:
                    throw new InvalidOperationException($"There is no check for {requirement.GetType().Name}.");
            }
        }

        return [.. met.OrderBy(text => text, StringComparer.Ordinal)];
    }

    private static string NameOf(MissionMeasure measure) =>
        measure switch
        {
            MissionMeasure.FailureProbability => "failure probability",
            MissionMeasure.AverageUnavailability => "average unavailability",
            MissionMeasure.FailureFrequency => "failure frequency per hour",
            _ => throw new ArgumentOutOfRangeException(nameof(measure)),
        };

    private void Refuse(Requirement requirement, string message) => findings.Add(Rule.RequirementNotMet, requirement.Place, message);

    private void Check(FaultToleranceRequirement requirement)
    {
        string failures = Prose.Count(requirement.Failures, "failure");
        if (requirement.Failures < 0)
        {
            Refuse(requirement, $"The number of failures to survive cannot be {Prose.Digits(requirement.Failures)}.");
        }
        else if (system.FaultTolerance < requirement.Failures)
        {
            int[] cut = system.SmallestCutSet;
            Refuse(
                requirement,
                $"The system must survive any {failures}, but the cut set {Wording.Set(system.NamesOf(cut))} fails it with {Prose.Digits(cut.Length)}."
            );
        }
        else
        {
            met.Add($"It survives any {failures} of components.");
        }
    }

    private void Check(ShareRequirement requirement)
    {
        if (source.Table.ResolveComponents(requirement.List, "list") is not { } members)
        {
            return;
        }

        if (members.Length == 0)
        {
            findings.Add(Rule.BadList, requirement.Place, "The requirement lists no components, so it could never fail.");
            return;
        }

        if (requirement.Bound is not (>= 0 and <= 1))
        {
            Refuse(requirement, "The bound on a share is a probability from 0 to 1: write 0.3 for 30%.");
            return;
        }

        Rational share = system.Share(members, work);
        string culprits = (members.Length > 1 ? "one of " : "") + Prose.Names(system.NamesOf(members));
        string statement = $"The probability that the failure is caused by {culprits} is {Wording.Value(share)}";
        string bound = Decimals.RoundTrip(requirement.Bound);
        if (Fractions.Compare(share, Decimals.AsTyped(requirement.Bound)) > 0)
        {
            Refuse(requirement, $"{statement}, above the bound {bound}.");
            return;
        }

        met.Add($"{statement}, within the bound {bound}.");
    }

    private void Check(DominanceRequirement requirement)
    {
        string other = Prose.Quote(requirement.OtherName);
        if (OtherSignature(requirement) is not { } signature)
        {
            Refuse(requirement, $"The system cannot be compared with {other}, which has no valid SubsigGen definition.");
            return;
        }

        SignatureComparison comparison = Signatures.Compare(system.Signature(work), signature, work);
        OrderVerdict verdict = comparison.Stochastic;
        if (verdict.Winner is Dominance.Equal or Dominance.First)
        {
            met.Add($"It is at least as reliable as {other}.");
            return;
        }

        int k = Enumerable
            .Range(0, comparison.ComponentCount)
            .First(failures => Fractions.Compare(comparison.FirstTail[failures], comparison.SecondTail[failures]) < 0);
        string message =
            $"The system must be at least as reliable as {other}, but after {Prose.Count(k, "failure")} among "
            + $"{Prose.Count(comparison.ComponentCount, "component")} it works with probability {Wording.Value(comparison.FirstTail[k])}, "
            + $"and {other} with probability {Wording.Value(comparison.SecondTail[k])}.";
        if (verdict.Crossings.Count > 0)
        {
            message += $" The signatures cross at {Prose.List(verdict.Crossings.Select(at => Prose.Digits(at)))} failures.";
        }

        Refuse(requirement, message);
    }

    private void Check(MissionRequirement requirement)
    {
        // Without a mission, this system is a copy, or an error has been reported already.
        if (source.Mission is not { } mission || !IsDecidable(requirement, mission))
        {
            return;
        }

        double value = mission.Value(requirement.Measure, work);
        string subject = $"The {NameOf(requirement.Measure)}";
        string limit = Decimals.RoundTrip(requirement.Limit);
        if (MissionAnalysis.IsWithin(value, requirement.Limit))
        {
            met.Add($"{subject} is {Decimals.Text(value, FigureDigits)}, within the limit {limit}.");
            return;
        }

        bool looksEqual = Decimals.Text(value, FigureDigits) == Decimals.Text(requirement.Limit, FigureDigits);
        string figure = Decimals.Text(value, looksEqual ? CloseFigureDigits : FigureDigits);
        string verdict = value > requirement.Limit ? "above" : "which with its numerical error of one part in 10^9 is not within";
        string causes = LargestCauses.Of(mission, requirement.Measure, work);
        Refuse(requirement, $"{subject} is {figure}, {verdict} the limit {limit}.{causes}");
    }

    private bool IsDecidable(MissionRequirement requirement, MissionAnalysis mission)
    {
        if (!mission.Has(requirement.Measure))
        {
            string reason = mission.IsFinite ? MissionChecks.MissingFigures(mission)! : "It exists only in a mission that has an end.";
            findings.Add(Rule.BadLaw, requirement.Place, $"The {NameOf(requirement.Measure)} cannot be required here. {reason}");
            return false;
        }

        bool isFrequency = requirement.Measure == MissionMeasure.FailureFrequency;
        bool isValid = requirement.Limit >= 0 && requirement.Limit <= (isFrequency ? double.MaxValue : 1);
        string rule = isFrequency
            ? "The limit on a frequency must be finite and 0 or more"
            : "The limit on a probability must be from 0 to 1";
        new LawArguments(requirement.Place, findings).Require(isValid, requirement.Limit, requirement.Place.Argument(0), rule);
        return isValid;
    }

    private Rational[]? OtherSignature(DominanceRequirement requirement)
    {
        if (requirement.OtherStateCounts is { } text)
        {
            BigInteger[] counts = Array.ConvertAll(text.Split(' '), count => BigInteger.Parse(count, CultureInfo.InvariantCulture));
            int n = counts.Length - 1;
            return Marichal.Algorithm1(new StateCounts([n], counts).ToPolynomial([Marichal.X], work), n, work);
        }

        return requirement.Other is null ? null : Validator.Validate(requirement.Other, new Findings(), work)?.System.Signature(work);
    }
}
