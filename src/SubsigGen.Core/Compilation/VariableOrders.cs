using System.Runtime.CompilerServices;
using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation;

/// <summary>Rules of thumb for ordering the variables of a formula. None wins on all models.</summary>
internal sealed class VariableOrders(Formula formula, int variableCount, LabelledDiagram?[] ownDiagrams, WorkBudget work)
{
    private const int PullRounds = 30;

    private readonly Gate[] gates = formula.Gates.Items;
    private readonly int[] parents = formula.ParentCounts();
    private readonly double size = formula.Gates.Items.Sum(gate => gate.Inputs.Count + 1);

    /// <summary>Lazily, and the cheapest first.</summary>
    public IEnumerable<int[]> All()
    {
        int[] sharedFirst = DepthFirst(gate => -parents[gate]);
        yield return sharedFirst;
        int[] heaviest = HeaviestFirst();
        yield return heaviest;
        yield return Pull(heaviest);
        double[] leaves = Leaves();
        yield return DepthFirst(gate => leaves[gate]);
        yield return Pull(DepthFirst(_ => 0));
    }

    /// <summary>How many leaves each gate would have if nothing were shared.</summary>
    private double[] Leaves()
    {
        var leaves = new double[gates.Length];
        for (int gate = 0; gate < gates.Length; gate++)
        {
            leaves[gate] = Math.Max(1, Math.Min(1e100, Sum(leaves, gate)));
        }

        return leaves;
    }

    private double Sum(double[] values, int overInputsOf)
    {
        double sum = 0;
        foreach (int input in gates[overInputsOf].Inputs.Items)
        {
            sum += values[input];
        }

        return sum;
    }

    private int[] DepthFirst(Func<int, double> priority)
    {
        work.Charge(100 * size);
        var order = new List<int>();
        var seen = new bool[gates.Length];
        var pending = new Stack<int>([formula.Root]);
        while (pending.Count > 0)
        {
            int gate = pending.Pop();
            if (seen[gate])
            {
                continue;
            }

            seen[gate] = true;
            if (gates[gate].Kind == GateKind.Component)
            {
                order.Add(gates[gate].Component);
            }

            int[] inputs = gates[gate].Inputs.Items;
            int[] sorted = ownDiagrams[gate] is { } own
                ? Array.ConvertAll(own.Labels, label => inputs[label])
                : Arrays.SortedBy(inputs, priority);
            for (int i = sorted.Length - 1; i >= 0; i--)
            {
                pending.Push(sorted[i]);
            }
        }

        return Complete(order);
    }

    /// <summary>Minato's rule: share a weight out from the top, take the variable that gets most, and start again without it.</summary>
    [MethodImpl(Hot.Loop)]
    private int[] HeaviestFirst()
    {
        var order = new List<int>();
        var taken = new bool[gates.Length];
        var open = new int[gates.Length];
        var weight = new double[gates.Length];
        while (true)
        {
            work.Charge(4 * size);
            for (int gate = 0; gate < gates.Length; gate++)
            {
                (open[gate], weight[gate]) = (gates[gate].Kind == GateKind.Component && !taken[gate] ? 1 : 0, 0);
                foreach (int input in gates[gate].Inputs.Items)
                {
                    open[gate] += open[input] > 0 ? 1 : 0;
                }
            }

            int best = -1;
            weight[formula.Root] = 1;
            for (int gate = formula.Root; gate >= 0; gate--)
            {
                foreach (int input in open[gate] > 0 ? gates[gate].Inputs.Items : [])
                {
                    weight[input] += weight[gate] / open[gate];
                }

                best = open[gate] > 0 && gates[gate].Kind == GateKind.Component && (best < 0 || weight[gate] >= weight[best]) ? gate : best;
            }

            if (best < 0)
            {
                return Complete(order);
            }

            taken[best] = true;
            order.Add(gates[best].Component);
        }
    }

    /// <summary>Moves each variable towards the centre of the gates that it is in (FORCE, by Aloul, Markov and Sakallah).</summary>
    [MethodImpl(Hot.Loop)]
    private int[] Pull(int[] start)
    {
        int[] level = Arrays.Inverse(start);
        var position = new double[gates.Length];
        for (int gate = 0; gate < gates.Length; gate++)
        {
            position[gate] =
                gates[gate].Kind == GateKind.Component
                    ? level[gates[gate].Component]
                    : Sum(position, gate) / Math.Max(1, gates[gate].Inputs.Count);
        }

        int[] ranked = Arrays.Range(gates.Length);
        for (int round = 0; round < PullRounds; round++)
        {
            work.Charge(4 * size + 150.0 * gates.Length);
            var pull = new double[gates.Length];
            for (int gate = 0; gate < gates.Length; gate++)
            {
                int[] inputs = gates[gate].Inputs.Items;
                double centre = inputs.Length == 0 ? 0 : (position[gate] + Sum(position, gate)) / (inputs.Length + 1);
                pull[gate] += centre;
                foreach (int input in inputs)
                {
                    pull[input] += centre;
                }
            }

            ranked = Arrays.SortedBy(ranked, gate => pull[gate] / Math.Max(1, parents[gate] + Math.Min(1, gates[gate].Inputs.Count)));
            for (int rank = 0; rank < ranked.Length; rank++)
            {
                position[ranked[rank]] = rank;
            }
        }

        return Complete([
            .. Array.ConvertAll(Array.FindAll(ranked, gate => gates[gate].Kind == GateKind.Component), gate => gates[gate].Component),
        ]);
    }

    private int[] Complete(List<int> order)
    {
        bool[] placed = Arrays.Indicator(variableCount, order);
        return [.. order, .. Arrays.Where(variableCount, variable => !placed[variable])];
    }
}
