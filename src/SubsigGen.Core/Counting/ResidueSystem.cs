using SubsigGen.Core.Algebra;

namespace SubsigGen.Core.Counting;

/// <summary>Enough primes to determine any integer from 0 to a bound, and the way back by the Chinese remainder theorem.</summary>
internal sealed class ResidueSystem
{
    private static readonly List<long> Primes = [];

    private readonly BigInteger product = 1;
    private readonly BigInteger[] basis;

    public ResidueSystem(BigInteger bound, int n)
    {
        var fields = new List<PrimeField>();
        while (product <= bound)
        {
            fields.Add(new PrimeField(Prime(fields.Count), n));
            product *= fields[fields.Count - 1].Modulus.Prime;
        }

        Fields = [.. fields];
        basis = Array.ConvertAll(
            Fields,
            field =>
            {
                BigInteger others = product / field.Modulus.Prime;
                return others * field.Modulus.Inverse((long)(others % field.Modulus.Prime));
            }
        );
    }

    public PrimeField[] Fields { get; }

    /// <summary>The number of primes for which work is charged. The real number depends on the processor.</summary>
    public static int NominalPrimes(BigInteger bound) => Integers.BitLength(bound) / 48 + 1;

    /// <summary>The integer whose residue modulo prime i is <c>residues[i][index]</c>.</summary>
    public BigInteger Reconstruct(double[][] residues, int index)
    {
        BigInteger sum = 0;
        for (int i = 0; i < basis.Length; i++)
        {
            sum += basis[i] * (long)residues[i][index];
        }

        sum %= product;
        return sum.Sign < 0 ? sum + product : sum;
    }

    private static long Prime(int index)
    {
        lock (Primes)
        {
            for (
                long candidate = Primes.Count == 0 ? Lanes.PrimeBound - 1 : Primes[Primes.Count - 1] - 2;
                Primes.Count <= index;
                candidate -= 2
            )
            {
                if (IsPrime(candidate))
                {
                    Primes.Add(candidate);
                }
            }

            return Primes[index];
        }
    }

    /// <summary>Miller and Rabin's test. These bases decide every odd number below 3·10^18.</summary>
    private static bool IsPrime(long candidate)
    {
        var modulus = new Modulus(candidate);
        long odd = (candidate - 1) / ((candidate - 1) & (1 - candidate));
        foreach (long witness in new long[] { 2, 3, 5, 7, 11, 13, 17, 19, 23 })
        {
            long power = modulus.Power(witness, odd);
            bool passes = power == 1;
            for (long exponent = odd; exponent < candidate - 1 && !passes; exponent *= 2, power = modulus.Multiply(power, power))
            {
                passes = power == candidate - 1;
            }

            if (!passes)
            {
                return false;
            }
        }

        return true;
    }
}
