using System.Runtime.CompilerServices;

namespace SubsigGen.Core.DecisionDiagrams;

/// <summary>Rudell's sifting: each variable in turn is moved through the order, and left where the diagram is smallest.</summary>
internal sealed class Sifting
{
    // A variable is moved no further once the diagram has grown by a fifth.
    private const double MostGrowth = 1.2;

    private readonly WorkBudget work;
    private readonly int[] order;
    private readonly List<int>[] nodesOf;
    private readonly Stack<int> free = [];
    private List<int> spare = [];
    private Node[] nodes;
    private int[] table = [];
    private int made;

    private Sifting(Diagram diagram, WorkBudget work)
    {
        (this.work, order, made, nodes) = (work, Arrays.Range(diagram.Levels), diagram.Size, new Node[2 * diagram.Size]);
        nodesOf = Arrays.Of(diagram.Levels, _ => new List<int>());
        nodes[Diagram.Fails].Variable = nodes[Diagram.Works].Variable = -1;
        int[] levels = diagram.NodeLevels();
        for (int node = Diagram.FirstNode; node < diagram.Size; node++)
        {
            Link(node, levels[node], diagram.Low[node], diagram.High[node]);
            nodesOf[levels[node]].Add(node);
        }

        nodes[diagram.Root].Parents++;
    }

    private int Size => made - free.Count;

    /// <summary>The same function in no more nodes. The labels are the levels of the given diagram.</summary>
    public static LabelledDiagram Shrink(Diagram diagram, WorkBudget work)
    {
        var sifting = new Sifting(diagram, work);
        Array.ForEach(Arrays.SortedBy(sifting.order, variable => -sifting.nodesOf[variable].Count), sifting.Sift);
        var store = new DiagramStore(diagram.Levels, work);
        var copy = Arrays.Range(sifting.made);
        for (int level = diagram.Levels - 1; level >= 0; level--)
        {
            foreach (int node in sifting.nodesOf[sifting.order[level]])
            {
                copy[node] = store.Node(level, copy[sifting.nodes[node].Low], copy[sifting.nodes[node].High]);
            }
        }

        return store.Export(copy[diagram.Root]).Labelled(sifting.order);
    }

    private void Sift(int variable)
    {
        int level = Array.IndexOf(order, variable),
            start = level,
            best = level,
            least = Size;
        void Step(int direction)
        {
            Swap(Math.Min(level, level + direction));
            level += direction;
            (best, least) = Size < least ? (level, Size) : (best, least);
        }

        foreach (int direction in 2 * level < order.Length ? new[] { -1, 1 } : [1, -1])
        {
            while (
                level + direction >= 0
                && level + direction < order.Length
                && (Size <= MostGrowth * least || (start - level) * direction > 0)
            )
            {
                Step(direction);
            }
        }

        while (level != best)
        {
            Step(Math.Sign(best - level));
        }
    }

    /// <summary>Exchanges a level with the one below. Every node keeps its function, so nothing above has to change.</summary>
    [MethodImpl(Hot.Loop)]
    private void Swap(int level)
    {
        (int x, int y) = (order[level], order[level + 1]);
        (order[level], order[level + 1]) = (y, x);
        (List<int> upper, List<int> lower) = (nodesOf[x], nodesOf[y]);
        work.Charge(40 + 25.0 * upper.Count + 3.0 * lower.Count);
        int mask = LayeredDiagram.TableSize(2 * upper.Count) - 1,
            oldLower = lower.Count;
        table = table.Length > mask ? table : new int[mask + 1];
        Array.Clear(table, 0, mask + 1);
        (nodesOf[x], spare) = (spare, upper);
        nodesOf[x].Clear();
        foreach (int node in upper)
        {
            bool readsY = nodes[nodes[node].Low].Variable == y || nodes[nodes[node].High].Variable == y;
            (readsY ? lower : nodesOf[x]).Add(node);
            if (!readsY)
            {
                Find(nodes[node].Low, nodes[node].High, mask) = node;
            }
        }

        for (int i = oldLower; i < lower.Count; i++)
        {
            (int low, int high) = (nodes[lower[i]].Low, nodes[lower[i]].High);
            (int lowLow, int lowHigh) = nodes[low].Variable == y ? (nodes[low].Low, nodes[low].High) : (low, low);
            (int highLow, int highHigh) = nodes[high].Variable == y ? (nodes[high].Low, nodes[high].High) : (high, high);
            Unlink(lower[i]);
            Link(lower[i], y, Make(x, lowLow, highLow, mask), Make(x, lowHigh, highHigh, mask));
        }

        int kept = 0;
        for (int i = 0; i < lower.Count; i++)
        {
            if (nodes[lower[i]].Parents > 0)
            {
                lower[kept++] = lower[i];
                continue;
            }

            Unlink(lower[i]);
            free.Push(lower[i]);
        }

        lower.RemoveRange(kept, lower.Count - kept);
    }

    [MethodImpl(Hot.Loop)]
    private int Make(int variable, int low, int high, int mask)
    {
        if (low == high)
        {
            return low;
        }

        ref int node = ref Find(low, high, mask);
        if (node == 0)
        {
            node = free.Count > 0 ? free.Pop() : made++;
            if (node == nodes.Length)
            {
                Array.Resize(ref nodes, 2 * node);
            }

            Link(node, variable, low, high);
            nodesOf[variable].Add(node);
        }

        return node;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int Find(int low, int high, int mask)
    {
        int slot = NodeTable.Hash(low, high, 0) & mask;
        while (table[slot] != 0 && (nodes[table[slot]].Low != low || nodes[table[slot]].High != high))
        {
            slot = (slot + 1) & mask;
        }

        return ref table[slot];
    }

    private void Link(int node, int variable, int low, int high)
    {
        (nodes[node].Variable, nodes[node].Low, nodes[node].High) = (variable, low, high);
        nodes[low].Parents++;
        nodes[high].Parents++;
    }

    private void Unlink(int node)
    {
        nodes[nodes[node].Low].Parents--;
        nodes[nodes[node].High].Parents--;
    }

    private struct Node
    {
        public int Variable,
            Low,
            High,
            Parents;
    }
}
