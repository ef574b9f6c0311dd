using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation;

/// <summary>
/// Compiles a module again under narrower orders. Counting sweeps each node thousands of times, so there a smaller diagram is worth
/// far more effort than it is for validation or for one probability.
/// </summary>
internal static class Reordering
{
    // The search may cost this share of what sweeping the smallest diagram so far would.
    private const double ShareOfSweeps = 0.4;

    // Less than a millisecond is not worth looking for.
    private const double SmallestSaving = 1e6;

    // An order that takes more steps than this for each node of the smallest diagram is unlikely to beat it.
    private const int MostStepsPerNode = 8;

    // Each step may make a node. So many fit twice into the compiler's default budget, so a failed attempt costs no system its tables.
    private const int MostSteps = Limits.CompilerBudget * WorkBudget.NodesPerUnit / 4;

    private static readonly int[] BeamWidths = [8, 32, 128];

    /// <summary>The same function in no more nodes, given what the sweeps will cost for each node.</summary>
    public static Module Shrink(Module module, double operationsPerNode, WorkBudget work)
    {
        double Worth() => ShareOfSweeps * operationsPerNode * module.Diagram.Size;
        if (Worth() < SmallestSaving || module.Source is not { } source || !FormulaGraph.Suits(source.Body))
        {
            return module;
        }

        Formula body = source.Body;
        long started = work.Charged;
        double Affordable() => Worth() - (work.Charged - started);
        foreach (int beamWidth in BeamWidths)
        {
            int sizeBefore = module.Diagram.Size;
            double searchCost = CostModel.BeamSearch(beamWidth, body.Gates.Count, body.Size - body.Gates.Count);
            using IEnumerator<int[]> orders = FormulaGraph.NarrowOrders(body, source.VariableCount, beamWidth, work).GetEnumerator();
            while (searchCost < Affordable() && orders.MoveNext())
            {
                double steps = Math.Min(MostStepsPerNode * (double)sizeBefore, MostSteps);
                steps = Math.Min(steps, Affordable() / CostModel.DiagramStep(module.Diagram.Size));
                var attempt = new OrderAttempt(body, orders.Current, new LabelledDiagram?[body.Gates.Count], work);
                if (attempt.Advance((long)steps) is { } found && found.Diagram.Size < module.Diagram.Size)
                {
                    module = WithDiagram(module, found);
                }
            }

            if (module.Diagram.Size == sizeBefore)
            {
                break;
            }
        }

        return module;
    }

    private static Module WithDiagram(Module module, LabelledDiagram found)
    {
        ModuleSource source = module.Source!;
        int[] oldLevelOf = source.LevelOfEachVariable();
        int[] inputs = Array.ConvertAll(found.Labels, variable => module.Inputs[oldLevelOf[variable]]);
        return new Module(source.IsDual ? found.Diagram.Dual() : found.Diagram, inputs, Quorum: 0)
        {
            Source = source with { VariableAt = found.Labels },
        };
    }
}
