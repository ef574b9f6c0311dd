using SubsigGen.Core.Algebra;

namespace SubsigGen.Core;

/// <summary>One value of a figure.</summary>
public sealed class ResultEntry
{
    private readonly double number = double.NaN;
    private readonly string? text;

    internal ResultEntry(string label, Rational exact)
    {
        Label = label;
        Exact = exact;
    }

    internal ResultEntry(string label, double number)
    {
        Label = label;
        this.number = number;
    }

    internal ResultEntry(string label, string text)
    {
        Label = label;
        this.text = text;
    }

    /// <summary>Its place on the axis: a rank, a count or a name. It is empty for a single value.</summary>
    public string Label { get; }

    /// <summary>The value in lowest terms, if it is exact.</summary>
    public Rational? Exact { get; }

    /// <summary>The value, or the double nearest to it. It may be infinite, and is NaN for text.</summary>
    public double Value => Exact is { } exact ? exact.ToDouble() : number;

    /// <summary>The value in full: the fraction, digits that read back as the double, "Infinity", or the text.</summary>
    public string Text => text ?? (Exact is { } exact ? Fractions.Text(exact) : ResultText.RoundTrip(number));

    /// <summary>The value to six digits, or the text.</summary>
    public string Rounded => text ?? (Exact is { } exact ? ResultText.Rounded(exact) : ResultText.Rounded(number));

    /// <summary>The sum of some entries of one figure, which is exact if they are.</summary>
    public static ResultEntry Sum(string label, IEnumerable<ResultEntry> entries)
    {
        ResultEntry[] all = [.. entries];
        if (Array.TrueForAll(all, entry => entry.Exact is not null))
        {
            return new ResultEntry(label, Fractions.Sum(all.Select(entry => entry.Exact!.Value)));
        }

        return new ResultEntry(label, all.Sum(entry => entry.Value));
    }
}
