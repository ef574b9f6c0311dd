namespace SubsigGen.Core.Definitions;

/// <summary>A link between two points, or without a component a perfect wire.</summary>
internal sealed record Wire(NameReference? Component, NameReference From, NameReference To, bool Directed);

/// <summary>A graph: a network, whose links fail; a block diagram, whose nodes fail; or one in which both do.</summary>
/// <param name="Failing">What fails. Every wire has a component exactly when links do, and terminals never fail.</param>
/// <param name="Wires">The edges.</param>
/// <param name="Place">Where the graph starts.</param>
internal sealed record Wiring(FailingParts Failing, EquatableArray<Wire> Wires, SourceReference Place)
    : Description(Failing == FailingParts.Nodes ? "the block diagram" : "the network", Place)
{
    /// <summary>Points that the source declares, and that no wire touches.</summary>
    public EquatableArray<NameReference> IsolatedPoints { get; init; }

    public bool NodesFail => Failing != FailingParts.Links;

    public bool LinksFail => Failing != FailingParts.Nodes;

    /// <summary>Every reference to a point.</summary>
    public IEnumerable<NameReference> Points => Wires.Items.SelectMany(wire => new[] { wire.From, wire.To }).Concat(IsolatedPoints.Items);

    public override IEnumerable<NameReference> Components(ICollection<string> terminals)
    {
        IEnumerable<NameReference> links = Wires.Items.Where(wire => wire.Component is not null).Select(wire => wire.Component!.Value);
        if (!NodesFail)
        {
            return links;
        }

        return links.Concat(Points.Where(point => point.Kind == NameKind.Invalid || !terminals.Contains(point.Text)));
    }
}
