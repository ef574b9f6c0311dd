using SubsigGen.Core.Algebra;
using SubsigGen.Core.Analysis.Missions;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core.Results;

/// <summary>The minimal cut sets of a system. Sets are found only when they are asked for.</summary>
internal sealed class CutSetLists
{
    private readonly CheckedSystem source;
    private readonly MissionAnalysis? mission;
    private readonly MinimalSets ofComponents;
    private readonly CancellationToken cancellation;
    private readonly double[]? probabilities;

    // The sets over all causes, which are those over the components if there is no common cause.
    private readonly MinimalSets ofCauses;

    public CutSetLists(CheckedSystem source, MissionAnalysis? mission, WorkBudget work)
    {
        this.source = source;
        this.mission = mission;
        cancellation = work.Cancellation;
        ofComponents = new MinimalSets(source.System.Tree.Dual(), work);
        Count = ofComponents.Count();
        ofCauses = ofComponents;
        probabilities = source.Definition.Laws.Count == 0 ? source.FailureProbabilities() : null;
        if (probabilities is null && mission is { IsFinite: true })
        {
            probabilities = Array.ConvertAll(new Timeline(mission.Causes, mission.Hours, work).MoveToEnd(), state => state.Down);
            ofCauses = source.FailureModel.HasCommonCauses ? new MinimalSets(mission.Tree.Dual(), work) : ofComponents;
        }
    }

    /// <summary>The number of minimal cut sets of components.</summary>
    public BigInteger Count { get; }

    public ResultFigure Figure =>
        new("minimalCutSetCount", "Minimal cut sets", ResultValues.Of((Rational)Count))
        {
            Reading = Count < long.MaxValue ? Prose.Number((long)Count) : $"about {ResultText.Rounded((Rational)Count)}",
        };

    public static ResultFigure NotCounted => new("minimalCutSetCount", "Minimal cut sets", ResultValues.Of((Rational?)null));

    /// <summary>A common cause that fails the system alone is a cut set of one, and comes first.</summary>
    public CutSet[] Smallest(int count)
    {
        IEnumerable<int[]> commonCauses = (mission?.FatalCommonCauses ?? []).Select(cause => new[] { cause });
        IEnumerable<int[]> components = ofComponents.List(cancellation).Take(count).OrderBy(set => set, IndexSets.Order);
        return [.. commonCauses.Concat(components).Take(count).Select(set => new CutSet(NamesOf(set), probability: null))];
    }

    /// <summary>Empty if the model gives no probabilities.</summary>
    public CutSet[] Likeliest(int count)
    {
        if (probabilities is null)
        {
            return [];
        }

        Rational Product(int[] set) => set.Aggregate(Rational.One, (product, cause) => product * Rounding.ToRational(probabilities[cause]));
        return
        [
            .. ofCauses
                .ListLikeliest(probabilities, cancellation)
                .Take(count)
                .OrderByDescending(Product, Comparer<Rational>.Create(Fractions.Compare))
                .ThenBy(set => set, IndexSets.Order)
                .Select(set => new CutSet(NamesOf(set), Fractions.Reduce(Product(set)))),
        ];
    }

    private string[] NamesOf(int[] causes) => Array.ConvertAll(causes, cause => mission?.Causes[cause].Name ?? source.System.Names[cause]);
}
