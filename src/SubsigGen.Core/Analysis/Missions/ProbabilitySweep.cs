using SubsigGen.Core.Compilation;

namespace SubsigGen.Core.Analysis.Missions;

/// <summary>The probability that the system works and that it has failed, and Birnbaum's importance of every cause, in doubles.</summary>
internal sealed class ProbabilitySweep(ModuleTree tree, WorkBudget work)
{
    private readonly ModuleSweep[] modules = Array.ConvertAll(tree.Modules, module => new ModuleSweep(module, work));
    private readonly double cost = CostModel.ProbabilityNode * tree.NodeCount + CostModel.CauseEvaluation * tree.ComponentCount;

    // These are indexed like the inputs of a module: the causes, and then the modules.
    private readonly double[] up = new double[tree.ComponentCount + tree.Modules.Length];
    private readonly double[] down = new double[tree.ComponentCount + tree.Modules.Length];
    private readonly double[] importance = new double[tree.ComponentCount + tree.Modules.Length];

    public CauseState Evaluate(CauseState[] causes)
    {
        work.Charge(cost);
        for (int cause = 0; cause < causes.Length; cause++)
        {
            Set(cause, causes[cause].Up, causes[cause].Down);
        }

        for (int index = 0; index < modules.Length; index++)
        {
            CauseState state = modules[index].Evaluate(up, down);
            Set(causes.Length + index, state.Up, state.Down);
        }

        return new CauseState(up[up.Length - 1], down[down.Length - 1]);
    }

    /// <summary>Q₁ − Q₀ in the states that were last evaluated. The array starts with the causes, and is reused.</summary>
    public double[] Birnbaum()
    {
        work.Charge(2 * cost);
        importance[importance.Length - 1] = 1;
        for (int index = modules.Length - 1; index >= 0; index--)
        {
            modules[index].ShareOut(importance[tree.ComponentCount + index], importance);
        }

        return importance;
    }

    /// <summary>The larger probability is taken from the smaller one, so that their errors do not add up from module to module.</summary>
    private void Set(int input, double works, double failed)
    {
        up[input] = works < failed ? works : 1 - failed;
        down[input] = works < failed ? 1 - works : failed;
    }
}
