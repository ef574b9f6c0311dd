using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation.Networks;

/// <summary>Compiles a network by one frontier search over its links. No path is ever listed.</summary>
internal static class NetworkDiagram
{
    /// <summary>The network has been through <see cref="NetworkReduction"/>. The labels are the inputs of its gate.</summary>
    public static LabelledDiagram Build(Network network, WorkBudget work)
    {
        Arc[] arcs = LinkOrder.Choose(network, work);
        Arc[] steps = WithVertexSteps(network, arcs);
        var frontier = new Frontier(steps, network.Terminals.Items, network.VertexCount);
        if (frontier.Width <= Partition.Slots && !Array.Exists(arcs, arc => arc.Directed))
        {
            return PartitionSearch.Build(frontier, work);
        }

        frontier = SplitVertices(network, steps);
        Limits.Require(frontier.Width, Limits.FrontierWidth, "the junctions across a network");
        return ReachabilitySearch.Build(frontier, work);
    }

    /// <summary>Gives each vertex that can fail a step of its own, in the form of a loop just before its first link.</summary>
    private static Arc[] WithVertexSteps(Network network, Arc[] arcs)
    {
        var steps = new List<Arc>();
        var seen = new bool[network.VertexCount];
        foreach (Arc arc in arcs)
        {
            foreach (int end in new[] { arc.From, arc.To })
            {
                if (!seen[end] && network.VertexInputs[end] != Network.Perfect)
                {
                    steps.Add(new Arc(end, end, Directed: false, network.VertexInputs[end]));
                }

                seen[end] = true;
            }

            steps.Add(arc);
        }

        return [.. steps];
    }

    /// <summary>Turns each vertex that can fail into a one-way link from its inlet to its outlet, so that only links can fail.</summary>
    private static Frontier SplitVertices(Network network, Arc[] steps)
    {
        int[] outlet = Arrays.Range(network.VertexCount);
        int vertexCount = network.VertexCount;
        var arcs = new List<Arc>();
        void AddOneWay(int from, int to, int input = Network.Perfect) => arcs.Add(new Arc(from, to, Directed: true, input));
        foreach (Arc step in steps)
        {
            if (step.From == step.To)
            {
                outlet[step.From] = vertexCount++;
                AddOneWay(step.From, outlet[step.From], step.Input);
            }
            else if (step.Directed)
            {
                AddOneWay(outlet[step.From], step.To, step.Input);
            }
            else if (step.Input == Network.Perfect)
            {
                AddOneWay(outlet[step.From], step.To);
                AddOneWay(outlet[step.To], step.From);
            }
            else if (outlet[step.From] == step.From && outlet[step.To] == step.To)
            {
                arcs.Add(step);
            }
            else
            {
                // One input must decide both directions, so both pass through the same one-way link.
                int entrance = vertexCount++;
                int exit = vertexCount++;
                AddOneWay(entrance, exit, step.Input);
                foreach (int end in new[] { step.From, step.To })
                {
                    AddOneWay(outlet[end], entrance);
                    AddOneWay(exit, end);
                }
            }
        }

        return new Frontier([.. arcs], network.Terminals.Items, vertexCount);
    }
}
