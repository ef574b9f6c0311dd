using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation;

/// <summary>Gives a gate of its own to each group of inputs that forms a module, which takes levels off the diagram above.</summary>
internal static class SiblingGroups
{
    private const int MostRounds = 4;

    /// <summary>A new gate can reveal further groups, so this repeats while the formula changes.</summary>
    public static Formula Extract(Formula formula, CompilationGoal goal, WorkBudget work)
    {
        for (int round = 0; round < MostRounds; round++)
        {
            int gatesBefore = formula.Gates.Count;
            work.Charge(CostModel.RewriteFormula(formula.Size));
            formula = Regroup(formula, new VisitDates(formula, goal));
            if (formula.Gates.Count == gatesBefore)
            {
                break;
            }
        }

        return formula;
    }

    private static Formula Regroup(Formula formula, VisitDates dates)
    {
        Gate[] gates = formula.Gates.Items;
        int[] companionKey = CompanionKeys(formula, dates);
        var builder = new FormulaBuilder();
        var copy = new int[gates.Length];
        for (int i = 0; i < gates.Length; i++)
        {
            Gate gate = gates[i];
            if (!gate.IsJunction)
            {
                copy[i] = builder.Like(gate, Array.ConvertAll(gate.Inputs.Items, input => copy[input]));
                continue;
            }

            int Join(List<int> inputs) =>
                inputs.Count == 1 ? copy[inputs[0]] : builder.Like(gate, Array.ConvertAll(inputs.ToArray(), input => copy[input]));

            // A cluster that nothing else reaches is a module. Of the other inputs, those that only ever occur together form one.
            var privateClusters = new List<int>();
            var sharedInputs = new List<int>();
            foreach (List<int> cluster in Clusters(gate, dates))
            {
                if (cluster.TrueForAll(input => dates.IsPrivate(input, i)))
                {
                    privateClusters.Add(Join(cluster));
                }
                else
                {
                    sharedInputs.AddRange(cluster);
                }
            }

            List<int> parts = GroupsByKey(sharedInputs, companionKey).ConvertAll(Join);
            parts.Add(builder.Like(gate, [.. privateClusters]));
            copy[i] = builder.Like(gate, [.. parts]);
        }

        return builder.Build(copy[formula.Root]);
    }

    /// <summary>The inputs that have one key, in the order in which the keys first occur.</summary>
    private static List<List<int>> GroupsByKey(List<int> inputs, int[] keys)
    {
        var groups = new List<List<int>>();
        var groupOfKey = new Dictionary<int, List<int>>(inputs.Count);
        foreach (int input in inputs)
        {
            if (!groupOfKey.TryGetValue(keys[input], out List<int>? group))
            {
                group = [];
                groups.Add(group);
                groupOfKey.Add(keys[input], group);
            }

            group.Add(input);
        }

        return groups;
    }

    /// <summary>Inputs whose visits overlap in time may share something; those of different clusters cannot.</summary>
    private static List<List<int>> Clusters(Gate gate, VisitDates dates)
    {
        List<List<int>> clusters = [];
        int latest = 0;
        foreach (int input in Arrays.SortedBy(gate.Inputs.Items, input => dates.Earliest[input]))
        {
            if (dates.Earliest[input] > latest)
            {
                clusters.Add([]);
            }

            clusters[clusters.Count - 1].Add(input);
            latest = Math.Max(latest, dates.Latest[input]);
        }

        return clusters;
    }

    /// <summary>Modules get one key if they have the same parents, all of one kind: they only ever occur together.</summary>
    private static int[] CompanionKeys(Formula formula, VisitDates dates)
    {
        Gate[] gates = formula.Gates.Items;
        List<int>[] parents = Arrays.Of(gates.Length, _ => new List<int>());
        for (int i = 0; i < gates.Length; i++)
        {
            foreach (int input in gates[i].Inputs.Items)
            {
                parents[input].Add(i);
            }
        }

        var firstWithParents = new Dictionary<EquatableArray<int>, int>();
        int[] keys = Arrays.Range(gates.Length);
        for (int i = 0; i < formula.Root; i++)
        {
            GateKind kind = gates[parents[i][0]].Kind;
            if (!dates.IsModule(i) || parents[i].Exists(parent => gates[parent].Kind != kind))
            {
                continue;
            }

            EquatableArray<int> ownParents = parents[i].ToArray();
            if (firstWithParents.TryGetValue(ownParents, out int companion))
            {
                keys[i] = companion;
            }
            else
            {
                firstWithParents.Add(ownParents, i);
            }
        }

        return keys;
    }
}
