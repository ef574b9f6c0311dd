using System.Runtime.CompilerServices;

namespace SubsigGen.Core.Counting;

/// <summary>
/// Vector arithmetic modulo a prime. Residues are integers of magnitude about p/2 held in doubles, because those are
/// the widest numbers that every vector unit multiplies. No result is ever approximate.
/// </summary>
internal readonly struct Lanes(Modulus modulus)
{
    // Adding and subtracting 1.5·2^52 rounds to the nearest integer.
    private const double Rounder = 6755399441055744.0;

    private readonly Vector<double> prime = new(modulus.Prime);
    private readonly Vector<double> reciprocal = new(1.0 / modulus.Prime);

    public static int Width => Vector<double>.Count;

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

    /// <summary>a·b + c, where a may be the sum or difference of two residues. The result is within 0.6·p of zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> MultiplyAdd(Vector<double> a, Vector<double> b, Vector<double> c)
    {
        Vector<double> rounder = new(Rounder),
            product = a * b;
#if NET
        if (Fused)
        {
            Vector<double> lost = Vector.FusedMultiplyAdd(a, b, -product);
            Vector<double> quotient = Vector.FusedMultiplyAdd(product + c, reciprocal, rounder) - rounder;
            return Vector.FusedMultiplyAdd(-quotient, prime, product) + (lost + c);
        }
#endif
        product += c;
        return product - (product * reciprocal + rounder - rounder) * prime;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Multiply(Vector<double> a, Vector<double> b) => MultiplyAdd(a, b, Vector<double>.Zero);

    [MethodImpl(Hot.Loop)]
    public Vector<double> Power(Vector<double> value, int exponent)
    {
        Vector<double> result = Vector<double>.One;
        for (; exponent > 0; exponent >>= 1, value = Multiply(value, value))
        {
            result = (exponent & 1) != 0 ? Multiply(result, value) : result;
        }

        return result;
    }
}
