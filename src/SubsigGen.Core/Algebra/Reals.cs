namespace SubsigGen.Core.Algebra;

/// <summary>
/// Elementary functions on fractions, to about 250 bits. <see cref="Math"/> differs in the last digit between operating
/// systems, and generated files must not. Plain arithmetic stays exact while its fractions are short.
/// </summary>
internal static class Reals
{
    private const int Bits = 256;
    private const int SettledBits = 200;
    private const int LongestExact = 1500;
    private const int LargestExponent = 4000;

    private static readonly Rational Half = new(1, 2);
    private static readonly Rational Ln2 = 2 * OddSeries(new Rational(1, 3), 1);

    public static Rational Pi { get; } = Approximate(16 * OddSeries(new Rational(1, 5), -1) - 4 * OddSeries(new Rational(1, 239), -1));

    /// <summary>In lowest terms, and rounded only if it has grown long.</summary>
    public static Rational Trim(Rational x) =>
        Fractions.Reduce(x) is var reduced
        && Math.Max(Integers.BitLength(reduced.Numerator), Integers.BitLength(reduced.Denominator)) <= LongestExact
            ? reduced
            : Approximate(reduced);

    public static Rational Approximate(Rational x) => Round(x, Bits);

    /// <summary>Rounds away the error of a series, so that log10(1000) is 3 and not just below it.</summary>
    public static Rational Settle(Rational x) => Round(x, SettledBits);

    public static Rational Divide(Rational a, Rational b) => Trim(Fractions.Of(a.Numerator * b.Denominator, a.Denominator * b.Numerator));

    public static Rational Floor(Rational x) =>
        BigInteger.DivRem(x.Numerator, x.Denominator, out BigInteger remainder) - (remainder.Sign * x.Denominator.Sign < 0 ? 1 : 0);

    public static Rational Exp(Rational x)
    {
        if (x < -LargestExponent || x > LargestExponent)
        {
            return x < 0 ? 0 : throw Overflow();
        }

        int doublings = (int)Floor(Divide(x, Ln2) + Half).Numerator;
        return Approximate(Series(x - doublings * Ln2, i => (1, i)) * PowerOfTwo(doublings));
    }

    /// <summary>1 − exp(−x), without the cancellation that the formula has for small x.</summary>
    public static Rational OneLessExp(Rational x) => Approximate(x < Half && x > -Half ? x * Series(-x, i => (1, i + 1)) : 1 - Exp(-x));

    public static Rational Log(Rational x)
    {
        // The mantissa is between 2/3 and 4/3, so that a logarithm near 0 is no difference of larger numbers.
        int doublings =
            x > 0 ? Rounding.Log2(3 * x.Numerator, 2 * x.Denominator) : throw new ArithmeticException("its argument is not positive");
        Rational mantissa = x * PowerOfTwo(-doublings);
        return Approximate(doublings * Ln2 + 2 * OddSeries(Divide(mantissa - 1, mantissa + 1), 1));
    }

    public static Rational Sqrt(Rational x) => Power(x, Half);

    public static Rational Power(Rational x, Rational y)
    {
        if (y.Denominator.IsOne && BigInteger.Abs(y.Numerator) <= 64)
        {
            Rational power = new(
                BigInteger.Pow(x.Numerator, Math.Abs((int)y.Numerator)),
                BigInteger.Pow(x.Denominator, Math.Abs((int)y.Numerator))
            );
            return y < 0 ? Divide(1, power) : Trim(power);
        }

        return x.IsZero && y > 0 ? 0
            : x < 0 && y.Denominator.IsOne ? (y.Numerator.IsEven ? 1 : -1) * Power(-x, y)
            : Settle(Exp(Approximate(y * Log(x))));
    }

    public static Rational Sin(Rational x)
    {
        Rational turns = x < 1L << 60 && x > -(1L << 60) ? Floor(Divide(x, Pi) + Half) : throw Overflow();
        Rational angle = Trim(x - turns * Pi);
        return Settle((turns.Numerator.IsEven ? angle : -angle) * Series(-angle * angle, i => (1, 2 * i * (2 * i + 1))));
    }

    public static Rational Atan(Rational x) =>
        x < 0 ? -Atan(-x)
        : x > 1 ? Approximate(Pi / 2 - Atan(Divide(1, x)))
        : x > Half ? Approximate(Pi / 4 + OddSeries(Divide(x - 1, x + 1), -1))
        : OddSeries(x, -1);

    /// <summary>u ± u³/3 + u⁵/5 ± …, which is artanh or arctan, for |u| ≤ 1/2.</summary>
    private static Rational OddSeries(Rational u, int sign) => Approximate(u * Series(sign * u * u, i => (2 * i - 1, 2 * i + 1)));

    /// <summary>1 + t₁ + t₂ + …, where term i is the one before it times u times a ratio.</summary>
    private static Rational Series(Rational u, Func<int, (int Over, int Under)> ratio)
    {
        BigInteger unit = BigInteger.One << (Bits + 16),
            step = u.Numerator * unit / u.Denominator,
            sum = 0,
            term = unit;
        for (int i = 1; !term.IsZero; i++)
        {
            sum += term;
            term = term * step * ratio(i).Over / (unit * ratio(i).Under);
        }

        return new Rational(sum, unit);
    }

    private static Rational Round(Rational x, int bits)
    {
        BigInteger numerator = BigInteger.Abs(x.Numerator),
            denominator = BigInteger.Abs(x.Denominator);
        int exponent = numerator.IsZero ? int.MinValue : Rounding.Log2(numerator, denominator);
        return exponent < -LargestExponent ? 0
            : exponent > LargestExponent ? throw Overflow()
            : Fractions.Reduce(
                (Rational)(Rounding.Scaled(numerator, denominator, bits - exponent) * x.Numerator.Sign * x.Denominator.Sign)
                    * PowerOfTwo(exponent - bits)
            );
    }

    private static Rational PowerOfTwo(int exponent) =>
        new(BigInteger.One << Math.Max(exponent, 0), BigInteger.One << Math.Max(-exponent, 0));

    private static ArithmeticException Overflow() => new("a number in it is too large");
}
