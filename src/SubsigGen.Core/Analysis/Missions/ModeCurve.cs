using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Analysis.Missions;

/// <summary>One failure mode as a function of time.</summary>
internal abstract class ModeCurve
{
    /// <summary>exp(−x) is 0 as a double from here on, so a lifetime with this cumulative hazard has surely ended.</summary>
    protected const double CertainHazard = 750;

    /// <summary>The times at which the curve is not smooth.</summary>
    public virtual IEnumerable<double> Breakpoints => [];

    /// <summary>Times around which it changes quickly, although it is smooth.</summary>
    public virtual IEnumerable<double> Landmarks => [];

    /// <summary>One over the time that a failure typically takes to come.</summary>
    public virtual double FailureRate => 0;

    /// <summary>One over the time that a repair typically takes.</summary>
    public virtual double RepairRate => 0;

    /// <summary>For a mode that is never repaired, the time after which nothing changes any more.</summary>
    public virtual double Horizon => 0;

    public static ModeCurve Of(CauseMode mode, double hours, WorkBudget work)
    {
        double share = mode.HazardShare;
        return mode.Law switch
        {
            ConstantLaw law => new ConstantCurve(law.Probability),
            ExponentialLaw law => new ExponentialCurve(share * law.Rate),
            WeibullLaw law => new WeibullCurve(law, share),
            RepairedLaw law => new RepairedCurve(law with { Rate = share * law.Rate }),
            TestedLaw law => new TestedCurve(law with { Rate = share * law.Rate }, hours, work),
            ScaledLaw law => new ScaledCurve(law.Factor, Of(new CauseMode(law.Total), hours, work)),

            // Only the end of such a curve is ever asked for.
            ExpressionLaw { ProbabilityAtEnd: double end } => new ConstantCurve(end),
            _ => throw new ArgumentOutOfRangeException(nameof(mode)),
        };
    }

    /// <summary>
    /// The state at the time start + offset, where no breakpoint lies after the start and before that time. The two are
    /// kept apart so that a short offset keeps its digits, and so that a time at a breakpoint belongs to one side of it.
    /// </summary>
    public abstract CauseState At(double start, double offset);

    private sealed class ConstantCurve(double probability) : ModeCurve
    {
        public override CauseState At(double start, double offset) => new(1 - probability, probability);
    }

    private sealed class ExponentialCurve(double rate) : ModeCurve
    {
        public override double FailureRate => rate;

        public override double Horizon => rate > 0 ? CertainHazard / rate : 0;

        public override CauseState At(double start, double offset)
        {
            CauseState state = CauseState.Surviving(rate * (start + offset));
            return state with { Failing = rate * state.Up };
        }
    }

    /// <summary>A Markov chain of two states, which forgets its start at the sum of its two rates.</summary>
    private sealed class RepairedCurve(RepairedLaw law) : ModeCurve
    {
        public override double FailureRate => law.Rate;

        public override double RepairRate => law.RepairRate;

        public override double Horizon => law.Rate > 0 ? CertainHazard / law.Rate : 0;

        public override CauseState At(double start, double offset)
        {
            double up = 1 - law.InitialProbability;
            double down = law.InitialProbability;
            double bothRates = law.Rate + law.RepairRate;
            if (bothRates > 0)
            {
                CauseState memory = CauseState.Surviving(bothRates * (start + offset));
                up = up * memory.Up + law.RepairRate / bothRates * memory.Down;
                down = down * memory.Up + law.Rate / bothRates * memory.Down;
            }

            return new CauseState(up, down, law.Rate * up, law.RepairRate * down);
        }
    }

    private sealed class ScaledCurve(double factor, ModeCurve total) : ModeCurve
    {
        public override IEnumerable<double> Breakpoints => total.Breakpoints;

        public override IEnumerable<double> Landmarks => total.Landmarks;

        public override double FailureRate => total.FailureRate;

        public override double RepairRate => total.RepairRate;

        public override double Horizon => total.Horizon;

        public override CauseState At(double start, double offset)
        {
            CauseState state = total.At(start, offset);
            return new CauseState(1 - factor + factor * state.Up, factor * state.Down, factor * state.Failing, factor * state.Restoring);
        }
    }
}
