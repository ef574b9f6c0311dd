namespace SubsigGen.Core.Counting;

/// <summary>Scalar arithmetic modulo a prime below 2^49. Operands lie between −p and p; results are from 0 to p − 1.</summary>
internal readonly struct Modulus(long prime)
{
    /// <summary>The largest prime that this arithmetic allows.</summary>
    public static readonly Modulus Wide = new((1L << 49) - 81);

    private readonly double reciprocal = 1.0 / prime;

    public long Prime => prime;

    public long Multiply(long a, long b)
    {
        // The quotient is estimated to within one, so the wrapped difference is the true one.
        long remainder = unchecked(a * b - (long)((double)a * b * reciprocal) * prime);
        return Normalized(remainder < 0 ? remainder + prime : remainder);
    }

    public long MultiplyAdd(long a, long b, long c) => Normalized(Multiply(a, b) + c);

    public long Power(long value, long exponent)
    {
        long result = 1;
        while (exponent > 0)
        {
            if (exponent % 2 == 1)
            {
                result = Multiply(result, value);
            }

            value = Multiply(value, value);
            exponent /= 2;
        }

        return result;
    }

    /// <summary>By Fermat's little theorem.</summary>
    public long Inverse(long value) => Power(value, prime - 2);

    /// <summary>The representative of least magnitude, which is how <see cref="Lanes"/> holds a residue.</summary>
    public double Centred(long residue) => residue > prime / 2 ? residue - prime : residue;

    /// <summary>Brings a value between −p and 2p into the range from 0 to p − 1.</summary>
    private long Normalized(long value)
    {
        if (value < 0)
        {
            return value + prime;
        }

        return value < prime ? value : value - prime;
    }
}
