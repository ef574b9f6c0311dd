using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation;

/// <summary>
/// Builds a diagram under several orders of its variables at once, in rounds of doubling length. A bad order can cost
/// a thousand times more than a good one; the race costs at most a few times the best.
/// </summary>
/// <remarks>
/// The winner decides the last bits of a probability, which users store. So the rules below must keep their winners: a better order
/// for the tables belongs in <see cref="Reordering"/>.
/// </remarks>
internal sealed class OrderRace
{
    // The length of a round is the number of steps that each runner has taken in all by its end.
    private const long FirstRound = 4096;
    private const long FirstRoundPerInput = 8;
    private const long EliminationStarts = 1 << 20;

    // Narrow orders are dear to find, so they join only a race that has grown this long.
    private const long NarrowOrdersJoinForTables = 1 << 23;
    private const long NarrowOrdersJoinForProbability = 1 << 18;
    private const int BeamWidth = 8;

    // Sweeping a node for the tables costs about as much as (variables / 25)² steps here.
    private const double SquaredVariablesPerStep = 625;
    private const long StepsNotWorthSaving = 50_000;

    private readonly Formula formula;
    private readonly int variableCount;
    private readonly CompilationGoal goal;
    private readonly WorkBudget work;
    private readonly LabelledDiagram?[] ownDiagrams;

    private OrderRace(Formula formula, int variableCount, CompilationGoal goal, WorkBudget work)
    {
        this.formula = formula;
        this.variableCount = variableCount;
        this.goal = goal;
        this.work = work;
        ownDiagrams = Array.ConvertAll(formula.Gates.Items, gate => gate.HasOwnOrder ? GateDiagram.Of(gate, work) : null);
    }

    public static LabelledDiagram Run(Formula formula, int variableCount, CompilationGoal goal, WorkBudget work) =>
        new OrderRace(formula, variableCount, goal, work).Run();

    private LabelledDiagram Run()
    {
        IEnumerable<OrderAttempt> runners = new VariableOrders(formula, variableCount, ownDiagrams, work).All().Select(Start);
        long narrowOrdersJoin = goal == CompilationGoal.Tables ? NarrowOrdersJoinForTables : NarrowOrdersJoinForProbability;
        bool narrowOrdersWait = true;
        long inputCount = formula.Size - formula.Gates.Count;
        for (long length = FirstRound + FirstRoundPerInput * inputCount; ; length *= 2)
        {
            if (narrowOrdersWait && length >= narrowOrdersJoin && FormulaGraph.Suits(formula))
            {
                narrowOrdersWait = false;
                runners = runners.Concat(FormulaGraph.NarrowOrders(formula, variableCount, BeamWidth, work).Select(Start));
            }

            var unfinished = new List<OrderAttempt>();
            if (Round(runners, length, unfinished) is { } winner)
            {
                return winner;
            }

            // The leader runs first in the next round.
            runners = [.. unfinished.OrderByDescending(runner => runner.GatesDone).Take(Staying(unfinished.Count, length))];
        }
    }

    /// <summary>Once the rounds are long, the last runner drops out after each; or the slower half, where size does not matter.</summary>
    private int Staying(int runners, long length)
    {
        if (length < EliminationStarts)
        {
            return runners;
        }

        return Math.Max(1, goal == CompilationGoal.Tables ? runners - 1 : runners / 2);
    }

    private OrderAttempt Start(int[] order) => new(formula, order, ownDiagrams, work);

    /// <summary>The smallest diagram that is completed in a round, if any is.</summary>
    private LabelledDiagram? Round(IEnumerable<OrderAttempt> runners, long length, List<OrderAttempt> unfinished)
    {
        LabelledDiagram? best = null;
        foreach (OrderAttempt attempt in runners)
        {
            LabelledDiagram? finished = attempt.Advance(length);
            if (finished is null)
            {
                unfinished.Add(attempt);
                work.Hold(unfinished.Sum(runner => runner.Store.Nodes.Weight));
            }
            else if (best is null || finished.Diagram.Size < best.Diagram.Size)
            {
                best = finished;
            }

            if (best is not null && !RivalCouldPayOff(best.Diagram, length))
            {
                break;
            }
        }

        return best;
    }

    private bool RivalCouldPayOff(Diagram best, long length)
    {
        double stepsOfSweeps = best.Size * (variableCount * (double)variableCount / SquaredVariablesPerStep);
        return goal == CompilationGoal.Tables && stepsOfSweeps >= Math.Max(2 * length, StepsNotWorthSaving);
    }
}
