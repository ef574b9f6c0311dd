namespace SubsigGen.Core.Analysis.Missions;

/// <summary>
/// Integrates many functions that are never negative at once, each to a relative accuracy of its own. A panel is
/// integrated by the 21-point rule of Kronrod, and split until the 10-point rule of Gauss, which shares its points, agrees
/// with it. Their difference measures the error of the weaker rule, so that of the result is far smaller.
/// </summary>
internal static class Quadrature
{
    private const double Tolerance = 5e-11;

    // Near the smallest doubles, digits are lost that no splitting brings back.
    private const double NegligibleError = 1e-305;

    private const int MostPanels = 5000;

    // A function that is singular at the start is approached in long steps.
    private const double FirstSplit = 1.0 / 6;

    private static readonly Point[] HalfRule =
    [
        new(0.99565716302580808, 0.011694638867371874, 0),
        new(0.97390652851717172, 0.032558162307964727, 0.066671344308688138),
        new(0.93015749135570823, 0.054755896574351996, 0),
        new(0.86506336668898451, 0.075039674810919953, 0.14945134915058059),
        new(0.78081772658641690, 0.093125454583697606, 0),
        new(0.67940956829902441, 0.10938715880229764, 0.21908636251598204),
        new(0.56275713466860468, 0.12349197626206585, 0),
        new(0.43339539412924719, 0.13470921731147333, 0.26926671930999636),
        new(0.29439286270146020, 0.14277593857706008, 0),
        new(0.14887433898163121, 0.14773910490133849, 0.29552422471475287),
    ];

    private static readonly Point[] Rule =
    [
        .. HalfRule.Select(point => point with { Position = -point.Position }),
        new(0, 0.14944555400291691, 0),
        .. HalfRule,
    ];

    /// <summary>The fewest evaluations that an integral takes.</summary>
    public static int PointsPerPanel => Rule.Length;

    /// <param name="integrand">Fills the array with the value of every function at a point.</param>
    /// <param name="edges">The ends of the first panels, ascending.</param>
    /// <param name="background">For each function, an amount beside which its error is judged too.</param>
    /// <param name="work">The budget.</param>
    public static double[] Integrate(Action<double, double[]> integrand, double[] edges, double[] background, WorkBudget work)
    {
        int count = background.Length;
        List<Panel> panels = [.. Arrays.Of(edges.Length - 1, i => Evaluate(integrand, edges[i], edges[i + 1], count))];
        while (true)
        {
            work.Charge(CostModel.PanelEntry * count * panels.Count);
            work.Hold((double)count * panels.Count);
            Limits.Require(panels.Count, MostPanels, "the panels of an integral");
            double[] total = Sum(panels, count);
            double[] fairShare = Arrays.Of(count, i => (total[i] + background[i]) / panels.Count);
            var refined = new List<Panel>();
            foreach (Panel panel in panels)
            {
                if (IsAccurate(panel, fairShare))
                {
                    refined.Add(panel);
                    continue;
                }

                double middle = panel.From == 0 ? panel.To * FirstSplit : (panel.From + panel.To) / 2;
                refined.Add(Evaluate(integrand, panel.From, middle, count));
                refined.Add(Evaluate(integrand, middle, panel.To, count));
            }

            if (refined.Count == panels.Count)
            {
                return total;
            }

            panels = refined;
        }
    }

    private static bool IsAccurate(Panel panel, double[] fairShare)
    {
        for (int i = 0; i < fairShare.Length; i++)
        {
            double error = Math.Abs(panel.Kronrod[i] - panel.Gauss[i]);
            if (error > Tolerance * Math.Max(panel.Kronrod[i], fairShare[i]) + NegligibleError)
            {
                return false;
            }
        }

        return true;
    }

    private static double[] Sum(List<Panel> panels, int count)
    {
        var total = new double[count];
        foreach (Panel panel in panels)
        {
            for (int i = 0; i < count; i++)
            {
                total[i] += panel.Kronrod[i];
            }
        }

        return total;
    }

    private static Panel Evaluate(Action<double, double[]> integrand, double from, double to, int count)
    {
        var panel = new Panel(from, to, new double[count], new double[count]);
        var values = new double[count];
        double radius = (to - from) / 2;
        foreach (Point point in Rule)
        {
            integrand(from + radius * (1 + point.Position), values);
            for (int i = 0; i < count; i++)
            {
                double area = radius * values[i];
                panel.Kronrod[i] += point.KronrodWeight * area;
                panel.Gauss[i] += point.GaussWeight * area;
            }
        }

        return panel;
    }

    /// <summary>A point of the rules on the interval from −1 to 1.</summary>
    private readonly record struct Point(double Position, double KronrodWeight, double GaussWeight);

    private sealed record Panel(double From, double To, double[] Kronrod, double[] Gauss);
}
