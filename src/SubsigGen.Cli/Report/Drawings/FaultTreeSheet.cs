using SubsigGen.Core;

namespace SubsigGen.Cli.Report.Drawings;

/// <summary>
/// A gate and as much of the tree below it as fits the width of a page. Gates are opened level by level. One that does not
/// fit, or that is used in several places, stays closed, and is drawn as a transfer to a sheet of its own.
/// </summary>
internal sealed class FaultTreeSheet
{
    public const int MostColumns = 7;

    private const int MostLevels = 5;

    private readonly HashSet<StructureNode> opened;
    private readonly int stackHeight;

    /// <param name="top">The gate at the top.</param>
    /// <param name="apart">The gates that must have sheets of their own.</param>
    /// <param name="stackHeight">How many events and transfers of one gate may stand below each other, to save width.</param>
    public FaultTreeSheet(StructureNode top, HashSet<StructureNode> apart, int stackHeight)
    {
        Top = top;
        this.stackHeight = stackHeight;
        opened = [top];
        List<StructureNode> level = [top];
        for (int depth = 1; level.Count > 0; depth++)
        {
            StructureNode[] gates = [.. level.SelectMany(gate => gate.Inputs).Where(IsGate)];
            level = [];
            foreach (StructureNode gate in gates)
            {
                if (depth < MostLevels && !apart.Contains(gate) && TryOpen(gate))
                {
                    level.Add(gate);
                }
                else
                {
                    Transfers.Add(gate);
                }
            }
        }
    }

    public StructureNode Top { get; }

    public int OpenGates => opened.Count;

    /// <summary>The gates that stay closed.</summary>
    public List<StructureNode> Transfers { get; } = [];

    public static bool IsGate(StructureNode node) => node.Inputs.Count > 0;

    public bool IsOpen(StructureNode node) => IsGate(node) && opened.Contains(node);

    /// <summary>In columns.</summary>
    public int Width(StructureNode node) => IsOpen(node) ? Branches(node).Sum(branch => Width(branch[0])) : 1;

    /// <summary>What hangs from an open gate, from left to right. Each is one open gate, or a stack of other inputs.</summary>
    public List<List<StructureNode>> Branches(StructureNode gate)
    {
        int height = Math.Max(stackHeight, (gate.Inputs.Count + MostColumns - 1) / MostColumns);
        var branches = new List<List<StructureNode>>();
        List<StructureNode>? stack = null;
        foreach (StructureNode input in gate.Inputs)
        {
            if (IsOpen(input))
            {
                branches.Add([input]);
            }
            else if (stack is not null && stack.Count < height)
            {
                stack.Add(input);
            }
            else
            {
                stack = [input];
                branches.Add(stack);
            }
        }

        return branches;
    }

    private bool TryOpen(StructureNode gate)
    {
        opened.Add(gate);
        if (Width(Top) <= MostColumns)
        {
            return true;
        }

        opened.Remove(gate);
        return false;
    }
}
