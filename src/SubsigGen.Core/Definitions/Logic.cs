using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Definitions;

/// <summary>A formula whose component i is <c>Inputs[i]</c>, and in which true means working throughout.</summary>
internal record Logic(string Title, EquatableArray<NameReference> Inputs, Formula Formula, SourceReference Place)
    : Description(Title, Place)
{
    public override IEnumerable<NameReference> Components(ICollection<string> terminals) => Inputs.Items;
}

/// <summary>One top gate of a fault tree. The formula says that the top event has not occurred.</summary>
/// <param name="Top">The gates as the file has them, for a drawing.</param>
/// <param name="Inputs">The basic events.</param>
/// <param name="Formula">The structure function.</param>
/// <param name="Place">Where the top gate is defined.</param>
internal sealed record FaultTree(FaultTreeNode Top, EquatableArray<NameReference> Inputs, Formula Formula, SourceReference Place)
    : Logic($"the gate {Prose.Quote(Top.Name)}", Inputs, Formula, Place);

/// <summary>The logic of C# code. Its inputs give the order of the components.</summary>
internal sealed record StructureFunction(string Title, EquatableArray<NameReference> Inputs, Formula Formula, SourceReference Place)
    : Logic(Title, Inputs, Formula, Place)
{
    public EquatableArray<ThrowPoint> Throws { get; init; }

    /// <summary>The inputs for which true in the code means failed. The formula has been turned round for them already.</summary>
    public EquatableArray<string> InputsThatMeanFailed { get; init; }

    /// <summary>Whether the code returns true when the system has failed. The formula has been turned round for that too.</summary>
    public bool ResultMeansFailed { get; init; }

    public EquatableArray<Assumption> Assumptions { get; init; }

    /// <summary>Null if the inputs have a form that it cannot describe.</summary>
    public StructureFunctionCall? Call { get; init; }
}

/// <summary>A point at which code throws, and the condition under which it gets there.</summary>
internal sealed record ThrowPoint(Formula Condition, SourceReference Place);

/// <summary>An input that is no component, and the constant that is taken for it, as C# writes it.</summary>
internal sealed record Assumption(string Name, string Value);
