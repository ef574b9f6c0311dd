using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation;

/// <summary>
/// Builds a diagram under several orders of its variables at once, in rounds of doubling length. A bad order can cost
/// a thousand times more than a good one; the race costs at most a few times the best.
/// </summary>
internal static class OrderRace
{
    private const long FirstRound = 4096;
    private const long EliminationStarts = 1 << 20;

    public static LabelledDiagram Run(Formula formula, int variableCount, WorkBudget work)
    {
        Gate[] gates = formula.Gates.Items;
        LabelledDiagram?[] own = Array.ConvertAll(
            gates,
            gate => gate.Kind is GateKind.Network or GateKind.Decision ? GateDiagram.Of(gate, work) : null
        );
        IEnumerable<OrderAttempt> runners = new VariableOrders(formula, variableCount, own, work)
            .All()
            .Select(order => new OrderAttempt(formula, order, own, work));
        for (long limit = FirstRound + 8L * gates.Sum(gate => gate.Inputs.Count); ; limit *= 2)
        {
            LabelledDiagram? best = null;
            List<OrderAttempt> unfinished = [];
            foreach (OrderAttempt attempt in runners)
            {
                if (attempt.Advance(limit) is { } diagram)
                {
                    best = best is null || diagram.Diagram.Size < best.Diagram.Size ? diagram : best;
                }
                else
                {
                    unfinished.Add(attempt);
                    work.Hold(unfinished.Sum(runner => runner.Store.Nodes.Weight));
                }

                // Sweeping a node costs about as much as (variables / 25)² steps here. Below that, no rival can pay off.
                if (best is not null && best.Diagram.Size * (variableCount * (double)variableCount / 625) < Math.Max(2 * limit, 50_000))
                {
                    return best;
                }
            }

            if (best is not null)
            {
                return best;
            }

            // The leader runs first in the next round. Once the rounds are long, the last one drops out after each.
            runners =
            [
                .. unfinished
                    .OrderByDescending(runner => runner.GatesDone)
                    .Take(limit < EliminationStarts ? unfinished.Count : Math.Max(1, unfinished.Count - 1)),
            ];
        }
    }
}
