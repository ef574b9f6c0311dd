using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation.Networks;

/// <summary>Merges parallel links into an or-gate, and links in series into an and-gate, until neither is left.</summary>
internal sealed class SeriesParallel(int[] vertexGates, FormulaBuilder builder)
{
    // A link that has been merged into another leaves a null.
    private readonly List<GatedLink?> links = [];
    private readonly Dictionary<Ends, int> linkBetween = [];
    private readonly Dictionary<int, HashSet<int>> linksAt = [];
    private readonly Queue<int> changedVertices = [];

    public static Subnetwork Reduce(Subnetwork network, int[] vertexGates, FormulaBuilder builder)
    {
        var graph = new SeriesParallel(vertexGates, builder);
        foreach (GatedLink link in network.Links)
        {
            graph.Add(link);
        }

        var terminals = new HashSet<int>(network.Terminals);
        while (graph.changedVertices.Count > 0)
        {
            int vertex = graph.changedVertices.Dequeue();
            if (!terminals.Contains(vertex) && graph.linksAt[vertex].Count <= 2)
            {
                graph.Bypass(vertex);
            }
        }

        return network with
        {
            Links = [.. graph.links.OfType<GatedLink>()],
        };
    }

    private static Ends EndsOf(GatedLink link) =>
        link.Directed || link.From < link.To ? new Ends(link.From, link.To, link.Directed) : new Ends(link.To, link.From, Directed: false);

    private void Add(GatedLink link)
    {
        if (link.From == link.To)
        {
            return;
        }

        if (linkBetween.TryGetValue(EndsOf(link), out int parallel))
        {
            links[parallel] = link with { Gate = builder.Or(links[parallel]!.Value.Gate, link.Gate) };
            return;
        }

        linkBetween.Add(EndsOf(link), links.Count);
        foreach (int end in new[] { link.From, link.To })
        {
            if (!linksAt.TryGetValue(end, out HashSet<int>? linksAtEnd))
            {
                linksAtEnd = [];
                linksAt.Add(end, linksAtEnd);
            }

            linksAtEnd.Add(links.Count);
            changedVertices.Enqueue(end);
        }

        links.Add(link);
    }

    private GatedLink Remove(int index)
    {
        GatedLink link = links[index]!.Value;
        links[index] = null;
        linkBetween.Remove(EndsOf(link));
        foreach (int end in new[] { link.From, link.To })
        {
            linksAt[end].Remove(index);
            changedVertices.Enqueue(end);
        }

        return link;
    }

    /// <summary>Takes out a vertex that has at most two links. If a path can pass through it, one link takes its place.</summary>
    private void Bypass(int vertex)
    {
        GatedLink[] pair = Array.ConvertAll([.. linksAt[vertex].OrderBy(index => index)], Remove);
        if (pair.Length < 2)
        {
            return;
        }

        int first = pair[0].OtherEnd(vertex);
        int second = pair[1].OtherEnd(vertex);
        bool forward = pair[0].LeadsFrom(first) && pair[1].LeadsFrom(vertex);
        bool backward = pair[1].LeadsFrom(second) && pair[0].LeadsFrom(vertex);
        int gate = builder.And(pair[0].Gate, vertexGates[vertex], pair[1].Gate);
        if (forward)
        {
            Add(new GatedLink(first, second, Directed: !backward, gate));
        }
        else if (backward)
        {
            Add(new GatedLink(second, first, Directed: true, gate));
        }
    }

    private readonly record struct Ends(int From, int To, bool Directed);
}
