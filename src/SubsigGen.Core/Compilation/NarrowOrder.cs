using System.Runtime.CompilerServices;

namespace SubsigGen.Core.Compilation;

/// <summary>
/// Orders the vertices of a connected graph so that the frontier stays narrow. The frontier of a prefix of the order is those of its
/// vertices that have a neighbour outside it, and a level of a diagram grows exponentially with that number.
/// </summary>
/// <remarks>
/// This is a beam search: it extends the most promising prefixes by one vertex at a time. A vertex that does not widen the frontier is
/// taken without trying any other, since taking it later could not make a later frontier narrower.
/// </remarks>
internal sealed class NarrowOrder
{
    // A prefix is ranked as if its frontier would stay as it is for so many more vertices.
    private const double Lookahead = 20;

    // Of two frontiers of one width, that with fewer edges out of it closes sooner.
    private const double WeightOfOpenEdge = 0.1;

    // A rank holds the leading bits of a score above the number of an extension. So no two are equal, and every sort agrees.
    private const long NumberMask = (1 << 26) - 1;

    // Nothing this large can be built, and the scores stay finite.
    private const double MostStates = 1e100;

    private readonly int[][] neighbours;
    private readonly WorkBudget work;
    private readonly double[] statesAtWidth;
    private readonly ulong[] keyOf;

    private readonly List<Extension> extensions = [];
    private readonly List<int> candidates = [];
    private readonly bool[] isCandidate;

    // For each candidate, how many vertices of the frontier wait for it alone.
    private readonly int[] closes;
    private readonly List<int> frontier = [];
    private long neighboursSeen;

    /// <param name="neighbours">The distinct neighbours of each vertex.</param>
    /// <param name="growth">By how much one more vertex in the frontier multiplies the size of a level.</param>
    /// <param name="work">The meter.</param>
    public NarrowOrder(int[][] neighbours, double growth, WorkBudget work)
    {
        this.neighbours = neighbours;
        this.work = work;
        isCandidate = new bool[neighbours.Length];
        closes = new int[neighbours.Length];
        var random = new SeededRandom(1);
        keyOf = Arrays.Of(neighbours.Length, _ => random.Next());
        statesAtWidth = new double[neighbours.Length + 1];
        statesAtWidth[0] = 1;
        for (int width = 1; width < statesAtWidth.Length; width++)
        {
            statesAtWidth[width] = Math.Min(MostStates, growth * statesAtWidth[width - 1]);
        }
    }

