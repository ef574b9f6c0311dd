namespace SubsigGen.Core.Analysis.Missions;

/// <summary>
/// The exponential and the logarithm from the four basic operations, which round alike on every runtime. Those of
/// <see cref="Math"/> differ in the last digit between systems, and generated files must not.
/// </summary>
internal static class PortableMath
{
    private const double Ln2 = 0.6931471805599453;

    // Ln2 in two parts. The first has 32 significant bits, so its product with a binary exponent is exact.
    private const double Ln2High = 0.6931471803691238;
    private const double Ln2Low = 1.9082149292705877e-10;
    private const double SquareRootOf2 = 1.4142135623730951;

    // Beyond these, the exponential is 0 or infinite as a double.
    private const double LeastArgument = -746;
    private const double GreatestArgument = 710;

    private const int FractionBits = 52;
    private const int ExponentBias = 1023;

    // With these many terms, each series is exact to the last bit on the range to which its argument is reduced.
    private const int ExponentialTerms = 14;
    private const int TermsNearZero = 6;
    private const double NearZero = 1e-3;
    private const int LogarithmTerms = 12;

    private static readonly double[] Reciprocals = Arrays.Of(2 * LogarithmTerms, i => 1.0 / Math.Max(i, 1));

    public static double Exp(double x)
    {
        if (x < LeastArgument)
        {
            return 0;
        }

        if (x > GreatestArgument)
        {
            return double.PositiveInfinity;
        }

        int doublings = (int)Math.Floor(x / Ln2 + 0.5);
        double rest = x - doublings * Ln2High - doublings * Ln2Low;

        // Two factors, since one power of two could be out of range when the product is not.
        return (1 + rest * RelativeGrowth(rest)) * PowerOfTwo(doublings / 2) * PowerOfTwo(doublings - doublings / 2);
    }

    /// <summary>1 − exp(−x) for x ≥ 0, without the cancellation that the formula has for small x.</summary>
    public static double OneLessExp(double x) => x < Ln2 / 2 ? x * RelativeGrowth(-x) : 1 - Exp(-x);

    /// <summary>The natural logarithm of a positive, finite number.</summary>
    public static double Log(double x)
    {
        int doublings = 0;
        if (x < PowerOfTwo(1 - ExponentBias))
        {
            x *= PowerOfTwo(FractionBits);
            doublings = -FractionBits;
        }

        long bits = BitConverter.DoubleToInt64Bits(x);
        int exponent = (int)(bits >> FractionBits) - ExponentBias;
        double mantissa = BitConverter.Int64BitsToDouble(bits - ((long)exponent << FractionBits));
        doublings += exponent;
        if (mantissa > SquareRootOf2)
        {
            mantissa /= 2;
            doublings++;
        }

        // log m = 2 (u + u³/3 + u⁵/5 + …) for u = (m − 1) / (m + 1).
        double u = (mantissa - 1) / (mantissa + 1);
        double sum = 0;
        for (int term = LogarithmTerms - 1; term >= 0; term--)
        {
            sum = sum * u * u + Reciprocals[2 * term + 1];
        }

        return doublings * Ln2High + (doublings * Ln2Low + 2 * u * sum);
    }

    /// <summary>(exp(x) − 1) / x, for |x| up to half of ln 2.</summary>
    private static double RelativeGrowth(double x)
    {
        double sum = 1;
        for (int term = Math.Abs(x) < NearZero ? TermsNearZero : ExponentialTerms; term >= 2; term--)
        {
            sum = 1 + sum * (x * Reciprocals[term]);
        }

        return sum;
    }

    private static double PowerOfTwo(int exponent) => BitConverter.Int64BitsToDouble((long)(exponent + ExponentBias) << FractionBits);
}
