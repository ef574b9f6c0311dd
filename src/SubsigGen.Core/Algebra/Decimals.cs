using System.Globalization;

namespace SubsigGen.Core.Algebra;

/// <summary>Decimal text, read and written with integer arithmetic: the runtimes that host a compiler disagree about both.</summary>
internal static class Decimals
{
    private const int LongestText = 400;

    /// <summary>A text that reads back as this finite double: 15 significant digits if they do, else 16, else 17.</summary>
    public static string RoundTrip(double value)
    {
        Rational exact = Rounding.ToRational(value);
        for (int digits = 15; ; digits++)
        {
            (BigInteger significand, int exponent) = Round(exact, digits);
            if (Scale(significand, exponent).ToDouble() == value)
            {
                return Layout(significand, exponent);
            }
        }
    }

    /// <summary>The value to so many significant digits, without trailing zeros.</summary>
    public static string Text(Rational value, int digits)
    {
        (BigInteger significand, int exponent) = Round(value, digits);
        return Layout(significand, exponent);
    }

    /// <summary>The number that a person typed to get this double: 3/10 for 0.3.</summary>
    public static Rational AsTyped(double value) => Parse(RoundTrip(value)) ?? throw new ArgumentOutOfRangeException(nameof(value));

    /// <summary>Reads forms like 12, -.5 and 1e-006 exactly; null for anything else.</summary>
    public static Rational? Parse(string text)
    {
        string[] parts = text.Split('e', 'E');
        int exponent = 0,
            point = parts[0].IndexOf('.');
        string digits = point < 0 ? parts[0] : parts[0].Remove(point, 1);
        const NumberStyles Style = NumberStyles.AllowLeadingSign;
        bool valid =
            text.Length <= LongestText
            && parts.Length <= 2
            && parts[0].Skip(1).All(c => c is '.' or (>= '0' and <= '9'))
            && (
                parts.Length == 1
                || (int.TryParse(parts[1], Style, CultureInfo.InvariantCulture, out exponent) && exponent is >= -999 and <= 999)
            );
        return valid && BigInteger.TryParse(digits, Style, CultureInfo.InvariantCulture, out BigInteger significand)
            ? Fractions.Reduce(Scale(significand, exponent - (point < 0 ? 0 : digits.Length - point)))
            : null;
    }

    private static Rational Scale(BigInteger significand, int exponent) =>
        new(significand * BigInteger.Pow(10, Math.Max(exponent, 0)), BigInteger.Pow(10, Math.Max(-exponent, 0)));

    private static (BigInteger Significand, int Exponent) Round(Rational value, int digits)
    {
        if (value.Numerator.IsZero)
        {
            return (0, 0);
        }

        // Starts at or below the right exponent, since 2^(binary logarithm) is at most the value.
        BigInteger magnitude = BigInteger.Abs(value.Numerator),
            bound = BigInteger.Pow(10, digits);
        for (int exponent = (int)Math.Floor(Rounding.Log2(magnitude, value.Denominator) * 0.30102999566) - digits; ; exponent++)
        {
            Rational scaled = Scale(magnitude, -exponent);
            BigInteger significand = Integers.RoundedQuotient(scaled.Numerator, scaled.Denominator * value.Denominator);
            if (significand < bound)
            {
                return (significand * value.Numerator.Sign, exponent);
            }
        }
    }

    private static string Layout(BigInteger significand, int exponent)
    {
        string all = Integers.Text(BigInteger.Abs(significand)),
            digits = all.TrimEnd('0');
        int point = all.Length + exponent;
        string text =
            significand.IsZero ? "0"
            : point is < -3 or > 9 ? $"{digits[0]}{(digits.Length > 1 ? "." : "")}{digits.Substring(1)}e{Prose.Digits(point - 1)}"
            : point <= 0 ? $"0.{new string('0', -point)}{digits}"
            : point >= digits.Length ? digits.PadRight(point, '0')
            : digits.Insert(point, ".");
        return significand.Sign < 0 ? "-" + text : text;
    }
}
