using System.Runtime.CompilerServices;

namespace SubsigGen.Core.DecisionDiagrams;

/// <summary>Rudell's sifting: each variable in turn is moved through the order, and left where the diagram is smallest.</summary>
internal sealed class Sifting
{
    // A variable is moved no further once the diagram has grown by a fifth.
    private const double MostGrowth = 1.2;

    private const int NoVariable = -1;
    private const int NoNode = 0;

    private readonly WorkBudget work;
    private readonly int[] order;
    private readonly List<int>[] nodesOf;
    private readonly Stack<int> free = [];
    private List<int> spare = [];
    private Node[] nodes;
    private int made;

    // During a swap, a hash table of the nodes of the variable that moves down.
    private int[] table = [];
    private int mask;

    private Sifting(Diagram diagram, WorkBudget work)
    {
        this.work = work;
        order = Arrays.Range(diagram.Levels);
        made = diagram.Size;
        nodes = new Node[2 * diagram.Size];
        nodesOf = Arrays.Of(diagram.Levels, _ => new List<int>());
        nodes[Diagram.Fails].Variable = NoVariable;
        nodes[Diagram.Works].Variable = NoVariable;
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
        foreach (int variable in Arrays.SortedBy(sifting.order, variable => -sifting.nodesOf[variable].Count))
        {
            sifting.Sift(variable);
        }

        var store = new DiagramStore(diagram.Levels, work);
        int[] copy = Arrays.Range(sifting.made);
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
        int start = Array.IndexOf(order, variable);
        int level = start;
        int best = start;
        int least = Size;
        void Step(int direction)
        {
            Swap(Math.Min(level, level + direction));
            level += direction;
            if (Size < least)
            {
                best = level;
                least = Size;
            }
        }

        bool MayStep(int direction)
        {
            bool staysInOrder = level + direction >= 0 && level + direction < order.Length;
            bool isOnWayBack = (start - level) * direction > 0;
            return staysInOrder && (isOnWayBack || Size <= MostGrowth * least);
        }

        int towardsNearerEnd = 2 * start < order.Length ? -1 : 1;
        foreach (int direction in new[] { towardsNearerEnd, -towardsNearerEnd })
        {
            while (MayStep(direction))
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
        int x = order[level];
        int y = order[level + 1];
        order[level] = y;
        order[level + 1] = x;
        List<int> upper = nodesOf[x];
        List<int> lower = nodesOf[y];
        work.Charge(CostModel.SwapLevels(upper.Count, lower.Count));
        ClearTable(2 * upper.Count);
        nodesOf[x] = spare;
        nodesOf[x].Clear();
        spare = upper;

        // A node of x that has a child of y becomes a node of y, with two children of x. The others just move down.
        int firstRebuilt = lower.Count;
        foreach (int node in upper)
        {
            if (nodes[nodes[node].Low].Variable == y || nodes[nodes[node].High].Variable == y)
            {
                lower.Add(node);
            }
            else
            {
                nodesOf[x].Add(node);
                Find(nodes[node].Low, nodes[node].High) = node;
            }
        }

        for (int i = firstRebuilt; i < lower.Count; i++)
        {
            int node = lower[i];
            (int lowLow, int lowHigh) = Branches(nodes[node].Low, y);
            (int highLow, int highHigh) = Branches(nodes[node].High, y);
            Unlink(node);
            Link(node, y, Make(x, lowLow, highLow), Make(x, lowHigh, highHigh));
        }

        FreeOrphans(lower);
    }

    private void ClearTable(int entries)
    {
        int size = LayeredDiagram.TableSize(entries);
        if (table.Length < size)
        {
            table = new int[size];
        }

        Array.Clear(table, 0, size);
        mask = size - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Low, int High) Branches(int node, int variable) =>
        nodes[node].Variable == variable ? (nodes[node].Low, nodes[node].High) : (node, node);

    [MethodImpl(Hot.Loop)]
    private void FreeOrphans(List<int> level)
    {
        int kept = 0;
        for (int i = 0; i < level.Count; i++)
        {
            int node = level[i];
            if (nodes[node].Parents > 0)
            {
                level[kept++] = node;
            }
            else
            {
                Unlink(node);
                free.Push(node);
            }
        }

        level.RemoveRange(kept, level.Count - kept);
    }

    [MethodImpl(Hot.Loop)]
    private int Make(int variable, int low, int high)
    {
        if (low == high)
        {
            return low;
        }

        ref int node = ref Find(low, high);
        if (node == NoNode)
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

    /// <summary>The entry of the table that holds the node with these children, or that would.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int Find(int low, int high)
    {
        int slot = NodeTable.Hash(low, high, 0) & mask;
        while (table[slot] != NoNode && (nodes[table[slot]].Low != low || nodes[table[slot]].High != high))
        {
            slot = (slot + 1) & mask;
        }

        return ref table[slot];
    }

    private void Link(int node, int variable, int low, int high)
    {
        nodes[node].Variable = variable;
        nodes[node].Low = low;
        nodes[node].High = high;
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
        public int Variable;
        public int Low;
        public int High;
        public int Parents;
    }
}
