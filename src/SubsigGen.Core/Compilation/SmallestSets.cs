using SubsigGen.Core.DecisionDiagrams;

namespace SubsigGen.Core.Compilation;

/// <summary>A smallest path set, or cut set, of every component and monotone module.</summary>
internal sealed class SmallestSets
{
    private readonly int componentCount;
    private readonly List<int[]> chosenInputs = [];

    public SmallestSets(ModuleTree tree, bool cuts)
    {
        componentCount = tree.ComponentCount;
        Sizes = tree.Fold(
            _ => 1,
            (module, sizes) =>
            {
                var paths = new CheapestPaths(module.Diagram, cuts ? Diagram.Fails : Diagram.Works, payForHigh: !cuts, sizes);
                chosenInputs.Add(Array.ConvertAll(paths.PaidLevels(module.Diagram.Root), level => module.Inputs[level]));
                return paths.Cost[module.Diagram.Root];
            }
        );
    }

    /// <summary>Indexed like the inputs of a module.</summary>
    public int[] Sizes { get; }

    public int[] OfSystem => Of(Sizes.Length - 1);

    /// <summary>The components whose failure alone fails the system.</summary>
    public static int[] SinglePointsOfFailure(ModuleTree tree)
    {
        var vital = new bool[tree.ComponentCount + tree.Modules.Length];
        vital[vital.Length - 1] = true;
        for (int index = tree.Modules.Length - 1; index >= 0; index--)
        {
            if (!vital[tree.ComponentCount + index])
            {
                continue;
            }

            Module module = tree.Modules[index];
            for (int level = 0; level < module.Inputs.Length; level++)
            {
                vital[module.Inputs[level]] = !module.Diagram.Holds(other => other != level);
            }
        }

        return Arrays.Where(tree.ComponentCount, component => vital[component]);
    }

    /// <summary>The components of the smallest set of a component or module, in ascending order.</summary>
    public int[] Of(int input)
    {
        List<int> members = [input];
        for (int i = 0; i < members.Count; i++)
        {
            if (members[i] >= componentCount)
            {
                members.AddRange(chosenInputs[members[i] - componentCount]);
            }
        }

        members.RemoveAll(member => member >= componentCount);
        members.Sort();
        return [.. members];
    }
}
