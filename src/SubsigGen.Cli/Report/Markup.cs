using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;
using SubsigGen.Core;

namespace SubsigGen.Cli.Report;

/// <summary>HTML or SVG. It is made only from interpolated strings, whose holes are escaped, so users' text stays text.</summary>
[InterpolatedStringHandler]
internal sealed class Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder text = new(literalLength + 8 * formattedCount);

    public static Markup Join(IEnumerable<Markup> parts)
    {
        var all = new Markup(0, 0);
        parts.ToList().ForEach(part => all.text.Append(part.text).Append('\n'));
        return all;
    }

    public static Markup Each<T>(IEnumerable<T> items, Func<T, Markup> render) => Join(items.Select(render));

    public static Markup Of(Markup markup) => markup;

    public void AppendLiteral(string markup) => text.Append(markup);

    public void AppendFormatted(Markup? markup) => text.Append(markup?.text);

    public void AppendFormatted(string words) => text.Append(WebUtility.HtmlEncode(ResultText.OneLine(words)));

    public void AppendFormatted(double number) => text.Append(number.ToString("0.##", CultureInfo.InvariantCulture));

    public override string ToString() => text.ToString();
}
