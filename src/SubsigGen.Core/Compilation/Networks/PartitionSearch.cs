using System.Runtime.CompilerServices;
using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation.Networks;

/// <summary>
/// The fast search, for two-way links (Hardy, Lucet and Limnios). A state is the partition of the frontier into connected groups,
/// with two flags for each slot: a mark on the leader of a group that holds a terminal, and one for a vertex that has failed.
/// A loop stands for the vertex itself, and comes before its links.
/// </summary>
internal sealed class PartitionSearch
{
    private const int AllMarks = (1 << Partition.Slots) - 1;

    private readonly PartitionTable states = new();
    private int[] leaving = [];
    private bool allTerminalsSeen;

    public static LabelledDiagram Build(Frontier frontier, WorkBudget work)
    {
        var search = new PartitionSearch();
        var diagram = new LayeredDiagram(work);
        for (int step = 0; step < frontier.Arcs.Length; step++)
        {
            search.Advance(frontier, step, diagram.AddLayer(frontier.Arcs[step].Input, search.states.NextCount, CostModel.PackedState));
        }

        return diagram.Reduce();
    }

    private static int Mark(int slot) => 1 << slot;

    private static int Failed(int slot) => 1 << (Partition.Slots + slot);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int MoveMark(int flags, int from, int to) => (flags & ~Mark(from)) | (((flags >> from) & 1) << to);

    [MethodImpl(Hot.Loop)]
    private void Advance(Frontier frontier, int step, int[] targets)
    {
        Arc arc = frontier.Arcs[step];
        int from = frontier.Slot[arc.From];
        int to = frontier.Slot[arc.To];
        int newMarks = 0;
        foreach (int terminal in frontier.EnteringTerminals(step))
        {
            newMarks |= Mark(frontier.Slot[terminal]);
        }

        leaving = frontier.LeavingSlots(step);
        allTerminalsSeen = step >= frontier.AllTerminalsSeenAt;
        states.Advance();
        for (int state = 0; state < targets.Length / 2; state++)
        {
            Partition groups = states[state].Groups;
            int flags = states[state].Flags | newMarks;
            int lower = Math.Min(groups.LeaderOf(from), groups.LeaderOf(to));
            int higher = Math.Max(groups.LeaderOf(from), groups.LeaderOf(to));
            int low;
            int high;
            if (from == to)
            {
                low = Settle(groups, flags | Failed(from));
                high = Settle(groups, flags);
            }
            else if (lower == higher || (flags & (Failed(from) | Failed(to))) != 0)
            {
                low = Settle(groups, flags);
                high = low;
            }
            else
            {
                high = Settle(groups.Join(lower, higher), MoveMark(flags, higher, lower));
                low = arc.Input == Network.Perfect ? high : Settle(groups, flags);
            }

            targets[2 * state] = low;
            targets[2 * state + 1] = high;
        }
    }

    /// <summary>Lets the finished vertices go, and gives the outcome or the state that results.</summary>
    [MethodImpl(Hot.Loop)]
    private int Settle(Partition groups, int flags)
    {
        int marks = flags & AllMarks;
        bool oneMarkedGroup = (marks & (marks - 1)) == 0;
        if (allTerminalsSeen && oneMarkedGroup)
        {
            return Diagram.Works;
        }

        foreach (int slot in leaving)
        {
            groups = groups.Without(slot, out int leader);
            flags &= ~Failed(slot);
            if (leader != Partition.Nobody)
            {
                flags = MoveMark(flags, slot, leader);
            }
            else if ((flags & Mark(slot)) != 0)
            {
                // The group has no link left, so its terminal is cut off from the others.
                return Diagram.Fails;
            }
        }

        return states.Target(groups, flags);
    }
}