    /// <summary>The best order that is found from a start, when at most <paramref name="beamWidth"/> prefixes are kept at a time.</summary>
    public int[] Search(int start, int beamWidth)
    {
        var empty = new Prefix(new ulong[neighbours.Length / 64 + 1], [], OpenEdges: 0, Key: 0, States: 0, Last: null);
        List<Prefix> beam = [Extend(empty, start)];
        for (int length = 1; length < neighbours.Length; length++)
        {
            extensions.Clear();
            neighboursSeen = 0;
            foreach (Prefix prefix in beam)
            {
                AddExtensions(prefix);
            }

            work.Charge(CostModel.BeamStep(beam.Count, neighbours.Length, neighboursSeen));
            beam = BestExtensions(beamWidth);
        }

        var order = new List<int>();
        for (Trail? trail = beam[0].Last; trail is not null; trail = trail.Before)
        {
            order.Add(trail.Vertex);
        }

        order.Reverse();
        return [.. order];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Contains(ulong[] set, int vertex) => (set[vertex >> 6] & (1UL << vertex)) != 0;

    [MethodImpl(Hot.Loop)]
    private int NeighboursOutside(ulong[] set, int vertex)
    {
        int count = 0;
        foreach (int neighbour in neighbours[vertex])
        {
            count += Contains(set, neighbour) ? 0 : 1;
        }

        return count;
    }

    [MethodImpl(Hot.Loop)]
    private void FindCandidates(Prefix prefix)
    {
        candidates.Clear();
        foreach (int vertex in prefix.Frontier)
        {
            int outside = 0;
            int lastOutside = 0;
            foreach (int neighbour in neighbours[vertex])
            {
                if (Contains(prefix.Members, neighbour))
                {
                    continue;
                }

                outside++;
                lastOutside = neighbour;
                if (!isCandidate[neighbour])
                {
                    isCandidate[neighbour] = true;
                    closes[neighbour] = 0;
                    candidates.Add(neighbour);
                }
            }

            neighboursSeen += neighbours[vertex].Length;
            if (outside == 1)
            {
                closes[lastOutside]++;
            }
        }
    }

    [MethodImpl(Hot.Loop)]
    private void AddExtensions(Prefix prefix)
    {
        FindCandidates(prefix);
        int first = extensions.Count;
        Extension? free = null;
        foreach (int vertex in candidates)
        {
            isCandidate[vertex] = false;
            neighboursSeen += neighbours[vertex].Length;
            int outside = NeighboursOutside(prefix.Members, vertex);
            int width = prefix.Frontier.Length - closes[vertex] + Math.Min(1, outside);
            int openEdges = prefix.OpenEdges + outside - (neighbours[vertex].Length - outside);
            double score = prefix.States + Lookahead * statesAtWidth[width] * (1 + WeightOfOpenEdge * openEdges);
            var extension = new Extension(prefix, vertex, score);
            extensions.Add(extension);
            if (width <= prefix.Frontier.Length && (free is null || score < free.Value.Score))
            {
                free = extension;
            }
        }

        if (free is not null)
        {
            extensions.RemoveRange(first, extensions.Count - first);
            extensions.Add(free.Value);
        }
    }

    /// <summary>
    /// Of the prefixes that hold the same vertices, only the best is kept. Should two keys collide, an order is merely missed.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    private List<Prefix> BestExtensions(int beamWidth)
    {
        var ranks = new long[extensions.Count];
        for (int number = 0; number < ranks.Length; number++)
        {
            ranks[number] = (BitConverter.DoubleToInt64Bits(extensions[number].Score) & ~NumberMask) + number;
        }

        Array.Sort(ranks);
        var beam = new List<Prefix>();
        var keys = new HashSet<ulong>();
        for (int i = 0; i < ranks.Length && beam.Count < beamWidth; i++)
        {
            Extension extension = extensions[(int)(ranks[i] & NumberMask)];
            if (keys.Add(extension.Prefix.Key ^ keyOf[extension.Vertex]))
            {
                beam.Add(Extend(extension.Prefix, extension.Vertex));
            }
        }

        return beam;
    }

    [MethodImpl(Hot.Loop)]
    private Prefix Extend(Prefix prefix, int vertex)
    {
        ulong[] members = [.. prefix.Members];
        members[vertex >> 6] |= 1UL << vertex;
        frontier.Clear();
        foreach (int earlier in prefix.Frontier)
        {
            if (NeighboursOutside(members, earlier) > 0)
            {
                frontier.Add(earlier);
            }
        }

        int outside = NeighboursOutside(members, vertex);
        if (outside > 0)
        {
            frontier.Add(vertex);
        }

        return new Prefix(
            members,
            [.. frontier],
            prefix.OpenEdges + outside - (neighbours[vertex].Length - outside),
            prefix.Key ^ keyOf[vertex],
            prefix.States + statesAtWidth[frontier.Count],
            new Trail(vertex, prefix.Last)
        );
    }

    /// <param name="Members">One bit for each vertex.</param>
    /// <param name="Frontier">The members that have a neighbour outside.</param>
    /// <param name="OpenEdges">The number of edges that lead outside.</param>
    /// <param name="Key">A hash of the members.</param>
    /// <param name="States">The estimated size of the diagram so far.</param>
    /// <param name="Last">The members in order, from the last.</param>
    private sealed record Prefix(ulong[] Members, int[] Frontier, int OpenEdges, ulong Key, double States, Trail? Last);

    private sealed record Trail(int Vertex, Trail? Before);

    private readonly record struct Extension(Prefix Prefix, int Vertex, double Score);
}
