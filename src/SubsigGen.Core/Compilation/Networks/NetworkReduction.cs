using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation.Networks;

/// <summary>
/// Rewrites each network as and-gates, or-gates and smaller networks. Real networks are sparse, so this takes away most of their
/// links, and what it takes away becomes modules. The function stays the same, even where one component serves several links.
/// </summary>
internal static class NetworkReduction
{
    public static Formula Apply(Formula formula, WorkBudget work)
    {
        Gate[] gates = formula.Gates.Items;
        if (!Array.Exists(gates, gate => gate.Kind == GateKind.Network))
        {
            return formula;
        }

        var builder = new FormulaBuilder();
        var copy = new int[gates.Length];
        for (int i = 0; i < gates.Length; i++)
        {
            int[] inputs = Array.ConvertAll(gates[i].Inputs.Items, input => copy[input]);
            copy[i] = gates[i].Network is { } network ? Reduce(network, inputs, builder, work) : builder.Like(gates[i], inputs);
        }

        return builder.Build(copy[formula.Root]);
    }

    private static int Reduce(Network network, int[] inputs, FormulaBuilder builder, WorkBudget work)
    {
        int GateOf(int input) => input == Network.Perfect ? FormulaBuilder.True : inputs[input];
        int[] vertexGates = Array.ConvertAll(network.VertexInputs.Items, GateOf);
        var whole = new Subnetwork(
            [.. network.Arcs.Select(arc => new GatedLink(arc.From, arc.To, arc.Directed, GateOf(arc.Input)))],
            [.. network.Terminals]
        );

        // Merging one-way links can remove some, after which a part may fall apart further. So a part is split until it stays as it is.
        var needed = new List<int>();
        var pending = new Stack<Subnetwork>([whole]);
        while (pending.Count > 0)
        {
            Subnetwork next = pending.Pop();
            work.Charge(CostModel.ReduceNetwork(next.Links.Count));
            if (BiconnectedParts.Of(next) is not { } parts)
            {
                return FormulaBuilder.False;
            }

            foreach (Subnetwork part in parts)
            {
                // Every part must work, and so must every vertex at which two of them meet.
                needed.AddRange(part.Terminals.Select(terminal => vertexGates[terminal]));
                Subnetwork merged = SeriesParallel.Reduce(part, vertexGates, builder);
                if (merged.Links.Count == part.Links.Count)
                {
                    needed.Add(merged.ToGate(builder, vertexGates));
                }
                else
                {
                    pending.Push(merged);
                }
            }
        }

        return builder.And([.. needed]);
    }
}
