using SubsigGen.Cli.Output;
using SubsigGen.Core;

namespace SubsigGen.Cli.Report.Drawings;

/// <summary>The few entries that stand out in the first ranking of a report. The drawings mark their components.</summary>
internal sealed class LargestCauses
{
    private const int MostMarked = 5;
    private const double LeastShareOfLargest = 0.1;

    // Integrals that agree this closely are equal, and equal causes are marked all or none.
    private const double Tie = 1e-6;

    private readonly ResultFigure? ranking;
    private readonly List<ResultEntry> entries = [];
    private readonly HashSet<string> components = [];

    public LargestCauses(SystemResults results)
    {
        ranking = new Outline(results).Charts.FirstOrDefault(Chart.IsRanking);
        if (ranking is null)
        {
            return;
        }

        double[] values = [.. ranking.Entries.Select(entry => entry.Value)];
        int[] order = Chart.Order(ranking);
        double firstUnmarked = order.Length > MostMarked ? values[order[MostMarked]] : 0;
        double threshold = Math.Max(Math.Max(firstUnmarked, values.Average()), LeastShareOfLargest * values.Max());
        foreach (int cause in order.TakeWhile(cause => values[cause] > threshold * (1 + Tie)))
        {
            entries.Add(ranking.Entries[cause]);
            components.UnionWith(results.ComponentsOf(cause));
        }
    }

    /// <summary>A sentence for a caption, with a space before it; empty if nothing is marked.</summary>
    public string Legend
    {
        get
        {
            if (entries.Count == 0)
            {
                return "";
            }

            string what = ranking!.Axis == FigureAxis.Cause ? "the largest causes" : "the most important places in the structure";
            return $" Orange, with a heavy outline, marks {what}: {string.Join("; ", entries.Select(entry => entry.Label))}.";
        }
    }

    public bool Marks(string component) => components.Contains(component);

    public bool Marks(ResultFigure figure, string label) => figure == ranking && entries.Exists(entry => entry.Label == label);

    /// <summary>The class of a component's shape.</summary>
    public string StyleOf(string component) => Marks(component) ? "component marked" : "component";
}
