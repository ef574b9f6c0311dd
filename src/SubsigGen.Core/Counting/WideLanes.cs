#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SubsigGen.Core.Counting;

/// <summary>
/// What <see cref="Lanes"/> does, on vectors of 512 bits. The runtime keeps its portable vectors at 256 even where it has these.
/// </summary>
internal readonly struct WideLanes(Modulus modulus) : ILanes<Vector512<double>>
{
    private readonly Vector512<double> minusPrime = Vector512.Create((double)-modulus.Prime);
    private readonly Vector512<double> reciprocal = Vector512.Create(1.0 / modulus.Prime);

    public static bool IsSupported => Vector512.IsHardwareAccelerated;

    public int Count => Vector512<double>.Count;

    public Vector512<double> One => Vector512<double>.One;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<double> Load(BlockArray source, int index) => Vector512.LoadUnsafe(ref source[index]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(Vector512<double> vector, BlockArray target, int index) => vector.StoreUnsafe(ref target[index]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<double> Subtract(Vector512<double> a, Vector512<double> b) => a - b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<double> MultiplyAdd(Vector512<double> a, Vector512<double> b, Vector512<double> c)
    {
        var rounder = Vector512.Create(Lanes.Rounder);
        Vector512<double> product = a * b;
        Vector512<double> lost = Vector512.FusedMultiplyAdd(a, b, -product);
        Vector512<double> quotient = Vector512.FusedMultiplyAdd(product + c, reciprocal, rounder) - rounder;
        return Vector512.FusedMultiplyAdd(quotient, minusPrime, product) + (lost + c);
    }
}
#endif
