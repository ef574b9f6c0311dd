namespace SubsigGen.Core.DecisionDiagrams;

/// <summary>The cheapest way from each node to one terminal, when one of the two branches of each level has a price.</summary>
internal sealed class CheapestPaths
{
    // Prices can still be added to this without overflow.
    private const int Unreachable = int.MaxValue / 4;

    private readonly Diagram diagram;
    private readonly bool payForHigh;

    public CheapestPaths(Diagram diagram, int terminal, bool payForHigh, int[] prices)
    {
        this.diagram = diagram;
        this.payForHigh = payForHigh;
        Cost = diagram.Fold(
            terminal == Diagram.Fails ? 0 : Unreachable,
            terminal == Diagram.Works ? 0 : Unreachable,
            (level, low, high) => payForHigh ? Math.Min(low, high + prices[level]) : Math.Min(high, low + prices[level])
        );
    }

    public int[] Cost { get; }

    /// <summary>The levels at which the cheapest way from a node takes the priced branch.</summary>
    public int[] PaidLevels(int node)
    {
        var paid = new List<int>();
        for (int level = 0; node >= Diagram.FirstNode; level++)
        {
            if (node < diagram.Start(level))
            {
                continue;
            }

            int free = payForHigh ? diagram.Low[node] : diagram.High[node];
            int priced = payForHigh ? diagram.High[node] : diagram.Low[node];
            if (Cost[free] == Cost[node])
            {
                node = free;
            }
            else
            {
                node = priced;
                paid.Add(level);
            }
        }

        return [.. paid];
    }
}
