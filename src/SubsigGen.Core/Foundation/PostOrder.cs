namespace SubsigGen.Core;

internal static class PostOrder
{
    /// <summary>Computes a value for the root from those of its operands, each once, and without recursion.</summary>
    /// <param name="root">Where to start.</param>
    /// <param name="values">The values that are known already; it receives the new ones.</param>
    /// <param name="operandsOf">Called once for each node, on the way down.</param>
    /// <param name="combine">Called once for each node, on the way up.</param>
    /// <param name="cycle">The error for a node whose operand is one of its own ancestors.</param>
    public static TValue Evaluate<TNode, TValue>(
        TNode root,
        Dictionary<TNode, TValue> values,
        Func<TNode, IReadOnlyList<TNode>> operandsOf,
        Func<TNode, TValue[], TValue> combine,
        Func<TNode, TNode, Exception>? cycle = null
    )
        where TNode : class
    {
        var open = new Dictionary<TNode, IReadOnlyList<TNode>>();
        var path = new Stack<Tuple<TNode, int>>([Tuple.Create(root, 0)]);
        while (!values.ContainsKey(root))
        {
            (TNode node, int next) = path.Pop();
            IReadOnlyList<TNode> operands = next == 0 ? open[node] = operandsOf(node) : open[node];
            if (next == operands.Count)
            {
                values.Add(node, combine(node, Arrays.Of(operands.Count, i => values[operands[i]])));
                open.Remove(node);
                continue;
            }

            path.Push(Tuple.Create(node, next + 1));
            if (!values.ContainsKey(operands[next]))
            {
                path.Push(open.ContainsKey(operands[next]) ? throw cycle!(node, operands[next]) : Tuple.Create(operands[next], 0));
            }
        }

        return values[root];
    }
}
