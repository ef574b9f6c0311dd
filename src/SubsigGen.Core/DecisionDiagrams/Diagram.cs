namespace SubsigGen.Core.DecisionDiagrams;

/// <summary>
/// A reduced ordered decision diagram, which is h in factored form: h = (1 − x)·low + x·high at each node.
/// Nodes are numbered level by level from the bottom, so children come first and the root is last.
/// </summary>
/// <param name="low">Where each node leads when its variable has failed.</param>
/// <param name="high">Where each node leads when its variable works.</param>
/// <param name="bounds">The nodes of level l are those from bounds[l + 1] up to, but not including, bounds[l].</param>
/// <param name="root">The last node, or a terminal if the function is constant.</param>
internal sealed class Diagram(int[] low, int[] high, int[] bounds, int root)
{
    public const int Fails = 0;
    public const int Works = 1;
    public const int FirstNode = 2;

    public int[] Low => low;

    public int[] High => high;

    public int Root => root;

    public int Levels => bounds.Length - 1;

    /// <summary>One more than the last node. The arrays may be longer.</summary>
    public int Size => bounds[0];

    public int Start(int level) => bounds[level + 1];

    public int End(int level) => bounds[level];

    /// <summary>The level of every node; the terminals lie below the last level.</summary>
    public int[] NodeLevels()
    {
        int[] levels = Arrays.Filled(Size, Levels);
        for (int level = 0; level < Levels; level++)
        {
            for (int node = Start(level); node < End(level); node++)
            {
                levels[node] = level;
            }
        }

        return levels;
    }

    /// <summary>Evaluates bottom-up, from the value of each terminal and a rule (level, low, high) for the nodes.</summary>
    public T[] Fold<T>(T fails, T works, Func<int, T, T, T> combine)
    {
        var values = new T[Size];
        values[Fails] = fails;
        values[Works] = works;
        for (int level = Levels - 1; level >= 0; level--)
        {
            for (int node = Start(level); node < End(level); node++)
            {
                values[node] = combine(level, values[low[node]], values[high[node]]);
            }
        }

        return values;
    }

    /// <summary>Follows one path from the root.</summary>
    public bool Holds(Func<int, bool> worksAtLevel)
    {
        int node = root;
        for (int level = 0; node >= FirstNode; level++)
        {
            if (node >= Start(level))
            {
                node = worksAtLevel(level) ? high[node] : low[node];
            }
        }

        return node == Works;
    }

    /// <summary>The diagram of 1 − φ(1 − x).</summary>
    public Diagram Dual()
    {
        static int Swap(int node) => node < FirstNode ? Works - node : node;
        return new Diagram(Array.ConvertAll(high, Swap), Array.ConvertAll(low, Swap), bounds, Swap(root));
    }

    /// <summary>Drops the levels that have no node, and their labels: the function does not depend on them.</summary>
    public LabelledDiagram Labelled(int[] labels)
    {
        int[] used = Arrays.Where(Levels, level => Start(level) < End(level));
        int[] kept = Arrays.Of(used.Length + 1, i => i < used.Length ? End(used[i]) : FirstNode);
        return new LabelledDiagram(new Diagram(low, high, kept, root), Array.ConvertAll(used, level => labels[level]));
    }
}

/// <summary>A diagram that depends on each of its levels, and what each level stands for.</summary>
internal sealed record LabelledDiagram(Diagram Diagram, int[] Labels);
