namespace SubsigGen.Core.Counting;

/// <summary>Scalar arithmetic modulo a prime below 2^49. Operands lie between −p and p; results are from 0 to p − 1.</summary>
internal readonly struct Modulus(long prime)
{
    public static readonly Modulus Wide = new((1L << 49) - 81);

    private readonly double reciprocal = 1.0 / prime;

    public long Prime => prime;

    public long Multiply(long a, long b)
    {
        // The quotient is estimated to within one, so the wrapped difference is the true one.
        long remainder = unchecked(a * b - (long)((double)a * b * reciprocal) * prime);
        remainder += remainder < 0 ? prime : 0;
        return remainder < 0 ? remainder + prime
            : remainder >= prime ? remainder - prime
            : remainder;
    }

    public long MultiplyAdd(long a, long b, long c)
    {
        long sum = Multiply(a, b) + c;
        return sum < 0 ? sum + prime
            : sum >= prime ? sum - prime
            : sum;
    }

    public long Power(long value, long exponent)
    {
        long result = 1;
        for (; exponent > 0; exponent >>= 1, value = Multiply(value, value))
        {
            result = (exponent & 1) != 0 ? Multiply(result, value) : result;
        }

        return result;
    }

    public long Inverse(long value) => Power(value, prime - 2);

    /// <summary>The representative of least magnitude, which is how <see cref="Lanes"/> holds a residue.</summary>
    public double Centred(long residue) => residue > prime / 2 ? residue - prime : residue;
}
