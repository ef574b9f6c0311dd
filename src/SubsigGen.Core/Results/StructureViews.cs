using SubsigGen.Core.Compilation;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core.Results;

/// <summary>The forms in which a system can be drawn.</summary>
internal static class StructureViews
{
    // Path sets are tried as a drawing only for a system this small, and only if they are this few.
    private const int LargestDiagramForPathSets = 480;
    private const int MostPathSets = 48;

    public static SystemGraph? Graph(CheckedSystem source)
    {
        if (source.Definition.Descriptions.OfType<Wiring>().FirstOrDefault() is not { } wiring)
        {
            return null;
        }

        Link[] links =
        [
            .. WiringCheck.Sorted(wiring).Select(wire => new Link(wire.Component?.Text ?? "", wire.From.Text, wire.To.Text, wire.Directed)),
        ];
        return new SystemGraph(wiring.Failing, [.. source.Terminals], links);
    }

    public static StructureNode? FaultTree(CheckedSystem source)
    {
        if (source.Definition.Descriptions.OfType<FaultTree>().FirstOrDefault() is not { } tree)
        {
            return null;
        }

        static StructureNode Copy(FaultTreeNode node, StructureNode[] inputs) =>
            new(KindOf(node.Kind), node.Name, inputs)
            {
                Label = node.Label,
                Minimum = node.Minimum,
                Connective = node.Connective,
            };

        return PostOrder.Evaluate<FaultTreeNode, StructureNode>(tree.Top, [], node => node.Inputs, Copy);
    }

    /// <summary>Blocks are kept as they were written. Without any, the form with the fewest boxes is chosen.</summary>
    public static StructureNode? BlockDiagram(CheckedSystem source) => BlockDiagram(source, prefix: "");

    private static StructureNode? BlockDiagram(CheckedSystem source, string prefix)
    {
        SetFamily? family = source.Definition.Descriptions.OfType<SetFamily>().FirstOrDefault();
        if (family is not null && source.Definition.Blocks.Count > 0)
        {
            return AsWritten(family, source.Table, Variables(source, prefix));
        }

        IEnumerable<Formula> forms = source.Descriptions.Select(description => NormalForm.Coalesce(description.Written));
        bool UsesBlocks(Formula form) => form.Gates.Any(gate => gate.Kind == GateKind.Component && gate.Component >= source.System.Count);
        static bool CanBeDrawn(Formula form) => Boxes(form) < double.PositiveInfinity;
        Formula? best = forms.Where(CanBeDrawn).FirstOrDefault(UsesBlocks);
        best ??= forms.Concat(PathSets(source)).Where(CanBeDrawn).OrderBy(Boxes).FirstOrDefault();
        return best is null ? null : Nodes(best, Variables(source, prefix));
    }

    /// <summary>Path sets are series in parallel, and cut sets are parallel groups in series.</summary>
    private static StructureNode AsWritten(SetFamily family, ComponentTable table, StructureNode[] variables)
    {
        StructureNodeKind withinSet = family.AreCuts ? StructureNodeKind.Or : StructureNodeKind.And;
        StructureNodeKind acrossSets = family.AreCuts ? StructureNodeKind.And : StructureNodeKind.Or;
        static StructureNode Join(StructureNodeKind kind, StructureNode[] parts) =>
            parts.Length == 1 ? parts[0] : new StructureNode(kind, "", parts);
        StructureNode Set(NameList set) => Join(withinSet, [.. set.Members.Select(member => variables[table[member]])]);
        return Join(acrossSets, [.. family.Sets.Select(Set)]);
    }

