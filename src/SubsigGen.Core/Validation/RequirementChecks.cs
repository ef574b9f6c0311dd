using System.Globalization;
using SubsigGen.Core.Algebra;
using SubsigGen.Core.Analysis;
using SubsigGen.Core.Counting;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Validation;

/// <summary>Decides each requirement exactly.</summary>
internal static class RequirementChecks
{
    public static void Check(Requirement requirement, CompiledSystem system, ComponentTable table, Findings findings, WorkBudget work)
    {
        string? failure = requirement switch
        {
            FaultToleranceRequirement tolerance => Check(tolerance, system),
            ShareRequirement share => table.Resolve(share.List, "list") is { } members
                ? Check(share, members, system, findings, work)
                : null,
            _ => Check((DominanceRequirement)requirement, system, work),
        };
        if (failure is not null)
        {
            findings.Add(Rule.RequirementNotMet, requirement.Place, failure);
        }
    }

    /// <summary>The form in which a compiled system carries its signature to other assemblies. It is a stored format.</summary>
    public static string StateCountsText(StateCounts counts) => string.Join(" ", counts.Counts.Select(Integers.Text));

    private static string? Check(FaultToleranceRequirement requirement, CompiledSystem system) =>
        requirement.Failures < 0 ? $"The number of failures to survive cannot be {Prose.Digits(requirement.Failures)}."
        : system.FaultTolerance >= requirement.Failures ? null
        : $"The system must survive any {Prose.Count(requirement.Failures, "failure")}, but the cut set {Restatement.Set(system.NamesOf(system.SmallestCutSet))} "
            + $"fails it with {Prose.Digits(system.SmallestCutSet.Length)}.";

    private static string? Check(ShareRequirement requirement, int[] members, CompiledSystem system, Findings findings, WorkBudget work)
    {
        if (members.Length == 0)
        {
            findings.Add(Rule.BadList, requirement.Place, "The requirement lists no components, so it could never fail.");
            return null;
        }

        if (requirement.Bound is not (>= 0 and <= 1))
        {
            return "The bound on a share is a chance from 0 to 1: write 0.3 for 30%.";
        }

        Rational share = system.Share(members, work);
        return Fractions.Compare(share, Decimals.AsTyped(requirement.Bound)) <= 0
            ? null
            : $"The chance that the failure is caused by {(members.Length > 1 ? "one of " : "")}{Prose.Names(system.NamesOf(members))} is {Restatement.Value(share)}, "
                + $"above the bound {Decimals.RoundTrip(requirement.Bound)}.";
    }

    private static string? Check(DominanceRequirement requirement, CompiledSystem system, WorkBudget work)
    {
        string other = Prose.Quote(requirement.OtherName);
        if (OtherSignature(requirement, work) is not { } signature)
        {
            return $"The system cannot be compared with {other}, which has no valid SubsigGen definition.";
        }

        SignatureComparison comparison = Signatures.Compare(system.Signature(work), signature, work);
        if (comparison.Stochastic.Winner is Dominance.Equal or Dominance.First)
        {
            return null;
        }

        int k =
            comparison.Stochastic.FirstToLead == Dominance.First
                ? comparison.Stochastic.Crossings[0]
                : Enumerable.Range(0, comparison.ComponentCount).First(i => comparison.FirstTail[i] != comparison.SecondTail[i]);
        string crossings =
            comparison.Stochastic.Crossings.Count == 0
                ? ""
                : $" The signatures cross at {Prose.List(comparison.Stochastic.Crossings.Select(at => Prose.Digits(at)))} failures.";
        return $"The system must be at least as reliable as {other}, but after {Prose.Count(k, "failure")} among {Prose.Count(comparison.ComponentCount, "component")} "
            + $"it works with chance {Restatement.Value(comparison.FirstTail[k])}, and {other} with chance {Restatement.Value(comparison.SecondTail[k])}.{crossings}";
    }

    private static Rational[]? OtherSignature(DominanceRequirement requirement, WorkBudget work)
    {
        if (requirement.OtherStateCounts is not { } text)
        {
            return requirement.Other is null ? null : Validator.Validate(requirement.Other, new Findings(), work)?.System.Signature(work);
        }

        BigInteger[] counts = Array.ConvertAll(text.Split(' '), count => BigInteger.Parse(count, CultureInfo.InvariantCulture));
        return Marichal.Algorithm1(new StateCounts([counts.Length - 1], counts).ToPolynomial([Marichal.X], work), counts.Length - 1, work);
    }
}
