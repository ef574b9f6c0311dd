namespace SubsigGen.Core.Analysis.Missions;

/// <summary>Integrates functions of the states of the causes, over the start of a mission and over its time.</summary>
/// <param name="timeline">The causes.</param>
/// <param name="count">The number of functions.</param>
/// <param name="integrand">Fills the array with their values in the given states.</param>
/// <param name="work">The budget.</param>
internal sealed class MissionIntegrator(Timeline timeline, int count, Action<CauseState[], double[]> integrand, WorkBudget work)
{
    /// <summary>
    /// Causes that are failed from the start fail before all others, in random order. That is a short mission of its own,
    /// from 0 to 1, in which each of them gets a uniformly distributed time.
    /// </summary>
    public double[] OverStart()
    {
        CauseState[] initial = [.. timeline.MoveTo(timeline.Periods[0], 0)];
        if (Array.TrueForAll(initial, state => state.Down == 0))
        {
            return new double[count];
        }

        var states = new CauseState[initial.Length];
        void AtProgress(double progress, double[] values)
        {
            for (int cause = 0; cause < states.Length; cause++)
            {
                double down = initial[cause].Down;
                states[cause] = new CauseState(initial[cause].Up + (1 - progress) * down, progress * down, Failing: down);
            }

            integrand(states, values);
        }

        return Quadrature.Integrate(AtProgress, [0, 1], new double[count], work);
    }

    /// <param name="afterPeriod">Is shown the integrals of each period.</param>
    public double[] OverTime(Action<Period, double[]>? afterPeriod = null)
    {
        var total = new double[count];
        foreach (Period period in timeline.Periods)
        {
            double[] integrals = Over(period, Array.ConvertAll(total, sum => sum / timeline.Periods.Length));
            afterPeriod?.Invoke(period, integrals);
            for (int i = 0; i < count; i++)
            {
                total[i] += integrals[i];
            }
        }

        return total;
    }

    private double[] Over(Period period, double[] background)
    {
        void AtOffset(double offset, double[] values)
        {
            work.Charge(timeline.Cost);
            integrand(timeline.MoveTo(period, offset), values);
        }

        if (!timeline.IsConstant)
        {
            return Quadrature.Integrate(AtOffset, timeline.PanelEdges(period), background, work);
        }

        var constant = new double[count];
        AtOffset(0, constant);
        return Array.ConvertAll(constant, value => value * period.Length);
    }
}
