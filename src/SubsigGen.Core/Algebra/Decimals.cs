using System.Globalization;

namespace SubsigGen.Core.Algebra;

/// <summary>Decimal text, read and written with integer arithmetic: the runtimes that host a compiler disagree about both.</summary>
internal static class Decimals
{
    // These are ample for any double, and keep a mistyped number from taking long to read.
    private const int LongestText = 400;
    private const int LargestExponent = 999;

    private const int ShownDigits = 6;
    private const int FewestRoundTripDigits = 15;
    private const double DecimalDigitsPerBit = 0.30102999566;

    // A number is written without an exponent from 0.0001 up to nine digits before the point.
    private const int MostZerosAfterPoint = 3;
    private const int MostDigitsBeforePoint = 9;

    /// <summary>A text that reads back as this finite double: 15 significant digits if they do, else 16, else 17.</summary>
    public static string RoundTrip(double value)
    {
        Rational exact = Rounding.ToRational(value);
        for (int digits = FewestRoundTripDigits; ; digits++)
        {
            (BigInteger significand, int exponent) = Round(exact, digits);
            if (Scale(significand, exponent).ToDouble() == value)
            {
                return Layout(significand, exponent);
            }
        }
    }

    /// <summary>The value to so many significant digits, without trailing zeros.</summary>
    public static string Text(Rational value, int digits = ShownDigits)
    {
        (BigInteger significand, int exponent) = Round(value, digits);
        return Layout(significand, exponent);
    }

    /// <summary>The same for a finite double.</summary>
    public static string Text(double value, int digits = ShownDigits) => Text(Rounding.ToRational(value), digits);

    /// <summary>The number that a person typed to get this double: 3/10 for 0.3.</summary>
    public static Rational AsTyped(double value) => Parse(RoundTrip(value)) ?? throw new ArgumentOutOfRangeException(nameof(value));

    /// <summary>Reads forms like 12, -.5 and 1e-006 exactly; null for anything else.</summary>
    public static Rational? Parse(string text)
    {
        const NumberStyles Signed = NumberStyles.AllowLeadingSign;
        string[] parts = text.Split('e', 'E');
        string mantissa = parts[0];
        if (text.Length > LongestText || parts.Length > 2 || !mantissa.Skip(1).All(c => c is '.' or (>= '0' and <= '9')))
        {
            return null;
        }

        string exponentText = parts.Length == 2 ? parts[1] : "0";
        if (
            !int.TryParse(exponentText, Signed, CultureInfo.InvariantCulture, out int exponent)
            || Math.Abs((long)exponent) > LargestExponent
        )
        {
            return null;
        }

        string digits = mantissa;
        int point = mantissa.IndexOf('.');
        if (point >= 0)
        {
            digits = mantissa.Remove(point, 1);
            exponent -= digits.Length - point;
        }

        if (!BigInteger.TryParse(digits, Signed, CultureInfo.InvariantCulture, out BigInteger significand))
        {
            return null;
        }

        return Fractions.Reduce(Scale(significand, exponent));
    }

    /// <summary>significand·10^exponent, not in lowest terms.</summary>
    private static Rational Scale(BigInteger significand, int exponent) =>
        new(significand * BigInteger.Pow(10, Math.Max(exponent, 0)), BigInteger.Pow(10, Math.Max(-exponent, 0)));

    private static (BigInteger Significand, int Exponent) Round(Rational value, int digits)
    {
        if (value.Numerator.IsZero)
        {
            return (0, 0);
        }

        BigInteger magnitude = BigInteger.Abs(value.Numerator);
        BigInteger bound = BigInteger.Pow(10, digits);

        // The search starts at or below the right exponent, since 2^(binary logarithm) is at most the value.
        int lowestExponent = (int)Math.Floor(Rounding.Log2(magnitude, value.Denominator) * DecimalDigitsPerBit) - digits;
        for (int exponent = lowestExponent; ; exponent++)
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
        if (significand.IsZero)
        {
            return "0";
        }

        string digits = Integers.Text(BigInteger.Abs(significand));
        string sign = significand.Sign < 0 ? "-" : "";
        return sign + PlacePoint(digits.TrimEnd('0'), digits.Length + exponent);
    }

    /// <summary>Writes the digits with the point after so many of them, which may be a negative number.</summary>
    private static string PlacePoint(string digits, int point)
    {
        if (point is < -MostZerosAfterPoint or > MostDigitsBeforePoint)
        {
            string mantissa = digits.Length > 1 ? digits.Insert(1, ".") : digits;
            return $"{mantissa}e{Prose.Digits(point - 1)}";
        }

        if (point <= 0)
        {
            return $"0.{new string('0', -point)}{digits}";
        }

        return point >= digits.Length ? digits.PadRight(point, '0') : digits.Insert(point, ".");
    }
}
