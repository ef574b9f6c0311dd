using SubsigGen.Core.Analysis.Missions;
using SubsigGen.Core.Results;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core;

/// <summary>Everything that was computed about one system. It is all that the tool shows.</summary>
public sealed class SystemResults
{
    private readonly AnalysisOptions options;

    internal SystemResults(SystemComponent[] components, IEnumerable<ResultItem> items, AnalysisOptions options)
    {
        this.options = options;
        Components = Array.AsReadOnly(components);
        Figures = new ResultGroup("", "Results", items);
    }

    /// <summary>In the order of every table.</summary>
    public IReadOnlyList<SystemComponent> Components { get; }

    /// <summary>The tables and values, under the keys of the tool's JSON.</summary>
    public ResultGroup Figures { get; }

    /// <summary>Each requirement of the definition in words. All have been met.</summary>
    public IReadOnlyList<string> MetRequirements => Source?.MetRequirements ?? [];

    /// <summary>The graph of a network or a block diagram, if the system was given as one.</summary>
    public SystemGraph? Graph => Source is null ? null : StructureViews.Graph(Source);

    /// <summary>The top gate, in which true means failed, if the system was given as a fault tree.</summary>
    public StructureNode? FaultTree => Source is null ? null : StructureViews.FaultTree(Source);

    /// <summary>
    /// The system as blocks in series, in parallel and in votes, in which true means working; null if it has no such form.
    /// </summary>
    public StructureNode? BlockDiagram => Source is null ? null : StructureViews.BlockDiagram(Source);

    /// <summary>The JSON text of the certificate, if it was asked for.</summary>
    public string? Certificate { get; internal init; }

    /// <summary>Null for a fault tree that has only a probability.</summary>
    internal CheckedSystem? Source { get; init; }

    internal MissionAnalysis? Mission { get; init; }

    internal CutSetLists? CutSets { get; init; }

    /// <summary>The structure in words, for a person to hold against the design.</summary>
    public IReadOnlyList<DefinitionSection> Definition() => Source is null ? [] : Restatement.Structure(Source);

    /// <summary>The components that a cause fails: its own, or the members of a common cause.</summary>
    /// <param name="cause">Its index on the axis of the causes.</param>
    public IReadOnlyList<string> ComponentsOf(int cause)
    {
        IEnumerable<int> members = Mission is null ? [cause] : Mission.Causes[cause].Members;
        return [.. members.Select(member => Components[member].Name)];
    }

    /// <summary>The law of each cause in words; null without a mission.</summary>
    public DefinitionSection? Laws() => Mission is null ? null : Restatement.Laws(Mission.Causes);

    /// <summary>At most so many minimal cut sets, none larger than any that is left out. Empty unless cut sets were computed.</summary>
    public IReadOnlyList<CutSet> SmallestCutSets(int count) => CutSets?.Smallest(count) ?? [];

    /// <summary>
    /// At most so many minimal cut sets, by falling probability. Empty unless they were computed, and have probabilities.
    /// </summary>
    public IReadOnlyList<CutSet> LikeliestCutSets(int count) => CutSets?.Likeliest(count) ?? [];

    /// <summary>
    /// Some hundreds of points of Q(t), the probability that the system is failed, for a drawing. Two points of one time are
    /// the two sides of a test. Empty without a finite mission whose laws are known throughout.
    /// </summary>
    public IReadOnlyList<CurvePoint> UnavailabilityCurve(CancellationToken cancellationToken = default)
    {
        if (Mission is null || Figures.Group(MissionFigures.Key)?.Figure("averageUnavailability") is null)
        {
            return [];
        }

        // The integrals have fitted the budget, and this takes a bounded number of evaluations.
        return Mission.Curve(new WorkBudget(int.MaxValue, options.Threads, cancellationToken));
    }
}
