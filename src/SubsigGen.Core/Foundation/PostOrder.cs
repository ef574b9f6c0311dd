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
        var open = new HashSet<TNode>();
        var path = new Stack<Visit<TNode>>();
        void Enter(TNode node)
        {
            if (!values.ContainsKey(node))
            {
                open.Add(node);
                path.Push(new Visit<TNode>(node, operandsOf(node)));
            }
        }

        Enter(root);
        while (path.Count > 0)
        {
            Visit<TNode> visit = path.Peek();
            if (visit.Next < visit.Operands.Count)
            {
                TNode operand = visit.Operands[visit.Next++];
                if (open.Contains(operand))
                {
                    throw cycle!(visit.Node, operand);
                }

                Enter(operand);
                continue;
            }

            values.Add(visit.Node, combine(visit.Node, Arrays.Of(visit.Operands.Count, i => values[visit.Operands[i]])));
            open.Remove(path.Pop().Node);
        }

        return values[root];
    }

    private sealed record Visit<TNode>(TNode Node, IReadOnlyList<TNode> Operands)
    {
        /// <summary>The operand to go to next.</summary>
        public int Next { get; set; }
    }
}
