using System.Numerics;
using Rationals;
using SubsigGen.Cli.Report.Drawings;
using SubsigGen.Core;

namespace SubsigGen.Cli.Report;

/// <summary>The curves of a report. They are only pictures, so plain floating point is enough.</summary>
internal static class Curves
{
    private const double HalfPageWidth = 370;
    private const double Height = 250;
    private const int Segments = 120;
    private const int MostSteps = 6;

    // The logarithmic plot starts at a component unreliability of 10^-6.
    private const int Decades = 6;

    // A difference this small, relatively, is rounding.
    private const double Tolerance = 1e-9;

    // Below this, a double has too few digits to divide an axis.
    private const double ShortestAxis = 1e-300;

    private static readonly double[] RoundSteps = [1, 2, 5, 10];

    /// <summary>Q(t) and its mean. Null if Q does not change.</summary>
    public static Markup? Unavailability(IReadOnlyList<CurvePoint> curve, ResultEntry mean)
    {
        if (curve.Count == 0)
        {
            return null;
        }

        double hours = curve[^1].Hours;
        double peak = curve.Max(point => point.Probability);
        if (Math.Min(peak, hours) < ShortestAxis || curve.Min(point => point.Probability) >= peak * (1 - Tolerance))
        {
            return null;
        }

        double step = RoundStep(peak);
        double top = step * Math.Ceiling(peak / step);
        var plot = new Plot(Svg.PageWidth, Height, LinearAxis("Hours", hours, RoundStep(hours)), LinearAxis("Q(t)", top, step));
        Markup picture = plot.Draw(
            curve.Select(point => new Point(point.Hours / hours, point.Probability / top)),
            reference: [new Point(0, mean.Value / top), new Point(1, mean.Value / top)]
        );
        return Svg.Figure(picture, $"Q(t) is the probability that the system is failed. The dashed line is its mean, {mean.Rounded}.");
    }

    /// <summary>The reliability curve, and the same on logarithmic axes, where reliable components can be seen.</summary>
    public static Markup Reliability(ResultFigure tailSignature)
    {
        Rational[] tail = [.. tailSignature.Entries.Select(entry => entry.Exact!.Value)];
        double[] works = Array.ConvertAll(tail, entry => Log10(entry.Numerator, entry.Denominator));
        double[] fails = Array.ConvertAll(tail, entry => Log10(entry.Denominator - entry.Numerator, entry.Denominator));
        return Svg.Figure(
            $"""<div class="curves">{Linear(works)}{Logarithmic(fails)}</div>""",
            "For independent components that all have the same reliability. The dashed line is a single component."
        );
    }

    /// <summary>The logarithm of the mean of a table over a binomial number of failures, from the logarithms of its entries.</summary>
    internal static double Log10Mean(double[] table, double q)
    {
        int n = table.Length - 1;
        if (q is 0 or 1)
        {
            return table[q == 0 ? 0 : n];
        }

        var terms = new double[n + 1];
        double logBinomial = 0;
        for (int k = 0; k <= n; k++)
        {
            terms[k] = table[k] + logBinomial + k * Math.Log10(q) + (n - k) * Math.Log10(1 - q);
            logBinomial += Math.Log10((n - k) / (k + 1.0));
        }

        double largest = terms.Max();
        return largest + Math.Log10(terms.Sum(term => Math.Pow(10, term - largest)));
    }

    private static Markup Linear(double[] works)
    {
        double step = RoundStep(1);
        var plot = new Plot(HalfPageWidth, Height, LinearAxis("Component reliability", 1, step), LinearAxis("System reliability", 1, step));
        return plot.Draw(Sample(p => Math.Pow(10, Log10Mean(works, 1 - p))), reference: [new Point(0, 0), new Point(1, 1)]);
    }

    private static Markup Logarithmic(double[] fails)
    {
        double Exponent(double x) => Log10Mean(fails, Math.Pow(10, (x - 1) * Decades));
        int decadesPerTick = (int)Math.Ceiling(Math.Max(1, -Exponent(0) / Decades - Tolerance));
        var plot = new Plot(
            HalfPageWidth,
            Height,
            LogarithmicAxis("Component unreliability", decadesPerTick: 1),
            LogarithmicAxis("System unreliability", decadesPerTick)
        );
        return plot.Draw(
            Sample(x => 1 + Exponent(x) / (Decades * decadesPerTick)),
            reference: [new Point(0, 1 - 1.0 / decadesPerTick), new Point(1, 1)]
        );
    }

    private static IEnumerable<Point> Sample(Func<double, double> curve) =>
        Enumerable.Range(0, Segments + 1).Select(i => (double)i / Segments).Select(x => new Point(x, curve(x)));

    /// <summary>The smallest round number that divides a length into few enough steps.</summary>
    private static double RoundStep(double length)
    {
        double least = length / MostSteps;
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * RoundSteps.First(step => step * power >= least * (1 - Tolerance));
    }

    private static PlotAxis LinearAxis(string title, double length, double step)
    {
        int steps = (int)(length / step + Tolerance);
        return new PlotAxis(title, Enumerable.Range(0, steps + 1).Select(i => new Tick(i * step / length, ResultText.Rounded(i * step))));
    }

    private static PlotAxis LogarithmicAxis(string title, int decadesPerTick)
    {
        string Label(int tick) => tick == Decades ? "1" : $"1e-{(Decades - tick) * decadesPerTick}";
        return new PlotAxis(title, Enumerable.Range(0, Decades + 1).Select(tick => new Tick((double)tick / Decades, Label(tick))));
    }

    private static double Log10(BigInteger numerator, BigInteger denominator) =>
        BigInteger.Log10(numerator) - BigInteger.Log10(denominator);
}
