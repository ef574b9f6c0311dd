using SubsigGen.Core.Algebra;

namespace SubsigGen.Core;

/// <summary>
/// Conversion of exact results to <see cref="double"/>. The cast that <see cref="Rational"/> offers is not correctly rounded.
/// </summary>
public static class Rounding
{
    private const int FractionBits = 52;
    private const int LeastExponent = -1074;
    private const int GreatestExponent = 971;

    /// <summary>
    /// The double nearest to <paramref name="value"/>, ties to even. Integer arithmetic makes it the same on every runtime.
    /// </summary>
    public static double ToDouble(this Rational value)
    {
        if (value.Denominator.IsZero)
        {
            return double.NaN;
        }

        if (value.Numerator.IsZero)
        {
            return 0;
        }

        BigInteger numerator = BigInteger.Abs(value.Numerator);
        BigInteger denominator = BigInteger.Abs(value.Denominator);
        int exponent = Math.Max(Log2(numerator, denominator) - FractionBits, LeastExponent);
        long significand = (long)Scaled(numerator, denominator, -exponent);

        // The hidden bit adds one to the exponent field, and so does a carry out of the significand.
        double magnitude =
            exponent > GreatestExponent
                ? double.PositiveInfinity
                : BitConverter.Int64BitsToDouble(((long)(exponent - LeastExponent) << FractionBits) + significand);
        return value.Numerator.Sign == value.Denominator.Sign ? magnitude : -magnitude;
    }

    /// <summary>The exact value of a finite double.</summary>
    internal static Rational ToRational(double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(Math.Abs(value));
        int exponentField = (int)(bits >> FractionBits);

        // This undoes the sum in ToDouble. A subnormal number has the field 0, the least exponent and no hidden bit.
        int aboveLeast = Math.Max(exponentField - 1, 0);
        int exponent = LeastExponent + aboveLeast;
        BigInteger significand = (bits - ((long)aboveLeast << FractionBits)) * Math.Sign(value);
        return Fractions.Of(significand << Math.Max(exponent, 0), BigInteger.One << Math.Max(-exponent, 0));
    }

    /// <summary>The floor of the binary logarithm of a positive fraction.</summary>
    internal static int Log2(BigInteger numerator, BigInteger denominator)
    {
        int guess = Integers.BitLength(numerator) - Integers.BitLength(denominator);
        bool reachesGuess = (numerator << Math.Max(-guess, 0)) >= (denominator << Math.Max(guess, 0));
        return reachesGuess ? guess : guess - 1;
    }

    /// <summary>The integer nearest to a positive fraction times 2^shift.</summary>
    internal static BigInteger Scaled(BigInteger numerator, BigInteger denominator, int shift) =>
        Integers.RoundedQuotient(numerator << Math.Max(shift, 0), denominator << Math.Max(-shift, 0));
}
