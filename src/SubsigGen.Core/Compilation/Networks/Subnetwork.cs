using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation.Networks;

/// <summary>A link that works while a gate of the formula under construction is true.</summary>
internal readonly record struct GatedLink(int From, int To, bool Directed, int Gate)
{
    public int OtherEnd(int vertex) => vertex == From ? To : From;

    public bool LeadsFrom(int vertex) => !Directed || From == vertex;
}

/// <summary>A part of a network, which works while its first terminal reaches the others. Its vertices keep their numbers.</summary>
internal sealed record Subnetwork(List<GatedLink> Links, List<int> Terminals)
{
    /// <summary>The terminals and the ends of the links, in ascending order.</summary>
    public int[] Vertices() => [.. Links.SelectMany(link => new[] { link.From, link.To }).Union(Terminals).OrderBy(vertex => vertex)];

    /// <summary>A connected part as a gate, given the gate of each vertex. Its terminals count as perfect.</summary>
    public int ToGate(FormulaBuilder builder, int[] vertexGates)
    {
        if (Links.Count == 1)
        {
            return Links[0].LeadsFrom(Terminals[0]) ? Links[0].Gate : FormulaBuilder.False;
        }

        int[] vertices = Vertices();
        var inputs = new List<int>();
        int Number(int vertex) => Array.BinarySearch(vertices, vertex);
        int AddInput(int gate)
        {
            if (gate == FormulaBuilder.True)
            {
                return Network.Perfect;
            }

            inputs.Add(gate);
            return inputs.Count - 1;
        }

        int[] terminals = [.. Terminals.Select(Number)];
        bool[] isTerminal = Arrays.Indicator(vertices.Length, terminals);
        int[] vertexInputs = Arrays.Of(vertices.Length, i => isTerminal[i] ? Network.Perfect : AddInput(vertexGates[vertices[i]]));
        Arc[] arcs = [.. Links.Select(link => new Arc(Number(link.From), Number(link.To), link.Directed, AddInput(link.Gate)))];
        return builder.Like(new Gate(GateKind.Network) { Network = new Network(vertexInputs, arcs, terminals) }, [.. inputs]);
    }
}