    private static StructureNodeKind KindOf(FaultTreeNodeKind kind) =>
        kind switch
        {
            FaultTreeNodeKind.BasicEvent => StructureNodeKind.Component,
            FaultTreeNodeKind.True => StructureNodeKind.True,
            FaultTreeNodeKind.False => StructureNodeKind.False,
            FaultTreeNodeKind.And => StructureNodeKind.And,
            FaultTreeNodeKind.Or => StructureNodeKind.Or,
            FaultTreeNodeKind.AtLeast => StructureNodeKind.AtLeast,
            FaultTreeNodeKind.Other => StructureNodeKind.Other,
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    /// <summary>A node for each component and block. A copy that has no block diagram is one box.</summary>
    private static StructureNode[] Variables(CheckedSystem source, string prefix)
    {
        ComponentTable table = source.Table;
        StructureNode[] nodes = Array.ConvertAll(
            table.VariableNames,
            name => new StructureNode(StructureNodeKind.Component, prefix + name, [])
        );
        foreach (CheckedBlock block in table.Blocks.InnermostFirst)
        {
            string name = prefix + block.Block.Name;
            int variable = table[block.Block.Reference];
            if (block.Original is null)
            {
                StructureNode[] members = Array.ConvertAll(block.Members, member => nodes[table[member]]);
                nodes[variable] = new StructureNode(KindOfVote(block.Quorum, members.Length), name, members) { Minimum = block.Quorum };
            }
            else if (BlockDiagram(block.Original, name + ".") is { } inner)
            {
                nodes[variable] = new StructureNode(StructureNodeKind.And, name, [inner]);
            }
        }

        return nodes;
    }

    private static StructureNodeKind KindOfVote(int quorum, int members)
    {
        if (quorum == members)
        {
            return StructureNodeKind.And;
        }

        return quorum == 1 ? StructureNodeKind.Or : StructureNodeKind.AtLeast;
    }

    private static StructureNode Nodes(Formula formula, StructureNode[] variables)
    {
        var nodes = new StructureNode[formula.Gates.Count];
        var firstVariable = new int[nodes.Length];
        for (int index = 0; index < nodes.Length; index++)
        {
            Gate gate = formula.Gates[index];
            firstVariable[index] = gate.Inputs.Select(input => firstVariable[input]).DefaultIfEmpty(gate.Component).Min();

            // The weights of a vote are in the order of its inputs, so those stay as they are.
            int[] order = gate.IsJunction ? Arrays.SortedBy(gate.Inputs.Items, input => firstVariable[input]) : gate.Inputs.Items;
            StructureNode[] inputs = Array.ConvertAll(order, input => nodes[input]);
            nodes[index] = gate.Kind switch
            {
                GateKind.Component => variables[gate.Component],
                GateKind.And => new StructureNode(StructureNodeKind.And, "", inputs),
                GateKind.Or => new StructureNode(StructureNodeKind.Or, "", inputs),
                GateKind.Vote => new StructureNode(StructureNodeKind.AtLeast, "", inputs)
                {
                    Minimum = gate.Quota,
                    Weights = gate.Quorum > 0 ? [] : [.. gate.Weights],
                },
                _ => throw new ArgumentOutOfRangeException(nameof(formula)),
            };
        }

        return nodes[formula.Root];
    }

    /// <summary>A shared gate is drawn once for each use. Negation and networks cannot be drawn as blocks at all.</summary>
    private static double Boxes(Formula formula)
    {
        var boxes = new double[formula.Gates.Count];
        for (int index = 0; index < boxes.Length; index++)
        {
            Gate gate = formula.Gates[index];
            boxes[index] = gate.Kind switch
            {
                GateKind.Component => 1,
                GateKind.And or GateKind.Or or GateKind.Vote => gate.Inputs.Sum(input => boxes[input]),
                _ => double.PositiveInfinity,
            };
        }

        return boxes[formula.Root];
    }

    private static IEnumerable<Formula> PathSets(CheckedSystem source)
    {
        if (source.System.Tree.NodeCount >= LargestDiagramForPathSets)
        {
            yield break;
        }

        var minimal = new MinimalSets(source.System.Tree, AnalysisOptions.Default.StartWork(CancellationToken.None));
        if (minimal.Count() <= MostPathSets)
        {
            var builder = new FormulaBuilder();
            IEnumerable<int[]> sets = minimal.List(CancellationToken.None).OrderBy(set => set, IndexSets.Order);
            yield return builder.Build(builder.Or([.. sets.Select(set => builder.And(Array.ConvertAll(set, builder.Component)))]));
        }
    }
}
