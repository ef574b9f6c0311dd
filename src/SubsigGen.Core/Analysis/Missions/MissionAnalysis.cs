using SubsigGen.Core.Compilation;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Analysis.Missions;

/// <summary>The integrals of a mission.</summary>
/// <param name="Failures">The system failures that each cause is expected to bring about, those at the start included.</param>
/// <param name="FailuresAfterStart">The same without those at the start.</param>
/// <param name="Downtime">The hours for which the system is expected to be failed.</param>
internal sealed record MissionIntegrals(double[] Failures, double[] FailuresAfterStart, double Downtime);

/// <summary>
/// A system with a law for every component, over one mission. Each figure is checked by another route before it is
/// returned, and only finished ones are kept.
/// </summary>
internal sealed class MissionAnalysis
{
    /// <summary>Every figure is within this of its value, relatively.</summary>
    public const double Accuracy = 1e-9;

    // Below this failure probability, shares that matter would be lost among the smallest doubles.
    private const double LeastProbability = 1e-280;

    private const int CurvePoints = 600;

    private EndOfMission? end;
    private MissionIntegrals? integrals;

    public MissionAnalysis(CompiledSystem system, FailureModel model, double hours, WorkBudget work)
    {
        Hours = hours;
        Causes = model.Causes();
        ComponentCount = system.Count;
        Tree = system.Tree;
        if (Causes.Length > system.Count)
        {
            var builder = new FormulaBuilder();
            int[] components = model.ComponentGates(Causes, builder);
            Formula overCauses = builder.Build(system.Tree.InsertInto(builder, component => components[component]));
            Tree = ModuleCompiler.Compile(overCauses, Causes.Length, work);
        }

        Tree = Tree.Reordered(CostModel.MissionNode, work);
    }

    public double Hours { get; }

    public Cause[] Causes { get; }

    public int ComponentCount { get; }

    /// <summary>The system as a function of the causes.</summary>
    public ModuleTree Tree { get; }

    public bool IsFinite => !double.IsInfinity(Hours);

    /// <summary>Whether every law is known at every time, so that anything can be integrated.</summary>
    public bool HasCurve => CausesWith(law => !LawTraits.IsKnownThroughout(law)).Length == 0;

    public bool HasFrequencies => HasCurve && CausesWith(LawTraits.FailsAtTests).Length == 0;

    public bool HasRepair => CausesWith(LawTraits.IsRepaired).Length > 0;

    public bool HasSignature => HasCurve && Causes.Length == ComponentCount && !HasRepair;

    public bool HasMeanTimeToFailure => HasCurve && CausesWith(law => !LawTraits.IsLifetime(law)).Length == 0;

    /// <summary>The common causes that fail the system alone.</summary>
    public int[] FatalCommonCauses => [.. SmallestSets.SinglePointsOfFailure(Tree).Where(cause => cause >= ComponentCount)];

    /// <summary>The names of the causes that have such a law.</summary>
    public string[] CausesWith(Predicate<FailureLaw> test) =>
        [.. Causes.Where(cause => cause.Modes.Any(mode => test(mode.Law))).Select(cause => cause.Name)];

    /// <summary>Whether the causes that can occur within the mission are enough to fail the system.</summary>
    public bool CanFail(WorkBudget work)
    {
        CauseState[] states = new Timeline(Causes, Hours, work).MoveToEnd();
        return !Tree.Works(cause => states[cause].Down == 0);
    }

    public EndOfMission End(WorkBudget work)
    {
        if (end is null)
        {
            var computed = new EndOfMission(Tree, new Timeline(Causes, Hours, work).MoveToEnd(), work);
            if (computed.FailureProbability < LeastProbability)
            {
                throw new LimitExceededException(
                    $"The failure probability is below {LawText.Number(LeastProbability)}, where doubles cannot hold the figures of a mission",
                    budgetHelps: false
                );
            }

            end = computed;
        }

        return end;
    }

    public bool Has(MissionMeasure measure) =>
        measure switch
        {
            MissionMeasure.FailureProbability => IsFinite,
            MissionMeasure.AverageUnavailability => IsFinite && HasCurve,
            MissionMeasure.FailureFrequency => IsFinite && HasFrequencies,
            _ => throw new ArgumentOutOfRangeException(nameof(measure)),
        };

    public double Value(MissionMeasure measure, WorkBudget work) =>
        measure switch
        {
            MissionMeasure.FailureProbability => End(work).FailureProbability,
            MissionMeasure.AverageUnavailability => Math.Min(1, Integrals(work).Downtime / Hours),
            MissionMeasure.FailureFrequency => Integrals(work).FailuresAfterStart.Sum() / Hours,
            _ => throw new ArgumentOutOfRangeException(nameof(measure)),
        };

    /// <summary>Whether a figure is within a limit even if it has the greatest error that it can have.</summary>
    public static bool IsWithin(double value, double limit) => value * (1 + Accuracy) <= limit;

    /// <summary>Each cause's share of the system failures: the measure of Barlow and Proschan.</summary>
    public double[] Shares(WorkBudget work) => Normalized(Integrals(work).Failures);

    /// <summary>Each cause's share of the failure frequency, which must not be 0.</summary>
    public double[] SharesAfterStart(WorkBudget work) => Normalized(Integrals(work).FailuresAfterStart);

    /// <summary>For each cause, the share of the average unavailability that would go if it could not occur.</summary>
    public double[] AverageCriticality(WorkBudget work)
    {
        var sweep = new ProbabilitySweep(Tree, work);
        void Integrand(CauseState[] states, double[] values)
        {
            sweep.Evaluate(states);
            double[] importance = sweep.Birnbaum();
            for (int cause = 0; cause < states.Length; cause++)
            {
                values[cause] = importance[cause] * states[cause].Down;
            }
        }

        double downtime = Integrals(work).Downtime;
        double[] criticalHours = new MissionIntegrator(new Timeline(Causes, Hours, work), Causes.Length, Integrand, work).OverTime();
        return Array.ConvertAll(criticalHours, hours => hours / downtime);
    }

