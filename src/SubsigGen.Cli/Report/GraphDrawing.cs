using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Validation;

namespace SubsigGen.Cli.Report;

/// <summary>A network or a block diagram as its graph, in columns by distance from the first terminal.</summary>
internal sealed class GraphDrawing
{
    private readonly Wiring wiring;
    private readonly Wire[] wires;
    private readonly List<List<string>> columns;
    private readonly double columnWidth;
    private readonly double rowHeight;

    private GraphDrawing(Wiring wiring, List<string> terminals)
    {
        (this.wiring, wires) = (wiring, [.. WiringCheck.Sorted(wiring)]);
        ILookup<string, string> neighbours = wires
            .SelectMany(wire => new[] { (wire.From.Text, wire.To.Text), (wire.To.Text, wire.From.Text) })
            .ToLookup(pair => pair.Item1, pair => pair.Item2);
        string[] last = terminals.Count == 2 ? [terminals[1]] : [];
        HashSet<string> placed = [terminals[0], .. last];
        columns =
        [
            [terminals[0]],
        ];
        while (columns[^1].SelectMany(point => neighbours[point]).Where(placed.Add).ToList() is [_, ..] next)
        {
            columns.Add(next);
        }

        columns.AddRange(
            new List<string>[] { [.. last], [.. neighbours.Select(point => point.Key).Where(placed.Add)] }.Where(column => column.Count > 0)
        );
        double widest = neighbours.Max(point => Drawing.BoxWidth(point.Key));
        (columnWidth, rowHeight) = wiring.NodesFail
            ? (widest + 50, 56)
            : (widest + 40 + wires.Max(wire => Drawing.BoxWidth(wire.Component!.Value.Text)), 104);
    }

    private double Height => rowHeight * columns.Max(column => column.Count) + 24;

    public static Markup Of(Wiring wiring, List<string> terminals)
    {
        var graph = new GraphDrawing(wiring, terminals);
        (Markup Line, Markup? Label)[] links =
        [
            .. graph
                .wires.GroupBy(wire => string.Join("\0", new[] { wire.From.Text, wire.To.Text }.Order(StringComparer.Ordinal)))
                .SelectMany(bundle => bundle.Select((wire, i) => graph.Link(wire, i - (bundle.Count() - 1) / 2.0))),
        ];
        Markup points = Markup.Each(graph.columns.SelectMany(column => column), point => graph.Point(point, terminals.Contains(point)));
        return Drawing.Figure(
            graph.columnWidth * graph.columns.Count,
            graph.Height,
            $"{Markup.Each(links, link => link.Line)}{Markup.Each(links, link => $"{link.Label}")}{points}",
            $"Boxes are components. The system works while {terminals[0]} reaches {Prose.List(terminals.Skip(1))} through working ones."
        );
    }

    private (double X, double Y, int Column, int Row) At(string point)
    {
        int column = columns.FindIndex(points => points.Contains(point)),
            row = columns[column].IndexOf(point);
        return (columnWidth * (column + 0.5), Height / 2 + rowHeight * (row - (columns[column].Count - 1) / 2.0), column, row);
    }

    private Markup Point(string name, bool isTerminal)
    {
        (double x, double y, _, _) = At(name);
        double width = Drawing.BoxWidth(name) - 8;
        return wiring.NodesFail && !isTerminal
            ? Drawing.Box(x, y, name)
            : $"""<g class="{(isTerminal ? "terminal" : "junction")}"><rect x="{x - width / 2}" y="{y - 13}" width="{width}" height="26" rx="13"/><text x="{x}" y="{y}">{Drawing.Label(name)}</text></g>""";
    }

    /// <summary>A line bends aside where it has a twin, or would run through a point that it does not touch.</summary>
    private (Markup Line, Markup? Label) Link(Wire wire, double lane)
    {
        var (from, to) = (At(wire.From.Text), At(wire.To.Text));
        bool forward = (from.Column, from.Row).CompareTo((to.Column, to.Row)) < 0,
            skips = Math.Abs(from.Column - to.Column) > 1 || (from.Column == to.Column && Math.Abs(from.Row - to.Row) > 1);
        (double dx, double dy) = (to.X - from.X, to.Y - from.Y);
        double outwards =
            !skips ? 0
            : from.Y + to.Y < Height ? -rowHeight
            : rowHeight;
        double length = Math.Sqrt(dx * dx + dy * dy),
            bend = (forward ? 1 : -1) * (lane * (from.Column == to.Column ? 110 : 60) + outwards) / Math.Max(1, length);
        (double cx, double cy) = length == 0 ? (from.X, from.Y - 76) : (from.X + dx / 2 - dy * bend, from.Y + dy / 2 + dx * bend);
        (double X, double Y) Along(double t) =>
            (
                (1 - t) * (1 - t) * from.X + 2 * t * (1 - t) * cx + t * t * to.X,
                (1 - t) * (1 - t) * from.Y + 2 * t * (1 - t) * cy + t * t * to.Y
            );

        // Lines that cross between two columns do so halfway, so their boxes stand nearer one end.
        bool crosses = from.Column != to.Column && dy != 0 && columns[from.Column].Count > 1 && columns[to.Column].Count > 1;
        double middle = !crosses ? 0.5
            : forward ? 0.32
            : 0.68,
            head = wiring.NodesFail ? 0.5 : middle + 0.22;
        var (label, tip, behind) = (Along(middle), Along(head), Along(head - 0.01));
        Markup? arrow = wire.Directed
            ? Markup.Of(
                $"""<path class="dot" d="M5 0l-10 -4v8z" transform="translate({tip.X} {tip.Y}) rotate({double.RadiansToDegrees(Math.Atan2(tip.Y - behind.Y, tip.X - behind.X))})"/>"""
            )
            : null;
        return (
            $"""<path d="M{from.X} {from.Y}Q{cx} {cy} {to.X} {to.Y}"/>{arrow}""",
            wire.Component is { } component ? Drawing.Box(label.X, label.Y, component.Text) : null
        );
    }
}
