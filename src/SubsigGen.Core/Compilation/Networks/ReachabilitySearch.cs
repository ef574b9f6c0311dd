using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation.Networks;

/// <summary>
/// The general search, for one-way links and block diagrams. A state is a list of sets of slots: those that the source
/// reaches; for each slot, those that it reaches; and for each terminal still cut off, its demand: those that would
/// bring it in.
/// </summary>
internal sealed class ReachabilitySearch
{
    private const int Reached = 0;
    private const int FirstRow = 1;

    private readonly Frontier frontier;
    private readonly int firstDemand;
    private readonly List<ulong> state = [];
    private readonly int[] entriesLeft;
    private readonly int[] exitsLeft;

    // Only a vertex with a link still to come matters: as a start if the link leads in, as an end if it leads out.
    private ulong enterable;
    private ulong leavable;

    private ReachabilitySearch(Frontier frontier)
    {
        this.frontier = frontier;
        firstDemand = FirstRow + frontier.Width;
        entriesLeft = new int[frontier.Slot.Length];
        exitsLeft = new int[frontier.Slot.Length];
        foreach (Arc arc in frontier.Arcs)
        {
            CountLink(arc, 1);
        }
    }

    public static LabelledDiagram Build(Frontier frontier, WorkBudget work)
    {
        var search = new ReachabilitySearch(frontier);
        var diagram = new LayeredDiagram(work);
        List<ulong[]> states = [new ulong[search.firstDemand]];
        for (int step = 0; step < frontier.Arcs.Length; step++)
        {
            work.Hold(states.Count * CostModel.ReachabilityStateNodes(frontier.Width));
            int[] targets = diagram.AddLayer(frontier.Arcs[step].Input, states.Count, CostModel.ReachabilityState(frontier.Width));
            states = search.Advance(step, states, targets, work);
        }

        return diagram.Reduce();
    }

    private ulong Bit(int vertex) => 1UL << frontier.Slot[vertex];

    private void CountLink(Arc arc, int change)
    {
        exitsLeft[arc.From] += change;
        entriesLeft[arc.To] += change;
        if (!arc.Directed)
        {
            exitsLeft[arc.To] += change;
            entriesLeft[arc.From] += change;
        }
    }

    private List<ulong[]> Advance(int step, List<ulong[]> states, int[] targets, WorkBudget work)
    {
        Arc arc = frontier.Arcs[step];
        CountLink(arc, -1);
        foreach (int end in frontier.Ends(step))
        {
            enterable = entriesLeft[end] > 0 ? enterable | Bit(end) : enterable & ~Bit(end);
            leavable = exitsLeft[end] > 0 ? leavable | Bit(end) : leavable & ~Bit(end);
        }

        int[] entering = frontier.EnteringTerminals(step);
        var numbers = new Dictionary<EquatableArray<ulong>, int>();
        var next = new List<ulong[]>();
        for (int target = 0; target < targets.Length; target++)
        {
            work.Cancellation.ThrowIfCancellationRequested();
            Load(states[target / 2], entering);
            bool linkWorks = target % 2 == 1 || arc.Input == Network.Perfect;
            if (linkWorks)
            {
                Connect(arc.From, arc.To);
                if (!arc.Directed)
                {
                    Connect(arc.To, arc.From);
                }
            }

            if (Settle(step) is int outcome)
            {
                targets[target] = outcome;
                continue;
            }

            ulong[] key = [.. state];
            if (!numbers.TryGetValue(key, out targets[target]))
            {
                targets[target] = Diagram.FirstNode + next.Count;
                numbers.Add(key, targets[target]);
                next.Add(key);
            }
        }

        return next;
    }

    private void Load(ulong[] saved, int[] enteringTerminals)
    {
        state.Clear();
        state.AddRange(saved);
        foreach (int terminal in enteringTerminals)
        {
            if (terminal == frontier.Source)
            {
                state[Reached] |= Bit(terminal);
            }
            else
            {
                state.Add(Bit(terminal));
            }
        }
    }

    private void Connect(int from, int to)
    {
        // Whatever reaches the start of the link now reaches whatever its end does.
        ulong onward = state[FirstRow + frontier.Slot[to]] | Bit(to);
        ulong start = Bit(from);
        if ((state[Reached] & start) != 0)
        {
            state[Reached] |= onward;
        }

        ulong feeders = 0;
        for (int slot = 0; slot < frontier.Width; slot++)
        {
            ulong self = 1UL << slot;
            if (((state[FirstRow + slot] | self) & start) != 0)
            {
                feeders |= self;
                state[FirstRow + slot] |= onward;
            }
        }

        for (int demand = firstDemand; demand < state.Count; demand++)
        {
            if ((state[demand] & Bit(to)) != 0)
            {
                state[demand] |= feeders;
            }
        }
    }

    /// <summary>Forgets what can no longer matter, so that equal futures are equal states. Gives the outcome if it is decided.</summary>
    private int? Settle(int step)
    {
        ulong reached = state[Reached];
        for (int demand = state.Count - 1; demand >= firstDemand; demand--)
        {
            if ((state[demand] & reached) != 0)
            {
                state.RemoveAt(demand);
                continue;
            }

            state[demand] &= enterable;
            if (state[demand] == 0)
            {
                return Diagram.Fails;
            }
        }

        if (state.Count == firstDemand && step >= frontier.AllTerminalsSeenAt)
        {
            return Diagram.Works;
        }

        state[Reached] &= leavable;
        if (state[Reached] == 0 && step >= frontier.SourceSeenAt)
        {
            return Diagram.Fails;
        }

        for (int slot = 0; slot < frontier.Width; slot++)
        {
            ulong self = 1UL << slot;
            bool mayBeReachedLater = (enterable & ~reached & self) != 0;
            state[FirstRow + slot] &= mayBeReachedLater ? leavable & ~reached & ~self : 0;
        }

        DropImpliedDemands();
        return null;
    }

    private void DropImpliedDemands()
    {
        // A subset is the smaller number, so after sorting it comes first.
        state.Sort(firstDemand, state.Count - firstDemand, null);
        for (int demand = state.Count - 1; demand > firstDemand; demand--)
        {
            for (int stricter = firstDemand; stricter < demand; stricter++)
            {
                if ((state[stricter] & ~state[demand]) == 0)
                {
                    state.RemoveAt(demand);
                    break;
                }
            }
        }
    }
}
