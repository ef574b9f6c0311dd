using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Analysis.Missions;

/// <summary>A span of time within which every law is smooth.</summary>
internal readonly record struct Period(double Start, double Length);

/// <summary>The states of all causes through a mission. Causes with the same laws are evaluated once.</summary>
internal sealed class Timeline
{
    // Each panel of a period ends this many times later than the one before it.
    private const double PanelRatio = 6;

    // The end of a mission without one, for lifetimes so long that their own end is no double.
    private const double LatestTime = 1e300;

    private readonly ModeCurve[] curves;
    private readonly int[][] curvesOfKind;
    private readonly int[] kindOfCause;
    private readonly CauseState[] curveStates;
    private readonly CauseState[] kindStates;
    private readonly double[] landmarks;
    private readonly double shortestTime;

    public Timeline(Cause[] causes, double hours, WorkBudget work)
    {
        EquatableArray<CauseMode>[] kinds = [.. causes.Select(cause => cause.Modes).Distinct()];
        CauseMode[] modes = [.. kinds.SelectMany(kind => kind).Distinct()];
        Dictionary<EquatableArray<CauseMode>, int> kindIndexes = Arrays.IndexesOf(kinds);
        Dictionary<CauseMode, int> modeIndexes = Arrays.IndexesOf(modes);
        curves = Array.ConvertAll(modes, mode => ModeCurve.Of(mode, hours, work));
        curvesOfKind = Array.ConvertAll(kinds, kind => kind.Select(mode => modeIndexes[mode]).ToArray());
        kindOfCause = Array.ConvertAll(causes, cause => kindIndexes[cause.Modes]);
        curveStates = new CauseState[curves.Length];
        kindStates = new CauseState[kinds.Length];
        States = new CauseState[causes.Length];
        Cost = CostModel.LawEvaluation * curves.Length + CostModel.CauseEvaluation * causes.Length;

        landmarks = [.. curves.SelectMany(curve => curve.Landmarks)];
        double allFailureRates = kindOfCause.Sum(kind => curvesOfKind[kind].Sum(curve => curves[curve].FailureRate));
        shortestTime = 1 / (allFailureRates + curves.Max(curve => curve.RepairRate));
        Periods = Divide(double.IsInfinity(hours) ? Horizon() : hours);
    }

    /// <summary>In order. A mission without an end is followed until nothing changes any more.</summary>
    public Period[] Periods { get; }

    /// <summary>The state of each cause at the time that was last moved to.</summary>
    public CauseState[] States { get; }

    /// <summary>The operations of one move.</summary>
    public double Cost { get; }

    /// <summary>Whether every cause stays as it is at the start.</summary>
    public bool IsConstant => double.IsInfinity(shortestTime) && Periods.Length == 1;

    public CauseState[] MoveTo(Period period, double offset)
    {
        for (int curve = 0; curve < curves.Length; curve++)
        {
            curveStates[curve] = curves[curve].At(period.Start, offset);
        }

        for (int kind = 0; kind < kindStates.Length; kind++)
        {
            CauseState state = CauseState.Working;
            foreach (int curve in curvesOfKind[kind])
            {
                state = state.Or(curveStates[curve]);
            }

            kindStates[kind] = state;
        }

        for (int cause = 0; cause < States.Length; cause++)
        {
            States[cause] = kindStates[kindOfCause[cause]];
        }

        return States;
    }

    public CauseState[] MoveToEnd()
    {
        Period last = Periods[Periods.Length - 1];
        return MoveTo(last, last.Length);
    }

    /// <summary>
    /// The offsets between which integration starts. Whatever happens quickly, such as a repair after a test, happens
    /// early in a period, where one wide panel could step over it. So the panels start short and grow geometrically.
    /// </summary>
    public double[] PanelEdges(Period period)
    {
        var edges = new SortedSet<double> { 0, period.Length };
        for (double edge = PanelRatio * shortestTime; edge > 0 && 2 * edge < period.Length; edge *= PanelRatio)
        {
            edges.Add(edge);
        }

        edges.UnionWith(landmarks.Select(time => time - period.Start).Where(offset => offset > 0 && offset < period.Length));
        return [.. edges];
    }

    private double Horizon()
    {
        double horizon = curves.Max(curve => curve.Horizon);
        if (horizon > LatestTime)
        {
            throw new LimitExceededException("A lifetime is too long to be followed to its end in doubles", budgetHelps: false);
        }

        return horizon;
    }

    private Period[] Divide(double end)
    {
        var starts = new SortedSet<double> { 0 };
        starts.UnionWith(curves.SelectMany(curve => curve.Breakpoints).Where(time => time > 0 && time < end));
        double[] times = [.. starts, end];
        return Arrays.Of(starts.Count, i => new Period(times[i], times[i + 1] - times[i]));
    }
}
