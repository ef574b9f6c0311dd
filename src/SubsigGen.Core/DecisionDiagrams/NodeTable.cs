using System.Runtime.CompilerServices;

namespace SubsigGen.Core.DecisionDiagrams;

/// <summary>Holds each (level, low, high) once, and remembers results of operations for as long as there is room.</summary>
internal sealed class NodeTable
{
    // Both are powers of two, so that a mask turns a hash into an index.
    private const int FirstCapacity = 64;
    private const int LargestCache = 1 << 21;

    // A terminal is in no hash chain, so its number can end one.
    private const int NoNode = Diagram.Fails;

    private readonly WorkBudget work;
    private Node[] nodes = new Node[FirstCapacity];
    private int[] buckets = new int[FirstCapacity];
    private Result[] cache = new Result[FirstCapacity];

    public NodeTable(WorkBudget work)
    {
        this.work = work;
        nodes[Diagram.Fails] = new Node(int.MaxValue, Diagram.Fails, Diagram.Fails);
        nodes[Diagram.Works] = new Node(int.MaxValue, Diagram.Works, Diagram.Works);
    }

    /// <summary>Nodes are numbered as they are made, so children come before their parents.</summary>
    public int Count { get; private set; } = Diagram.FirstNode;

    /// <summary>With its hash chain and its share of the cache, a node here weighs as much as two in a finished diagram.</summary>
    public long Weight => 2L * Count;

    public ref readonly Node this[int node] => ref nodes[node];

    [MethodImpl(Hot.Loop)]
    public int Intern(int level, int low, int high)
    {
        ref int bucket = ref buckets[Hash(level, low, high) & (buckets.Length - 1)];

        // The newest node has no parent yet, and most searches are for one. Skipping them saves waiting for memory.
        int first = Math.Max(low, high) == Count - 1 ? NoNode : bucket;
        for (int node = first; node != NoNode; node = nodes[node].Next)
        {
            ref Node candidate = ref nodes[node];
            if (candidate.Low == low && candidate.High == high && candidate.Level == level)
            {
                return node;
            }
        }

        int added = Count++;
        nodes[added] = new Node(level, low, high) { Next = bucket };
        bucket = added;
        if (Count == nodes.Length || Weight > work.NodeLimit)
        {
            Grow();
        }

        return added;
    }

    /// <summary>The first operand must not be the failing terminal, which marks an empty entry.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Recall(int f, int g, int h, out int result)
    {
        ref Result entry = ref cache[Hash(f, g, h) & (cache.Length - 1)];
        result = entry.Value;
        return entry.F == f && entry.G == g && entry.H == h;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remember(int f, int g, int h, int result) => cache[Hash(f, g, h) & (cache.Length - 1)] = new Result(f, g, h, result);

    /// <summary>Gives a long operation that makes few nodes the room that it needs to avoid repeating itself.</summary>
    public void WidenCache(long entries)
    {
        if (cache.Length >= Math.Min(entries, LargestCache))
        {
            return;
        }

        Result[] old = cache;
        cache = new Result[Math.Min(LargestCache, old.Length * 4)];
        foreach (Result entry in old)
        {
            if (entry.F != Diagram.Fails)
            {
                Remember(entry.F, entry.G, entry.H, entry.Value);
            }
        }
    }

    /// <summary>Drops the nodes that no root leads to, and gives the roots their new numbers. The other nodes keep their order.</summary>
    [MethodImpl(Hot.Loop)]
    public void KeepOnly(int[] roots)
    {
        work.Charge(CostModel.CollectNodes(Count));
        bool[] isUsed = Below(roots);
        var newNumber = new int[Count];
        newNumber[Diagram.Works] = Diagram.Works;
        Count = Diagram.FirstNode;
        for (int node = Diagram.FirstNode; node < newNumber.Length; node++)
        {
            if (isUsed[node])
            {
                newNumber[node] = Count;
                nodes[Count++] = new Node(nodes[node].Level, newNumber[nodes[node].Low], newNumber[nodes[node].High]);
            }
        }

        for (int i = 0; i < roots.Length; i++)
        {
            roots[i] = newNumber[roots[i]];
        }

        Array.Clear(cache, 0, cache.Length);
        Array.Clear(buckets, 0, buckets.Length);
        FillBuckets();
    }

    /// <summary>Whether each node is one of the roots, or below one.</summary>
    [MethodImpl(Hot.Loop)]
    public bool[] Below(int[] roots)
    {
        bool[] isBelow = Arrays.Indicator(Count, roots);
        for (int node = Count - 1; node >= Diagram.FirstNode; node--)
        {
            if (isBelow[node])
            {
                isBelow[nodes[node].Low] = true;
                isBelow[nodes[node].High] = true;
            }
        }

        return isBelow;
    }

    /// <summary>
    /// Multiplicative hashing: the upper bits of a product with a large odd number depend on all bits of the other factor.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Hash(int a, int b, int c) =>
        (int)(((uint)a * 0x9E3779B97F4A7C15 + (uint)b * 0xC2B2AE3D27D4EB4F + (uint)c * 0x165667B19E3779F9UL) >> 33);

    private void Grow()
    {
        work.Hold(Weight);
        Array.Resize(ref nodes, nodes.Length * 2);
        buckets = new int[nodes.Length];
        FillBuckets();
        WidenCache(Count);
    }

    [MethodImpl(Hot.Loop)]
    private void FillBuckets()
    {
        for (int node = Diagram.FirstNode; node < Count; node++)
        {
            ref Node moved = ref nodes[node];
            ref int bucket = ref buckets[Hash(moved.Level, moved.Low, moved.High) & (buckets.Length - 1)];
            moved.Next = bucket;
            bucket = node;
        }
    }

    internal struct Node(int level, int low, int high)
    {
        public readonly int Level = level;
        public readonly int Low = low;
        public readonly int High = high;

        /// <summary>The next node with the same hash, if there is one.</summary>
        public int Next;
    }

    private readonly struct Result(int f, int g, int h, int value)
    {
        public readonly int F = f;
        public readonly int G = g;
        public readonly int H = h;
        public readonly int Value = value;
    }
}
