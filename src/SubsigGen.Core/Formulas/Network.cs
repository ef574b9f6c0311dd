namespace SubsigGen.Core.Formulas;

/// <summary>A link between two vertices. It needs input number <paramref name="Input"/> of its gate, or is perfect.</summary>
internal readonly record struct Arc(int From, int To, bool Directed, int Input);

/// <summary>A graph that works while its first terminal reaches every other one.</summary>
/// <param name="VertexInputs">The input that each vertex needs: one that can fail has one, and the others are perfect.</param>
/// <param name="Arcs">The links, or the wires between blocks. Links and vertices may both fail.</param>
/// <param name="Terminals">Two or more distinct perfect vertices.</param>
internal sealed record Network(EquatableArray<int> VertexInputs, EquatableArray<Arc> Arcs, EquatableArray<int> Terminals)
{
    public const int Perfect = -1;

    public int VertexCount => VertexInputs.Count;
}
