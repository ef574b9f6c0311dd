using System.Runtime.InteropServices;

/// <summary>
/// Decides the points and links of a network one by one, and merges the cases that have the same future. A point holds a slot from
/// its first link to its last. A state has a mask for each slot: the slots that reach it, or 0 if its point has failed. After those
/// comes a mask for each terminal that gave up its slot unreached. A mask with the source in it needs no other bit.
/// </summary>
internal sealed class Reachability(Network network, List<int> signals, Diagram diagram)
{
    private const ulong Source = 1;
    private const int MostSlots = 64;

    private readonly List<Step> steps = [];
    private readonly Dictionary<(int, string), int> known = [];
    private int width = 1;

    public int Build()
    {
        int[] ends = [.. network.Links.SelectMany(link => new[] { link.From, link.To })];
        Require(network.Points.DistinctBy(point => point.Name).Count() == network.Points.Length, "two points have one name");
        Require(network.Terminals.All(ends.Contains), "a terminal has no link");
        Require(network.Terminals.All(terminal => network.Points[terminal].Needs is null), "a terminal can fail");
        Dictionary<int, int> linksLeft = ends.CountBy(point => point).ToDictionary();
        var slots = new Dictionary<int, int> { [network.Terminals[0]] = 0 };
        foreach (Link link in network.Links)
        {
            foreach (int point in new[] { link.From, link.To }.Where(point => !slots.ContainsKey(point)))
            {
                int slot = slots[point] = Enumerable.Range(0, slots.Count + 1).Except(slots.Values).First();
                width = Math.Max(width, slot + 1);
                if (width > MostSlots)
                    throw new LimitException($"a network has more than {MostSlots} points open at once");
                steps.Add(new Step(network.Points[point].Needs, state => [.. state[..slot], 1UL << slot, .. state[(slot + 1)..]]));
            }

            int from = slots[link.From];
            int to = slots[link.To];
            steps.Add(new Step(link.Needs, state => link.OneWay ? Connect(state, from, to) : Connect(Connect(state, from, to), to, from)));
            foreach (int point in new[] { link.From, link.To })
            {
                bool isTerminal = network.Terminals.Contains(point);
                if (--linksLeft[point] == 0 && point != network.Terminals[0] && slots.Remove(point, out int slot))
                    steps.Add(new Step(null, state => Release(isTerminal ? [.. state, state[slot]] : state, slot)));
            }
        }

        return From(0, [Source, .. new ulong[width - 1]]);
    }

    /// <summary>Whatever the head of the link reaches is now also reached by all that reaches its tail.</summary>
    private static ulong[] Connect(ulong[] state, int from, int to)
    {
        ulong[] masks = Array.ConvertAll(state, mask => (mask & (1UL << to)) != 0 ? mask | state[from] : mask);
        return Array.ConvertAll(masks, mask => (mask & Source) != 0 ? Source : mask);
    }

    private static ulong[] Release(ulong[] state, int slot) => [.. state.Select((mask, i) => i == slot ? 0 : mask & ~(1UL << slot))];

    private int From(int next, ulong[] state)
    {
        ulong[] waiting = [.. state[width..].Where(mask => mask != Source).Distinct().Order()];
        if (waiting.Contains(0UL) || next == steps.Count)
            return waiting.Length == 0 ? Diagram.True : Diagram.False;
        state = [.. state[..width], .. waiting];
        if (steps[next].Needs is not int signal)
            return From(next + 1, steps[next].Apply(state));

        string key = new(MemoryMarshal.Cast<ulong, char>(state));
        if (known.TryGetValue((next, key), out int function))
            return function;
        Diagram.RequireRoom(known.Count * (1 + state.Length / 4));
        return known[(next, key)] = diagram.Choose(signals[signal], From(next + 1, steps[next].Apply(state)), From(next + 1, state));
    }

    /// <summary>A change of the state, which takes place if the signal is true or there is none.</summary>
    private sealed record Step(int? Needs, Func<ulong[], ulong[]> Apply);
}
