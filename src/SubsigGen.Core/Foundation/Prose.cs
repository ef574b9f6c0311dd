using System.Globalization;
using System.Text;

namespace SubsigGen.Core;

/// <summary>Numbers, names and lists as they appear in messages, the same under every culture.</summary>
internal static class Prose
{
    public static string Digits(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Number(long value) => value.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Quote(string name) => $"'{OneLine(Shortened(name, 200))}'";

    /// <summary>The start of a long text, which never ends in half a character.</summary>
    public static string Shortened(string text, int most)
    {
        if (text.Length <= most)
        {
            return text;
        }

        int length = most > 0 && char.IsHighSurrogate(text[most - 1]) ? most - 1 : most;
        return text.Substring(0, length) + "...";
    }

    /// <summary>'a', 'b' and 'c'; a long list is cut short, and says by how much.</summary>
    public static string Names(IEnumerable<string> names, int most = 40) => List(names.Select(Quote), most);

    public static string List(IEnumerable<string> items, int most = 40)
    {
        List<string> all = [.. items];
        if (all.Count > most)
        {
            all = [.. all.Take(most), $"{Number(all.Count - most)} more"];
        }

        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all.Take(all.Count - 1))} and {all[all.Count - 1]}";
    }

    /// <summary>Escapes whatever could end a line, steer a terminal or reorder the text around it.</summary>
    public static string OneLine(string text)
    {
        var result = new StringBuilder(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
            {
                result.Append(text, i++, 2);
            }
            else
            {
                result.Append(IsUnprintable(text[i]) ? Escape(text[i]) : text[i].ToString());
            }
        }

        return result.ToString();
    }

    private static string Escape(char c) => "\\u" + ((int)c).ToString("X4", CultureInfo.InvariantCulture);

    // Ranges rather than Unicode categories, which differ between runtimes.
    private static bool IsUnprintable(char c) =>
        c
            is < ' '
                or (>= '\u007F' and <= '\u00A0')
                or '\u00AD'
                or '\u061C'
                or (>= '\u200B' and <= '\u200F')
                or (>= '\u2028' and <= '\u202F')
                or (>= '\u2060' and <= '\u206F')
                or (>= '\uD800' and <= '\uDFFF')
                or '\uFEFF'
                or >= '\uFFFE';
}
