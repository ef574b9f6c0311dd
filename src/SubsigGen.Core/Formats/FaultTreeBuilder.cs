using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Formats;

/// <summary>A gate or an event, with the gate of the formula that is true when it has occurred.</summary>
internal sealed record TreeEvent(FaultTreeNode Node, int Occurs);

/// <summary>
/// Builds a fault tree and its structure function together. A gate of the tree is true on failure, so each basic event
/// is "not working", and the system is "not the top event".
/// </summary>
internal sealed class FaultTreeBuilder
{
    private readonly List<NameReference> basicEvents = [];

    /// <summary>For connectives other than and, or and at-least.</summary>
    public FormulaBuilder Formula { get; } = new();

    public static TreeEvent Constant(bool hasOccurred, string name, string label)
    {
        FaultTreeNodeKind kind = hasOccurred ? FaultTreeNodeKind.True : FaultTreeNodeKind.False;
        return new TreeEvent(new FaultTreeNode(kind, name, []) { Label = label }, hasOccurred ? FormulaBuilder.True : FormulaBuilder.False);
    }

    public static TreeEvent Other(string connective, TreeEvent[] inputs, int occurs) =>
        new(new FaultTreeNode(FaultTreeNodeKind.Other, "", Nodes(inputs)) { Connective = connective }, occurs);

    /// <summary>The gate that consists of this connective.</summary>
    public static TreeEvent Named(TreeEvent connective, string name, string label)
    {
        FaultTreeNode node = connective.Node;
        return connective with
        {
            Node = new FaultTreeNode(node.Kind, name, node.Inputs)
            {
                Label = label,
                Minimum = node.Minimum,
                Connective = node.Connective,
            },
        };
    }

    public static int[] Occurrences(TreeEvent[] inputs) => Array.ConvertAll(inputs, input => input.Occurs);

    /// <summary>A further component. Each is added once.</summary>
    public TreeEvent BasicEvent(NameReference name, string label)
    {
        basicEvents.Add(name);
        var node = new FaultTreeNode(FaultTreeNodeKind.BasicEvent, name.Text, []) { Label = label };
        return new TreeEvent(node, Formula.Not(Formula.Component(basicEvents.Count - 1)));
    }

    public TreeEvent And(TreeEvent[] inputs) =>
        new(new FaultTreeNode(FaultTreeNodeKind.And, "", Nodes(inputs)), Formula.And(Occurrences(inputs)));

    public TreeEvent Or(TreeEvent[] inputs) =>
        new(new FaultTreeNode(FaultTreeNodeKind.Or, "", Nodes(inputs)), Formula.Or(Occurrences(inputs)));

    public TreeEvent AtLeast(int minimum, TreeEvent[] inputs) =>
        new(
            new FaultTreeNode(FaultTreeNodeKind.AtLeast, "", Nodes(inputs)) { Minimum = minimum },
            Formula.AtLeast(minimum, Occurrences(inputs))
        );

    public FaultTree Build(TreeEvent top, SourceReference place) =>
        new(top.Node, basicEvents.ToArray(), Formula.Build(Formula.Not(top.Occurs)), place);

    private static FaultTreeNode[] Nodes(TreeEvent[] inputs) => Array.ConvertAll(inputs, input => input.Node);
}
