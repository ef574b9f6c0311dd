namespace SubsigGen.Core.Formulas;

/// <summary>
/// A structure function φ as a circuit. Every gate comes after its inputs and feeds the last one, so a plain loop
/// visits the circuit bottom-up, however deep it is.
/// </summary>
internal sealed record Formula(EquatableArray<Gate> Gates)
{
    public int Root => Gates.Count - 1;

    /// <summary>False proves that φ is monotone; true proves nothing.</summary>
    public bool MayDecrease => Array.Exists(Gates.Items, gate => gate.MayDecrease);

    /// <summary>The number of gates plus the number of their inputs.</summary>
    public long Size => Gates.Items.Sum(gate => 1L + gate.Inputs.Count);

    /// <summary>Whether φ is a single monotone gate over distinct components.</summary>
    public bool IsOneGate
    {
        get
        {
            Gate top = Gates[Root];
            bool readsEveryGateOnce = top.Inputs.Count == Root && top.Inputs.Distinct().Count() == Root;
            return Root > 0 && !top.MayDecrease && readsEveryGateOnce && top.Inputs.All(input => Gates[input].Kind == GateKind.Component);
        }
    }

    /// <summary>For each gate, how many times it is an input.</summary>
    public int[] ParentCounts()
    {
        var counts = new int[Gates.Count];
        foreach (Gate gate in Gates.Items)
        {
            foreach (int input in gate.Inputs.Items)
            {
                counts[input]++;
            }
        }

        return counts;
    }

    public Formula Renumber(int[] components) =>
        new(
            Array.ConvertAll(
                Gates.Items,
                gate => gate.Kind == GateKind.Component ? gate with { Component = components[gate.Component] } : gate
            )
        );
}
