namespace SubsigGen.Core.Counting;

/// <summary>Arithmetic modulo a prime on one type of vector. A kernel that is generic over this is compiled once for each type.</summary>
internal interface ILanes<TVector>
    where TVector : struct
{
    /// <summary>The number of residues in a vector.</summary>
    int Count { get; }

    TVector One { get; }

    TVector Load(BlockArray source, int index);

    void Store(TVector vector, BlockArray target, int index);

    /// <summary>The plain difference, which is not reduced.</summary>
    TVector Subtract(TVector a, TVector b);

    /// <summary>a·b + c, where a may be the sum or difference of two residues. The result is within 0.6·p of zero.</summary>
    TVector MultiplyAdd(TVector a, TVector b, TVector c);
}
