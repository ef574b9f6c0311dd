using SubsigGen.Core.Definitions;
using static SubsigGen.Core.Algebra.Reals;

namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>The built-in laws of Open-PSA. The arguments are in the standard's order, in which the time comes last.</summary>
internal static class FailureLaws
{
    private const int MostArgumentsWithoutRepair = 4;

    public static bool IsLaw(string tag) => tag is "exponential" or "GLM" or "Weibull" or "periodic-test";

    public static double Cost(Rational[] arguments) =>
        arguments.Length > MostArgumentsWithoutRepair ? CostModel.PeriodicTestWithRepair : CostModel.ExpressionArgument * arguments.Length;

    /// <summary>The probability that the component is failed at the time.</summary>
    /// <exception cref="ArithmeticException">The arguments give none.</exception>
    public static Rational Probability(string law, Rational[] arguments)
    {
        if (Array.Exists(arguments, argument => argument < 0))
        {
            throw new ArithmeticException("a rate, a time or a probability in it is negative");
        }

        Rational probability = (law, arguments) switch
        {
            ("exponential", [var rate, var time]) => OneLessExp(rate * time),
            ("GLM", [var initial, var rate, var repairRate, var time]) => Repaired(initial, rate, repairRate, time),
            ("Weibull", [var scale, var shape, var location, var time]) => Weibull(scale, shape, location, time),
            ("periodic-test", [var rate, var interval, var first, var time]) => RestoredByTests(rate, interval, first, time),
            ("periodic-test", [.., var time]) => PeriodicTest.Of(arguments).Unavailability(time),
            _ => throw new InvalidOperationException($"The law <{law}> has no formula."),
        };

        // No law passes 1, but its rounded terms can add up to a little more.
        return probability > 1 ? Rational.One : probability;
    }

    /// <summary>The law as a function of its last argument; null if the others do not give it a value at every time.</summary>
    public static FailureLaw? Recognize(string law, Rational[] arguments)
    {
        double[] numbers = [.. arguments.Take(arguments.Length - 1).Select(argument => argument.ToDouble())];
        if (Array.Exists(numbers, double.IsInfinity))
        {
            return null;
        }

        return (law, numbers) switch
        {
            ("exponential", [var rate]) => new ExponentialLaw(rate),
            ("GLM", [var initial, var rate, var repairRate]) => new RepairedLaw(rate, repairRate, initial),
            ("Weibull", [> 0 and var scale, > 0 and var shape, var location]) => new WeibullLaw(scale, shape, location),
            ("periodic-test", [var rate, > 0 and var interval, var first]) => new TestedLaw(rate, interval, first),
            ("periodic-test", _) when arguments.Length > MostArgumentsWithoutRepair => PeriodicTest.Of(arguments).ToLaw(),
            _ => null,
        };
    }

    public static void RequireProbability(Rational value)
    {
        if (value > 1)
        {
            throw new ArithmeticException("a probability in it is above 1");
        }
    }

    private static Rational Repaired(Rational initial, Rational rate, Rational repairRate, Rational time)
    {
        RequireProbability(initial);
        Rational bothRates = rate + repairRate;
        if (bothRates.IsZero)
        {
            return initial;
        }

        return initial * Exp(-bothRates * time) + Divide(rate, bothRates) * OneLessExp(bothRates * time);
    }

    private static Rational Weibull(Rational scale, Rational shape, Rational location, Rational time) =>
        time <= location ? 0 : OneLessExp(Power(Divide(time - location, scale), shape));

    /// <summary>Each test restores the component at once. At the instant of a test, the value is the one just before it.</summary>
    private static Rational RestoredByTests(Rational rate, Rational interval, Rational firstTest, Rational time)
    {
        if (time <= firstTest)
        {
            return OneLessExp(rate * time);
        }

        Rational testsDone = -Floor(Divide(firstTest - time, interval));
        Rational lastTest = firstTest + interval * (testsDone - 1);
        return OneLessExp(rate * (time - lastTest));
    }
}
