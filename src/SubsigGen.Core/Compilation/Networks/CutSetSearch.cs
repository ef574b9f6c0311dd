using System.Runtime.CompilerServices;
using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation.Networks;

/// <summary>
/// Finds the minimal cut sets of a network of two-way links directly, which costs far less than deriving them from its diagram.
/// A minimal cut set is the links between two sides, each of which is connected and holds a terminal. A state is the side of each
/// slot and the partition of the frontier into connected groups. It also says which sides have a terminal, and which are complete.
/// </summary>
internal sealed class CutSetSearch
{
    // The flags below these are the sides of the slots. A free slot has side 0.
    private const int FirstHasTerminal = Partition.Slots;
    private const int FirstIsComplete = FirstHasTerminal + 2;

    private readonly PartitionTable states = new();
    private int[] leaving = [];
    private int takenSlots;
    private bool isLastStep;

    /// <summary>The family of the inputs of the cut sets; or null if this search does not suit the network.</summary>
    /// <param name="network">A connected network, whose inputs number its links in the order of a search.</param>
    /// <param name="work">The meter.</param>
    public static SetFamilyDiagram? Find(Network network, WorkBudget work)
    {
        Arc[] arcs = [.. network.Arcs.OrderBy(arc => arc.Input)];
        var frontier = new Frontier(arcs, network.Terminals.Items, network.VertexCount);
        if (!Suits(network, frontier))
        {
            return null;
        }

        var search = new CutSetSearch();
        var layers = new LayeredDiagram(work);
        for (int step = 0; step < arcs.Length; step++)
        {
            search.Advance(frontier, step, layers.AddLayer(arcs[step].Input, search.states.NextCount, CostModel.PackedState));
        }

        return SetFamilyDiagram.OfAcceptedSets(layers, work);
    }

    /// <summary>Each link after the first must touch an earlier one, so that cutting it or not decides the side of a new vertex.</summary>
    private static bool Suits(Network network, Frontier frontier)
    {
        Arc[] arcs = frontier.Arcs;
        bool BothEndsAreNew(int step) => frontier.Enters(arcs[step].From, step) && frontier.Enters(arcs[step].To, step);
        return frontier.Width <= Partition.Slots
            && network.VertexInputs.All(input => input == Network.Perfect)
            && Array.TrueForAll(arcs, arc => !arc.Directed && arc.Input != Network.Perfect)
            && !Enumerable.Range(1, arcs.Length - 1).Any(BothEndsAreNew);
    }

    private static int SideOf(int flags, int slot) => (flags >> slot) & 1;

    private static int HasTerminal(int side) => 1 << (FirstHasTerminal + side);

    private static int IsComplete(int side) => 1 << (FirstIsComplete + side);

    [MethodImpl(Hot.Loop)]
    private void Advance(Frontier frontier, int step, int[] targets)
    {
        // The near end has a side already. In the first step it has side 0, which tells the two sides apart.
        Arc arc = frontier.Arcs[step];
        int nearEnd = frontier.Enters(arc.To, step) ? arc.From : arc.To;
        int farEnd = nearEnd == arc.From ? arc.To : arc.From;
        int near = frontier.Slot[nearEnd];
        int far = frontier.Slot[farEnd];
        bool farIsNew = frontier.Enters(farEnd, step);
        int newFlags = step == 0 && frontier.IsTerminal[nearEnd] ? HasTerminal(0) : 0;
        takenSlots |= (1 << near) | (1 << far);
        leaving = frontier.LeavingSlots(step);
        isLastStep = step == frontier.Arcs.Length - 1;
        states.Advance();
        for (int target = 0; target < targets.Length; target++)
        {
            Partition groups = states[target / 2].Groups;
            int flags = states[target / 2].Flags | newFlags;
            int isCut = target % 2;
            int farSide = SideOf(flags, near) ^ isCut;
            if (farIsNew)
            {
                flags |= farSide << far;
                flags |= frontier.IsTerminal[farEnd] ? HasTerminal(farSide) : 0;
            }

            if (SideOf(flags, far) != farSide || (flags & IsComplete(farSide)) != 0)
            {
                targets[target] = Diagram.Fails;
                continue;
            }

            if (isCut == 0)
            {
                int nearLeader = groups.LeaderOf(near);
                int farLeader = groups.LeaderOf(far);
                groups = groups.Join(Math.Min(nearLeader, farLeader), Math.Max(nearLeader, farLeader));
            }

            targets[target] = Settle(groups, flags);
        }

        foreach (int slot in leaving)
        {
            takenSlots &= ~(1 << slot);
        }
    }

    /// <summary>Lets the finished vertices go. A group that leaves the frontier must be the whole of its side.</summary>
    [MethodImpl(Hot.Loop)]
    private int Settle(Partition groups, int flags)
    {
        int staying = takenSlots;
        foreach (int slot in leaving)
        {
            int side = SideOf(flags, slot);
            staying &= ~(1 << slot);
            flags &= ~(1 << slot);
            groups = groups.Without(slot, out int leader);
            if (leader == Partition.Nobody)
            {
                int sameSide = side == 1 ? flags : ~flags;
                if ((staying & sameSide) != 0 || (flags & HasTerminal(side)) == 0)
                {
                    return Diagram.Fails;
                }

                flags |= IsComplete(side);
            }
        }

        if (!isLastStep)
        {
            return states.Target(groups, flags);
        }

        int bothComplete = IsComplete(0) | IsComplete(1);
        return (flags & bothComplete) == bothComplete ? Diagram.Works : Diagram.Fails;
    }
}
