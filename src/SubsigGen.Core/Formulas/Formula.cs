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
