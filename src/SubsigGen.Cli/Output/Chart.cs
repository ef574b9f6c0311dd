using SubsigGen.Core;

namespace SubsigGen.Cli.Output;

/// <summary>One row of a bar chart.</summary>
/// <param name="Entry">Its label and its value.</param>
/// <param name="Length">From 0 to 1, where 1 is the longest bar of the chart.</param>
/// <param name="Remark">The label of its component, if that has one.</param>
internal sealed record Bar(ResultEntry Entry, double Length, string Remark = "")
{
    private const int LargestShownDenominator = 999_999;

    /// <summary>The exact value, if it is short enough to be read and says more than the decimal.</summary>
    public string Fraction =>
        Entry.Exact is { } exact && exact.Denominator > 1 && exact.Denominator <= LargestShownDenominator ? Entry.Text : "";
}

/// <summary>A table as a person is shown it, in at most about so many rows.</summary>
internal static class Chart
{
    // Ranks are shown one by one, or in narrow ranges, until they hold this much of the total.
    private const double ShownShare = 0.9999;

    private const int NoiseBits = 22;

    public static bool IsRanking(ResultFigure figure) => figure.Axis is FigureAxis.Component or FigureAxis.Cause;

    public static List<Bar> Of(ResultFigure figure, SystemResults results, int mostRows) =>
        IsRanking(figure) ? Ranking(figure, results, mostRows) : Scaled(Ranges(figure.Entries, mostRows));

    /// <summary>The indexes of a table by falling value. Values that differ only in their last digits keep their order.</summary>
    public static int[] Order(ResultFigure figure) =>
        [.. Enumerable.Range(0, figure.Entries.Count).OrderByDescending(i => LeadingBits(figure.Entries[i].Value))];

    /// <summary>A number that grows with a value that is not negative, and ignores what lies beyond its ninth digit.</summary>
    private static long LeadingBits(double value) => (BitConverter.DoubleToInt64Bits(value) + (1L << (NoiseBits - 1))) >> NoiseBits;

    /// <summary>The largest entries, and the others together.</summary>
    private static List<Bar> Ranking(ResultFigure figure, SystemResults results, int mostRows)
    {
        int[] order = Order(figure);
        int shown = order.Length <= mostRows + 1 ? order.Length : mostRows;
        List<Bar> bars = Scaled(order[..shown].Select(index => figure.Entries[index]));
        for (int row = 0; row < shown; row++)
        {
            bars[row] = bars[row] with { Remark = results.Components.ElementAtOrDefault(order[row])?.Label ?? "" };
        }

        if (shown < order.Length)
        {
            bars.Add(
                new Bar(
                    ResultEntry.Sum($"the other {order.Length - shown:N0}", order[shown..].Select(index => figure.Entries[index])),
                    Length: 0
                )
            );
        }

        return bars;
    }

    /// <summary>
    /// A long table is summed over ranges: one for the zeros at its start, equal ones for most of it, and one for the rest.
    /// </summary>
    private static IEnumerable<ResultEntry> Ranges(IReadOnlyList<ResultEntry> entries, int mostRows)
    {
        if (entries.Count <= mostRows)
        {
            return entries;
        }

        double[] values = [.. entries.Select(entry => entry.Value)];
        double total = values.Sum();
        int first = entries.TakeWhile(entry => entry.Exact?.IsZero ?? entry.Value == 0).Count();
        int end = first;
        for (double seen = 0; end < values.Length && seen < total * ShownShare; end++)
        {
            seen += values[end];
        }

        int middleRows = mostRows - 2;
        int width = Math.Max(1, (end - first + middleRows - 1) / middleRows);
        var bounds = new SortedSet<int> { 0, entries.Count };
        for (int start = first; start < Math.Min(end + width, entries.Count); start += width)
        {
            bounds.Add(start);
        }

        string Label(int from, int to) => to - from == 1 ? entries[from].Label : $"{entries[from].Label}-{entries[to - 1].Label}";
        return bounds.Zip(bounds.Skip(1), (from, to) => ResultEntry.Sum(Label(from, to), entries.Take(from..to)));
    }

    private static List<Bar> Scaled(IEnumerable<ResultEntry> entries)
    {
        List<ResultEntry> all = [.. entries];
        double longest = Math.Max(double.Epsilon, all.Max(entry => entry.Value));
        return all.ConvertAll(entry => new Bar(entry, entry.Value / longest));
    }
}
