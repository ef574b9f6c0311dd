namespace SubsigGen.Core.Formulas;

/// <summary>Rewrites that keep the function and make its shape plain to the later stages.</summary>
internal static class NormalForm
{
    /// <summary>Moves every negation down to the components, where most cancel: a fault tree loses all of them.</summary>
    public static Formula PushNegations(Formula formula)
    {
        if (!formula.MayDecrease)
        {
            return formula;
        }

        var builder = new FormulaBuilder();
        var plain = new int[formula.Gates.Count];
        var negated = new int[formula.Gates.Count];
        for (int i = 0; i < plain.Length; i++)
        {
            Gate gate = formula.Gates[i];
            int[] inputs = Array.ConvertAll(gate.Inputs.Items, input => plain[input]);
            int[] opposites = Array.ConvertAll(gate.Inputs.Items, input => negated[input]);
            plain[i] = gate.Kind == GateKind.Not ? opposites[0] : builder.Like(gate, inputs);
            negated[i] = gate.Kind switch
            {
                GateKind.Not => inputs[0],
                GateKind.And => builder.Or(opposites),
                GateKind.Or => builder.And(opposites),
                GateKind.Vote => builder.Vote(gate.Weights.Sum() - gate.Quota + 1, opposites, gate.Weights.Items),
                GateKind.Choice => builder.Choice(inputs[0], opposites[1], opposites[2]),
                _ => builder.Not(plain[i]),
            };
        }

        return builder.Build(plain[formula.Root]);
    }

    /// <summary>Dissolves each and-gate whose only parent is an and-gate into that parent, and or-gates alike.</summary>
    public static Formula Coalesce(Formula formula)
    {
        Gate[] gates = formula.Gates.Items;
        int[] parents = formula.ParentCounts();
        var dissolved = new bool[gates.Length];
        foreach (Gate gate in gates)
        {
            foreach (int input in gate.Inputs.Items)
            {
                dissolved[input] = gate.IsJunction && gates[input].Kind == gate.Kind && parents[input] == 1;
            }
        }

        var builder = new FormulaBuilder();
        var copy = new int[gates.Length];
        var inputs = new List<int>();
        for (int i = 0; i < gates.Length; i++)
        {
            if (dissolved[i])
            {
                continue;
            }

            inputs.Clear();
            inputs.AddRange(gates[i].Inputs.Items);
            for (int k = 0; k < inputs.Count; k++)
            {
                if (dissolved[inputs[k]])
                {
                    inputs.AddRange(gates[inputs[k]].Inputs.Items);
                }
            }

            inputs.RemoveAll(input => dissolved[input]);
            copy[i] = builder.Like(gates[i], Array.ConvertAll(inputs.ToArray(), input => copy[input]));
        }

        return builder.Build(copy[formula.Root]);
    }
}
