using System.Runtime.CompilerServices;

namespace SubsigGen.Core.Counting;

/// <summary>
/// Vector arithmetic modulo a prime. Residues are integers of magnitude about p/2 held in doubles, because those are
/// the widest numbers that every vector unit multiplies. No result is ever approximate.
/// </summary>
internal readonly struct Lanes(Modulus modulus) : ILanes<Vector<double>>
{
    /// <summary>Adding and subtracting this, which is 1.5·2^52, rounds to the nearest integer.</summary>
    public const double Rounder = 6755399441055744.0;

    private readonly Vector<double> minusPrime = new(-modulus.Prime);
    private readonly Vector<double> reciprocal = new(1.0 / modulus.Prime);

    /// <summary>
    /// Primes lie just below this. A fused multiply-add recovers the low half of a product, which allows 49 bits.
    /// Without one, p·p/2 must itself be an exact double.
    /// </summary>
    public static long PrimeBound => Fused ? 1L << 49 : 100_000_000;

#if NET
    private static bool Fused
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => System.Runtime.Intrinsics.X86.Fma.IsSupported || System.Runtime.Intrinsics.Arm.AdvSimd.Arm64.IsSupported;
    }
#else
    private static bool Fused => false;
#endif

    public int Count => Vector<double>.Count;

    public Vector<double> One => Vector<double>.One;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Load(BlockArray source, int index) => source.Load(index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(Vector<double> vector, BlockArray target, int index) => target.Store(index, vector);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Subtract(Vector<double> a, Vector<double> b) => a - b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> MultiplyAdd(Vector<double> a, Vector<double> b, Vector<double> c)
    {
        var rounder = new Vector<double>(Rounder);
        Vector<double> product = a * b;
#if NET
        if (Fused)
        {
            // The product was rounded, and a fused multiply-add gives exactly what it lost. Taking the nearest multiple of the prime
            // off the rounded product is exact too, because the difference is small.
            Vector<double> lost = Vector.FusedMultiplyAdd(a, b, -product);
            Vector<double> quotient = Vector.FusedMultiplyAdd(product + c, reciprocal, rounder) - rounder;
            return Vector.FusedMultiplyAdd(quotient, minusPrime, product) + (lost + c);
        }
#endif
        product += c;
        Vector<double> nearestQuotient = product * reciprocal + rounder - rounder;
        return product + nearestQuotient * minusPrime;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Multiply(Vector<double> a, Vector<double> b) => MultiplyAdd(a, b, Vector<double>.Zero);

    [MethodImpl(Hot.Loop)]
    public Vector<double> Power(Vector<double> value, int exponent)
    {
        Vector<double> result = Vector<double>.One;
        while (exponent > 0)
        {
            if (exponent % 2 == 1)
            {
                result = Multiply(result, value);
            }

            value = Multiply(value, value);
            exponent /= 2;
        }

        return result;
    }
}
