using Rationals;

namespace SubsigGen.Cli.Report;

/// <summary>The reliability curve, and the same on logarithmic axes, where reliable components can be seen.</summary>
internal static class Curves
{
    private const double Left = 58;
    private const double Top = 12;
    private const double Width = 250;
    private const double Height = 200;
    private const int Points = 120;
    private const int Decades = 6;

    public static Markup Of(Rational[] tail)
    {
        double[] works = Array.ConvertAll(tail, Log10),
            fails = Array.ConvertAll(tail, entry => Log10(new Rational(entry.Denominator - entry.Numerator, entry.Denominator)));
        int depth = Decades * (int)Math.Ceiling(Math.Max(1, -Log10Mean(fails, Math.Pow(10, -Decades)) / Decades - 1e-9));
        Markup linear = Plot(
            "Component reliability",
            "System reliability",
            5,
            i => $"{i / 5.0}",
            i => $"{i / 5.0}",
            diagonalStart: 0,
            x => x is 0 or 1 ? x : Math.Pow(10, Log10Mean(works, 1 - x))
        );
        Markup logarithmic = Plot(
            "Component unreliability",
            "System unreliability",
            Decades,
            i => Power(i - Decades),
            i => Power((i - Decades) * depth / Decades),
            1 - (double)Decades / depth,
            x => x == 1 ? 1 : 1 + Log10Mean(fails, Math.Pow(10, (x - 1) * Decades)) / depth
        );
        return $"""<div class="curves">{linear}{logarithmic}</div>""";
    }

    /// <summary>The logarithm of the mean of a table over a binomial number of failures, from the logarithms of its entries.</summary>
    internal static double Log10Mean(double[] table, double q)
    {
        int n = table.Length - 1;
        var terms = new double[n + 1];
        double ways = 0;
        for (int k = 0; k <= n; ways += Math.Log10((n - k) / (k + 1.0)), k++)
        {
            terms[k] = table[k] + ways + k * Math.Log10(q) + (n - k) * Math.Log10(1 - q);
        }

        double largest = terms.Max();
        return largest + Math.Log10(terms.Sum(term => Math.Pow(10, term - largest)));
    }

    private static double Log10(Rational value) =>
        System.Numerics.BigInteger.Log10(value.Numerator) - System.Numerics.BigInteger.Log10(value.Denominator);

    private static string Power(int exponent) => exponent == 0 ? "1" : $"1e{exponent}";

    /// <summary>Both axes run from 0 to 1, whatever their labels say.</summary>
    private static Markup Plot(
        string across,
        string up,
        int ticks,
        Func<int, string> xLabel,
        Func<int, string> yLabel,
        double diagonalStart,
        Func<double, double> curve
    )
    {
        static double X(double x) => Left + x * Width;
        static double Y(double y) => Top + (1 - y) * Height;
        return $"""
            <svg viewBox="0 0 324 256" role="img" aria-label="{up} against {across}">
            {Markup.Each(Enumerable.Range(0, ticks + 1), i => $"""
                <path class="grid" d="M{X((double)i / ticks)} {Y(0)}V{Y(1)}M{X(0)} {Y((double)i / ticks)}H{X(1)}"/>
                <text x="{X((double)i / ticks)}" y="{Y(0) + 13}">{xLabel(i)}</text><text class="end" x="{X(0) - 5}" y="{Y((double)i / ticks)}">{yLabel(i)}</text>
                """)}
            <path class="reference" d="M{X(0)} {Y(diagonalStart)}L{X(1)} {Y(1)}"/>
            <polyline class="curve" points="{Markup.Each(Enumerable.Range(0, Points + 1), i => $"{X((double)i / Points)},{Y(curve((double)i / Points))}")}"/>
            <text x="{X(0.5)}" y="{Y(0) + 33}">{across}</text>
            <text transform="translate(9 {Y(0.5)}) rotate(-90)">{up}</text>
            </svg>
            """;
    }
}
