using System.Diagnostics.CodeAnalysis;
using SubsigGen.Core.Analysis;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core;

/// <summary>Whether a set M is modular, that is, whether φ(x) = ψ(χ(x in M), x outside M).</summary>
public sealed class ModuleTest
{
    internal ModuleTest(ReliabilitySystem system, int[] members, WorkBudget work)
    {
        CompiledSystem whole = system.Compiled;
        Decomposition outcome = Decomposition.Of(whole.Tree, members, work);
        if (outcome is not Decomposition.Factors factors)
        {
            Reason = $"The set is not a module: {NamedSetChecks.WhyNotModular(outcome, members, whole.Names)}";
            if (outcome is Decomposition.Counterexample(var works, var fails))
            {
                Witness = (
                    whole.NamesOf(Arrays.Where(whole.Count, c => works[c])),
                    whole.NamesOf(Arrays.Where(whole.Count, c => fails[c]))
                );
            }

            return;
        }

        string[] outside = whole.NamesOf(Arrays.Range(whole.Count).Except(members));
        string macro = "[M]";
        while (outside.Contains(macro))
        {
            macro = $"[{macro}]";
        }

        Chi = new ReliabilitySystem(new CompiledSystem(whole.NamesOf(members), factors.Chi), system.Options);
        Psi = new ReliabilitySystem(new CompiledSystem([.. outside, macro], factors.Psi), system.Options);
        Weights = whole.Factorize(members, factors, work).Weights;
    }

    /// <summary>Whether the set is modular. A set of irrelevant components is not: it has no function χ of its own.</summary>
    [MemberNotNullWhen(true, nameof(Chi), nameof(Psi), nameof(Weights))]
    [MemberNotNullWhen(false, nameof(Reason))]
    public bool IsModule => Chi is not null;

    /// <summary>χ, the module as a system of its own. Its signature is the first factor of the M-signature.</summary>
    public ReliabilitySystem? Chi { get; }

    /// <summary>ψ, the organizing structure. Its last component, "[M]", stands for the module.</summary>
    public ReliabilitySystem? Psi { get; }

    /// <summary>The second factor: entry k of the M-signature is entry k of χ's signature times weight k.</summary>
    public IReadOnlyList<Rational>? Weights { get; }

    /// <summary>Why the set is not modular, in words.</summary>
    public string? Reason { get; }

    /// <summary>
    /// The working components of two states that agree on M. In both, the system works with all of M and fails with none
    /// of it; yet it works in the first and fails in the second, so no χ can stand for M.
    /// </summary>
    public (IReadOnlyList<string> Works, IReadOnlyList<string> Fails)? Witness { get; }
}
