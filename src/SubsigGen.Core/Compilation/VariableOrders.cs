using System.Runtime.CompilerServices;
using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation;

/// <summary>Rules of thumb for ordering the variables of a formula. None wins on all models.</summary>
internal sealed class VariableOrders(Formula formula, int variableCount, LabelledDiagram?[] ownDiagrams, WorkBudget work)
{
    private const int PullRounds = 30;
    private const int NoGate = -1;

    // Sharing can double the leaves with every gate, and their number must stay finite.
    private const double MostLeaves = 1e100;

    private readonly Gate[] gates = formula.Gates.Items;
    private readonly int[] parents = formula.ParentCounts();
    private readonly double size = formula.Size;

    /// <summary>The variables in the order in which a list of gates has them, and then those that it lacks.</summary>
    public static int[] Along(IEnumerable<int> gateOrder, Formula formula, int variableCount)
    {
        var order = new List<int>(variableCount);
        foreach (int gate in gateOrder)
        {
            if (formula.Gates[gate].Kind == GateKind.Component)
            {
                order.Add(formula.Gates[gate].Component);
            }
        }

        bool[] placed = Arrays.Indicator(variableCount, order);
        return [.. order, .. Arrays.Where(variableCount, variable => !placed[variable])];
    }

    /// <summary>Lazily, and the cheapest first.</summary>
    public IEnumerable<int[]> All()
    {
        yield return DepthFirst(gate => -parents[gate]);

        // Minato's rule takes a pass for each variable, which is too much where only a probability can be asked for.
        if (variableCount <= Limits.Components)
        {
            int[] heaviest = HeaviestFirst();
            yield return heaviest;
            yield return Pull(heaviest);
        }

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
            leaves[gate] = Math.Max(1, Math.Min(MostLeaves, Sum(leaves, gate)));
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

    /// <summary>Walks down from the top, and takes the inputs of each gate by rising priority.</summary>
    private int[] DepthFirst(Func<int, double> priority)
    {
        work.Charge(CostModel.DepthFirstOrder(size));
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
            order.Add(gate);
            int[] inputs = gates[gate].Inputs.Items;
            int[] sorted = ownDiagrams[gate] is { } own
                ? Array.ConvertAll(own.Labels, label => inputs[label])
                : Arrays.SortedBy(inputs, priority);
            for (int i = sorted.Length - 1; i >= 0; i--)
            {
                pending.Push(sorted[i]);
            }
        }

        return Along(order, formula, variableCount);
    }

    /// <summary>Minato's rule: share a weight out from the top, take the variable that gets most, and start again without it.</summary>
    private int[] HeaviestFirst()
    {
        var order = new List<int>();
        bool[] isFree = Array.ConvertAll(gates, gate => gate.Kind == GateKind.Component);
        var openInputs = new int[gates.Length];
        var weight = new double[gates.Length];
        while (true)
        {
            work.Charge(CostModel.SpreadWeights(size));
            CountOpenInputs(isFree, openInputs);
            int heaviest = HeaviestVariable(isFree, openInputs, weight);
            if (heaviest == NoGate)
            {
                return Along(order, formula, variableCount);
            }

            isFree[heaviest] = false;
            order.Add(heaviest);
        }
    }

    /// <summary>A gate is open while there is a free variable below it. A free variable counts as having one open input.</summary>
    [MethodImpl(Hot.Loop)]
    private void CountOpenInputs(bool[] isFree, int[] openInputs)
    {
        for (int gate = 0; gate < gates.Length; gate++)
        {
            int count = isFree[gate] ? 1 : 0;
            foreach (int input in gates[gate].Inputs.Items)
            {
                count += openInputs[input] > 0 ? 1 : 0;
            }

            openInputs[gate] = count;
        }
    }

    /// <summary>Each open gate divides its weight among its open inputs. Of equally heavy variables, the earliest is taken.</summary>
    [MethodImpl(Hot.Loop)]
    private int HeaviestVariable(bool[] isFree, int[] openInputs, double[] weight)
    {
        Array.Clear(weight, 0, weight.Length);
        weight[formula.Root] = 1;
        int heaviest = NoGate;
        for (int gate = formula.Root; gate >= 0; gate--)
        {
            if (isFree[gate])
            {
                if (heaviest == NoGate || weight[gate] >= weight[heaviest])
                {
                    heaviest = gate;
                }
            }
            else if (openInputs[gate] > 0)
            {
                double share = weight[gate] / openInputs[gate];
                foreach (int input in gates[gate].Inputs.Items)
                {
                    weight[input] += share;
                }
            }
        }

        return heaviest;
    }

    /// <summary>Moves each variable towards the centre of the gates that it is in (FORCE, by Aloul, Markov and Sakallah).</summary>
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
            work.Charge(CostModel.PullRound(size, gates.Length));
            double[] target = MeanCentres(position);
            ranked = Arrays.SortedBy(ranked, gate => target[gate]);
            for (int rank = 0; rank < ranked.Length; rank++)
            {
                position[ranked[rank]] = rank;
            }
        }

        return Along(ranked, formula, variableCount);
    }

    /// <summary>
    /// A gate and its inputs form a family. This gives for each gate the mean of the centres of the families that it is in.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    private double[] MeanCentres(double[] position)
    {
        var centres = new double[gates.Length];
        for (int gate = 0; gate < gates.Length; gate++)
        {
            int[] inputs = gates[gate].Inputs.Items;
            double centre = inputs.Length == 0 ? 0 : (position[gate] + Sum(position, gate)) / (inputs.Length + 1);
            centres[gate] += centre;
            foreach (int input in inputs)
            {
                centres[input] += centre;
            }
        }

        for (int gate = 0; gate < gates.Length; gate++)
        {
            int families = parents[gate] + Math.Min(1, gates[gate].Inputs.Count);
            centres[gate] /= Math.Max(1, families);
        }

        return centres;
    }
}
