using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation.Networks;

/// <summary>Chooses the order in which links are swept. The diagram grows exponentially with the width of the frontier.</summary>
internal sealed class LinkOrder
{
    private const int MostStarts = 24;

    private readonly Network network;
    private readonly int[][] neighbours;

    private LinkOrder(Network network)
    {
        this.network = network;
        List<int>[] lists = Arrays.Of(network.VertexCount, _ => new List<int>());
        foreach (Arc arc in network.Arcs.Items.Where(arc => arc.From != arc.To))
        {
            lists[arc.From].Add(arc.To);
            lists[arc.To].Add(arc.From);
        }

        int[][] distinct = Array.ConvertAll(lists, list => list.Distinct().ToArray());
        neighbours = Array.ConvertAll(distinct, list => Arrays.SortedBy(list, vertex => distinct[vertex].Length));
    }

    /// <summary>The links that touch the terminals' part of the graph, without loops; none if the terminals are apart.</summary>
    public static Arc[] Choose(Network network, WorkBudget work)
    {
        var graph = new LinkOrder(network);
        int[] connected = graph.BreadthFirst(network.Terminals[0]);
        bool[] inside = Arrays.Indicator(network.VertexCount, connected);
        if (!Array.TrueForAll(network.Terminals.Items, terminal => inside[terminal]))
        {
            return [];
        }

        Arc[] arcs = Array.FindAll(network.Arcs.Items, arc => inside[arc.From] && arc.From != arc.To);
        int far = connected[connected.Length - 1];
        int[] starts =
        [
            network.Terminals[0],
            network.Terminals[1],
            far,
            graph.BreadthFirst(far).Last(),
            .. Arrays.SortedBy(connected, v => graph.neighbours[v].Length),
        ];
        (Arc[] best, double least, double effort) = (arcs, double.PositiveInfinity, 0);
        foreach (int start in starts.Distinct().Take(MostStarts).TakeWhile(_ => effort < least))
        {
            effort += 100.0 * arcs.Length;
            work.Charge(2000.0 * arcs.Length);
            foreach (int[] vertices in new[] { graph.BreadthFirst(start), graph.NarrowestFirst(start, work) })
            {
                foreach (bool byEarlierEnd in new[] { true, false })
                {
                    Arc[] candidate = graph.Along(vertices, arcs, byEarlierEnd);
                    double states = graph.EstimateStates(candidate);
                    (best, least) = states < least ? (candidate, states) : (best, least);
                }
            }
        }

        return best;
    }

    /// <summary>From the corner of a grid this runs along the diagonals, of which only the middle ones are long.</summary>
    private int[] BreadthFirst(int start)
    {
        List<int> order = [start];
        bool[] seen = Arrays.Indicator(neighbours.Length, order);
        for (int i = 0; i < order.Count; i++)
        {
            foreach (int next in Array.FindAll(neighbours[order[i]], next => !seen[next]))
            {
                seen[next] = true;
                order.Add(next);
            }
        }

        return [.. order];
    }

    /// <summary>Always takes the waiting vertex that brings the fewest new ones into the frontier.</summary>
    private int[] NarrowestFirst(int start, WorkBudget work)
    {
        List<int> order = [],
            waiting = [];
        var seen = new bool[neighbours.Length];
        int[] unseen = Array.ConvertAll(neighbours, list => list.Length);
        void See(int vertex)
        {
            seen[vertex] = true;
            waiting.Add(vertex);
            Array.ForEach(neighbours[vertex], next => unseen[next]--);
        }

        See(start);
        while (waiting.Count > 0)
        {
            work.Charge(2.0 * waiting.Count);
            int chosen = waiting[0];
            foreach (int vertex in waiting)
            {
                chosen = unseen[vertex] < unseen[chosen] ? vertex : chosen;
            }

            waiting.Remove(chosen);
            order.Add(chosen);
            Array.ForEach(Array.FindAll(neighbours[chosen], next => !seen[next]), See);
        }

        return [.. order];
    }

    private Arc[] Along(int[] vertices, Arc[] arcs, bool byEarlierEnd)
    {
        var position = new int[network.VertexCount];
        for (int i = 0; i < vertices.Length; i++)
        {
            position[vertices[i]] = i;
        }

        double Key(int arc)
        {
            double earlier = Math.Min(position[arcs[arc].From], position[arcs[arc].To]),
                later = Math.Max(position[arcs[arc].From], position[arcs[arc].To]);
            return byEarlierEnd ? earlier * vertices.Length + later : later * vertices.Length + earlier;
        }

        return Array.ConvertAll(Arrays.SortedBy(Arrays.Range(arcs.Length), Key), arc => arcs[arc]);
    }

    /// <summary>A layer has about 4^width states, and at most twice as many as the layer before.</summary>
    private double EstimateStates(Arc[] arcs)
    {
        double total = 0,
            layer = 1;
        foreach (int width in new Frontier(arcs, network.Terminals.Items, network.VertexCount).WidthAfter)
        {
            layer = Math.Min(2 * layer, width < 32 ? 1UL << (2 * width) : 1e19 * width);
            total += layer;
        }

        return total;
    }
}
