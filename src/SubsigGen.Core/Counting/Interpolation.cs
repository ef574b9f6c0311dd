using System.Runtime.CompilerServices;

namespace SubsigGen.Core.Counting;

/// <summary>Newton's interpolation at the points 0, 1, …, m, modulo one prime and in place.</summary>
internal sealed class Interpolation(PrimeField field, double[] data, CancellationToken cancellation)
{
    private readonly Modulus modulus = field.Modulus;

    /// <summary>
    /// Along one axis of a table, turns the values of h at the odds t = 0, …, m into the coefficients of
    /// (1 + t)^m·h, which count states. Neighbours on the axis are <paramref name="stride"/> apart.
    /// </summary>
    public void ValuesToCounts(int m, int stride)
    {
        long[] growth = Arrays.Of(m + 1, t => modulus.Power(1 + t, m));
        for (int start = 0; start < data.Length; start += (m + 1) * stride)
        {
            // The k-th forward difference at 0, divided by k!, is the coefficient of t (t − 1) … (t − k + 1).
            Scale(start, m, stride, t => growth[t]);
            for (int k = 1; k <= m; k++)
            {
                AddMultiple(start + k * stride, (m + 1 - k) * stride, -stride, -1);
            }

            Scale(start, m, stride, field.InverseFactorial);

            // Horner's rule multiplies those products out.
            for (int k = m - 1; k > 0; k--)
            {
                AddMultiple(start + k * stride, (m - k) * stride, stride, -k);
            }
        }
    }

    /// <summary>
    /// The transpose of <see cref="ValuesToCounts"/>: turns weights on the counts into weights on the values, so that a
    /// weighted sum of counts needs no interpolation.
    /// </summary>
    public void CountWeightsToValueWeights(int m)
    {
        for (int k = 1; k < m; k++)
        {
            AddMultiple(k + 1, m - k, -1, -k);
        }

        Scale(0, m, 1, field.InverseFactorial);
        for (int k = m; k > 0; k--)
        {
            AddMultiple(k - 1, m + 1 - k, 1, -1);
        }

        Scale(0, m, 1, t => modulus.Power(1 + t, m));
    }

    private void Scale(int start, int m, int stride, Func<int, long> factorAt)
    {
        for (int t = 0; t <= m; t++)
        {
            long factor = factorAt(t);
            for (int i = start + t * stride; i < start + (t + 1) * stride; i++)
            {
                data[i] = modulus.Centred(modulus.Multiply((long)data[i], factor));
            }
        }
    }

    /// <summary>data[i] += factor·data[i + offset] for all i at once: the loop runs towards the source, so it reads old values.</summary>
    [MethodImpl(Hot.Loop)]
    private void AddMultiple(int start, int count, int offset, int factor)
    {
        cancellation.ThrowIfCancellationRequested();
        var lanes = new Lanes(modulus);
        var factors = new Vector<double>(factor);
        int done = 0;
        for (; done + lanes.Count <= count; done += lanes.Count)
        {
            int i = offset > 0 ? start + done : start + count - done - lanes.Count;
            lanes.MultiplyAdd(new Vector<double>(data, i + offset), factors, new Vector<double>(data, i)).CopyTo(data, i);
        }

        for (; done < count; done++)
        {
            int i = offset > 0 ? start + done : start + count - done - 1;
            data[i] = modulus.Centred(modulus.MultiplyAdd((long)data[i + offset], factor, (long)data[i]));
        }
    }
}
