using System.Runtime.CompilerServices;

namespace SubsigGen.Core.DecisionDiagrams;

/// <summary>Collects the transitions of a state machine that reads one input per layer, and reduces them to a diagram.</summary>
internal sealed class LayeredDiagram(WorkBudget work)
{
    private readonly List<int[]> layers = [];
    private readonly List<int> labels = [];
    private int widest;

    public long StateCount { get; private set; }

    /// <summary>
    /// Room for the next layer: the low and then the high target of each state. A target is a terminal, or
    /// <see cref="Diagram.FirstNode"/> plus the number of a state in the layer after. The first layer has one state.
    /// </summary>
    public int[] AddLayer(int label, int stateCount, double operationsPerState)
    {
        StateCount += stateCount;
        widest = Math.Max(widest, stateCount);
        work.Hold(StateCount);
        work.Charge(stateCount * (operationsPerState + CostModel.ReduceState));
        labels.Add(label);
        layers.Add(new int[2 * stateCount]);
        return layers[layers.Count - 1];
    }

    /// <summary>Makes a node of each state by a rule (label, low, high), from the last layer up, and gives the node of the first.</summary>
    public int Fold(Func<int, int, int, int> makeNode)
    {
        int[] below = RoomForLayer();
        int[] here = RoomForLayer();
        for (int level = layers.Count - 1; level >= 0; level--)
        {
            work.Cancellation.ThrowIfCancellationRequested();
            int[] targets = layers[level];
            for (int state = 0; state < targets.Length / 2; state++)
            {
                here[Diagram.FirstNode + state] = makeNode(labels[level], below[targets[2 * state]], below[targets[2 * state + 1]]);
            }

            int[] spare = below;
            below = here;
            here = spare;
        }

        return below[Diagram.FirstNode];
    }

    /// <summary>Merges equal states, and skips those that do not depend on their input. The layers are used up.</summary>
    [MethodImpl(Hot.Loop)]
    public LabelledDiagram Reduce()
    {
        var lows = new int[Diagram.FirstNode + StateCount];
        var highs = new int[lows.Length];
        var bounds = new int[layers.Count + 1];
        var table = new int[TableSize(widest)];
        int[] below = RoomForLayer();
        int[] here = RoomForLayer();
        int size = Diagram.FirstNode;
        bounds[layers.Count] = size;
        for (int level = layers.Count - 1; level >= 0; level--)
        {
            work.Cancellation.ThrowIfCancellationRequested();
            int[] targets = layers[level];
            int start = size;
            int mask = TableSize(targets.Length / 2) - 1;
            for (int state = 0; state < targets.Length / 2; state++)
            {
                int low = below[targets[2 * state]];
                int high = below[targets[2 * state + 1]];
                if (low == high)
                {
                    here[Diagram.FirstNode + state] = low;
                    continue;
                }

                // Entries below the start of this level are left from earlier levels, and count as free.
                int slot = NodeTable.Hash(low, high, 0) & mask;
                while (table[slot] >= start && (lows[table[slot]] != low || highs[table[slot]] != high))
                {
                    slot = (slot + 1) & mask;
                }

                if (table[slot] < start)
                {
                    lows[size] = low;
                    highs[size] = high;
                    table[slot] = size++;
                }

                here[Diagram.FirstNode + state] = table[slot];
            }

            bounds[level] = size;
            layers[level] = [];
            int[] spare = below;
            below = here;
            here = spare;
        }

        return new Diagram(lows, highs, bounds, below[Diagram.FirstNode]).Labelled([.. labels]);
    }

    /// <summary>A power of two that keeps an open hash table of so many entries at most half full.</summary>
    public static int TableSize(int entries)
    {
        int size = 4;
        while (size < 2L * entries)
        {
            size *= 2;
        }

        return size;
    }

    /// <summary>Room for the node of each target in any layer. A terminal is its own node.</summary>
    private int[] RoomForLayer()
    {
        var nodes = new int[Diagram.FirstNode + widest];
        nodes[Diagram.Works] = Diagram.Works;
        return nodes;
    }
}
