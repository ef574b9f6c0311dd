using SubsigGen.Core.Compilation;
using SubsigGen.Core.DecisionDiagrams;

namespace SubsigGen.Core.Counting;

/// <summary>What <see cref="Sweep"/> does, for a single point at which every component has its own value.</summary>
internal static class PlainSweep
{
    /// <summary>Every ∂h/∂x, from one sweep up and one down.</summary>
    public static long[] Gradient(ModuleTree tree, long[] point, Modulus modulus)
    {
        var nodeValues = new List<long[]>();
        long[] values = tree.Fold(
            component => point[component],
            (module, x) =>
            {
                nodeValues.Add(module.Diagram.Fold(0L, 1L, (level, low, high) => modulus.MultiplyAdd(x[level], high - low, low)));
                return nodeValues[nodeValues.Count - 1][module.Diagram.Root];
            }
        );

        var slopes = new long[values.Length];
        slopes[slopes.Length - 1] = 1;
        for (int index = tree.Modules.Length - 1; index >= 0; index--)
        {
            (Diagram diagram, int[] inputs, _) = tree.Modules[index];
            long[] h = nodeValues[index];
            var reach = new long[diagram.Size];
            reach[diagram.Root] = slopes[tree.ComponentCount + index];
            for (int level = 0; level < inputs.Length; level++)
            {
                int input = inputs[level];
                for (int node = diagram.Start(level); node < diagram.End(level); node++)
                {
                    int low = diagram.Low[node];
                    int high = diagram.High[node];
                    slopes[input] = modulus.MultiplyAdd(reach[node], h[high] - h[low], slopes[input]);
                    reach[high] = modulus.MultiplyAdd(reach[node], values[input], reach[high]);
                    reach[low] = modulus.MultiplyAdd(reach[node], 1 - values[input], reach[low]);
                }
            }
        }

        return Arrays.Of(tree.ComponentCount, component => slopes[component]);
    }
}
