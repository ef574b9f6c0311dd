namespace SubsigGen.Core.Algebra;

/// <summary>The integer coefficients of a polynomial, dense, with one axis for each variable. The last axis varies fastest.</summary>
internal sealed class CoefficientTable(int[] lengths, BigInteger[] entries)
{
    public int[] Lengths => lengths;

    public BigInteger[] Entries => entries;

    public static CoefficientTable Zeros(int[] lengths)
    {
        double size = lengths.Aggregate(1.0, (product, length) => product * length);
        Limits.Require(size, Limits.PolynomialCoefficients, "the coefficients of a polynomial (zeros included)");
        return new CoefficientTable(lengths, new BigInteger[(int)size]);
    }

    public int Stride(int axis)
    {
        int stride = 1;
        for (int later = axis + 1; later < lengths.Length; later++)
        {
            stride *= lengths[later];
        }

        return stride;
    }

    /// <summary>Each nonzero entry with its exponents. The array of exponents is reused from one term to the next.</summary>
    public IEnumerable<(int[] Exponents, BigInteger Coefficient)> Terms()
    {
        var exponents = new int[lengths.Length];
        foreach (BigInteger entry in entries)
        {
            if (!entry.IsZero)
            {
                yield return (exponents, entry);
            }

            // The exponents count up like the digits of a number.
            for (int axis = lengths.Length - 1; axis >= 0; axis--)
            {
                exponents[axis]++;
                if (exponents[axis] < lengths[axis])
                {
                    break;
                }

                exponents[axis] = 0;
            }
        }
    }

    /// <summary>
    /// Each nonzero entry with its place in another table, in which axis i becomes <c>axes[i]</c>, or vanishes if that is negative.
    /// </summary>
    public List<(int Index, BigInteger Coefficient)> PlacedIn(CoefficientTable other, int[] axes)
    {
        int[] strides = Array.ConvertAll(axes, axis => axis < 0 ? 0 : other.Stride(axis));
        var placed = new List<(int, BigInteger)>();
        foreach ((int[] exponents, BigInteger coefficient) in Terms())
        {
            int index = 0;
            for (int axis = 0; axis < strides.Length; axis++)
            {
                index += exponents[axis] * strides[axis];
            }

            placed.Add((index, coefficient));
        }

        return placed;
    }

    /// <summary>The shortest lengths that hold every nonzero entry.</summary>
    public int[] TightLengths() => Arrays.Of(lengths.Length, axis => Degree(axis) + 1);

    /// <summary>Replaces each line along one axis by a line of the given length. The rule reads the old line by index.</summary>
    public CoefficientTable MapLines(int axis, int length, Func<Func<int, BigInteger>, BigInteger[]> rule)
    {
        CoefficientTable result = Zeros(Arrays.Of(lengths.Length, i => i == axis ? length : lengths[i]));
        int stride = Stride(axis);
        int first = 0;
        Func<int, BigInteger> read = power => power < lengths[axis] ? entries[first + power * stride] : BigInteger.Zero;
        for (int line = 0; line < entries.Length / lengths[axis]; line++)
        {
            int outer = line / stride;
            int inner = line % stride;
            first = outer * lengths[axis] * stride + inner;
            BigInteger[] mapped = rule(read);
            for (int power = 0; power < length; power++)
            {
                result.Entries[(outer * length + power) * stride + inner] = mapped[power];
            }
        }

        return result;
    }

    /// <summary>The highest power along an axis that has a nonzero entry, or 0.</summary>
    private int Degree(int axis)
    {
        int stride = Stride(axis);
        for (int power = lengths[axis] - 1; power > 0; power--)
        {
            for (int start = power * stride; start < entries.Length; start += stride * lengths[axis])
            {
                if (Array.FindIndex(entries, start, stride, entry => !entry.IsZero) >= 0)
                {
                    return power;
                }
            }
        }

        return 0;
    }
}
