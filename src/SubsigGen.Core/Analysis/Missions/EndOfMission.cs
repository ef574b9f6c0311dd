using SubsigGen.Core.Compilation;

namespace SubsigGen.Core.Analysis.Missions;

/// <summary>
/// The failure probability Q at the end of a mission, and the importance of each cause then. Below, q is the probability of
/// a cause, and Q₁ and Q₀ are Q given that it has and has not occurred.
/// </summary>
internal sealed class EndOfMission
{
    // Up to this criticality, Q₀ = Q − q (Q₁ − Q₀) loses only one digit. Above it, Q₀ gets an evaluation of its own.
    private const double GreatestSubtractedShare = 0.9;

    private readonly double[] givenOccurred;
    private readonly double[] givenNotOccurred;

    public EndOfMission(ModuleTree tree, CauseState[] states, WorkBudget work)
    {
        var sweep = new ProbabilitySweep(tree, work);
        FailureProbability = sweep.Evaluate(states).Down;
        Birnbaum = [.. sweep.Birnbaum().Take(states.Length).Select(importance => Math.Min(1, importance))];
        Probabilities = Array.ConvertAll(states, state => state.Down);
        givenOccurred = Arrays.Of(states.Length, cause => FailureProbability + states[cause].Up * Birnbaum[cause]);
        givenNotOccurred = new double[states.Length];
        for (int cause = 0; cause < states.Length; cause++)
        {
            double critical = Probabilities[cause] * Birnbaum[cause];
            if (critical <= GreatestSubtractedShare * FailureProbability)
            {
                givenNotOccurred[cause] = FailureProbability - critical;
                continue;
            }

            CauseState[] without = [.. states];
            without[cause] = CauseState.Working;
            givenNotOccurred[cause] = sweep.Evaluate(without).Down;
        }
    }

    public double FailureProbability { get; }

    /// <summary>q.</summary>
    public double[] Probabilities { get; }

    /// <summary>Q₁ − Q₀.</summary>
    public double[] Birnbaum { get; }

    /// <summary>q (Q₁ − Q₀) / Q.</summary>
    public double[] Criticality => ForEachCause(cause => Math.Min(1, Birnbaum[cause] / FailureProbability * Probabilities[cause]));

    /// <summary>q Q₁ / Q.</summary>
    public double[] Diagnostic => ForEachCause(cause => Math.Min(1, givenOccurred[cause] / FailureProbability * Probabilities[cause]));

    /// <summary>Q₁ / Q.</summary>
    public double[] RiskAchievementWorth => ForEachCause(cause => givenOccurred[cause] / FailureProbability);

    /// <summary>Q / Q₀, which is infinite for a cause without which the system cannot fail.</summary>
    public double[] RiskReductionWorth => ForEachCause(cause => FailureProbability / givenNotOccurred[cause]);

    private double[] ForEachCause(Func<int, double> measure) => Arrays.Of(Probabilities.Length, measure);
}