    /// <summary>The probability that the k-th failure among the members is the fatal one, given that the system fails.</summary>
    public double[] Subsignature(int[] members, WorkBudget work)
    {
        double[] failures = Integrals(work).Failures;
        var rates = new FatalFailureRates(Tree, members, work);
        var integrator = new MissionIntegrator(new Timeline(Causes, Hours, work), members.Length, rates.Evaluate, work);
        double[] atStart = integrator.OverStart();
        double[] later = integrator.OverTime();
        RequireEqual(atStart.Sum() + later.Sum(), members.Sum(member => failures[member]), "a subsignature adds up to its causes");
        double total = failures.Sum();
        return Arrays.Of(members.Length, k => Math.Min(1, (atStart[k] + later[k]) / total));
    }

    /// <summary>The integral of the reliability for ever; infinite if components that cannot fail keep the system working.</summary>
    public double MeanTimeToFailure(WorkBudget work)
    {
        const int Lifetime = 0;
        const int Failure = 1;
        var timeline = new Timeline(Causes, double.PositiveInfinity, work);
        var sweep = new ProbabilitySweep(Tree, work);
        if (sweep.Evaluate(timeline.MoveToEnd()).Up > 0)
        {
            return double.PositiveInfinity;
        }

        void Integrand(CauseState[] states, double[] values)
        {
            values[Lifetime] = sweep.Evaluate(states).Up;
            double[] importance = sweep.Birnbaum();
            values[Failure] = states.Select((state, cause) => importance[cause] * state.Failing).Sum();
        }

        double[] totals = new MissionIntegrator(timeline, 2, Integrand, work).OverTime();
        RequireEqual(totals[Failure], 1, "a system of finite lifetimes fails exactly once");
        return totals[Lifetime];
    }

    /// <summary>
    /// Points of Q(t) for a drawing, on both sides of each test. Where tests are too many, only some periods are sampled.
    /// </summary>
    public List<CurvePoint> Curve(WorkBudget work)
    {
        var timeline = new Timeline(Causes, Hours, work);
        var sweep = new ProbabilitySweep(Tree, work);
        var points = new List<CurvePoint>();
        int stride = timeline.Periods.Length / CurvePoints + 1;
        for (int index = (timeline.Periods.Length - 1) % stride; index < timeline.Periods.Length; index += stride)
        {
            Period period = timeline.Periods[index];
            int steps = timeline.IsConstant ? 1 : (int)(CurvePoints * period.Length / Hours) + 2;
            for (int step = 0; step <= steps; step++)
            {
                // The points crowd at the start of a period, where repairs take place.
                double fraction = (double)step / steps;
                double offset = period.Length * fraction * fraction;
                points.Add(new CurvePoint(period.Start + offset, sweep.Evaluate(timeline.MoveTo(period, offset)).Down));
            }
        }

        return points;
    }

    private static double[] Normalized(double[] amounts)
    {
        double total = amounts.Sum();
        return Array.ConvertAll(amounts, amount => amount / total);
    }

    private static void RequireEqual(double left, double right, string identity) =>
        SelfCheck.Require(Math.Abs(left - right) <= Accuracy / 2 * Math.Max(left, right) + LeastProbability * Accuracy, identity);

    /// <summary>
    /// Within each period, the failures of the system less its restorations must add up to the change of its failure
    /// probability, which is found without any integral. So without repair, the causes add up to the failure probability.
    /// </summary>
    private MissionIntegrals Integrals(WorkBudget work)
    {
        if (integrals is not null)
        {
            return integrals;
        }

        // This refuses a failure probability that is too small for doubles.
        End(work);

        // The functions are the fatal failures of each cause, and then these two.
        int downtime = Causes.Length;
        int restorations = Causes.Length + 1;
        var timeline = new Timeline(Causes, Hours, work);
        var sweep = new ProbabilitySweep(Tree, work);
        void Integrand(CauseState[] states, double[] values)
        {
            values[downtime] = sweep.Evaluate(states).Down;
            values[restorations] = 0;
            double[] importance = sweep.Birnbaum();
            for (int cause = 0; cause < states.Length; cause++)
            {
                values[cause] = importance[cause] * states[cause].Failing;
                values[restorations] += importance[cause] * states[cause].Restoring;
            }
        }

        double FailuresIn(double[] values) => values.Take(Causes.Length).Sum();
        double ProbabilityAt(Period period, double offset) => sweep.Evaluate(timeline.MoveTo(period, offset)).Down;

        // The accuracy is that of the whole mission, so the two sides are compared once, as sums over all periods.
        double gained = 0;
        double lost = 0;
        void Balance(Period period, double[] values)
        {
            gained += ProbabilityAt(period, 0) + FailuresIn(values);
            lost += ProbabilityAt(period, period.Length) + values[restorations];
        }

        var integrator = new MissionIntegrator(timeline, Causes.Length + 2, Integrand, work);
        double[] atStart = integrator.OverStart();
        RequireEqual(
            FailuresIn(atStart),
            ProbabilityAt(timeline.Periods[0], 0),
            "the causes at the start add up to its failure probability"
        );
        double[] later = integrator.OverTime(Balance);
        RequireEqual(gained, lost, "failures and restorations add up to the failure probability");
        integrals = new MissionIntegrals(
            Arrays.Of(Causes.Length, cause => atStart[cause] + later[cause]),
            [.. later.Take(Causes.Length)],
            later[downtime]
        );
        return integrals;
    }
}
