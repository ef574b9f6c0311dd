using System.Runtime.CompilerServices;

namespace SubsigGen.Core.Counting;

/// <summary>A k-out-of-m module whose inputs all have the reliability x, without its diagram of about k·(m − k) nodes.</summary>
internal static class ClosedForms
{
    /// <summary>
    /// The probability that at least k work. That is also the probability that no m − k + 1 fail, so the shorter sum is taken.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    public static Vector<double> AtLeast(PrimeField field, int k, int m, Vector<double> x)
    {
        Vector<double> one = Vector<double>.One;
        return 2 * k > m ? UpperTail(field, k, m, x) : one - UpperTail(field, m - k + 1, m, one - x);
    }

    /// <summary>The probability that one input decides, which it does when exactly k − 1 of the others work.</summary>
    [MethodImpl(Hot.Loop)]
    public static Vector<double> Pivotal(PrimeField field, int k, int m, Vector<double> x)
    {
        var lanes = new Lanes(field.Modulus);
        Vector<double> oneWay = lanes.Multiply(lanes.Power(x, k - 1), lanes.Power(Vector<double>.One - x, m - k));
        return lanes.Multiply(Binomial(field, m - 1, k - 1), oneWay);
    }

    /// <summary>The sum of C(m, j) x^j (1 − x)^(m − j) over j ≥ k, by Horner's rule.</summary>
    [MethodImpl(Hot.Loop)]
    private static Vector<double> UpperTail(PrimeField field, int k, int m, Vector<double> x)
    {
        var lanes = new Lanes(field.Modulus);
        Vector<double> sum = Vector<double>.One;
        Vector<double> restFailed = Vector<double>.One;
        for (int j = m - 1; j >= k; j--)
        {
            restFailed = lanes.Multiply(Vector<double>.One - x, restFailed);
            sum = lanes.MultiplyAdd(x, sum, lanes.Multiply(Binomial(field, m, j), restFailed));
        }

        return lanes.Multiply(lanes.Power(x, k), sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Binomial(PrimeField field, int n, int k) => new(field.Modulus.Centred(field.Binomial(n, k)));
}
