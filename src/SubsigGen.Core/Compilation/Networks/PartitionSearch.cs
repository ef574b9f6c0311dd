using System.Runtime.CompilerServices;
using SubsigGen.Core.DecisionDiagrams;

namespace SubsigGen.Core.Compilation.Networks;

/// <summary>
/// The fast sweep, for two-way links. A state is the partition of the frontier into connected blocks, packed in one
/// word: digit i, of four bits, is the lowest slot in the block of slot i. A mark on that lowest slot says that the
/// block holds a terminal.
/// </summary>
internal sealed class PartitionSearch
{
    public const int Widest = 16;

    private const ulong Ones = 0x1111111111111111;
    private const ulong AllApart = 0xFEDCBA9876543210;

    private State[] current = [new State(AllApart, 0, 0)];
    private State[] next = [];
    private int[] table = [];
    private int count = 1;
    private int mask;

    public static LabelledDiagram Build(Frontier frontier, WorkBudget work)
    {
        var sweep = new PartitionSearch();
        var diagram = new LayeredDiagram(work);
        for (int step = 0; step < frontier.Arcs.Length; step++)
        {
            sweep.Advance(frontier, step, diagram.AddLayer(frontier.Arcs[step].Input, sweep.count, 50));
        }

        return diagram.Reduce();
    }

    /// <summary>A one in the lowest bit of each digit that equals <paramref name="block"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Members(ulong blocks, int block)
    {
        ulong difference = blocks ^ (Ones * (uint)block);
        difference |= difference >> 2;
        return ~(difference | (difference >> 1)) & Ones;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int BlockOf(ulong blocks, int slot) => (int)(blocks >> (4 * slot)) & 15;

    [MethodImpl(Hot.Loop)]
    private void Advance(Frontier frontier, int step, int[] targets)
    {
        int from = frontier.Slot[frontier.Arcs[step].From],
            to = frontier.Slot[frontier.Arcs[step].To],
            entering = 0,
            states = count;
        foreach (int terminal in frontier.EnteringTerminals(step))
        {
            entering |= 1 << frontier.Slot[terminal];
        }

        int[] leaving = Array.ConvertAll(frontier.Leaving(step), vertex => frontier.Slot[vertex]);
        bool allSeen = step >= frontier.AllTerminalsSeenAt;
        Reserve(2 * states);
        for (int state = 0; state < states; state++)
        {
            ulong blocks = current[state].Blocks;
            int marks = current[state].Marks | entering,
                a = BlockOf(blocks, from),
                b = BlockOf(blocks, to);
            targets[2 * state] = targets[2 * state + 1] = Settle(blocks, marks, leaving, allSeen);
            if (a != b)
            {
                int kept = Math.Min(a, b),
                    joined = Math.Max(a, b);
                marks = (marks & ~(1 << joined)) | (((marks >> joined) & 1) << kept);
                targets[2 * state + 1] = Settle(blocks - Members(blocks, joined) * (uint)(joined - kept), marks, leaving, allSeen);
            }
        }

        (current, next) = (next, current);
    }

    private void Reserve(int states)
    {
        (count, mask) = (0, LayeredDiagram.TableSize(states / 2) - 1);
        next = next.Length >= states ? next : new State[states + states / 2];
        table = table.Length > mask ? table : new int[mask + 1];
        Array.Clear(table, 0, mask + 1);
    }

    /// <summary>Lets the finished vertices go, and gives the terminal or the state that results.</summary>
    [MethodImpl(Hot.Loop)]
    private int Settle(ulong blocks, int marks, int[] leaving, bool allSeen)
    {
        if (allSeen && (marks & (marks - 1)) == 0)
        {
            return Diagram.Works;
        }

        foreach (int slot in leaving)
        {
            int block = BlockOf(blocks, slot),
                mark = (marks >> slot) & 1;
            ulong self = 1UL << (4 * slot),
                others = Members(blocks, slot) & ~self;
            if (block != slot)
            {
                blocks += self * (uint)(slot - block);
            }
            else if (others != 0)
            {
                // Multiplying by the lowest of the other members shifts its slot number into the top digit.
                int heir = (int)(((others & (~others + 1)) * 0x0123456789ABCDEF) >> 60);
                blocks += others * (uint)(heir - slot);
                marks = (marks & ~(1 << slot)) | (mark << heir);
            }
            else if (mark != 0)
            {
                return Diagram.Fails;
            }
        }

        ref int bucket = ref table[(int)(((blocks ^ (blocks >> 29)) * 0x9E3779B97F4A7C15 + (uint)marks * 0xC2B2AE3D27D4EB4F) >> 33) & mask];
        for (int entry = bucket; entry != 0; entry = next[entry - 1].Chain)
        {
            if (next[entry - 1].Blocks == blocks && next[entry - 1].Marks == marks)
            {
                return entry - 1 + Diagram.FirstNode;
            }
        }

        next[count] = new State(blocks, marks, bucket);
        bucket = ++count;
        return count - 1 + Diagram.FirstNode;
    }

    private readonly struct State(ulong blocks, int marks, int chain)
    {
        public readonly ulong Blocks = blocks;
        public readonly int Marks = marks;

        /// <summary>One more than the next state with the same hash, or 0.</summary>
        public readonly int Chain = chain;
    }
}
