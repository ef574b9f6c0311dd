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
    private const int UsualHoleLength = 8;

    private readonly StringBuilder text = new(literalLength + UsualHoleLength * formattedCount);

    /// <summary>One part a line. A part that is null is left out.</summary>
    public static Markup Join(params IEnumerable<Markup?> parts)
    {
        var all = new Markup(0, 0);
        foreach (Markup part in parts.OfType<Markup>())
        {
            if (all.text.Length > 0)
            {
                all.text.Append('\n');
            }

            all.text.Append(part.text);
        }

        return all;
    }

    public static Markup Each<T>(IEnumerable<T> items, Func<T, Markup?> render) => Join(items.Select(render));

    /// <summary>Makes an interpolated string markup where the compiler would take it for a string.</summary>
    public static Markup Of(Markup markup) => markup;

    /// <summary>A file of the tool's own, which is not escaped.</summary>
    public static Markup Resource(string name)
    {
        using var reader = new StreamReader(typeof(Markup).Assembly.GetManifestResourceStream(name)!);
        var markup = new Markup(0, 0);
        markup.AppendLiteral(reader.ReadToEnd());
        return markup;
    }

    public void AppendLiteral(string markup) => text.Append(markup);

    public void AppendFormatted(Markup? markup) => text.Append(markup?.text);

    public void AppendFormatted(string words) => text.Append(WebUtility.HtmlEncode(ResultText.OneLine(words)));

    public void AppendFormatted(double number) => text.Append(number.ToString("0.##", CultureInfo.InvariantCulture));

    public override string ToString() => text.ToString();
}
