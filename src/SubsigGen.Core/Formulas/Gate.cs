using SubsigGen.Core.DecisionDiagrams;

namespace SubsigGen.Core.Formulas;

internal enum GateKind
{
    False,
    True,
    Component,
    Not,
    And,
    Or,

    /// <summary>True when the positive weights of its true inputs reach the quota.</summary>
    Vote,

    /// <summary>The second input if the first is true, else the third.</summary>
    Choice,

    /// <summary>True when the terminals of a network are connected.</summary>
    Network,

    /// <summary>A monotone function given by its diagram, with one input for each level.</summary>
    Decision,
}

/// <summary>One gate of a <see cref="Formula"/>. Its inputs are the indexes of earlier gates, and true means working.</summary>
internal sealed record Gate(GateKind Kind, EquatableArray<int> Inputs = default)
{
    public int Component { get; init; }

    public long Quota { get; init; }

    public EquatableArray<long> Weights { get; init; }

    public Network? Network { get; init; }

    public Diagram? Diagram { get; init; }

    public bool IsJunction => Kind is GateKind.And or GateKind.Or;

    /// <summary>Whether the gate has a diagram of its own, whose order of inputs a formula around it should follow.</summary>
    public bool HasOwnOrder => Kind is GateKind.Network or GateKind.Decision;

    public bool MayDecrease => Kind is GateKind.Not or GateKind.Choice;

    /// <summary>The k of a k-out-of-n vote, or 0.</summary>
    public int Quorum => Kind == GateKind.Vote && Array.TrueForAll(Weights.Items, w => w == 1) ? (int)Quota : 0;
}
