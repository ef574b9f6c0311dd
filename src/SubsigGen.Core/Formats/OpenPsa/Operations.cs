using SubsigGen.Core.Algebra;
using SubsigGen.Core.Formats.Xml;
using static SubsigGen.Core.Algebra.Reals;

namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>The constants, operators and deviates of Open-PSA's stochastic layer. A deviate counts at its mean.</summary>
internal static class Operations
{
    /// <summary>The second is the name that XFTA has for it.</summary>
    public static bool IsMissionTime(Element element) => element.Tag is "system-mission-time" or "mission-time";

    /// <summary>A lognormal deviate of three arguments is given by its mean, its error factor and the confidence level of that.</summary>
    public static bool HasFirstArgumentAsMean(Element element) =>
        element is { Tag: "normal-deviate" } or { Tag: "lognormal-deviate", Children.Count: 3 };

    public static void RequireArguments(Element element)
    {
        switch (element.Tag)
        {
            case "float" or "int" or "bool" or "pi" or "system-mission-time" or "mission-time":
                element.RequireChildren(0, 0);
                break;
            case "neg" or "abs" or "exp" or "log" or "log10" or "sqrt" or "ceil" or "floor" or "not":
            case "acos" or "asin" or "atan" or "cos" or "cosh" or "sin" or "sinh" or "tan" or "tanh":
                element.RequireChildren(1, 1);
                break;
            case "mod" or "pow" or "eq" or "df" or "lt" or "gt" or "leq" or "geq":
            case "uniform-deviate" or "normal-deviate" or "gamma-deviate" or "beta-deviate":
                element.RequireChildren(2, 2);
                break;
            case "add" or "sub" or "mul" or "div" or "min" or "max" or "mean" or "and" or "or":
                element.RequireChildren(1, int.MaxValue);
                break;
            case "lognormal-deviate":
                element.RequireChildren(2, 3);
                break;
            case "ite":
                element.RequireChildren(3, 3);
                break;
            case "GLM" or "Weibull":
                element.RequireChildren(4, 4);
                break;
            case "exponential" when element.Children.Count != 2:
                throw element.Error("<exponential> takes a rate and a time, such as <system-mission-time/>.");
            case "periodic-test" when element.Children.Count is not (4 or 5 or 11):
                throw element.Error("<periodic-test> takes 4, 5 or 11 elements.");
            case "exponential" or "periodic-test":
                break;
            default:
                throw element.Error($"<{element.Tag}> is not an expression of Open-PSA.");
        }
    }

    /// <summary>The value of anything but a law, a choice or the mission time.</summary>
    public static Rational Apply(Element element, Rational[] x) =>
        element.Tag switch
        {
            "float" or "int" => Constant(element),
            "bool" => Truth(element.Flag("value")),
            "pi" => Pi,
            "neg" => -x[0],
            "add" => Sum(x),
            "sub" => x.Aggregate((a, b) => Trim(a - b)),
            "mul" => x.Aggregate((a, b) => Trim(a * b)),
            "div" => x.Aggregate(Divide),
            "abs" => x[0] < 0 ? -x[0] : x[0],
            "min" => x.Aggregate((a, b) => a < b ? a : b),
            "max" => x.Aggregate((a, b) => a > b ? a : b),
            "mean" or "uniform-deviate" => Divide(Sum(x), x.Length),
            "floor" => Floor(x[0]),
            "ceil" => Ceiling(x[0]),
            "mod" => Remainder(x[0], x[1]),
            "pow" => Power(x[0], x[1]),
            "sqrt" => Sqrt(x[0]),
            "exp" => Exp(x[0]),
            "log" => Settle(Log(x[0])),
            "log10" => Settle(Divide(Log(x[0]), Log(10))),
            "sin" => Sin(x[0]),
            "cos" => Cos(x[0]),
            "tan" => Divide(Sin(x[0]), Cos(x[0])),
            "atan" => Atan(x[0]),
            "asin" => Asin(x[0]),
            "acos" => Pi / 2 - Asin(x[0]),
            "sinh" => (OneLessExp(x[0]) - OneLessExp(-x[0])) / 2,
            "cosh" => (Exp(x[0]) + Exp(-x[0])) / 2,
            "tanh" => Divide(OneLessExp(2 * x[0]), 2 - OneLessExp(2 * x[0])),
            "not" => Truth(x[0].IsZero),
            "and" => Truth(!Array.Exists(x, value => value.IsZero)),
            "or" => Truth(Array.Exists(x, value => !value.IsZero)),
            "eq" => Truth(x[0] == x[1]),
            "df" => Truth(x[0] != x[1]),
            "lt" => Truth(x[0] < x[1]),
            "gt" => Truth(x[0] > x[1]),
            "leq" => Truth(x[0] <= x[1]),
            "geq" => Truth(x[0] >= x[1]),
            _ when HasFirstArgumentAsMean(element) => x[0],
            "lognormal-deviate" => Exp(Trim(x[0] + x[1] * x[1] / 2)),
            "gamma-deviate" => x[0] * x[1],
            "beta-deviate" => Divide(x[0], x[0] + x[1]),
            "histogram" => HistogramMean(x),
            _ => throw new InvalidOperationException($"The operation <{element.Tag}> has no formula."),
        };

    private static Rational Constant(Element element)
    {
        string text = element.Required("value");
        if (Decimals.Parse(text) is not { } number || (element.Tag == "int" && !number.Denominator.IsOne))
        {
            throw element.Error($"{Prose.Quote(text)} is not a valid <{element.Tag}>. Write numbers like 12 or 1.5e-6, with a point.");
        }

        return number;
    }

    private static Rational Truth(bool value) => value ? 1 : 0;

    private static Rational Sum(Rational[] terms) => terms.Aggregate((a, b) => Trim(a + b));

    private static Rational Ceiling(Rational x) => -Floor(-x);

    /// <summary>It has the sign of the dividend, as in C.</summary>
    private static Rational Remainder(Rational dividend, Rational divisor)
    {
        Rational quotient = Divide(dividend, divisor);
        return dividend - divisor * (quotient < 0 ? Ceiling(quotient) : Floor(quotient));
    }

    private static Rational Cos(Rational x) => Sin(Pi / 2 - x);

    private static Rational Asin(Rational x) => 2 * Atan(Divide(x, 1 + Sqrt(Trim(1 - x * x))));

    /// <summary>The lower bound, then each bin's upper bound and value. As the standard says, values are weighted by the widths.</summary>
    private static Rational HistogramMean(Rational[] x)
    {
        Rational sum = 0;
        Rational lower = x[0];
        for (int i = 1; i < x.Length; i += 2)
        {
            Rational upper = x[i];
            if (upper <= lower)
            {
                throw new ArithmeticException("its bounds do not increase");
            }

            sum = Trim(sum + (upper - lower) * x[i + 1]);
            lower = upper;
        }

        return Divide(sum, lower - x[0]);
    }
}
