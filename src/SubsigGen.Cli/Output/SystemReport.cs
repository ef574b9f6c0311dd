using System.Numerics;
using Rationals;
using SubsigGen.Cli.Commands;
using SubsigGen.Cli.Inputs;
using SubsigGen.Core;
using SubsigGen.Core.Analysis;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Results;
using SubsigGen.Core.Validation;

namespace SubsigGen.Cli.Output;

/// <summary>What --only can choose, in the order of its names; and the rest, which comes only with all of those.</summary>
[Flags]
internal enum Parts
{
    Signature = 1,
    BarlowProschan = 2,
    Subsignatures = 4,
    CutSets = 8,
    Probability = 16,
    Rest = 32,
    All = 63,
}

/// <summary>Everything that an output format may show about one system. A part that was not asked for is null.</summary>
internal sealed class SystemReport
{
    public const int ListedCutSets = 20;

    public SystemReport(LoadedSystem subject, CheckedSystem source, Parts parts, WorkBudget work)
    {
        (LoadedSystem, Source, Parts) = (subject, source, parts);
        BarlowProschan = Has(Parts.BarlowProschan) ? System.BarlowProschan(work) : null;
        Signature = Has(Parts.Signature) ? System.Signature(work) : null;
        Subsets = Has(Parts.Subsignatures) ? Array.ConvertAll(source.Subsets, group => SubsetTables.Of(group, System, work)) : null;
        double[]? chances = Has(Parts.Probability | Parts.CutSets) ? source.FailureProbabilities() : null;
        FailureProbability = Has(Parts.Probability) && chances is not null ? Probabilities.Unreliability(System.Tree, chances) : null;
        if (Has(Parts.Probability) && !Has(Parts.Rest) && FailureProbability is null)
        {
            subject.Findings.Add(
                Rule.NoProbability,
                SourceReference.WholeSystem,
                "No probability is given: only a fault tree with one for every basic event has one."
            );
        }

        if (Has(Parts.Rest))
        {
            (TailSignature, MeanLifetimeFactor) = (System.TailSignature(work), Signatures.MeanLifetimeFactor(Signature!));
            SurvivalSignature = source.SurvivalSignature(work);
        }

        try
        {
            MinimalSets? cuts = Has(Parts.CutSets) ? new MinimalSets(System.Tree.Dual(), work) : null;
            CutSetCount = cuts?.Count();
            SmallestCutSets = cuts?.List(work.Cancellation).Take(ListedCutSets);
            LikeliestCutSets = chances is null ? null : cuts?.ListLikeliest(chances, work.Cancellation).Take(ListedCutSets);
        }
        catch (LimitExceededException limit) when (Has(Parts.Rest))
        {
            // No table needs the cut sets, so they are not worth losing the tables for.
            subject.Findings.Add(
                Rule.PassedOver,
                SourceReference.WholeSystem,
                $"The minimal cut sets were not counted. {limit.Explain(Runner.HowToRaiseBudget)}."
            );
        }
    }

    public LoadedSystem LoadedSystem { get; }

    public CheckedSystem Source { get; }

    public CompiledSystem System => Source.System;

    public Parts Parts { get; }

    public Rational[]? Signature { get; }

    public Rational[]? TailSignature { get; }

    public Rational[]? BarlowProschan { get; }

    public SubsetTables[]? Subsets { get; }

    public SurvivalSignature? SurvivalSignature { get; }

    public Rational? MeanLifetimeFactor { get; }

    public double? FailureProbability { get; }

    /// <summary>For a system that has a failure probability, and so a model file.</summary>
    public double MissionTime => LoadedSystem.Definition.Descriptions.OfType<ModelFiles>().First().MissionTime;

    public BigInteger? CutSetCount { get; }

    /// <summary>Found as they are read, since JSON and CSV list none.</summary>
    public IEnumerable<int[]>? SmallestCutSets { get; }

    /// <summary>Found in the same way, and only where the model gives probabilities.</summary>
    public IEnumerable<int[]>? LikeliestCutSets { get; }

    /// <summary>The components by falling Barlow-Proschan index.</summary>
    public int[] Ranking => Arrays.SortedBy(Arrays.Range(System.Count), component => -BarlowProschan![component].ToDouble());

    public bool Has(Parts part) => (Parts & part) != 0;
}
