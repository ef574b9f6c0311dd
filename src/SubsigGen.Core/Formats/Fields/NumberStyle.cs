using System.Text.RegularExpressions;
using SubsigGen.Core.Algebra;

namespace SubsigGen.Core.Formats.Fields;

/// <summary>How a file writes its numbers. "8,760" alone does not show whether its mark starts decimals or groups digits.</summary>
/// <param name="DecimalMark">The mark that starts the decimals; null if the file does not show it.</param>
internal sealed record NumberStyle(char? DecimalMark)
{
    private static readonly Regex Ambiguous = new("^[1-9][0-9]{0,2}[.,][0-9]{3}$", RegexOptions.CultureInvariant);

    private static readonly Regex Grouped = new(
        @"^[1-9][0-9]{0,2}(?<mark>[.,' \u202F])[0-9]{3}(\k<mark>[0-9]{3})*((?!\k<mark>)[.,][0-9]+)?$",
        RegexOptions.CultureInvariant
    );

    /// <summary>The style that the other numbers of a table show, if they agree.</summary>
    /// <param name="numbers">The cells that hold numbers.</param>
    /// <param name="pointIsUsual">Whether a point is a decimal point where no number has a comma.</param>
    public static NumberStyle Of(IReadOnlyList<string> numbers, bool pointIsUsual)
    {
        char[] shown = [.. ".,".Where(mark => numbers.Any(number => number.IndexOf(mark) >= 0 && !Grouped.IsMatch(number)))];
        if (shown is [char only])
        {
            return new NumberStyle(only);
        }

        return new NumberStyle(pointIsUsual && !numbers.Any(number => number.Contains(",")) ? '.' : null);
    }

    /// <summary>Whether a text could be two numbers, one a thousand times the other.</summary>
    public bool IsAmbiguous(string text) => DecimalMark is null && Ambiguous.IsMatch(text);

    /// <summary>Null if the text is no number.</summary>
    /// <param name="text">The text of a cell.</param>
    /// <param name="isSmall">Whether the number is known to be too small for a group of digits.</param>
    public Rational? Parse(string text, bool isSmall)
    {
        Match grouped = Grouped.Match(text);
        if (grouped.Success && !isSmall && grouped.Groups["mark"].Value[0] != DecimalMark)
        {
            text = text.Replace(grouped.Groups["mark"].Value, "");
        }

        return Decimals.Parse(text.Replace(',', '.').Replace('\u2212', '-'));
    }
}
