namespace SubsigGen.Core.Counting;

/// <summary>One prime, with the factorials up to n + 1 and their inverses.</summary>
internal sealed class PrimeField
{
    private readonly long[] factorials;
    private readonly long[] inverseFactorials;

    public PrimeField(long prime, int n)
    {
        Modulus = new Modulus(prime);
        factorials = new long[n + 2];
        inverseFactorials = new long[n + 2];
        factorials[0] = 1;
        for (int k = 1; k <= n + 1; k++)
        {
            factorials[k] = Modulus.Multiply(factorials[k - 1], k);
        }

        inverseFactorials[n + 1] = Modulus.Inverse(factorials[n + 1]);
        for (int k = n + 1; k > 0; k--)
        {
            inverseFactorials[k - 1] = Modulus.Multiply(inverseFactorials[k], k);
        }
    }

    public Modulus Modulus { get; }

    public long InverseFactorial(int k) => inverseFactorials[k];

    public long Binomial(int n, int k) => Modulus.Multiply(factorials[n], Modulus.Multiply(inverseFactorials[k], inverseFactorials[n - k]));

    /// <summary>∫ t^p (1 − t)^q dt over [0, 1].</summary>
    public long Beta(int p, int q) => Modulus.Multiply(Modulus.Multiply(factorials[p], factorials[q]), inverseFactorials[p + q + 1]);

    /// <summary>The reliability x whose odds x / (1 − x) are the integer t. It is t / (t + 1).</summary>
    public double ReliabilityAtOdds(int t) =>
        Modulus.Centred(Modulus.Multiply(t, Modulus.Multiply(factorials[t], inverseFactorials[t + 1])));
}
