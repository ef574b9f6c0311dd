using System.Runtime.CompilerServices;

namespace SubsigGen.Core.DecisionDiagrams;

/// <summary>The diagram of a weighted vote. A state is the weight that is still needed, so no coalition is listed.</summary>
internal static class VoteDiagram
{
    /// <summary>The labels are the voters, read in the given order. The quota is positive and within reach.</summary>
    public static LabelledDiagram Build(long quota, long[] weights, int[] order, WorkBudget work)
    {
        var diagram = new LayeredDiagram(work);
        long remaining = weights.Sum();
        List<long> needs = [quota];
        foreach (int voter in order)
        {
            long weight = weights[voter];
            remaining -= weight;
            int[] targets = diagram.AddLayer(voter, needs.Count, CostModel.VoteState);
            var next = new List<long>(needs.Count + 1);

            // The needs are ascending with the voter and without, so merging the two runs keeps them so.
            int with = 0;
            for (int without = 0; without < needs.Count; without++)
            {
                while (with < needs.Count && needs[with] - weight <= needs[without])
                {
                    targets[2 * with + 1] = Target(needs[with] - weight, remaining, next);
                    with++;
                }

                targets[2 * without] = Target(needs[without], remaining, next);
            }

            needs = next;
        }

        return diagram.Reduce();
    }

    /// <summary>The outcome if it is decided, or else the state in the next layer. The needs arrive in ascending order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Target(long need, long remainingWeight, List<long> next)
    {
        if (need <= 0)
        {
            return Diagram.Works;
        }

        if (need > remainingWeight)
        {
            return Diagram.Fails;
        }

        if (next.Count == 0 || next[next.Count - 1] != need)
        {
            next.Add(need);
        }

        return Diagram.FirstNode + next.Count - 1;
    }
}
