namespace SubsigGen.Cli.Report.Drawings;

/// <summary>The line of a link: a cubic Bézier curve, which can be straight, bent or a loop.</summary>
internal sealed record Arc(Point Start, Point FirstControl, Point SecondControl, Point End)
{
    // The middle of a curve lies this share of the way to its control points.
    private const double Pull = 0.75;
    private const double TangentStep = 0.01;

    public Markup Path =>
        $"""<path d="M{Start.X} {Start.Y}C{FirstControl.X} {FirstControl.Y} {SecondControl.X} {SecondControl.Y} {End.X} {End.Y}"/>""";

    /// <summary>A line whose middle lies so far aside. A loop rises so far above its node.</summary>
    public static Arc Between(Point start, Point end, double aside)
    {
        Point step = end - start;
        double reach = aside / Pull;
        if (step.Length == 0)
        {
            return new Arc(start, start + new Point(-reach, -reach), start + new Point(reach, -reach), end);
        }

        Point shift = reach / step.Length * new Point(-step.Y, step.X);
        return new Arc(start, start + 1.0 / 3 * step + shift, start + 2.0 / 3 * step + shift, end);
    }

    /// <summary>The point at a share t of the way.</summary>
    public Point At(double t)
    {
        double s = 1 - t;
        return s * s * s * Start + 3 * s * s * t * FirstControl + 3 * s * t * t * SecondControl + t * t * t * End;
    }

    public Markup Arrow(double t)
    {
        Point tip = At(t);
        Point heading = tip - At(t - TangentStep);
        double degrees = double.RadiansToDegrees(Math.Atan2(heading.Y, heading.X));
        return $"""<path class="arrow" d="M5 0l-10 -4v8z" transform="translate({tip.X} {tip.Y}) rotate({degrees})"/>""";
    }
}
