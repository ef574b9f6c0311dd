namespace SubsigGen.Core;

/// <summary>SplitMix64. Unlike <see cref="Random"/>, its sequence is the same on every runtime.</summary>
internal sealed class SeededRandom(ulong seed)
{
    private ulong state = seed;

    public ulong Next()
    {
        ulong z = state += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    public long Below(long bound) => (long)(Next() % (ulong)bound);
}
