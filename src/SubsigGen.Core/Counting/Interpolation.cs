using System.Runtime.CompilerServices;

namespace SubsigGen.Core.Counting;

/// <summary>Newton's interpolation at the points 1, 2, 3, …, modulo one prime and in place.</summary>
internal sealed class Interpolation(PrimeField field, double[] data, CancellationToken cancellation)
{
    private readonly Modulus modulus = field.Modulus;

    /// <summary>
    /// Along one axis of a table, turns the values of h at the odds t = 1, 2, … into the coefficients of (1 + t)^m·h, which count states.
    /// </summary>
    /// <param name="m">The number of components on the axis.</param>
    /// <param name="stride">How far apart the neighbours on the axis are.</param>
    /// <param name="known">How many places at each end hold their coefficients already. The values stand between them.</param>
    public void ValuesToCounts(int m, int stride, int known)
    {
        int degree = m - 2 * known;
        long[] growth = Arrays.Of(degree + 1, i => Growth(i, m));
        for (int line = 0; line < data.Length; line += (m + 1) * stride)
        {
            int start = line + known * stride;
            Scale(start, degree, stride, i => growth[i]);
            if (known > 0)
            {
                RemoveKnownTerms(line, m, stride, known);
            }

            // The k-th forward difference at 1, divided by k!, is the coefficient of (t − 1) (t − 2) … (t − k).
            for (int k = 1; k <= degree; k++)
            {
                AddMultiple(start + k * stride, (degree + 1 - k) * stride, -stride, -1);
            }

            Scale(start, degree, stride, field.InverseFactorial);

            // Horner's rule multiplies those products out.
            for (int k = degree; k > 0; k--)
            {
                AddMultiple(start + (k - 1) * stride, (degree + 1 - k) * stride, stride, -k);
            }
        }
    }

    /// <summary>
    /// The transpose of <see cref="ValuesToCounts"/>: turns weights on the counts into weights on the values, so that a
    /// weighted sum of counts needs no interpolation.
    /// </summary>
    public void CountWeightsToValueWeights(int m)
    {
        for (int k = 1; k <= m; k++)
        {
            AddMultiple(k, m + 1 - k, -1, -k);
        }

        Scale(0, m, 1, field.InverseFactorial);
        for (int k = m; k > 0; k--)
        {
            AddMultiple(k - 1, m + 1 - k, 1, -1);
        }

        Scale(0, m, 1, i => Growth(i, m));
    }

    /// <summary>(1 + t)^m at the point with this index, whose odds are t = index + 1.</summary>
    private long Growth(int index, int m) => modulus.Power(index + 2, m);

    /// <summary>Subtracts the known terms from each value, and divides by t^known. That leaves a polynomial of the other coefficients.</summary>
    private void RemoveKnownTerms(int line, int m, int stride, int known)
    {
        int firstHigh = m + 1 - known;
        for (int t = 1; t <= firstHigh - known; t++)
        {
            cancellation.ThrowIfCancellationRequested();
            long highPower = modulus.Power(t, firstHigh);
            long reciprocal = modulus.Inverse(modulus.Power(t, known));
            for (int column = line; column < line + stride; column++)
            {
                long low = ValueAt(t, column, known, stride);
                long high = ValueAt(t, column + firstHigh * stride, known, stride);
                int place = column + (known + t - 1) * stride;
                long rest = ((long)data[place] - modulus.MultiplyAdd(high, highPower, low)) % modulus.Prime;
                data[place] = modulus.Centred(modulus.Multiply(rest, reciprocal));
            }
        }
    }

    /// <summary>The polynomial with so many coefficients from a start, by Horner's rule.</summary>
    [MethodImpl(Hot.Loop)]
    private long ValueAt(int t, int start, int coefficients, int stride)
    {
        long value = 0;
        for (int k = coefficients - 1; k >= 0; k--)
        {
            value = modulus.MultiplyAdd(value, t, (long)data[start + k * stride]);
        }

        return value;
    }

    private void Scale(int start, int m, int stride, Func<int, long> factorAt)
    {
        for (int k = 0; k <= m; k++)
        {
            long factor = factorAt(k);
            for (int i = start + k * stride; i < start + (k + 1) * stride; i++)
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
