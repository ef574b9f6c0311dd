using System.Runtime.CompilerServices;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.DecisionDiagrams;

namespace SubsigGen.Core.Counting;

/// <summary>
/// A module tree laid out for <see cref="Sweep"/>: a flat list of nodes, each with the slot that takes its value.
/// Slots 0 and 1 hold the terminals, and the next ones the variable of each group of components.
/// </summary>
internal sealed class SweepPlan
{
    public const int FirstGroupSlot = 2;

    private const int SmallestClosedForm = 6;

    private readonly bool keepValues;
    private readonly List<Stage> stages = [];
    private int[] free = new int[64];
    private int freeCount;
    private int codeLength;

    /// <param name="tree">The system.</param>
    /// <param name="groupOf">The group of each component. All members of a group get the same variable.</param>
    /// <param name="groupCount">The number of groups.</param>
    /// <param name="keepValues">A backward sweep needs every value. Without one, a slot is reused after its last reader.</param>
    public SweepPlan(ModuleTree tree, int[] groupOf, int groupCount, bool keepValues)
    {
        (this.keepValues, Slots) = (keepValues, FirstGroupSlot + groupCount);
        Code = new int[3 * tree.Modules.Sum(module => IsSymmetric(module, groupOf) ? 0 : module.Diagram.Size)];
        Result = tree.Fold(
                component => FirstGroupSlot + groupOf[component],
                (module, inputSlots) => IsSymmetric(module, groupOf) ? AddClosedForm(module, inputSlots[0]) : AddDiagram(module, inputSlots)
            )
            .Last();
        Stages = [.. stages];
    }

    /// <summary>For each node its own slot, its low child's and its high child's.</summary>
    public int[] Code { get; }

    public Stage[] Stages { get; }

    public int Slots { get; private set; }

    public int Result { get; }

    /// <summary>The multiplications of one forward sweep at one point.</summary>
    public static double Cost(ModuleTree tree, int[] groupOf) =>
        tree.Modules.Sum(module =>
            IsSymmetric(module, groupOf) ? 3.0 * Math.Min(module.Quorum, module.Inputs.Length - module.Quorum) + 40 : module.Diagram.Size
        );

    private static bool IsSymmetric(Module module, int[] groupOf) =>
        module.Quorum > 0
        && module.Inputs.Length >= SmallestClosedForm
        && Array.TrueForAll(module.Inputs, input => input < groupOf.Length && groupOf[input] == groupOf[module.Inputs[0]]);

    private int AddClosedForm(Module module, int variable)
    {
        int slot = Take();
        stages.Add(new Stage(variable, Input: -1, codeLength, codeLength, module, slot));
        return slot;
    }

    [MethodImpl(Hot.Loop)]
    private int AddDiagram(Module module, int[] inputSlots)
    {
        Diagram diagram = module.Diagram;
        int[] low = diagram.Low,
            high = diagram.High;
        int[] slotOf = new int[diagram.Size],
            lastReader = new int[keepValues ? 0 : diagram.Size];
        for (int node = Diagram.FirstNode; node < lastReader.Length; node++)
        {
            lastReader[low[node]] = lastReader[high[node]] = node;
        }

        slotOf[Diagram.Works] = 1;
        for (int level = diagram.Levels - 1; level >= 0; level--)
        {
            int start = codeLength;
            for (int node = diagram.Start(level); node < diagram.End(level); node++)
            {
                int l = low[node],
                    h = high[node];
                if (!keepValues)
                {
                    Release(slotOf[l], l >= Diagram.FirstNode && lastReader[l] == node);
                    Release(slotOf[h], h >= Diagram.FirstNode && lastReader[h] == node);
                }

                Code[codeLength++] = slotOf[node] = Take();
                Code[codeLength++] = slotOf[l];
                Code[codeLength++] = slotOf[h];
            }

            stages.Add(new Stage(inputSlots[level], module.Inputs[level], start, codeLength, null, 0));
        }

        return slotOf[diagram.Root];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Take() => freeCount > 0 ? free[--freeCount] : Slots++;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Release(int slot, bool unused)
    {
        if (freeCount == free.Length)
        {
            Array.Resize(ref free, 2 * freeCount);
        }

        free[freeCount] = slot;
        freeCount += unused ? 1 : 0;
    }

    /// <summary>One level of one module, or a whole k-out-of-n module of like components.</summary>
    /// <param name="Variable">The slot of the variable.</param>
    /// <param name="Input">The component or module that the level reads.</param>
    /// <param name="Start">Where the level starts in the code.</param>
    /// <param name="End">Where it ends.</param>
    /// <param name="Symmetric">The module to evaluate in closed form.</param>
    /// <param name="Output">The slot of that module.</param>
    internal sealed record Stage(int Variable, int Input, int Start, int End, Module? Symmetric, int Output);
}
