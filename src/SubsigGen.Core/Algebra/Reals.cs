namespace SubsigGen.Core.Algebra;

/// <summary>
/// Elementary functions on fractions, to about 250 bits. <see cref="Math"/> differs in the last digit between operating
/// systems, and generated files must not. Plain arithmetic stays exact while its fractions are short.
/// </summary>
internal static class Reals
{
    private const int Bits = 256;
    private const int SettledBits = 200;

    // A series is summed with so many more bits, which absorb the rounding of its terms.
    private const int GuardBits = 16;

    // A fraction stays exact while both its parts have at most so many bits, and so does a power up to this one.
    private const int LongestExact = 1500;
    private const int HighestExactPower = 64;

    // These are far outside the range of a double. Smaller numbers count as 0, and larger ones are an error.
    private const int LargestExponent = 4000;
    private const long LargestAngle = 1L << 60;

    private static readonly Rational Half = new(1, 2);

    // ln 2 = 2 artanh(1/3).
    private static readonly Rational Ln2 = 2 * OddSeries(new Rational(1, 3), 1);

    /// <summary>By Machin's formula.</summary>
    public static Rational Pi { get; } = Approximate(16 * OddSeries(new Rational(1, 5), -1) - 4 * OddSeries(new Rational(1, 239), -1));

    /// <summary>In lowest terms, and rounded only if it has grown long.</summary>
    public static Rational Trim(Rational x)
    {
        Rational reduced = Fractions.Reduce(x);
        int length = Math.Max(Integers.BitLength(reduced.Numerator), Integers.BitLength(reduced.Denominator));
        return length <= LongestExact ? reduced : Approximate(reduced);
    }

    public static Rational Approximate(Rational x) => Round(x, Bits);

    /// <summary>Rounds away the error of a series, so that log10(1000) is 3 and not just below it.</summary>
    public static Rational Settle(Rational x) => Round(x, SettledBits);

    public static Rational Divide(Rational a, Rational b) => Trim(Fractions.Of(a.Numerator * b.Denominator, a.Denominator * b.Numerator));

    public static Rational Floor(Rational x)
    {
        BigInteger towardsZero = BigInteger.DivRem(x.Numerator, x.Denominator, out BigInteger remainder);
        bool wasRoundedUp = remainder.Sign * x.Denominator.Sign < 0;
        return wasRoundedUp ? towardsZero - 1 : towardsZero;
    }

    public static Rational Exp(Rational x)
    {
        if (x > LargestExponent)
        {
            throw Overflow();
        }

        if (x < -LargestExponent)
        {
            return 0;
        }

        int doublings = (int)Floor(Divide(x, Ln2) + Half).Numerator;
        return Approximate(Series(x - doublings * Ln2, i => (1, i)) * PowerOfTwo(doublings));
    }

    /// <summary>1 − exp(−x), without the cancellation that the formula has for small x.</summary>
    public static Rational OneLessExp(Rational x)
    {
        bool isSmall = x < Half && x > -Half;
        return Approximate(isSmall ? x * Series(-x, i => (1, i + 1)) : 1 - Exp(-x));
    }

    public static Rational Log(Rational x)
    {
        if (x <= 0)
        {
            throw new ArithmeticException("its argument is not positive");
        }

        // The mantissa is between 2/3 and 4/3, so that a logarithm near 0 is no difference of larger numbers.
        int doublings = Rounding.Log2(3 * x.Numerator, 2 * x.Denominator);
        Rational mantissa = x * PowerOfTwo(-doublings);
        return Approximate(doublings * Ln2 + 2 * OddSeries(Divide(mantissa - 1, mantissa + 1), 1));
    }

    public static Rational Sqrt(Rational x) => Power(x, Half);

    public static Rational Power(Rational x, Rational y)
    {
        bool isWholePower = y.Denominator.IsOne;
        if (isWholePower && BigInteger.Abs(y.Numerator) <= HighestExactPower)
        {
            int times = Math.Abs((int)y.Numerator);
            var power = new Rational(BigInteger.Pow(x.Numerator, times), BigInteger.Pow(x.Denominator, times));
            return y < 0 ? Divide(1, power) : Trim(power);
        }

        if (x.IsZero && y > 0)
        {
            return 0;
        }

        if (x < 0 && isWholePower)
        {
            return y.Numerator.IsEven ? Power(-x, y) : -Power(-x, y);
        }

        return Settle(Exp(Approximate(y * Log(x))));
    }

    public static Rational Sin(Rational x)
    {
        if (x >= LargestAngle || x <= -LargestAngle)
        {
            throw Overflow();
        }

        Rational halfTurns = Floor(Divide(x, Pi) + Half);
        Rational angle = Trim(x - halfTurns * Pi);
        Rational sine = angle * Series(-angle * angle, i => (1, 2 * i * (2 * i + 1)));
        return Settle(halfTurns.Numerator.IsEven ? sine : -sine);
    }

    public static Rational Atan(Rational x)
    {
        if (x < 0)
        {
            return -Atan(-x);
        }

        if (x > 1)
        {
            return Approximate(Pi / 2 - Atan(Divide(1, x)));
        }

        return x > Half ? Approximate(Pi / 4 + OddSeries(Divide(x - 1, x + 1), -1)) : OddSeries(x, -1);
    }

    /// <summary>u ± u³/3 + u⁵/5 ± …, which is artanh or arctan, for |u| ≤ 1/2.</summary>
    private static Rational OddSeries(Rational u, int sign) => Approximate(u * Series(sign * u * u, i => (2 * i - 1, 2 * i + 1)));

    /// <summary>1 + t₁ + t₂ + …, where term i is the one before it times u times a ratio. The terms are fixed-point numbers.</summary>
    private static Rational Series(Rational u, Func<int, (int Over, int Under)> ratio)
    {
        BigInteger unit = BigInteger.One << (Bits + GuardBits);
        BigInteger step = u.Numerator * unit / u.Denominator;
        BigInteger sum = 0;
        BigInteger term = unit;
        for (int i = 1; !term.IsZero; i++)
        {
            sum += term;
            term = term * step * ratio(i).Over / (unit * ratio(i).Under);
        }

        return new Rational(sum, unit);
    }

    private static Rational Round(Rational x, int bits)
    {
        if (x.Numerator.IsZero)
        {
            return 0;
        }

        BigInteger numerator = BigInteger.Abs(x.Numerator);
        BigInteger denominator = BigInteger.Abs(x.Denominator);
        int exponent = Rounding.Log2(numerator, denominator);
        if (exponent > LargestExponent)
        {
            throw Overflow();
        }

        if (exponent < -LargestExponent)
        {
            return 0;
        }

        Rational significand = Rounding.Scaled(numerator, denominator, bits - exponent) * x.Numerator.Sign * x.Denominator.Sign;
        return Fractions.Reduce(significand * PowerOfTwo(exponent - bits));
    }

    private static Rational PowerOfTwo(int exponent) =>
        new(BigInteger.One << Math.Max(exponent, 0), BigInteger.One << Math.Max(-exponent, 0));

    private static ArithmeticException Overflow() => new("a number in it is too large");
}
