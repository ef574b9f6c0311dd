using SubsigGen.Core;

namespace SubsigGen.Cli.Report.Drawings;

/// <summary>The shapes that all drawings share. Lengths are in pixels of a page at its full width.</summary>
internal static class Svg
{
    public const double PageWidth = 760;
    public const double BoxHeight = 24;

    // The style sheet gives drawings a font of fixed width.
    private const double LetterWidth = 7.25;
    private const double BoxPadding = 14;
    private const double NarrowestBox = 30;
    private const int LongestName = 30;

    // From here on, Unicode has the scripts of East Asia, whose letters are twice as wide.
    private const char FirstWideLetter = '\u2E80';

    public static int Columns(string text) => text.Sum(letter => letter >= FirstWideLetter ? 2 : 1);

    public static string Short(string name) => ResultText.Shortened(ResultText.OneLine(name), LongestName);

    public static double BoxWidth(string name) => Math.Max(NarrowestBox, BoxPadding + LetterWidth * Columns(Short(name)));

    /// <summary>A name in a box. A pointer that rests on it shows the name in full.</summary>
    public static Markup Box(Point centre, string name, string style)
    {
        double width = BoxWidth(name);
        Markup frame = Rectangle(centre.Right(-width / 2).Down(-BoxHeight / 2), width, BoxHeight);
        return $"""<g class="{style}"><title>{name}</title>{frame}{Text(centre, Short(name))}</g>""";
    }

    public static Markup Rectangle(Point corner, double width, double height) =>
        $"""<rect x="{corner.X}" y="{corner.Y}" width="{width}" height="{height}" rx="3"/>""";

    public static Markup Circle(Point centre, double radius) => $"""<circle cx="{centre.X}" cy="{centre.Y}" r="{radius}"/>""";

    public static Markup Text(Point at, string text) => $"""<text x="{at.X}" y="{at.Y}">{text}</text>""";

    public static Markup Text(Point at, string text, string style) => $"""<text class="{style}" x="{at.X}" y="{at.Y}">{text}</text>""";

    public static Markup Wire(params Point[] corners) => $"""<path d="M{Markup.Each(corners, corner => $"{corner.X} {corner.Y}")}"/>""";

    /// <summary>A picture at its natural size, which shrinks if the page is narrower.</summary>
    public static Markup Picture(double width, double height, string description, Markup shapes) =>
        $"""
            <svg class="drawing" viewBox="0 0 {width} {height}" width="{width}" role="img" aria-label="{description}">
            {shapes}
            </svg>
            """;

    public static Markup Figure(Markup picture, string caption) => $"<figure>\n{picture}\n<figcaption>{caption}</figcaption>\n</figure>";
}
