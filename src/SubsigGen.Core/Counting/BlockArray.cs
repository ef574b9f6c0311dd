using System.Runtime.CompilerServices;
#if NET
using System.Runtime.InteropServices;
#endif

namespace SubsigGen.Core.Counting;

/// <summary>
/// A row of blocks of residues. Each block is a whole number of cache lines, and so of vectors of any width. A vector is addressed by
/// the index of its first residue. Each runtime gets the storage from which it loads a vector with a single check of the bounds.
/// </summary>
internal readonly struct BlockArray
{
    /// <summary>The number of residues in a cache line of 64 bytes.</summary>
    public const int Line = 8;

#if NET
    private readonly double[] residues;
    private readonly int origin;

    public BlockArray(int blocks, int blockSize)
    {
        BlockSize = blockSize;
        residues = new double[checked(blocks * blockSize + Line)];

        // A vector that straddles two lines is slow to load. The collector seldom moves a large array, and then only speed is lost.
        long firstResidue = Marshal.UnsafeAddrOfPinnedArrayElement(residues, 0).ToInt64() / sizeof(double);
        origin = (int)(-firstResidue & (Line - 1));
    }

    public ref double this[int index] => ref residues[index];

    /// <summary>The index of the first residue of a block.</summary>
    public int Start(int block) => origin + block * BlockSize;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Load(int index) => Vector.LoadUnsafe(ref residues[index]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(int index, Vector<double> vector) => vector.StoreUnsafe(ref residues[index]);
#else
    private readonly Vector<double>[] vectors;

    public BlockArray(int blocks, int blockSize)
    {
        BlockSize = blockSize;
        vectors = new Vector<double>[checked(blocks * blockSize) / Vector<double>.Count];
    }

    /// <summary>The index of the first residue of a block.</summary>
    public int Start(int block) => block * BlockSize;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Load(int index) => vectors[(uint)index / (uint)Vector<double>.Count];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(int index, Vector<double> vector) => vectors[(uint)index / (uint)Vector<double>.Count] = vector;
#endif

    public int BlockSize { get; }

    [MethodImpl(Hot.Loop)]
    public double Read(int block, int lane)
    {
        int inVector = lane % Vector<double>.Count;
        return Load(Start(block) + lane - inVector)[inVector];
    }

    [MethodImpl(Hot.Loop)]
    public void Fill(int block, Func<int, double> valueAtLane)
    {
        double[] values = Arrays.Of(BlockSize, valueAtLane);
        for (int lane = 0; lane < BlockSize; lane += Vector<double>.Count)
        {
            Store(Start(block) + lane, new Vector<double>(values, lane));
        }
    }

    /// <summary>Clears a block, and gives the plain sum of what it held.</summary>
    [MethodImpl(Hot.Loop)]
    public long Drain(int block)
    {
        long sum = 0;
        for (int lane = 0; lane < BlockSize; lane += Vector<double>.Count)
        {
            // A vector has at most 8 residues of at most 2^49, so their sum is exact.
            sum += (long)Vector.Dot(Load(Start(block) + lane), Vector<double>.One);
            Store(Start(block) + lane, Vector<double>.Zero);
        }

        return sum;
    }
}
