using SubsigGen.Core.Algebra;

namespace SubsigGen.Core;

/// <summary>Numbers, names and lists as SubsigGen writes them, the same under every culture, for programs that show results.</summary>
public static class ResultText
{
    private const int ComplementDigits = 3;

    /// <summary>Six significant digits, but a probability below 1 is never shown as 1.</summary>
    public static string Rounded(Rational value)
    {
        string text = Decimals.Text(value);
        if (text == "1" && value.Numerator < value.Denominator)
        {
            return $"1 - {Decimals.Text(Signatures.Complement(value), ComplementDigits)}";
        }

        return text;
    }

    /// <summary>Six significant digits, or "Infinity".</summary>
    public static string Rounded(double value) => double.IsInfinity(value) ? "Infinity" : Decimals.Text(value);

    /// <summary>Digits that read back as this double on every runtime, or "Infinity".</summary>
    public static string RoundTrip(double value) => double.IsInfinity(value) ? "Infinity" : Decimals.RoundTrip(value);

    /// <summary>A user's text, in which whatever could end a line or steer a terminal is escaped.</summary>
    public static string OneLine(string text) => Prose.OneLine(text);

    /// <summary>The same in quotation marks, cut short if it is long.</summary>
    public static string Quote(string name) => Prose.Quote(name);

    /// <summary>The start of a long text, which never ends in half a character.</summary>
    public static string Shortened(string text, int length) => Prose.Shortened(text, length);

    /// <summary>"1 component" or "2,000 components".</summary>
    public static string Count(long count, string noun) => Prose.Count(count, noun);

    /// <summary>"a, b and c". A long list is cut short, and says by how much.</summary>
    public static string List(IEnumerable<string> items) => Prose.List(items);

    /// <summary>" Did you mean …?" with the candidate that is nearest to a mistyped word; empty if none is near.</summary>
    public static string Suggestion(string word, IEnumerable<string> candidates) => Spelling.Suggestion(Spelling.Nearest(word, candidates));
}
