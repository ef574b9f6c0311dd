using SubsigGen.Core.Definitions;
using static SubsigGen.Core.Algebra.Reals;

namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>
/// The standard's Markov model of a component that is tested periodically and then repaired. The component is available, failed
/// unnoticed, or in repair. Each phase is a matrix whose row i gives the probabilities of those states after it, from state i.
/// </summary>
/// <param name="Rate">The failure rate between tests.</param>
/// <param name="RepairRate">The rate at which a repair ends.</param>
/// <param name="Interval">The time from the start of one test to that of the next.</param>
/// <param name="FirstTest">The time of the first test.</param>
internal sealed record PeriodicTest(Rational Rate, Rational RepairRate, Rational Interval, Rational FirstTest)
{
    private const int Available = 0;
    private const int Failed = 1;
    private const int InRepair = 2;
    private const int StateCount = 3;

    // The defaults are those of a perfect test. TestDetails says what each of these means.
    private Rational RateInTest { get; init; } = 0;

    private Rational FailureAtStart { get; init; } = 0;

    private Rational Duration { get; init; } = 0;

    private bool IsAvailableInTest { get; init; } = true;

    private Rational Coverage { get; init; } = 1;

    private Rational BadRestart { get; init; } = 0;

    /// <summary>From the five or eleven arguments of the law.</summary>
    public static PeriodicTest Of(Rational[] arguments)
    {
        if (arguments is [var rate, var repairRate, var interval, var firstTest, _])
        {
            return new PeriodicTest(rate, repairRate, interval, firstTest);
        }

        return new PeriodicTest(Rate: arguments[0], RepairRate: arguments[2], Interval: arguments[3], FirstTest: arguments[4])
        {
            RateInTest = arguments[1],
            FailureAtStart = arguments[5],
            Duration = arguments[6],
            IsAvailableInTest = !arguments[7].IsZero,
            Coverage = arguments[8],
            BadRestart = arguments[9],
        };
    }

    /// <summary>Null if the arguments give no value after the first test.</summary>
    public TestedLaw? ToLaw()
    {
        if (Interval.ToDouble() == 0 || Duration > Interval || FailureAtStart > 1 || Coverage > 1 || BadRestart > 1)
        {
            return null;
        }

        var law = new TestedLaw(Rate.ToDouble(), Interval.ToDouble(), FirstTest.ToDouble(), RepairRate.ToDouble());
        if (Duration.IsZero && FailureAtStart.IsZero && Coverage == 1 && BadRestart.IsZero)
        {
            return law;
        }

        return law with
        {
            Details = new TestDetails(
                RateInTest.ToDouble(),
                FailureAtStart.ToDouble(),
                Duration.ToDouble(),
                IsAvailableInTest,
                Coverage.ToDouble(),
                BadRestart.ToDouble()
            ),
        };
    }

    public Rational Unavailability(Rational time)
    {
        if (time <= FirstTest)
        {
            return OneLessExp(Rate * time);
        }

        FailureLaws.RequireProbability(FailureAtStart);
        FailureLaws.RequireProbability(Coverage);
        FailureLaws.RequireProbability(BadRestart);
        BigInteger periods = Floor(Divide(time - FirstTest, Interval)).Numerator;
        if (Duration > Interval)
        {
            throw new ArithmeticException("a test lasts longer than the time between tests");
        }

        if (periods > long.MaxValue)
        {
            throw new ArithmeticException("it has too many periods");
        }

        Rational[] atLastTest = AfterPeriods(Running(FirstTest)[Available], periods);
        Rational sinceLastTest = Trim(time - FirstTest - Interval * (Rational)periods);
        bool isInTest = sinceLastTest <= Duration;
        Rational[][] lastPhase = isInTest ? Testing(sinceLastTest) : Product(Testing(Duration), Running(sinceLastTest - Duration));
        Rational[] end = Product(atLastTest, lastPhase);
        Rational outForTest = isInTest && !IsAvailableInTest ? atLastTest[Available] * lastPhase[Available][Available] : 0;
        return Settle(Trim(end[Failed] + end[InRepair] + outForTest));
    }

    private static Rational[][] Product(Rational[][] first, Rational[][] second) => Array.ConvertAll(first, row => Product(row, second));

    private static Rational[] Product(Rational[] state, Rational[][] phase) =>
        Arrays.Of(
            StateCount,
            to =>
                Approximate(
                    state[Available] * phase[Available][to] + state[Failed] * phase[Failed][to] + state[InRepair] * phase[InRepair][to]
                )
        );

    /// <summary>The matrix of one period is raised to their number by squaring.</summary>
    private Rational[] AfterPeriods(Rational[] state, BigInteger periods)
    {
        Rational[][] power = Product(Testing(Duration), Running(Interval - Duration));
        for (BigInteger left = periods; !left.IsZero; left >>= 1)
        {
            if (!left.IsEven)
            {
                state = Product(state, power);
            }

            power = Product(power, power);
        }

        return state;
    }

    private Rational[][] Running(Rational time)
    {
        Rational[] fromAvailable = [Exp(-Rate * time), OneLessExp(Rate * time), 0];
        Rational[] fromFailed = [0, 1, 0];
        return [fromAvailable, fromFailed, FromRepair(time)];
    }

    private Rational[][] Testing(Rational time)
    {
        Rational fails = Trim(FailureAtStart + (1 - FailureAtStart) * OneLessExp(RateInTest * time));
        Rational[] fromAvailable = [1 - fails, fails * (1 - Coverage), fails * Coverage];
        Rational[] fromFailed = [0, 1 - Coverage, Coverage];
        return [fromAvailable, fromFailed, FromRepair(time)];
    }

    /// <summary>
    /// The component is available if its repair has ended well and it has not failed since. With the failure rate λ and the repair
    /// rate μ, that is μ (exp(−λt) − exp(−μt)) / (μ − λ), written so that nothing cancels where the two are close.
    /// </summary>
    private Rational[] FromRepair(Rational time)
    {
        Rational slower = RepairRate > Rate ? Rate : RepairRate;
        Rational faster = RepairRate > Rate ? RepairRate : Rate;
        Rational gap = Trim((faster - slower) * time);
        Rational spread = gap.IsZero ? 1 : Divide(OneLessExp(gap), gap);
        Rational available = Trim((1 - BadRestart) * RepairRate * time * Exp(-slower * time) * spread);
        return [available, Trim(OneLessExp(RepairRate * time) - available), Exp(-RepairRate * time)];
    }
}
