/// <summary>
/// A number modulo a prime that each run draws anew from the 2.09e17 primes of 64 bits. A wrong entry differs from the right one by a
/// fraction whose numerator has at most 6,401 bits, and so at most 101 such factors. Otherwise two different polynomials, of degree at
/// most 2,000, must agree at a random point (Schwartz and Zippel). 101 / 2.09e17 + 2,000 / 2^63 is below 2^-50.
/// </summary>
internal readonly record struct Residue(ulong Value)
{
    private static readonly ulong Prime = Enumerable.InfiniteSequence(0, 1).Select(_ => RandomBits() | (1UL << 63) | 1).First(IsPrime);

    public static implicit operator Residue(int value) => Of(value);

    public static Residue operator +(Residue a, Residue b) => a - new Residue(Prime - b.Value);

    public static Residue operator -(Residue a, Residue b) => new(a.Value - b.Value + (a.Value < b.Value ? Prime : 0));

    public static Residue operator *(Residue a, Residue b) => new((ulong)(Math.BigMul(a.Value, b.Value) % Prime));

    public static Residue operator /(Residue a, Residue b) => b.Value != 0 ? a * b.Power(Prime - 2) : throw new DivideByZeroException();

    public static Residue Of(BigInteger value) => new((ulong)((value % Prime + Prime) % Prime));

    public static Residue Random() => new(Enumerable.InfiniteSequence(0, 1).Select(_ => RandomBits()).First(bits => bits < Prime));

    public Residue Power(ulong exponent) => new((ulong)BigInteger.ModPow(Value, exponent, Prime));

    private static ulong RandomBits() => BitConverter.ToUInt64(System.Security.Cryptography.RandomNumberGenerator.GetBytes(sizeof(ulong)));

    /// <summary>The test of Miller and Rabin, which these bases make exact for 64 bits.</summary>
    private static bool IsPrime(ulong n)
    {
        int twos = BitOperations.TrailingZeroCount(n - 1);
        BigInteger Power(int a, int halvings) => BigInteger.ModPow(a, (n - 1) >> halvings, n);
        int[] bases = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
        return bases.All(a => Power(a, twos).IsOne || Enumerable.Range(1, twos).Any(halvings => Power(a, halvings) == n - 1));
    }
}

internal sealed record Fraction(BigInteger Numerator, BigInteger Denominator)
{
    // A right entry has a numerator and a denominator below 3^2000, which has 955 digits. 960 digits are less than 3,200 bits.
    private static readonly Regex Form = new(@"\A(0|-?[1-9][0-9]{0,959})(?:/(?!1\z)([1-9][0-9]{0,959}))?\z");

    public Residue Residue => Residue.Of(Numerator) / Residue.Of(Denominator);

    public static Fraction Parse(object text)
    {
        GroupCollection parts = Form.Match((string)text).Groups;
        Require(parts[0].Success, "an entry is no fraction, or is too long to be right");
        BigInteger Part(int group) => parts[group].Success ? BigInteger.Parse(parts[group].Value, provider: null) : 1;
        Require(BigInteger.GreatestCommonDivisor(Part(1), Part(2)).IsOne, $"{text} is not in lowest terms");
        return new Fraction(Part(1), Part(2));
    }

    /// <summary>Whether neither neighbour of the double is nearer. A tie goes to the double whose last bit is 0.</summary>
    public bool RoundsTo(double value)
    {
        BigInteger Distance(double to) => BigInteger.Abs(Fixed.Of(to) * Denominator - Numerator * Fixed.One);
        BigInteger rival = BigInteger.Min(Distance(Math.BitDecrement(value)), Distance(Math.BitIncrement(value)));
        bool isEven = long.IsEvenInteger(BitConverter.DoubleToInt64Bits(value));
        return !double.IsNegative(value) && (Distance(value) < rival || (Distance(value) == rival && isEven));
    }
}

/// <summary>Numbers in units of 2^-1200. Every double is one exactly, and what a product loses is 2^-126 of the smallest double.</summary>
internal static class Fixed
{
    public const int Bits = 1200;
    private const int FractionBits = 52;

    public static readonly BigInteger One = BigInteger.One << Bits;

    public static BigInteger Of(double value) => Times(One, value);

    public static BigInteger Times(BigInteger number, double factor)
    {
        int shift = factor == 0 ? 0 : FractionBits - Math.ILogB(factor);
        return (number * new BigInteger(Math.ScaleB(factor, shift))) >> shift;
    }

    public static bool IsWithin(double value, BigInteger exact, Bound bound)
    {
        BigInteger allowed = ((exact * bound.Roundings) >> (FractionBits + 1)) + Of(double.Epsilon) * bound.Underflows;
        BigInteger ownError = Of(double.Epsilon) >> FractionBits;
        return double.IsFinite(value) && BigInteger.Abs(Of(value) - exact) <= allowed + ownError;
    }
}
