using SubsigGen.Core.Algebra;

namespace SubsigGen.Core.Counting;

/// <summary>Enough primes to determine any integer from 0 to a bound, and the way back by the Chinese remainder theorem.</summary>
internal sealed class ResidueSystem
{
    private const int NominalPrimeBits = 48;

    // Miller and Rabin's test with these bases decides every odd number below 3·10^18.
    private static readonly long[] Bases = [2, 3, 5, 7, 11, 13, 17, 19, 23];

    // The primes below the bound of the lanes, from the largest down, as far as they have been needed.
    private static readonly List<long> Primes = [];

    // Entry i is the product of the first i primes.
    private readonly List<BigInteger> products = [1];

    // Entry i is 1 modulo prime i, and 0 modulo the others.
    private readonly BigInteger[] basis;

    public ResidueSystem(BigInteger bound, int n)
    {
        var fields = new List<PrimeField>();
        BigInteger product = 1;
        while (product <= bound)
        {
            fields.Add(new PrimeField(Prime(fields.Count), n));
            product *= fields[fields.Count - 1].Modulus.Prime;
            products.Add(product);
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
    public static int NominalPrimes(BigInteger bound) => Integers.BitLength(bound) / NominalPrimeBits + 1;

    public BigInteger ProductOfFirst(int primes) => products[primes];

    /// <summary>The integer whose residue modulo prime i is <c>residues[i][index]</c>.</summary>
    public BigInteger Reconstruct(double[][] residues, int index) => Reconstruct(residues, index, Fields.Length);

    /// <summary>The same from only the first primes, for an integer that is less than their product.</summary>
    public BigInteger Reconstruct(double[][] residues, int index, int primes)
    {
        BigInteger product = products[primes];
        BigInteger sum = 0;
        for (int i = 0; i < primes; i++)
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
            long candidate = Primes.Count == 0 ? Lanes.PrimeBound - 1 : Primes[Primes.Count - 1] - 2;
            while (Primes.Count <= index)
            {
                if (IsPrime(candidate))
                {
                    Primes.Add(candidate);
                }

                candidate -= 2;
            }

            return Primes[index];
        }
    }

    private static bool IsPrime(long candidate) => Array.TrueForAll(Bases, value => IsStrongProbablePrime(candidate, value));

    /// <summary>With candidate − 1 = 2^s·d and d odd, a prime has base^d = 1, or base^(2^i·d) = −1 for some i below s.</summary>
    private static bool IsStrongProbablePrime(long candidate, long testBase)
    {
        long odd = candidate - 1;
        while (odd % 2 == 0)
        {
            odd /= 2;
        }

        var modulus = new Modulus(candidate);
        long power = modulus.Power(testBase, odd);
        if (power == 1)
        {
            return true;
        }

        for (long exponent = odd; exponent < candidate - 1; exponent *= 2)
        {
            if (power == candidate - 1)
            {
                return true;
            }

            power = modulus.Multiply(power, power);
        }

        return false;
    }
}
