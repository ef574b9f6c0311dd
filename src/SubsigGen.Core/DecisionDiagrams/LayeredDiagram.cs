using System.Runtime.CompilerServices;

namespace SubsigGen.Core.DecisionDiagrams;

/// <summary>Collects the transitions of a state machine that reads one input per layer, and reduces them to a diagram.</summary>
internal sealed class LayeredDiagram(WorkBudget work)
{
    private readonly List<int[]> layers = [];
    private readonly List<int> labels = [];
    private long states;

    /// <summary>
    /// Room for the next layer: the low and then the high target of each state. A target is a terminal, or
    /// <see cref="Diagram.FirstNode"/> plus the number of a state in the layer after. The first layer has one state.
    /// </summary>
    public int[] AddLayer(int label, int stateCount, double operationsPerState)
    {
        work.Hold(states += stateCount);
        work.Charge(stateCount * (operationsPerState + 20));
        labels.Add(label);
        layers.Add(new int[2 * stateCount]);
        return layers[layers.Count - 1];
    }

    [MethodImpl(Hot.Loop)]
    public LabelledDiagram Reduce()
    {
        int widest = 0;
        foreach (int[] layer in layers)
        {
            widest = Math.Max(widest, layer.Length / 2);
        }

        int[] low = new int[states + Diagram.FirstNode],
            high = new int[low.Length],
            bounds = new int[layers.Count + 1];
        int[] below = new int[widest + Diagram.FirstNode],
            here = new int[below.Length],
            table = new int[TableSize(widest)];
        below[Diagram.Works] = here[Diagram.Works] = Diagram.Works;
        int size = bounds[layers.Count] = Diagram.FirstNode;
        for (int level = layers.Count - 1; level >= 0; level--)
        {
            work.Cancellation.ThrowIfCancellationRequested();
            int[] targets = layers[level];
            int start = size,
                mask = TableSize(targets.Length / 2) - 1;
            for (int state = 0; state < targets.Length / 2; state++)
            {
                int l = below[targets[2 * state]],
                    h = below[targets[2 * state + 1]],
                    node = l;
                if (l != h)
                {
                    // Entries below the start of this level are left from earlier levels, and count as free.
                    int slot = NodeTable.Hash(l, h, 0) & mask;
                    while ((node = table[slot]) >= start && (low[node] != l || high[node] != h))
                    {
                        slot = (slot + 1) & mask;
                    }

                    if (node < start)
                    {
                        node = table[slot] = size++;
                        (low[node], high[node]) = (l, h);
                    }
                }

                here[state + Diagram.FirstNode] = node;
            }

            (below, here, bounds[level], layers[level]) = (here, below, size, []);
        }

        return new Diagram(low, high, bounds, below[Diagram.FirstNode]).Labelled([.. labels]);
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
}
