using System.Runtime.CompilerServices;
using SubsigGen.Core.DecisionDiagrams;

namespace SubsigGen.Core.Compilation.Networks;

/// <summary>Numbers the states of a search, one layer at a time. A state is a partition and a word of flags.</summary>
internal sealed class PartitionTable
{
    private State[] current = [];
    private State[] next = [new State(Partition.AllApart, flags: 0, chain: 0)];
    private int[] buckets = [];
    private int mask;

    /// <summary>The number of states that the next layer has so far. The first layer has one, with all slots apart and no flags.</summary>
    public int NextCount { get; private set; } = 1;

    /// <summary>A state of the current layer.</summary>
    public ref readonly State this[int number] => ref current[number];

    /// <summary>Makes the next layer the current one, and makes room for two successors of each of its states.</summary>
    public void Advance()
    {
        State[] spare = current;
        current = next;

        // Half as much again is allocated, so that a growing layer does not need a new array at every step.
        next = spare.Length >= 2 * NextCount ? spare : new State[3 * NextCount];
        int size = LayeredDiagram.TableSize(NextCount);
        if (buckets.Length < size)
        {
            buckets = new int[size];
        }

        Array.Clear(buckets, 0, size);
        mask = size - 1;
        NextCount = 0;
    }

    /// <summary>Finds or adds a state of the next layer, and gives it as a target of a <see cref="LayeredDiagram"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Target(Partition groups, int flags)
    {
        ulong digits = groups.Digits;
        ref int bucket = ref buckets[NodeTable.Hash((int)digits, (int)(digits >> 32), flags) & mask];
        for (int entry = bucket; entry != 0; entry = next[entry - 1].Chain)
        {
            if (next[entry - 1].Groups.Digits == digits && next[entry - 1].Flags == flags)
            {
                return Diagram.FirstNode + entry - 1;
            }
        }

        int number = NextCount++;
        next[number] = new State(groups, flags, bucket);
        bucket = number + 1;
        return Diagram.FirstNode + number;
    }

    internal readonly struct State(Partition groups, int flags, int chain)
    {
        public readonly Partition Groups = groups;
        public readonly int Flags = flags;

        /// <summary>One more than the number of the next state with the same hash, or 0.</summary>
        public readonly int Chain = chain;
    }
}
