namespace SubsigGen.Core.Definitions;

internal enum FaultTreeNodeKind
{
    BasicEvent,

    /// <summary>A house event or a constant that has occurred.</summary>
    True,

    /// <summary>One that has not.</summary>
    False,
    And,
    Or,
    AtLeast,

    /// <summary>Any other connective, such as not or xor.</summary>
    Other,
}

/// <summary>A gate or an event of a fault tree, as its file has it. A node that several gates use is one object.</summary>
/// <param name="kind">What it is.</param>
/// <param name="name">For a basic event, the name of its component. Empty for a connective that stands inside a gate.</param>
/// <param name="inputs">In the order of the file.</param>
internal sealed class FaultTreeNode(FaultTreeNodeKind kind, string name, FaultTreeNode[] inputs)
{
    public FaultTreeNodeKind Kind => kind;

    public string Name => name;

    public FaultTreeNode[] Inputs => inputs;

    public string Label { get; init; } = "";

    /// <summary>How many inputs of an at-least gate must occur.</summary>
    public int Minimum { get; init; }

    /// <summary>The name of a connective of the kind <see cref="FaultTreeNodeKind.Other"/>.</summary>
    public string Connective { get; init; } = "";
}
