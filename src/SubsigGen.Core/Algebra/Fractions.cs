namespace SubsigGen.Core.Algebra;

/// <summary>
/// <see cref="Rational"/> does not reduce by itself. Every fraction that leaves the engine is made here, in lowest terms.
/// </summary>
internal static class Fractions
{
    public static Rational Of(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
        {
            throw new DivideByZeroException("A fraction has the denominator 0. Note that default(Rational) is not a number.");
        }

        BigInteger divisor = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        return new Rational(numerator / divisor, denominator / divisor);
    }

    public static Rational Reduce(Rational value) => Of(value.Numerator, value.Denominator);

    public static Rational Sum(IEnumerable<Rational> terms)
    {
        (BigInteger[] numerators, BigInteger denominator) = OverCommonDenominator([.. terms]);
        return Of(numerators.Aggregate(BigInteger.Zero, BigInteger.Add), denominator);
    }

    public static (BigInteger[] Numerators, BigInteger Denominator) OverCommonDenominator(Rational[] values)
    {
        BigInteger common = 1;
        foreach (Rational value in values)
        {
            // The test saves a greatest common divisor, which costs far more than a remainder.
            if (!(common % value.Denominator).IsZero)
            {
                common *= Of(common, value.Denominator).Denominator;
            }
        }

        return (Array.ConvertAll(values, value => value.Numerator * (common / value.Denominator)), common);
    }

    /// <summary>The sign of a − b, for positive denominators.</summary>
    public static int Compare(Rational a, Rational b) => (a.Numerator * b.Denominator).CompareTo(b.Numerator * a.Denominator);

    /// <summary>"0", "1" or "11/30", for a fraction in lowest terms.</summary>
    public static string Text(Rational value) =>
        value.Denominator.IsOne ? Integers.Text(value.Numerator) : $"{Integers.Text(value.Numerator)}/{Integers.Text(value.Denominator)}";
}
