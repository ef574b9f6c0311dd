using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation;

/// <summary>A part of the system that shares no component with the rest.</summary>
/// <param name="Diagram">Its function of its inputs.</param>
/// <param name="Inputs">For each level a component below n, or n plus the index of an earlier module.</param>
/// <param name="Quorum">The k of a module that works while k of its inputs do (series and parallel too), or 0.</param>
internal sealed record Module(Diagram Diagram, int[] Inputs, int Quorum)
{
    /// <summary>The formula of the diagram, if there is one. A module with another diagram or order must not keep it.</summary>
    public ModuleSource? Source { get; init; }

    public Module Dual() =>
        new(Diagram.Dual(), Inputs, Quorum == 0 ? 0 : Inputs.Length - Quorum + 1)
        {
            Source = Source is null ? null : Source with { IsDual = !Source.IsDual },
        };
}

/// <summary>
/// A compiled structure function. The last module is the system; the others are monotone, not constant, and each is
/// an input of exactly one later module. A component that is no module's input is irrelevant. Only in a tree that
/// was compiled for <see cref="CompilationGoal.Probability"/> need the modules not be monotone.
/// </summary>
internal sealed class ModuleTree(int componentCount, Module[] modules)
{
    private Reorder? lastReorder;

    public int ComponentCount => componentCount;

    public Module[] Modules => modules;

    public Module Top => modules[modules.Length - 1];

    /// <summary>The k of a system that is just k-out-of-n, or 0.</summary>
    public int Quorum => Top.Inputs.Length == componentCount && modules.Length == 1 ? Top.Quorum : 0;

    public long NodeCount { get; } = modules.Sum(module => (long)module.Diagram.Size);

    /// <summary>The relevant components, in the order in which the diagrams read them.</summary>
    public int[] ReadingOrder()
    {
        var order = new List<int>();
        var pending = new Stack<int>([componentCount + modules.Length - 1]);
        while (pending.Count > 0)
        {
            int input = pending.Pop();
            if (input < componentCount)
            {
                order.Add(input);
                continue;
            }

            int[] inputs = modules[input - componentCount].Inputs;
            for (int level = inputs.Length - 1; level >= 0; level--)
            {
                pending.Push(inputs[level]);
            }
        }

        return [.. order];
    }

    public int[] Irrelevant()
    {
        bool[] relevant = Arrays.Indicator(componentCount, ReadingOrder());
        return Arrays.Where(componentCount, component => !relevant[component]);
    }

    /// <summary>Evaluates bottom-up: the value of each component, then of each module from those of its inputs.</summary>
    public T[] Fold<T>(Func<int, T> component, Func<Module, T[], T> combine)
    {
        var values = new T[componentCount + modules.Length];
        for (int i = 0; i < componentCount; i++)
        {
            values[i] = component(i);
        }

        for (int i = 0; i < modules.Length; i++)
        {
            values[componentCount + i] = combine(modules[i], Array.ConvertAll(modules[i].Inputs, input => values[input]));
        }

        return values;
    }

    public bool Works(Func<int, bool> working) => Fold(working, (module, inputs) => module.Diagram.Holds(level => inputs[level])).Last();

    public ModuleTree Dual() => new(componentCount, Array.ConvertAll(modules, module => module.Dual()));

    /// <summary>The same modules under orders that suit sweeps of the given cost. The orders depend on nothing else.</summary>
    public ModuleTree Reordered(double operationsPerNode, WorkBudget work) =>
        new(componentCount, Array.ConvertAll(modules, module => Reordering.Shrink(module, operationsPerNode, work)));

    /// <summary>
    /// The same, but going on from the orders that earlier questions have found. Only exact results may use it, since the last bits
    /// of a double would depend on what was asked before.
    /// </summary>
    public ModuleTree ReorderedForCounting(double operationsPerNode, WorkBudget work)
    {
        Reorder best = lastReorder ?? new Reorder(this, OperationsPerNode: 0);
        if (operationsPerNode > best.OperationsPerNode)
        {
            best = new Reorder(best.Tree.Reordered(operationsPerNode, work), operationsPerNode);
            lastReorder = best;
        }

        return best.Tree;
    }

    /// <summary>A monotone tree as a gate, so that a compiled system can be a part of another.</summary>
    public int InsertInto(FormulaBuilder builder, Func<int, int> gateOfComponent)
    {
        int GateOf(Module module, int[] inputs) =>
            module.Quorum > 0
                ? builder.AtLeast(module.Quorum, inputs)
                : builder.Like(new Gate(GateKind.Decision) { Diagram = module.Diagram }, inputs);
        return Fold(gateOfComponent, GateOf).Last();
    }

    private sealed record Reorder(ModuleTree Tree, double OperationsPerNode);
}
