using SubsigGen.Cli.Report.Drawings;

namespace SubsigGen.Cli.Report;

/// <summary>A grid line, at a position from 0 to 1 along its axis.</summary>
internal sealed record Tick(double Position, string Label);

internal sealed record PlotAxis(string Title, IEnumerable<Tick> Ticks);

/// <summary>A curve and a dashed line to compare it with. Both coordinates run from 0 to 1, whatever the ticks say.</summary>
internal sealed class Plot(double width, double height, PlotAxis across, PlotAxis up)
{
    private const double LeftMargin = 72;
    private const double RightMargin = 22;
    private const double TopMargin = 10;
    private const double BottomMargin = 44;
    private const double LabelGap = 6;
    private const double HalfLine = 8;

    public Markup Draw(IEnumerable<Point> curve, IEnumerable<Point> reference)
    {
        Point middle = At(new Point(0.5, 0.5));
        return $"""
            <svg class="plot" viewBox="0 0 {width} {height}" role="img" aria-label="{up.Title} against {across.Title}">
            {Markup.Each(across.Ticks, TickAcross)}
            {Markup.Each(up.Ticks, TickUp)}
            {Line("curve", curve)}
            {Line("reference", reference)}
            {Svg.Text(new Point(middle.X, height - HalfLine), across.Title)}
            <text transform="translate({HalfLine} {middle.Y}) rotate(-90)">{up.Title}</text>
            </svg>
            """;
    }

    private Markup TickAcross(Tick tick)
    {
        Point foot = At(new Point(tick.Position, 0));
        return $"""<path class="rule" d="M{foot.X} {foot.Y}V{TopMargin}"/>{Svg.Text(foot.Down(LabelGap + HalfLine), tick.Label)}""";
    }

    private Markup TickUp(Tick tick)
    {
        Point start = At(new Point(0, tick.Position));
        Markup label = Svg.Text(start.Right(-LabelGap), tick.Label, "end");
        return $"""<path class="rule" d="M{start.X} {start.Y}H{width - RightMargin}"/>{label}""";
    }

    private Markup Line(string style, IEnumerable<Point> points) =>
        $"""<polyline class="{style}" points="{Markup.Each(points.Select(At), point => $"{point.X},{point.Y}")}"/>""";

    private Point At(Point point) =>
        new(LeftMargin + point.X * (width - LeftMargin - RightMargin), TopMargin + (1 - point.Y) * (height - TopMargin - BottomMargin));
}
