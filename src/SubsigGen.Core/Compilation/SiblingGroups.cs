using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation;

/// <summary>Gives a gate of its own to each group of inputs that forms a module, which takes levels off the diagram above.</summary>
internal static class SiblingGroups
{
    private const int MostRounds = 4;

    public static Formula Extract(Formula formula, WorkBudget work)
    {
        for (int round = 0, before = 0; round < MostRounds && formula.Gates.Count != before; round++)
        {
            before = formula.Gates.Count;
            work.Charge(300.0 * formula.Gates.Items.Sum(gate => gate.Inputs.Count + 1));
            formula = Regroup(formula);
        }

        return formula;
    }

    private static Formula Regroup(Formula formula)
    {
        Gate[] gates = formula.Gates.Items;
        var dates = new VisitDates(formula);
        int[] companionKey = CompanionKeys(formula, dates);
        var builder = new FormulaBuilder();
        var copy = new int[gates.Length];
        for (int i = 0; i < gates.Length; i++)
        {
            Gate gate = gates[i];
            int Join(List<int> inputs) =>
                gate.IsJunction && inputs.Count == 1
                    ? copy[inputs[0]]
                    : builder.Like(gate, Array.ConvertAll(inputs.ToArray(), input => copy[input]));
            if (!gate.IsJunction)
            {
                copy[i] = Join([.. gate.Inputs.Items]);
                continue;
            }

            List<int> closed = [],
                parts = [];
            var shared = new Dictionary<int, List<int>>();
            foreach (List<int> cluster in Clusters(gate, dates))
            {
                if (cluster.TrueForAll(input => dates.IsPrivate(input, i)))
                {
                    closed.Add(Join(cluster));
                    continue;
                }

                foreach (int input in cluster)
                {
                    if (!shared.TryGetValue(companionKey[input], out List<int>? companions))
                    {
                        shared.Add(companionKey[input], companions = []);
                    }

                    companions.Add(input);
                }
            }

            parts.AddRange(shared.Values.Select(Join));
            parts.Add(builder.Like(gate, [.. closed]));
            copy[i] = builder.Like(gate, [.. parts]);
        }

        return builder.Build(copy[formula.Root]);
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
            if (
                dates.IsModule(i)
                && parents[i].TrueForAll(parent => gates[parent].Kind == kind)
                && !firstWithParents.TryGetValue(parents[i].ToArray(), out keys[i])
            )
            {
                firstWithParents.Add(parents[i].ToArray(), keys[i] = i);
            }
        }

        return keys;
    }
}
