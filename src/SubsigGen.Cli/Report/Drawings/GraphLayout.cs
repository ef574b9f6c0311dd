using SubsigGen.Core;

namespace SubsigGen.Cli.Report.Drawings;

/// <summary>
/// Places the nodes of a graph, with links about 1 long. They first stand in columns, by their distance from the first terminal,
/// which is how a small diagram is read. A larger or a tangled graph is then relaxed by stress majorization: each node in turn
/// moves to where its distances to the others best match those along the links.
/// </summary>
internal sealed class GraphLayout
{
    private const int MostNodesInColumns = 10;
    private const int Rounds = 120;

    // Nodes that start on one line would stay on it.
    private const double Stagger = 0.1;

    private readonly Dictionary<string, int> indexes;
    private readonly ILookup<int, int> neighbours;
    private readonly Point[] places;

    public GraphLayout(SystemGraph graph)
    {
        Nodes = [.. graph.Terminals.Concat(graph.Links.SelectMany(link => new[] { link.From, link.To })).Distinct()];
        indexes = Nodes.Index().ToDictionary(node => node.Item, node => node.Index);
        neighbours = graph
            .Links.SelectMany(link => new[] { link, link with { From = link.To, To = link.From } })
            .ToLookup(link => indexes[link.From], link => indexes[link.To]);
        places = new Point[Nodes.Length];
        bool hasTwoEnds = Nodes.Length <= MostNodesInColumns && graph.Terminals.Count == 2;
        PlaceInColumns(hasTwoEnds ? [.. Levels(start: 0, avoided: 1), [1]] : Levels(start: 0));
        IsInColumns = hasTwoEnds && !graph.Links.Any(SkipsARow);
        if (!IsInColumns)
        {
            Relax();
            TurnLengthwise();
        }
    }

    /// <summary>The terminals come first.</summary>
    public string[] Nodes { get; }

    public bool IsInColumns { get; }

    public Point this[string node] => places[indexes[node]];

    /// <summary>The nodes by their distance from one of them, each level in the order in which it was found.</summary>
    private List<List<int>> Levels(int start, params int[] avoided)
    {
        HashSet<int> seen = [start, .. avoided];
        var levels = new List<List<int>>();
        List<int> level = [start];
        while (level.Count > 0)
        {
            levels.Add(level);
            level = [.. level.SelectMany(node => neighbours[node]).Where(seen.Add)];
        }

        return levels;
    }

    private bool SkipsARow(Link link) => this[link.From] - this[link.To] is { X: 0, Length: > 1 };

    /// <summary>The nodes that the first terminal cannot reach get a last column.</summary>
    private void PlaceInColumns(List<List<int>> columns)
    {
        columns.Add([.. Enumerable.Range(0, Nodes.Length).Except(columns.SelectMany(column => column))]);
        foreach ((int x, List<int> column) in columns.Index())
        {
            foreach ((int row, int node) in column.Index())
            {
                places[node] = new Point(x, row - (column.Count - 1) / 2.0);
            }
        }
    }

    private void Relax()
    {
        int[][] distances = [.. Enumerable.Range(0, Nodes.Length).Select(Distances)];
        for (int node = 0; node < places.Length; node += 2)
        {
            places[node] = places[node].Down(Stagger);
        }

        for (int round = 0; round < Rounds; round++)
        {
            for (int node = 0; node < places.Length; node++)
            {
                places[node] = BestPlace(node, distances[node]);
            }
        }
    }

    /// <summary>A node that cannot be reached counts as a little farther than the farthest that can.</summary>
    private int[] Distances(int start)
    {
        List<List<int>> levels = Levels(start);
        int[] distances = [.. Enumerable.Repeat(levels.Count + 1, Nodes.Length)];
        foreach ((int distance, List<int> level) in levels.Index())
        {
            foreach (int node in level)
            {
                distances[node] = distance;
            }
        }

        return distances;
    }

    private Point BestPlace(int node, int[] distances)
    {
        Point sum = default;
        double weights = 0;
        for (int other = 0; other < places.Length; other++)
        {
            Point away = places[node] - places[other];
            double length = away.Length;
            if (length > 0)
            {
                double weight = 1.0 / (distances[other] * distances[other]);
                sum += weight * (places[other] + distances[other] / length * away);
                weights += weight;
            }
        }

        return weights == 0 ? places[node] : 1 / weights * sum;
    }

    /// <summary>Turns the graph until the node that is farthest from the first terminal lies to its right.</summary>
    private void TurnLengthwise()
    {
        Point axis = places.Select(place => place - places[0]).MaxBy(step => step.Length);
        if (axis.Length == 0)
        {
            return;
        }

        Point unit = 1 / axis.Length * axis;
        for (int node = 0; node < places.Length; node++)
        {
            Point place = places[node];
            places[node] = new Point(place.X * unit.X + place.Y * unit.Y, place.Y * unit.X - place.X * unit.Y);
        }
    }
}
