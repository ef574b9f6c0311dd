using SubsigGen.Core.Analysis;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core.Results;

/// <summary>The tables of one subset; a module also has the two factors of its subsignature.</summary>
internal sealed record SubsetTables(
    ComponentGroup Group,
    Rational[] Subsignature,
    Rational[]? ModuleSignature = null,
    Rational[]? Weights = null
)
{
    public static SubsetTables Of(ComponentGroup group, CompiledSystem system, WorkBudget work)
    {
        if (group.Factors is null)
        {
            return new SubsetTables(group, system.Subsignature(group.Members, work));
        }

        (Rational[] signature, Rational[] weights, Rational[] product) = system.Factorize(group.Members, group.Factors, work);
        return new SubsetTables(group, product, signature, weights);
    }
}

/// <summary>Every table that a definition asks for, computed and checked.</summary>
internal sealed class SystemTables
{
    public SystemTables(CheckedSystem source, WorkBudget work)
    {
        CompiledSystem system = source.System;
        Source = source;

        // The dearest table comes first, so that a system past the budget is refused before any is computed.
        BarlowProschan = system.BarlowProschan(work);
        Signature = system.Signature(work);
        TailSignature = system.TailSignature(work);
        ReliabilityPolynomial = system.ReliabilityPolynomial(work).Coefficients(Marichal.X, system.Count);
        MeanLifetimeFactor = Signatures.MeanLifetimeFactor(Signature);
        Subsets = Array.ConvertAll(source.Subsets, group => SubsetTables.Of(group, system, work));
        SurvivalSignature = source.SurvivalSignature(work);
        AllSubsignatures = source.Definition.AllSubsignatures is null
            ? null
            : Arrays.Of(
                (1 << system.Count) - 1,
                index => system.Subsignature(Arrays.Where(system.Count, c => (((index + 1) >> c) & 1) != 0), work)
            );
    }

    public CheckedSystem Source { get; }

    public Rational[] Signature { get; }

    public Rational[] TailSignature { get; }

    public Rational[] BarlowProschan { get; }

    public Rational[] ReliabilityPolynomial { get; }

    public Rational MeanLifetimeFactor { get; }

    public SubsetTables[] Subsets { get; }

    public SurvivalSignature? SurvivalSignature { get; }

    /// <summary>The subsignature of each mask from 1, at index mask − 1.</summary>
    public Rational[][]? AllSubsignatures { get; }
}
