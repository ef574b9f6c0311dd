using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation.Networks;

/// <summary>
/// The general sweep, for one-way links and block diagrams. A state is a list of sets of slots: those that the source
/// reaches; for each slot, those that it reaches; and for each terminal still cut off, those that would bring it in.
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
        (this.frontier, firstDemand) = (frontier, FirstRow + frontier.Width);
        (entriesLeft, exitsLeft) = (new int[frontier.Slot.Length], new int[frontier.Slot.Length]);
        Array.ForEach(frontier.Arcs, arc => CountLink(arc, 1));
    }

    public static LabelledDiagram Build(Frontier frontier, WorkBudget work)
    {
        var sweep = new ReachabilitySearch(frontier);
        var diagram = new LayeredDiagram(work);
        List<ulong[]> states = [new ulong[sweep.firstDemand]];
        for (int step = 0; step < frontier.Arcs.Length; step++)
        {
            work.Hold(states.Count * (4.0 + frontier.Width));
            states = sweep.Advance(
                step,
                states,
                diagram.AddLayer(frontier.Arcs[step].Input, states.Count, 150 + 12 * frontier.Width),
                work
            );
        }

        return diagram.Reduce();
    }

    private ulong Bit(int vertex) => 1UL << frontier.Slot[vertex];

    private void CountLink(Arc arc, int change)
    {
        exitsLeft[arc.From] += change;
        entriesLeft[arc.To] += change;
        exitsLeft[arc.To] += arc.Directed ? 0 : change;
        entriesLeft[arc.From] += arc.Directed ? 0 : change;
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
            if (target % 2 == 1 || arc.Input == Network.Perfect)
            {
                Connect(arc.From, arc.To);
                if (!arc.Directed)
                {
                    Connect(arc.To, arc.From);
                }
            }

            if (Settle(step) is int terminal)
            {
                targets[target] = terminal;
                continue;
            }

            ulong[] key = [.. state];
            if (!numbers.TryGetValue(key, out targets[target]))
            {
                numbers.Add(key, targets[target] = next.Count + Diagram.FirstNode);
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
        ulong onward = state[FirstRow + frontier.Slot[to]] | Bit(to),
            feeders = Bit(from);
        bool live = (state[Reached] & Bit(from)) != 0;
        state[Reached] |= live ? onward : 0;
        for (int slot = 0; slot < frontier.Width; slot++)
        {
            feeders |= (state[FirstRow + slot] & Bit(from)) != 0 ? 1UL << slot : 0;
            state[FirstRow + slot] |= ((feeders >> slot) & 1) != 0 ? onward : 0;
        }

        for (int demand = firstDemand; demand < state.Count; demand++)
        {
            state[demand] |= (state[demand] & Bit(to)) != 0 ? feeders : 0;
        }
    }

    /// <summary>Forgets what can no longer matter, so that equal futures are equal states. Gives a terminal if one is reached.</summary>
    private int? Settle(int step)
    {
        ulong reached = state[Reached];
        for (int demand = state.Count - 1; demand >= firstDemand; demand--)
        {
            if ((state[demand] & reached) != 0)
            {
                state.RemoveAt(demand);
            }
            else if ((state[demand] &= enterable) == 0)
            {
                return Diagram.Fails;
            }
        }

        if (state.Count == firstDemand && step >= frontier.AllTerminalsSeenAt)
        {
            return Diagram.Works;
        }

        if ((state[Reached] &= leavable) == 0 && step >= frontier.First[frontier.Source])
        {
            return Diagram.Fails;
        }

        for (int slot = 0; slot < frontier.Width; slot++)
        {
            ulong self = 1UL << slot;
            state[FirstRow + slot] &= (enterable & ~reached & self) != 0 ? leavable & ~reached & ~self : 0;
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
