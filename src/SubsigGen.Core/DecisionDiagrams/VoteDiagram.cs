namespace SubsigGen.Core.DecisionDiagrams;

/// <summary>The diagram of a weighted vote. A state is the weight that is still needed, so no coalition is listed.</summary>
internal static class VoteDiagram
{
    /// <summary>The labels are the voters, read in the given order. The quota is positive and within reach.</summary>
    public static LabelledDiagram Build(long quota, long[] weights, int[] order, WorkBudget work)
    {
        var diagram = new LayeredDiagram(work);
        long remaining = weights.Sum();
        List<long> needs = [quota],
            next = [];
        foreach (int voter in order)
        {
            long weight = weights[voter];
            remaining -= weight;
            int[] targets = diagram.AddLayer(voter, needs.Count, 15);

            // The needs are ascending with the voter and without, so merging the two runs keeps them so.
            for (int without = 0, with = 0; without < needs.Count; )
            {
                bool takeWith = with < needs.Count && needs[with] - weight <= needs[without];
                long need = takeWith ? needs[with] - weight : needs[without];
                bool open = need > 0 && need <= remaining;
                if (open && (next.Count == 0 || next[next.Count - 1] != need))
                {
                    next.Add(need);
                }

                targets[takeWith ? 2 * with++ + 1 : 2 * without++] =
                    open ? next.Count - 1 + Diagram.FirstNode
                    : need <= 0 ? Diagram.Works
                    : Diagram.Fails;
            }

            (needs, next) = (next, needs);
            next.Clear();
        }

        return diagram.Reduce();
    }
}
