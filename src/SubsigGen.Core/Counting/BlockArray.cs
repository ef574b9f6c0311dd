using System.Runtime.InteropServices;

namespace SubsigGen.Core.Counting;

/// <summary>A row of blocks of residues. Each block is a whole number of cache lines, and so of vectors of any width.</summary>
internal readonly struct BlockArray
{
    /// <summary>The number of residues in a cache line of 64 bytes.</summary>
    public const int Line = 8;

    private readonly int origin;

    public BlockArray(int blocks, int blockSize)
    {
        BlockSize = blockSize;
        Data = new double[checked(blocks * blockSize + Line)];

        // A vector that straddles two lines is slower to load. The collector seldom moves a large array, and if it
        // does, only speed is lost.
        long firstResidue = Marshal.UnsafeAddrOfPinnedArrayElement(Data, 0).ToInt64() / sizeof(double);
        origin = (int)(-firstResidue & (Line - 1));
    }

    public double[] Data { get; }

    public int BlockSize { get; }

    /// <summary>Where a block starts in <see cref="Data"/>.</summary>
    public int Start(int block) => origin + block * BlockSize;

    public void Fill(int block, Func<int, double> valueAtLane)
    {
        for (int lane = 0; lane < BlockSize; lane++)
        {
            Data[Start(block) + lane] = valueAtLane(lane);
        }
    }

    public void Clear(int block) => Array.Clear(Data, Start(block), BlockSize);
}
