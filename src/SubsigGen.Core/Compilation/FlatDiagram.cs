using SubsigGen.Core.DecisionDiagrams;

namespace SubsigGen.Core.Compilation;

/// <summary>Whole systems in one store, for the questions that cut across modules. Level 0 is a spare variable.</summary>
internal sealed class FlatDiagram
{
    private readonly int[] componentAt;

    /// <summary>Orders the variables as <paramref name="guide"/> reads them.</summary>
    public FlatDiagram(ModuleTree guide, WorkBudget work)
    {
        componentAt = [guide.ComponentCount, .. guide.ReadingOrder(), .. guide.Irrelevant()];
        Store = new DiagramStore(componentAt.Length, work);
    }

    public DiagramStore Store { get; }

    /// <summary>The spare variable, which is labelled as component n.</summary>
    public int Spare => Store.Variable(0);

    public int Add(ModuleTree tree)
    {
        int[] levelOf = Arrays.Inverse(componentAt);
        return tree.Fold(component => Store.Variable(levelOf[component]), (module, inputs) => Store.Import(module.Diagram, inputs)).Last();
    }

    public LabelledDiagram Export(int function) => Store.Export(function).Labelled(componentAt);

    /// <summary>Fixes each component for which <paramref name="state"/> has a value.</summary>
    public int Restrict(int function, Func<int, bool?> state)
    {
        int OperandAt(int level) =>
            state(componentAt[level]) switch
            {
                null => Store.Variable(level),
                true => Diagram.Works,
                false => Diagram.Fails,
            };
        return Store.Import(Store.Export(function), Arrays.Of(componentAt.Length, OperandAt));
    }

    /// <summary>A state in which the function is true, with the fewest components working or the fewest failed.</summary>
    public bool[] ShortestState(int function)
    {
        (Diagram diagram, int[] components) = Export(function);
        int[] ones = Arrays.Filled(components.Length, 1);
        int[] working = new CheapestPaths(diagram, Diagram.Works, payForHigh: true, ones).PaidLevels(diagram.Root);
        int[] failed = new CheapestPaths(diagram, Diagram.Works, payForHigh: false, ones).PaidLevels(diagram.Root);
        bool[] Indicator(int[] levels) => Arrays.Indicator(componentAt.Length - 1, levels.Select(level => components[level]));
        return working.Length <= failed.Length ? Indicator(working) : Array.ConvertAll(Indicator(failed), hasFailed => !hasFailed);
    }
}
