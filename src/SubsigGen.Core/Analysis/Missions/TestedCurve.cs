using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Analysis.Missions;

/// <summary>
/// The periodic-test law of Open-PSA. The component is available, failed without anybody knowing, or in repair. Its life
/// is cut into phases at the start and the end of each test, and within a phase each probability has a closed form.
/// </summary>
internal sealed class TestedCurve : ModeCurve
{
    // A test this close to the end, relatively, is due at the end, and only rounding has moved it.
    private const double EndTolerance = 1e-12;

    private readonly TestedLaw law;
    private readonly TestDetails test;
    private readonly List<double> starts = [];
    private readonly List<Phase> phases = [];

    public TestedCurve(TestedLaw law, double hours, WorkBudget work)
    {
        this.law = law;
        test = law.Details ?? new TestDetails(Rate: 0, FailureAtStart: 0, Duration: 0, IsAvailable: true, Coverage: 1, BadRestart: 0);
        double tests = Math.Max(0, (hours - law.FirstTest) / law.Interval) + 1;
        work.Hold(CostModel.NodesPerProofTest * tests);
        work.Charge(CostModel.ProofTest * tests);

        double end = hours * (1 - EndTolerance);
        AddPhase(0, new Phase(new Distribution(Available: 1, Failed: 0, InRepair: 0), IsTest: false));
        for (int done = 0; law.FirstTest + done * law.Interval < end; done++)
        {
            double time = law.FirstTest + done * law.Interval;
            Distribution before = Run(phases[phases.Count - 1].AtStart, Math.Max(0, time - starts[starts.Count - 1]));
            if (test.Duration > 0)
            {
                AddPhase(time, new Phase(before, IsTest: true));
            }

            if (time + test.Duration < end)
            {
                AddPhase(time + test.Duration, new Phase(Test(before, test.Duration), IsTest: false));
            }
        }
    }

    public override IEnumerable<double> Breakpoints => starts;

    public override double FailureRate => Math.Max(law.Rate, test.Rate);

    public override double RepairRate => RepairsAtOnce ? 0 : law.RepairRate;

    private bool RepairsAtOnce => double.IsInfinity(law.RepairRate);

    public override CauseState At(double start, double offset)
    {
        int index = starts.BinarySearch(start);
        if (index < 0)
        {
            index = ~index - 1;
        }

        Phase phase = phases[index];
        double elapsed = start - starts[index] + offset;
        if (phase.IsTest)
        {
            return DuringTest(phase.AtStart, elapsed);
        }

        Distribution now = Run(phase.AtStart, elapsed);
        return new CauseState(now.Available, now.Failed + now.InRepair, law.Rate * now.Available, Restoring(now));
    }

    /// <summary>A phase that starts when the one before it does replaces that one.</summary>
    private void AddPhase(double time, Phase phase)
    {
        if (starts.Count > 0 && time <= starts[starts.Count - 1])
        {
            phases[phases.Count - 1] = phase;
            return;
        }

        starts.Add(time);
        phases.Add(phase);
    }

    private CauseState DuringTest(Distribution before, double elapsed)
    {
        CauseState tested = UnderTest(elapsed);
        Distribution repaired = FromRepair(before.InRepair, elapsed);
        double up = repaired.Available;
        double down = before.Failed + repaired.Failed + repaired.InRepair;
        double failing = law.Rate * repaired.Available;
        if (test.IsAvailable)
        {
            up += before.Available * tested.Up;
            down += before.Available * tested.Down;
            failing += test.Rate * before.Available * tested.Up;
        }
        else
        {
            down += before.Available;
        }

        return new CauseState(up, down, failing, Restoring(repaired));
    }

    private double Restoring(Distribution now) => RepairRate * (1 - test.BadRestart) * now.InRepair;

    /// <summary>What becomes of a component that is available when its test starts.</summary>
    private CauseState UnderTest(double time) =>
        new CauseState(1 - test.FailureAtStart, test.FailureAtStart).Or(CauseState.Surviving(test.Rate * time));

    private Distribution Run(Distribution before, double time)
    {
        CauseState running = CauseState.Surviving(law.Rate * time);
        Distribution repaired = FromRepair(before.InRepair, time);
        return new Distribution(
            before.Available * running.Up + repaired.Available,
            before.Failed + before.Available * running.Down + repaired.Failed,
            repaired.InRepair
        );
    }

    private Distribution Test(Distribution before, double time)
    {
        CauseState tested = UnderTest(time);
        Distribution repaired = FromRepair(before.InRepair, time);
        double failed = before.Failed + before.Available * tested.Down;
        return new Distribution(
            before.Available * tested.Up + repaired.Available,
            failed * (1 - test.Coverage) + repaired.Failed,
            failed * test.Coverage + repaired.InRepair
        );
    }

    /// <summary>
    /// Where a probability of being in repair has gone after some time: the repair may end, and the component fail again.
    /// </summary>
    private Distribution FromRepair(double probability, double time)
    {
        if (probability == 0)
        {
            return default;
        }

        double slower = Math.Min(law.Rate, law.RepairRate);
        CauseState slow = CauseState.Surviving(slower * time);
        double inRepair = 0;
        double available = slow.Up;
        double failedAgain = slow.Down;
        if (!RepairsAtOnce)
        {
            // This is (exp(−λt) − exp(−μt)) / (μ − λ), in a form that does not cancel when the two rates are close.
            double difference = Math.Abs(law.RepairRate - law.Rate);
            CauseState faster = CauseState.Surviving(difference * time);
            double convolution = slow.Up * (difference > 0 ? faster.Down / difference : time);
            inRepair = law.RepairRate > law.Rate ? slow.Up * faster.Up : slow.Up;
            available = law.RepairRate * convolution;
            failedAgain = Math.Max(0, slow.Down - slower * convolution);
        }

        return new Distribution(
            probability * available * (1 - test.BadRestart),
            probability * (failedAgain + available * test.BadRestart),
            probability * inRepair
        );
    }

    private readonly record struct Distribution(double Available, double Failed, double InRepair);

    private readonly record struct Phase(Distribution AtStart, bool IsTest);
}
