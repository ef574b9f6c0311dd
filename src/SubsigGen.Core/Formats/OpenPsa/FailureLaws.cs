using static SubsigGen.Core.Algebra.Reals;

namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>The chance that a component is failed at time t, for the built-in laws of Open-PSA.</summary>
internal static class FailureLaws
{
    // The states of a periodically tested component.
    private const int Available = 0;
    private const int Failed = 1;
    private const int InRepair = 2;

    public static Rational Probability(string law, Rational[] x) =>
        (law, x) switch
        {
            _ when Array.Exists(x, value => value < 0) => throw new ArithmeticException("a rate, a time or a chance in it is negative"),
            ("exponential", [var lambda, var t]) => OneLessExp(lambda * t),
            ("GLM", [var gamma, var lambda, var mu, var t]) => (lambda + mu).IsZero
                ? Chance(gamma)
                : Chance(gamma) * Exp(-(lambda + mu) * t) + Divide(lambda, lambda + mu) * OneLessExp((lambda + mu) * t),
            ("Weibull", [var alpha, var beta, var shift, var t]) => t <= shift ? 0 : OneLessExp(Power(Divide(t - shift, alpha), beta)),
            (_, [var lambda, .., var t]) when t <= x[x.Length == 11 ? 4 : x.Length - 2] => OneLessExp(lambda * t),

            // At the instant of a test, the value is the one just before it.
            (_, [var lambda, var tau, var theta, var t]) => OneLessExp(lambda * (t - theta + tau * (Floor(Divide(theta - t, tau)) + 1))),
            (_, [var lambda, var mu, var tau, var theta, var t]) => PeriodicTest([lambda, 0, mu, tau, theta, 0, 0, 1, 1, 0, t]),
            _ => PeriodicTest(x),
        };

    private static Rational Chance(Rational value) => value <= 1 ? value : throw new ArithmeticException("a chance in it is above 1");

    /// <summary>The standard's multi-phase Markov model. Whole periods are raised to their number by squaring.</summary>
    private static Rational PeriodicTest(Rational[] x)
    {
        (Rational lambda, Rational lambdaInTest, Rational mu, Rational tau, Rational theta, Rational gamma) = (
            x[0],
            x[1],
            x[2],
            x[3],
            x[4],
            Chance(x[5])
        );
        (Rational duration, bool availableInTest, Rational sigma, Rational omega, Rational t) = (
            x[6],
            !x[7].IsZero,
            Chance(x[8]),
            Chance(x[9]),
            x[10]
        );
        Rational[] FromRepair(Rational time)
        {
            Rational gap = Trim((mu > lambda ? mu - lambda : lambda - mu) * time),
                waiting = Exp(-mu * time);
            Rational running = Trim(
                (1 - omega) * mu * time * Exp(-(mu > lambda ? lambda : mu) * time) * (gap.IsZero ? 1 : Divide(OneLessExp(gap), gap))
            );
            return [running, Trim(OneLessExp(mu * time) - running), waiting];
        }

        Rational[][] Test(Rational time)
        {
            Rational fails = Trim(gamma + (1 - gamma) * OneLessExp(lambdaInTest * time));
            return
            [
                [1 - fails, fails * (1 - sigma), fails * sigma],
                [0, 1 - sigma, sigma],
                FromRepair(time),
            ];
        }

        Rational[][] Run(Rational time) =>
            [
                [Exp(-lambda * time), OneLessExp(lambda * time), 0],
                [0, 1, 0],
                FromRepair(time),
            ];

        BigInteger periods = Floor(Divide(t - theta, tau)).Numerator;
        if (duration > tau || periods > long.MaxValue)
        {
            throw new ArithmeticException(duration > tau ? "a test lasts longer than the time between tests" : "it has too many periods");
        }

        Rational rest = Trim(t - theta - tau * (Rational)periods);
        Rational[][] state = [Run(theta)[Available]],
            period = Product(Test(duration), Run(tau - duration));
        for (; !periods.IsZero; periods >>= 1, period = Product(period, period))
        {
            state = periods.IsEven ? state : Product(state, period);
        }

        Rational[][] last = rest <= duration ? Test(rest) : Product(Test(duration), Run(rest - duration));
        Rational[] end = Product(state, last)[0];
        Rational underTest = rest <= duration && !availableInTest ? state[0][Available] * last[Available][Available] : 0;
        return Settle(Trim(end[Failed] + end[InRepair] + underTest));
    }

    private static Rational[][] Product(Rational[][] a, Rational[][] b) =>
        Array.ConvertAll(a, row => Arrays.Of(3, j => Approximate(row[0] * b[0][j] + row[1] * b[1][j] + row[2] * b[2][j])));
}
