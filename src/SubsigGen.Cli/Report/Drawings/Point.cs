namespace SubsigGen.Cli.Report.Drawings;

/// <summary>A place in a drawing, or the step from one place to another. Y grows downwards.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt(X * X + Y * Y);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(double factor, Point point) => new(factor * point.X, factor * point.Y);

    public Point Right(double distance) => new(X + distance, Y);

    public Point Down(double distance) => new(X, Y + distance);
}
