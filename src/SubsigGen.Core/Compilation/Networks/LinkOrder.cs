using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation.Networks;

/// <summary>
/// Chooses the order in which a search takes the links. The diagram grows exponentially with the width of the frontier. Quick rules
/// suit regular graphs such as grids. For a sparse irregular one, a beam search often finds a diagram that is a hundred times smaller.
/// </summary>
internal sealed class LinkOrder
{
    private const int MostStarts = 24;

    // Another start is tried while the diagram is expected to have more states than this for each link and each start so far.
    private const double StatesWorthAStart = 100;

    // A denser graph has no narrow order to find.
    private const int MostLinksPerVertex = 4;

    // The partitions of a sparse graph's frontier grow about threefold with each vertex.
    private const double BeamGrowth = 3;

    // The estimate of the states is several times the size of the diagram, and a search should cost a small part of the tables.
    private const double StatesPerAffordableNode = 60;

    // The estimates are rough, so a beam search must promise at least this much to count as better than the quick rules.
    private const double ClearlyFewer = 0.8;

    private static readonly int[] BeamWidths = [16, 64, 64, 64, 64, 256, 256];

    private readonly Network network;
    private readonly WorkBudget work;
    private readonly int[][] neighbours;

    private LinkOrder(Network network, WorkBudget work)
    {
        this.network = network;
        this.work = work;
        List<int>[] lists = Arrays.Of(network.VertexCount, _ => new List<int>());
        foreach (Arc arc in network.Arcs.Items)
        {
            lists[arc.From].Add(arc.To);
            lists[arc.To].Add(arc.From);
        }

        int[][] distinct = Array.ConvertAll(lists, list => list.Distinct().ToArray());
        neighbours = Array.ConvertAll(distinct, list => Arrays.SortedBy(list, vertex => distinct[vertex].Length));
    }

    /// <summary>Orders the links of a connected network without loops. Each link after the first touches an earlier one.</summary>
    public static Arc[] Choose(Network network, WorkBudget work)
    {
        var graph = new LinkOrder(network, work);
        Candidate best = graph.ByQuickRules();
        bool isSparse = network.Arcs.Count <= MostLinksPerVertex * network.VertexCount;
        return isSparse ? graph.ByBeamSearch(best).Arcs : best.Arcs;
    }

    private static Candidate Better(Candidate first, Candidate second) => second.States < first.States ? second : first;

    private Candidate ByQuickRules()
    {
        int[] fromSource = BreadthFirst(network.Terminals[0]);
        int far = fromSource.Last();
        int[] starts =
        [
            network.Terminals[0],
            network.Terminals[1],
            far,
            BreadthFirst(far).Last(),
            .. Arrays.SortedBy(fromSource, vertex => neighbours[vertex].Length),
        ];
        var best = new Candidate(network.Arcs.Items, double.PositiveInfinity);
        int tried = 0;
        foreach (int start in starts.Distinct().Take(MostStarts))
        {
            best = Better(best, Along(BreadthFirst(start)));
            best = Better(best, Along(NarrowestFirst(start)));
            tried++;
            if (best.States <= StatesWorthAStart * tried * network.Arcs.Count)
            {
                break;
            }
        }

        return best;
    }

    /// <summary>
    /// If the first round does not beat the quick rules, the graph is regular and they stand. Otherwise the rounds go on from other
    /// starts, for as long as they are cheap beside the tables of the best diagram so far.
    /// </summary>
    private Candidate ByBeamSearch(Candidate quick)
    {
        Candidate best = quick;
        int start = network.Terminals[0];
        var random = new SeededRandom(1);
        foreach (int beamWidth in BeamWidths)
        {
            double affordable = best.States / StatesPerAffordableNode * CostModel.TablesPerNode(network.Arcs.Count);
            if (CostModel.BeamSearch(beamWidth, network.VertexCount, network.Arcs.Count) > affordable)
            {
                break;
            }

            // An order tends to end at the rim of the graph, which is a good place for another to start.
            var search = new NarrowOrder(neighbours, BeamGrowth, work);
            int[] there = search.Search(start, beamWidth);
            int[] back = search.Search(there.Last(), beamWidth);
            best = Better(best, Better(Along(there), Along(back)));
            if (best.States > ClearlyFewer * quick.States)
            {
                return quick;
            }

            start = (int)random.Below(network.VertexCount);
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
    private int[] NarrowestFirst(int start)
    {
        var order = new List<int>();
        var waiting = new List<int>();
        var seen = new bool[neighbours.Length];
        int[] unseenNeighbours = Array.ConvertAll(neighbours, list => list.Length);
        void See(int vertex)
        {
            seen[vertex] = true;
            waiting.Add(vertex);
            foreach (int next in neighbours[vertex])
            {
                unseenNeighbours[next]--;
            }
        }

        See(start);
        while (waiting.Count > 0)
        {
            work.Charge(CostModel.ChooseVertex(waiting.Count));
            int chosen = waiting[0];
            foreach (int vertex in waiting)
            {
                if (unseenNeighbours[vertex] < unseenNeighbours[chosen])
                {
                    chosen = vertex;
                }
            }

            waiting.Remove(chosen);
            order.Add(chosen);
            foreach (int next in Array.FindAll(neighbours[chosen], next => !seen[next]))
            {
                See(next);
            }
        }

        return [.. order];
    }

    /// <summary>Each vertex in turn takes its links to later vertices, or those to earlier ones, whichever is better.</summary>
    private Candidate Along(int[] vertices)
    {
        int[] position = Arrays.Inverse(vertices);
        double Earlier(Arc arc) => Math.Min(position[arc.From], position[arc.To]);
        double Later(Arc arc) => Math.Max(position[arc.From], position[arc.To]);
        return Better(
            SortedBy(arc => Earlier(arc) * vertices.Length + Later(arc)),
            SortedBy(arc => Later(arc) * vertices.Length + Earlier(arc))
        );
    }

    private Candidate SortedBy(Func<Arc, double> key)
    {
        work.Charge(CostModel.RateLinkOrder(network.Arcs.Count));
        int[] order = Arrays.SortedBy(Arrays.Range(network.Arcs.Count), arc => key(network.Arcs[arc]));
        Arc[] arcs = Array.ConvertAll(order, arc => network.Arcs[arc]);
        return new Candidate(arcs, EstimateStates(new Frontier(arcs, network.Terminals.Items, network.VertexCount)));
    }

    /// <summary>
    /// A layer has about 4^width partitions, and at most twice as many as the layer before. Each of the first two terminals that have
    /// been seen about doubles the states, since it can be in any of several groups.
    /// </summary>
    private static double EstimateStates(Frontier frontier)
    {
        const int WidestExact = 31;
        const double BeyondExact = 1e19;
        const double MostTerminalFactor = 4;
        double total = 0;
        double partitions = 1;
        double terminalFactor = 1;
        for (int step = 0; step < frontier.Arcs.Length; step++)
        {
            int width = frontier.WidthAfter[step];
            partitions = Math.Min(2 * partitions, width <= WidestExact ? 1UL << (2 * width) : BeyondExact * width);
            terminalFactor = Math.Min(MostTerminalFactor, terminalFactor * (1 << frontier.EnteringTerminals(step).Length));
            total += partitions * terminalFactor / 2;
        }

        return total;
    }

    private sealed record Candidate(Arc[] Arcs, double States);
}
