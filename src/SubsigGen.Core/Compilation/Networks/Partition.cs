using System.Runtime.CompilerServices;

namespace SubsigGen.Core.Compilation.Networks;

/// <summary>
/// A partition of up to 16 slots into connected groups, packed in one word. The leader of a group is its lowest slot, and
/// digit i of the word, of four bits, is the leader of slot i. A free slot is a group of its own.
/// </summary>
internal readonly struct Partition(ulong digits)
{
    public const int Slots = 16;
    public const int Nobody = -1;

    private const int DigitBits = 4;
    private const ulong OneInEachDigit = 0x1111111111111111;

    // Multiplying this by a one in digit i shifts the number i into the top digit.
    private const ulong FallingDigits = 0x0123456789ABCDEF;

    public static Partition AllApart => new(0xFEDCBA9876543210);

    public ulong Digits => digits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LeaderOf(int slot) => (int)(digits >> (DigitBits * slot)) & (Slots - 1);

    /// <summary>Unites two groups, given by their leaders.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Partition Join(int lower, int higher) => new(digits - Members(higher) * (uint)(higher - lower));

    /// <summary>Takes a slot out of its group.</summary>
    /// <param name="slot">The slot, which becomes a group of its own.</param>
    /// <param name="leader">The leader of the rest of the group, or <see cref="Nobody"/> if the slot was alone.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Partition Without(int slot, out int leader)
    {
        ulong self = 1UL << (DigitBits * slot);
        leader = LeaderOf(slot);
        if (leader != slot)
        {
            return new Partition(digits + self * (uint)(slot - leader));
        }

        ulong others = Members(slot) & ~self;
        if (others == 0)
        {
            leader = Nobody;
            return this;
        }

        ulong lowestOther = others & (~others + 1);
        leader = (int)((lowestOther * FallingDigits) >> (DigitBits * (Slots - 1)));
        return new Partition(digits + others * (uint)(leader - slot));
    }

    /// <summary>A one in each digit that equals the leader. Those are the digits in which no bit differs from it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Members(int leader)
    {
        ulong difference = digits ^ (OneInEachDigit * (uint)leader);
        difference |= difference >> 2;
        difference |= difference >> 1;
        return ~difference & OneInEachDigit;
    }
}
