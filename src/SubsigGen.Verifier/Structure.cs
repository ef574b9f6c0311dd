/// <summary>The structure function of n components as a decision diagram, and its reliability function h.</summary>
internal sealed record Structure(int Count, Node[] Nodes)
{
    public T[] Fold<T>(T fails, T works, Func<int, T, T, T> combine)
    {
        var values = new T[Nodes.Length];
        values[Diagram.False] = fails;
        values[Diagram.True] = works;
        for (int node = Diagram.True + 1; node < Nodes.Length; node++)
            values[node] = combine(Nodes[node].Variable, values[Nodes[node].Low], values[Nodes[node].High]);
        return values;
    }

    public T[] Each<T>(Func<int, T> value) => [.. Enumerable.Range(0, Count).Select(value)];

    public bool Works(bool[] working)
    {
        int node = Nodes.Length - 1;
        while (node > Diagram.True)
            node = working[Nodes[node].Variable] ? Nodes[node].High : Nodes[node].Low;
        return node == Diagram.True;
    }

    /// <summary>One less than the fewest further failures that fail the system.</summary>
    public int Tolerance(bool[] working) => Fold(0, Count + 1, (i, low, high) => working[i] ? Math.Min(low + 1, high) : low)[^1] - 1;

    public Residue H(Residue[] p) => Fold<Residue>(0, 1, (i, low, high) => low + p[i] * (high - low))[^1];

    /// <summary>The derivative of h at p in a direction, by the product rule.</summary>
    public Residue Slope(Residue[] p, Residue[] direction)
    {
        (Residue, Residue) Combine(int i, (Residue H, Residue Slope) low, (Residue H, Residue Slope) high) =>
            (low.H + p[i] * (high.H - low.H), low.Slope + p[i] * (high.Slope - low.Slope) + direction[i] * (high.H - low.H));
        return Fold<(Residue H, Residue Slope)>((0, 0), (1, 0), Combine)[^1].Slope;
    }

    public BigInteger Reliability(double[] p) => Reliabilities(p)[^1];

    public BigInteger Unreliability(double[] q) => Fold(Fixed.One, 0, (i, low, high) => high + Fixed.Times(low - high, q[i]))[^1];

    /// <summary>The derivatives of h: each node adds the probability of reaching it times what its variable changes there.</summary>
    public BigInteger[] Birnbaum(double[] p)
    {
        BigInteger[] h = Reliabilities(p);
        BigInteger[] reach = [.. new BigInteger[Nodes.Length - 1], Fixed.One];
        var result = new BigInteger[Count];
        for (int node = Nodes.Length - 1; node > Diagram.True; node--)
        {
            (int i, int low, int high) = Nodes[node];
            result[i] += (reach[node] * (h[high] - h[low])) >> Fixed.Bits;
            reach[high] += Fixed.Times(reach[node], p[i]);
            reach[low] += reach[node] - Fixed.Times(reach[node], p[i]);
        }

        return result;
    }

    /// <summary>The state in which only a random minimal path set works, or only a random minimal cut set has failed.</summary>
    public bool[] MinimalSet(bool works)
    {
        bool[] state = Each(_ => works);
        foreach (int component in Enumerable.Range(0, Count).Shuffle())
        {
            state[component] = !works;
            if (Works(state) != works)
                state[component] = works;
        }

        return state;
    }

    private BigInteger[] Reliabilities(double[] p) => Fold(0, Fixed.One, (i, low, high) => low + Fixed.Times(high - low, p[i]));
}
