using System.Runtime.CompilerServices;

namespace SubsigGen.Core.Algebra;

/// <summary>The coefficients of f(x + 1) by Horner's rule: n²/2 additions of long integers, done a vector of digits at a time.</summary>
internal static class TaylorShift
{
    private const int DigitBytes = 4;
    private const int DigitBits = 8 * DigitBytes;

    // A pass at most doubles a digit, so a long has room for this many before the carries must be moved on.
    private const int PassesPerCarry = 30;

    // For fewer coefficients, the conversion to digits costs more than it saves.
    private const int ShortestTuned = 32;

    public static BigInteger[] Apply(BigInteger[] coefficients, WorkBudget work)
    {
        int n = coefficients.Length;
        int bits = 0;
        foreach (BigInteger coefficient in coefficients)
        {
            bits = Math.Max(bits, Integers.BitLength(coefficient));
        }

        // Each pass adds at most one bit. One more digit rounds the length up, and another holds the sign.
        int digits = (bits + n) / DigitBits + 2;
        if (n < ShortestTuned)
        {
            work.Charge(CostModel.PlainTaylorShift(n, digits));
            return Plain(coefficients);
        }

        work.Charge(CostModel.TunedTaylorShift(n, digits));
        return Tuned(coefficients, digits, work.Cancellation);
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
        long[] a = ToDigits(coefficients, digits);
        for (int pass = coefficients.Length - 2; pass >= 0; pass--)
        {
            int i = pass * digits;
            int end = a.Length - digits;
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

        return FromDigits(a, digits);
    }

    /// <summary>The numbers one after another, each with its lowest digit first. The digits of a negative number are negative.</summary>
    [MethodImpl(Hot.Loop)]
    private static long[] ToDigits(BigInteger[] numbers, int digits)
    {
        var a = new long[numbers.Length * digits];
        for (int j = 0; j < numbers.Length; j++)
        {
            byte[] bytes = BigInteger.Abs(numbers[j]).ToByteArray();
            int sign = numbers[j].Sign;
            for (int b = 0; b < bytes.Length; b++)
            {
                a[j * digits + b / DigitBytes] += sign * ((long)bytes[b] << (8 * (b % DigitBytes)));
            }
        }

        return a;
    }

    /// <summary>After a carry the top digit of each number is 0 or −1, so the low halves of the digits are its two's complement.</summary>
    [MethodImpl(Hot.Loop)]
    private static BigInteger[] FromDigits(long[] a, int digits)
    {
        var numbers = new BigInteger[a.Length / digits];
        var bytes = new byte[DigitBytes * digits];
        for (int j = 0; j < numbers.Length; j++)
        {
            for (int b = 0; b < bytes.Length; b++)
            {
                bytes[b] = (byte)(a[j * digits + b / DigitBytes] >> (8 * (b % DigitBytes)));
            }

            numbers[j] = new BigInteger(bytes);
        }

        return numbers;
    }

    [MethodImpl(Hot.Loop)]
    private static void Carry(long[] a, int first, int digits)
    {
        for (int start = first; start < a.Length; start += digits)
        {
            for (int i = start; i < start + digits - 1; i++)
            {
                a[i + 1] += a[i] >> DigitBits;
                a[i] &= uint.MaxValue;
            }
        }
    }
}
