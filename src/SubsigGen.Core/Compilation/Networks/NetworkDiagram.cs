using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation.Networks;

/// <summary>Compiles a network by one sweep over its links. No path is ever listed.</summary>
internal static class NetworkDiagram
{
    /// <summary>The labels are the inputs of the network's gate.</summary>
    public static LabelledDiagram Build(Network network, WorkBudget work)
    {
        Arc[] arcs = LinkOrder.Choose(network, work);
        if (arcs.Length == 0)
        {
            return new Diagram([0, 0], [0, 0], [Diagram.FirstNode], Diagram.Fails).Labelled([]);
        }

        var frontier = new Frontier(SplitBlocks(network, arcs), network.Terminals.Items, 2 * network.VertexCount);
        Limits.Require(frontier.Width, Limits.FrontierWidth, "the junctions across a network");
        return
            frontier.Width <= PartitionSearch.Widest
            && Array.TrueForAll(frontier.Arcs, arc => !arc.Directed && arc.Input != Network.Perfect)
            ? PartitionSearch.Build(frontier, work)
            : ReachabilitySearch.Build(frontier, work);
    }

    /// <summary>Turns each block into a one-way link from its inlet to its outlet, so that only links can fail.</summary>
    private static Arc[] SplitBlocks(Network network, Arc[] arcs)
    {
        int Outlet(int vertex) => network.VertexInputs[vertex] == Network.Perfect ? vertex : vertex + network.VertexCount;
        var result = new List<Arc>();
        var split = new bool[network.VertexCount];
        foreach (Arc arc in arcs)
        {
            foreach (int end in new[] { arc.From, arc.To })
            {
                if (Outlet(end) != end && !split[end])
                {
                    split[end] = true;
                    result.Add(new Arc(end, Outlet(end), Directed: true, network.VertexInputs[end]));
                }
            }

            if (arc.Input != Network.Perfect)
            {
                result.Add(arc);
                continue;
            }

            result.Add(arc with { From = Outlet(arc.From), Directed = true });
            if (!arc.Directed)
            {
                result.Add(arc with { From = Outlet(arc.To), To = arc.From, Directed = true });
            }
        }

        return [.. result];
    }
}
