using System.Runtime.CompilerServices;

namespace SubsigGen.Core.Algebra;

/// <summary>The coefficients of f(x + 1) by Horner's rule: n²/2 additions of long integers, done a vector of digits at a time.</summary>
internal static class TaylorShift
{
    private const int DigitBits = 32;

    // A pass at most doubles a digit, so a long has room for this many before the carries must be moved on.
    private const int PassesPerCarry = 30;

    private const int ShortestTuned = 32;

    public static BigInteger[] Apply(BigInteger[] coefficients, WorkBudget work)
    {
        int n = coefficients.Length,
            bits = 0;
        foreach (BigInteger coefficient in coefficients)
        {
            bits = Math.Max(bits, Integers.BitLength(coefficient));
        }

        int digits = (bits + n) / DigitBits + 2;
        work.Charge(n * (n < ShortestTuned ? n * (15.0 + digits) : digits * (n / 5.0 + 20)));
        return n < ShortestTuned ? Plain(coefficients) : Tuned(coefficients, digits, work.Cancellation);
    }

    public static BigInteger[] Plain(BigInteger[] coefficients)
    {
        BigInteger[] a = [.. coefficients];
        for (int pass = a.Length - 2; pass >= 0; pass--)
        {
            for (int j = pass; j < a.Length - 1; j++)
            {
                a[j] += a[j + 1];
            }
        }

        return a;
    }

    [MethodImpl(Hot.Loop)]
    private static BigInteger[] Tuned(BigInteger[] coefficients, int digits, CancellationToken cancellation)
    {
        var a = new long[coefficients.Length * digits];
        for (int j = 0; j < coefficients.Length; j++)
        {
            byte[] bytes = BigInteger.Abs(coefficients[j]).ToByteArray();
            for (int b = 0, sign = coefficients[j].Sign; b < bytes.Length; b++)
            {
                a[j * digits + b / 4] += sign * ((long)bytes[b] << (8 * (b % 4)));
            }
        }

        for (int pass = coefficients.Length - 2; pass >= 0; pass--)
        {
            int i = pass * digits,
                end = a.Length - digits;
            for (; i + Vector<long>.Count <= end; i += Vector<long>.Count)
            {
                (new Vector<long>(a, i) + new Vector<long>(a, i + digits)).CopyTo(a, i);
            }

            for (; i < end; i++)
            {
                a[i] += a[i + digits];
            }

            if (pass % PassesPerCarry == 0)
            {
                cancellation.ThrowIfCancellationRequested();
                Carry(a, pass * digits, digits);
            }
        }

        // The top digit of each number is now 0 or −1, so the low halves of the digits are its two's complement.
        var number = new byte[4 * digits];
        return Arrays.Of(
            coefficients.Length,
            j =>
            {
                for (int b = 0; b < number.Length; b++)
                {
                    number[b] = (byte)(a[j * digits + b / 4] >> (8 * (b % 4)));
                }

                return new BigInteger(number);
            }
        );
    }

    [MethodImpl(Hot.Loop)]
    private static void Carry(long[] a, int start, int digits)
    {
        for (; start < a.Length; start += digits)
        {
            for (int i = start; i < start + digits - 1; i++)
            {
                a[i + 1] += a[i] >> DigitBits;
                a[i] &= uint.MaxValue;
            }
        }
    }
}
