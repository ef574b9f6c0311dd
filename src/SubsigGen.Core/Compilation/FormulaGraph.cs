using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation;

/// <summary>
/// Orders the variables of a formula as if it were a network, whose vertices are the gates and whose links lead to their inputs.
/// What a diagram must remember at a level is at most the state of each gate in the frontier there.
/// </summary>
internal static class FormulaGraph
{
    // The time of a search grows with the square of the number of gates.
    private const int MostGates = 10_000;

    // A gate in the frontier is decided or still open.
    private const double Growth = 2;

    /// <summary>A single gate has an order that suits it, and so has a network or a diagram within a formula.</summary>
    public static bool Suits(Formula formula) =>
        formula.Gates.Count <= MostGates && !formula.IsOneGate && !Array.Exists(formula.Gates.Items, gate => gate.HasOwnOrder);

    /// <summary>Lazily, an order that starts at the top gate, and one that starts where that one ends.</summary>
    public static IEnumerable<int[]> NarrowOrders(Formula formula, int variableCount, int beamWidth, WorkBudget work)
    {
        var search = new NarrowOrder(Neighbours(formula), Growth, work);
        int[] there = search.Search(formula.Root, beamWidth);
        yield return VariableOrders.Along(there, formula, variableCount);
        yield return VariableOrders.Along(search.Search(there.Last(), beamWidth), formula, variableCount);
    }

    private static int[][] Neighbours(Formula formula)
    {
        List<int>[] neighbours = Arrays.Of(formula.Gates.Count, _ => new List<int>());
        for (int gate = 0; gate < neighbours.Length; gate++)
        {
            foreach (int input in formula.Gates[gate].Inputs.Distinct())
            {
                neighbours[gate].Add(input);
                neighbours[input].Add(gate);
            }
        }

        return Array.ConvertAll(neighbours, list => list.ToArray());
    }
}
