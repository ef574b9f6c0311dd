using System.Runtime.CompilerServices;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.DecisionDiagrams;

namespace SubsigGen.Core.Counting;

/// <summary>
/// A module tree laid out for <see cref="Sweep"/>: a flat list of nodes, each with the slot that takes its value. The first slots
/// hold the terminals and the variable of each group of components. The slot of a node is reused after its last reader, so that
/// a sweep touches little more memory than the widest level needs. That of a module's root is never reused.
/// </summary>
internal sealed class SweepPlan
{
    public const int WorksSlot = 1;
    public const int FirstGroupSlot = 2;

    // The diagram of a smaller vote is quicker than its closed form.
    private const int SmallestClosedForm = 6;

    private readonly List<Stage> stages = [];
    private int[] freeSlots = [];
    private int freeCount;
    private int nodeCount;

    /// <param name="tree">The system.</param>
    /// <param name="groupOf">The group of each component. All members of a group get the same variable.</param>
    /// <param name="groupCount">The number of groups.</param>
    /// <param name="sweepsDown">Whether each sweep up is followed by one down.</param>
    public SweepPlan(ModuleTree tree, int[] groupOf, int groupCount, bool sweepsDown)
    {
        SweepsDown = sweepsDown;
        Slots = FirstGroupSlot + groupCount;
        Nodes = new Node[tree.Modules.Sum(module => HasClosedForm(module, groupOf) ? 0 : module.Diagram.Size - Diagram.FirstNode)];
        int Add(Module module, int[] inputSlots) =>
            HasClosedForm(module, groupOf) ? AddClosedForm(module, inputSlots[0]) : AddDiagram(module, inputSlots);
        Result = tree.Fold(component => FirstGroupSlot + groupOf[component], Add).Last();
        Stages = [.. stages];
    }

    public bool SweepsDown { get; }

    public Node[] Nodes { get; }

    public Stage[] Stages { get; }

    public int Slots { get; private set; }

    /// <summary>The slot of the system.</summary>
    public int Result { get; }

    /// <summary>The size of one sweep, with each closed form counted as the nodes that would take as long.</summary>
    public static double NodesSwept(ModuleTree tree, int[] groupOf) =>
        tree.Modules.Sum(module =>
            HasClosedForm(module, groupOf)
                ? CostModel.ClosedFormNodes(Math.Min(module.Quorum, module.Inputs.Length - module.Quorum))
                : module.Diagram.Size
        );

    /// <summary>Whether a module is a vote among components of one group.</summary>
    private static bool HasClosedForm(Module module, int[] groupOf) =>
        module.Quorum > 0
        && module.Inputs.Length >= SmallestClosedForm
        && Array.TrueForAll(module.Inputs, input => input < groupOf.Length && groupOf[input] == groupOf[module.Inputs[0]]);

    private int AddClosedForm(Module module, int variable)
    {
        int slot = TakeSlot();
        stages.Add(new Vote(variable, module.Quorum, module.Inputs, slot));
        return slot;
    }

    [MethodImpl(Hot.Loop)]
    private int AddDiagram(Module module, int[] inputSlots)
    {
        Diagram diagram = module.Diagram;
        int[] lastReader = LastReaders(diagram);
        var slotOf = new int[diagram.Size];
        slotOf[Diagram.Works] = WorksSlot;
        for (int level = diagram.Levels - 1; level >= 0; level--)
        {
            int start = nodeCount;
            for (int node = diagram.Start(level); node < diagram.End(level); node++)
            {
                int low = diagram.Low[node];
                int high = diagram.High[node];
                ReleaseIf(lastReader[low] == node, slotOf[low]);
                ReleaseIf(lastReader[high] == node, slotOf[high]);
                slotOf[node] = TakeSlot();
                Nodes[nodeCount++] = new Node(slotOf[node], slotOf[low], slotOf[high]);
            }

            stages.Add(new Level(inputSlots[level], module.Inputs[level], start, nodeCount));
        }

        return slotOf[diagram.Root];
    }

    /// <summary>The last node that reads each node. The terminals have none, so that they keep their slots.</summary>
    [MethodImpl(Hot.Loop)]
    private static int[] LastReaders(Diagram diagram)
    {
        const int None = -1;
        var lastReader = new int[diagram.Size];
        for (int node = Diagram.FirstNode; node < lastReader.Length; node++)
        {
            lastReader[diagram.Low[node]] = node;
            lastReader[diagram.High[node]] = node;
        }

        lastReader[Diagram.Fails] = None;
        lastReader[Diagram.Works] = None;
        return lastReader;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int TakeSlot() => freeCount > 0 ? freeSlots[--freeCount] : Slots++;

    /// <summary>The slot is always written and only sometimes counted, because a processor could not predict the branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReleaseIf(bool isUnused, int slot)
    {
        if (freeCount == freeSlots.Length)
        {
            Array.Resize(ref freeSlots, 2 * Slots);
        }

        freeSlots[freeCount] = slot;
        freeCount += isUnused ? 1 : 0;
    }

    /// <summary>The slots of a node and of its children.</summary>
    internal readonly struct Node(int own, int low, int high)
    {
        public readonly int Own = own;
        public readonly int Low = low;
        public readonly int High = high;
    }

    /// <summary>A part of a sweep that reads one variable, whose slot is given.</summary>
    internal abstract record Stage(int Variable);

    /// <summary>One level of a diagram.</summary>
    /// <param name="Variable">The slot of the variable.</param>
    /// <param name="Input">The component or module that the level reads.</param>
    /// <param name="Start">The first of its nodes.</param>
    /// <param name="End">One more than the last.</param>
    internal sealed record Level(int Variable, int Input, int Start, int End) : Stage(Variable);

    /// <summary>A whole k-out-of-n module of like components, whose value goes to the slot <paramref name="Own"/>.</summary>
    internal sealed record Vote(int Variable, int Quorum, int[] Components, int Own) : Stage(Variable);
}
