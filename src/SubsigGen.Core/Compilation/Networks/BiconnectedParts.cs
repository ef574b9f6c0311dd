namespace SubsigGen.Core.Compilation.Networks;

/// <summary>
/// Splits a network at the vertices whose removal would disconnect it, by Hopcroft and Tarjan's depth-first search from the source.
/// A path that leaves a part can only come back through the same vertex. So a part must connect the vertex through which the source
/// enters it to those through which terminals are reached, and a part that leads to no terminal does not matter.
/// </summary>
internal sealed class BiconnectedParts
{
    private const int Unvisited = -1;

    // The search numbers the vertices by their places in this array, so that a small part of a large network costs little.
    private readonly int[] vertices;
    private readonly List<GatedLink> links;
    private readonly List<int>[] linksAt;
    private readonly int[] linksTried;
    private readonly bool[] linkSeen;
    private readonly int[] depth;

    // The least depth that a link reaches from the subtree of each vertex.
    private readonly int[] lowPoint;

    // Whether a vertex is a terminal, or the entrance of a finished part that leads to one.
    private readonly bool[] mustBeReached;

    // What has been seen and is in no part yet.
    private readonly Stack<int> openVertices = [];
    private readonly Stack<int> openLinks = [];
    private readonly int[] arrivalLink;
    private readonly List<Subnetwork> parts = [];

    private BiconnectedParts(Subnetwork network)
    {
        vertices = network.Vertices();
        int vertexCount = vertices.Length;
        links = network.Links.FindAll(link => link.From != link.To);
        linksAt = Arrays.Of(vertexCount, _ => new List<int>());
        for (int link = 0; link < links.Count; link++)
        {
            linksAt[NumberOf(links[link].From)].Add(link);
            linksAt[NumberOf(links[link].To)].Add(link);
        }

        linksTried = new int[vertexCount];
        linkSeen = new bool[links.Count];
        depth = Arrays.Filled(vertexCount, Unvisited);
        lowPoint = new int[vertexCount];
        arrivalLink = new int[vertexCount];
        mustBeReached = Arrays.Indicator(vertexCount, network.Terminals.Select(NumberOf));
    }

    /// <summary>The parts that matter, without loops; or null if the terminals are apart even when every link works both ways.</summary>
    public static List<Subnetwork>? Of(Subnetwork network)
    {
        var search = new BiconnectedParts(network);
        search.Walk(search.NumberOf(network.Terminals[0]));
        return network.Terminals.Exists(terminal => search.depth[search.NumberOf(terminal)] == Unvisited) ? null : search.parts;
    }

    private int NumberOf(int vertex) => Array.BinarySearch(vertices, vertex);

    private void Walk(int source)
    {
        var path = new Stack<int>([source]);
        depth[source] = 0;
        while (path.Count > 0)
        {
            int vertex = path.Peek();
            if (linksTried[vertex] < linksAt[vertex].Count)
            {
                Follow(linksAt[vertex][linksTried[vertex]++], path);
                continue;
            }

            path.Pop();
            if (vertex != source)
            {
                int parent = path.Peek();
                lowPoint[parent] = Math.Min(lowPoint[parent], lowPoint[vertex]);
                if (lowPoint[vertex] >= depth[parent])
                {
                    ClosePart(parent, vertex);
                }
            }
        }
    }

    private void Follow(int link, Stack<int> path)
    {
        if (linkSeen[link])
        {
            return;
        }

        linkSeen[link] = true;
        openLinks.Push(link);
        int vertex = path.Peek();
        int next = NumberOf(links[link].OtherEnd(vertices[vertex]));
        if (depth[next] != Unvisited)
        {
            lowPoint[vertex] = Math.Min(lowPoint[vertex], depth[next]);
            return;
        }

        depth[next] = path.Count;
        lowPoint[next] = path.Count;
        arrivalLink[next] = link;
        openVertices.Push(next);
        path.Push(next);
    }

    /// <summary>The part is all that has been seen since the search went from its entrance to its first other vertex.</summary>
    private void ClosePart(int entrance, int first)
    {
        List<int> partLinks = PopThrough(openLinks, arrivalLink[first]);
        List<int> exits = PopThrough(openVertices, first).FindAll(vertex => mustBeReached[vertex]);
        if (exits.Count > 0)
        {
            mustBeReached[entrance] = true;
            parts.Add(
                new Subnetwork(partLinks.ConvertAll(link => links[link]), [vertices[entrance], .. exits.Select(exit => vertices[exit])])
            );
        }
    }

    /// <summary>Takes off the items down to the given one, and returns them in ascending order.</summary>
    private static List<int> PopThrough(Stack<int> stack, int last)
    {
        var items = new List<int>();
        while (stack.Peek() != last)
        {
            items.Add(stack.Pop());
        }

        items.Add(stack.Pop());
        items.Sort();
        return items;
    }
}
