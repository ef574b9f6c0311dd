/// <summary>Leads to Low when its variable has failed, and to High when it works.</summary>
internal readonly record struct Node(int Variable, int Low, int High);

/// <summary>Bryant's reduced ordered decision diagrams. A function is the index of a node, and equal functions have one index.</summary>
internal sealed class Diagram
{
    public const int False = 0;
    public const int True = 1;

    // These two keep the memory to about 2 GB.
    private const int MostNodes = 20_000_000;
    private const int MostRemembered = 8_000_000;

    private readonly List<Node> nodes = [new(int.MaxValue, False, False), new(int.MaxValue, True, True)];
    private readonly Dictionary<Node, int> indexes = [];
    private readonly Dictionary<(int, int, int), int> choices = [];

    public int Variable(int level) => Make(new Node(level, False, True));

    public int Level(int function) => nodes[function].Variable;

    /// <summary>If, then, else: Shannon's expansion about the first variable that any of the three reads.</summary>
    public int Choose(int condition, int then, int otherwise)
    {
        if (condition == True || then == otherwise)
            return then;
        if (condition == False)
            return otherwise;
        if (then == True && otherwise == False)
            return condition;
        if (choices.TryGetValue((condition, then, otherwise), out int known))
            return known;

        int level = Math.Min(Level(condition), Math.Min(Level(then), Level(otherwise)));
        int Low(int function) => Level(function) == level ? nodes[function].Low : function;
        int High(int function) => Level(function) == level ? nodes[function].High : function;
        int low = Choose(Low(condition), Low(then), Low(otherwise));
        int high = Choose(High(condition), High(then), High(otherwise));
        if (choices.Count == MostRemembered)
            choices.Clear();
        return choices[(condition, then, otherwise)] = low == high ? low : Make(new Node(level, low, high));
    }

    public int All(IEnumerable<int> functions) => Join([.. functions.OrderBy(Level)], True, (a, b) => Choose(a, b, False));

    public int Any(IEnumerable<int> functions) => Join([.. functions.OrderBy(Level)], False, (a, b) => Choose(a, True, b));

    /// <summary>The nodes of one function, children first and the root last, with the variable of each level in its place.</summary>
    public Node[] Extract(int root, IReadOnlyList<int> variables)
    {
        List<Node> kept = [default, default];
        var places = new Dictionary<int, int> { [False] = False, [True] = True };
        int Keep(int function)
        {
            if (places.TryGetValue(function, out int place))
                return place;
            kept.Add(new Node(variables[Level(function)], Keep(nodes[function].Low), Keep(nodes[function].High)));
            return places[function] = kept.Count - 1;
        }

        Require(Keep(root) > True, "by the definition, the system always works or never does");
        return [.. kept];
    }

    /// <summary>A function is monotone exactly when, at each of its nodes, the low branch implies the high one.</summary>
    public bool IsMonotone(int function, HashSet<int> seen)
    {
        (_, int low, int high) = nodes[function];
        return !seen.Add(function) || (Choose(low, high, True) == True && IsMonotone(low, seen) && IsMonotone(high, seen));
    }

    public static void RequireRoom(int count)
    {
        if (count > MostNodes)
            throw new LimitException($"a decision diagram needs more than {MostNodes:N0} nodes in the order that the certificate suggests");
    }

    private static int Join(int[] functions, int neutral, Func<int, int, int> join)
    {
        int half = functions.Length / 2;
        if (half == 0)
            return functions.FirstOrDefault(neutral);
        return join(Join(functions[..half], neutral, join), Join(functions[half..], neutral, join));
    }

    private int Make(Node node)
    {
        RequireRoom(nodes.Count);
        if (indexes.TryAdd(node, nodes.Count))
            nodes.Add(node);
        return indexes[node];
    }
}
