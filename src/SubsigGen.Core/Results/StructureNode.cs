namespace SubsigGen.Core;

/// <summary>What a node of a fault tree or a block diagram is.</summary>
public enum StructureNodeKind
{
    /// <summary>A component or its basic event.</summary>
    Component,

    /// <summary>True when all its inputs are.</summary>
    And,

    /// <summary>True when one of its inputs is.</summary>
    Or,

    /// <summary>True when the weights of its true inputs reach the minimum.</summary>
    AtLeast,

    /// <summary>A house event that has occurred.</summary>
    True,

    /// <summary>A house event that has not.</summary>
    False,

    /// <summary>Another connective, such as not or xor.</summary>
    Other,
}

/// <summary>A gate, an event or a block, for a drawing. A node that is used in several places is one object.</summary>
public sealed class StructureNode
{
    internal StructureNode(StructureNodeKind kind, string name, IReadOnlyList<StructureNode> inputs)
    {
        Kind = kind;
        Name = name;
        Inputs = inputs;
    }

    /// <summary>What it is.</summary>
    public StructureNodeKind Kind { get; }

    /// <summary>The name of the component, the gate or the block; empty if it has none.</summary>
    public string Name { get; }

    /// <summary>In the order in which they were written.</summary>
    public IReadOnlyList<StructureNode> Inputs { get; }

    /// <summary>What its model says about it; empty if nothing.</summary>
    public string Label { get; internal init; } = "";

    /// <summary>The weight that the true inputs of a vote must reach.</summary>
    public long Minimum { get; internal init; }

    /// <summary>The weight of each input of a vote; empty if all are 1.</summary>
    public IReadOnlyList<long> Weights { get; internal init; } = [];

    /// <summary>The name of a connective of the kind <see cref="StructureNodeKind.Other"/>.</summary>
    public string Connective { get; internal init; } = "";
}

/// <summary>A network or a block diagram, for a drawing.</summary>
public sealed class SystemGraph
{
    internal SystemGraph(FailingParts failing, IReadOnlyList<string> terminals, IReadOnlyList<Link> links)
    {
        Failing = failing;
        Terminals = terminals;
        Links = links;
    }

    /// <summary>Which of its parts are components.</summary>
    public FailingParts Failing { get; }

    /// <summary>The system works while the first reaches all the others.</summary>
    public IReadOnlyList<string> Terminals { get; }

    /// <summary>In natural order. The component of a link that cannot fail is empty.</summary>
    public IReadOnlyList<Link> Links { get; }
}
