using SubsigGen.Core.Algebra;
using static SubsigGen.Core.Algebra.Reals;

namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>The operators, laws and deviates of Open-PSA's stochastic layer. A deviate counts at its mean.</summary>
internal static class Operations
{
    private const int Any = int.MaxValue;

    public static List<Element> Arguments(Element element) =>
        element.Tag switch
        {
            "float" or "int" or "bool" or "pi" or "system-mission-time" => element.Arguments(0, 0),
            "neg"
            or "abs"
            or "acos"
            or "asin"
            or "atan"
            or "cos"
            or "cosh"
            or "exp"
            or "log"
            or "log10"
            or "sin"
            or "sinh"
            or "tan"
            or "tanh"
            or "sqrt"
            or "ceil"
            or "floor"
            or "not" => element.Arguments(1, 1),
            "mod"
            or "pow"
            or "eq"
            or "df"
            or "lt"
            or "gt"
            or "leq"
            or "geq"
            or "uniform-deviate"
            or "normal-deviate"
            or "gamma-deviate"
            or "beta-deviate" => element.Arguments(2, 2),
            "add" or "sub" or "mul" or "div" or "min" or "max" or "mean" or "and" or "or" => element.Arguments(1, Any),
            "lognormal-deviate" => element.Arguments(2, 3),
            "exponential" => element.Children.Count == 2
                ? element.Children
                : throw element.Error("<exponential> takes a rate and a time, such as <system-mission-time/>."),
            "ite" => element.Arguments(3, 3),
            "GLM" or "Weibull" => element.Arguments(4, 4),
            "periodic-test" => element.Children.Count is 4 or 5 or 11
                ? element.Children
                : throw element.Error("<periodic-test> takes 4, 5 or 11 elements."),
            _ => throw element.Error($"<{element.Tag}> is not an expression of Open-PSA."),
        };

    public static double Cost(Element element) =>
        element.Children.Count == 0 ? 2000
        : element.Tag == "periodic-test" && element.Children.Count > 4 ? 5e6
        : 50_000.0 * element.Children.Count;

    public static Rational Apply(Element element, Rational[] x) =>
        Trim(
            element.Tag switch
            {
                "float" or "int" => Decimals.Parse(element.Required("value")) is { } number
                && (element.Tag == "float" || number.Denominator.IsOne)
                    ? number
                    : throw element.Error(
                        $"{Prose.Quote(element.Required("value"))} is not a valid <{element.Tag}>. Write numbers like 12 or 1.5e-6, with a point."
                    ),
                "bool" => Truth(element.Flag()),
                "pi" => Pi,
                "neg" => -x[0],
                "add" => x.Aggregate((a, b) => Trim(a + b)),
                "sub" => x.Aggregate((a, b) => Trim(a - b)),
                "mul" => x.Aggregate((a, b) => Trim(a * b)),
                "div" => x.Aggregate(Divide),
                "abs" => x[0] < 0 ? -x[0] : x[0],
                "min" => x.Aggregate((a, b) => a < b ? a : b),
                "max" => x.Aggregate((a, b) => a > b ? a : b),
                "mean" or "uniform-deviate" => Divide(x.Aggregate((a, b) => Trim(a + b)), x.Length),
                "floor" => Floor(x[0]),
                "ceil" => -Floor(-x[0]),
                "mod" => x[0] - x[1] * (Divide(x[0], x[1]) is var quotient && quotient < 0 ? -Floor(-quotient) : Floor(quotient)),
                "pow" => Power(x[0], x[1]),
                "sqrt" => Sqrt(x[0]),
                "exp" => Exp(x[0]),
                "log" => Settle(Log(x[0])),
                "log10" => Settle(Divide(Log(x[0]), Log(10))),
                "sin" => Sin(x[0]),
                "cos" => Sin(Pi / 2 - x[0]),
                "tan" => Divide(Sin(x[0]), Sin(Pi / 2 - x[0])),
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
                "normal-deviate" => x[0],
                "lognormal-deviate" => x.Length == 3 ? x[0] : Exp(Trim(x[0] + x[1] * x[1] / 2)),
                "gamma-deviate" => x[0] * x[1],
                "beta-deviate" => Divide(x[0], x[0] + x[1]),
                "histogram" => HistogramMean(x),
                _ => FailureLaws.Probability(element.Tag, x),
            }
        );

    private static Rational Truth(bool value) => value ? 1 : 0;

    private static Rational Asin(Rational x) => 2 * Atan(Divide(x, 1 + Sqrt(Trim(1 - x * x))));

    /// <summary>The lower bound, then each bin's upper bound and value. As the standard says, values are weighted by the widths.</summary>
    private static Rational HistogramMean(Rational[] x)
    {
        (Rational sum, Rational bound) = (0, x[0]);
        for (int i = 1; i < x.Length; bound = x[i], i += 2)
        {
            sum = x[i] > bound ? Trim(sum + (x[i] - bound) * x[i + 1]) : throw new ArithmeticException("its bounds do not increase");
        }

        return Divide(sum, bound - x[0]);
    }
}
