using System.Globalization;

namespace SubsigGen.Core.Algebra;

internal static class Integers
{
    public static string Text(BigInteger value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>The number of bits of the magnitude.</summary>
    public static int BitLength(BigInteger value)
    {
#if NET
        return (int)BigInteger.Abs(value).GetBitLength();
#else
        byte[] bytes = BigInteger.Abs(value).ToByteArray();
        int bits = 8 * (bytes.Length - 1);
        for (int top = bytes[bytes.Length - 1]; top > 0; top >>= 1)
        {
            bits++;
        }

        return bits;
#endif
    }

    /// <summary>C(n, 0), …, C(n, n).</summary>
    public static BigInteger[] Binomials(int n)
    {
        var row = new BigInteger[n + 1];
        BigInteger entry = BigInteger.One;
        for (int k = 0; k <= n / 2; k++)
        {
            row[k] = entry;
            row[n - k] = entry;
            entry = entry * (n - k) / (k + 1);
        }

        return row;
    }

    public static BigInteger Binomial(int n, int k)
    {
        if (k < 0 || k > n)
        {
            return 0;
        }

        BigInteger result = 1;
        for (int i = 1; i <= Math.Min(k, n - k); i++)
        {
            result = result * (n - i + 1) / i;
        }

        return result;
    }

    /// <summary>lcm(1, …, n): the product of the highest power of each prime up to n.</summary>
    public static BigInteger LeastCommonMultiple(int n)
    {
        BigInteger result = 1;
        var composite = new bool[n + 1];
        for (int prime = 2; prime <= n; prime++)
        {
            if (composite[prime])
            {
                continue;
            }

            for (int multiple = 2 * prime; multiple <= n; multiple += prime)
            {
                composite[multiple] = true;
            }

            for (int rest = n; rest >= prime; rest /= prime)
            {
                result *= prime;
            }
        }

        return result;
    }

    /// <summary>The nearest integer to a quotient of positive numbers, ties to even.</summary>
    public static BigInteger RoundedQuotient(BigInteger numerator, BigInteger denominator)
    {
        BigInteger quotient = BigInteger.DivRem(numerator, denominator, out BigInteger remainder);
        int side = (remainder * 2).CompareTo(denominator);
        return side > 0 || (side == 0 && !quotient.IsEven) ? quotient + 1 : quotient;
    }
}
