using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation;

/// <summary>The construction of a formula's diagram under one order of variables. It can be paused and resumed.</summary>
/// <param name="formula">The formula.</param>
/// <param name="order">The variable at each level.</param>
/// <param name="ownDiagrams">The diagram of each network or decision gate.</param>
/// <param name="work">The meter.</param>
internal sealed class OrderAttempt(Formula formula, int[] order, LabelledDiagram?[] ownDiagrams, WorkBudget work)
{
    // A smaller store is not worth tidying, which also empties its cache.
    private const int FewestNodesToCollect = 1 << 22;

    private readonly int[] levelOf = Arrays.Inverse(order);
    private readonly int[] functions = new int[formula.Gates.Count];
    private long collectAt = FewestNodesToCollect;

    public DiagramStore Store { get; } = new(order.Length, work);

    public int GatesDone { get; private set; }

    /// <summary>Goes on until the diagram is complete, or null once the store has taken so many steps in all.</summary>
    public LabelledDiagram? Advance(long stepLimit)
    {
        Store.StepLimit = stepLimit;
        while (GatesDone < functions.Length)
        {
            work.Charge(CostModel.PrepareGate(formula.Gates[GatesDone].Inputs.Count));
            functions[GatesDone] = Function(GatesDone);
            if (functions[GatesDone] == DiagramStore.Interrupted)
            {
                return null;
            }

            GatesDone++;
            if (Store.Nodes.Count >= collectAt && GatesDone < functions.Length)
            {
                CollectGarbage();
            }
        }

        return Store.Export(functions[formula.Root]).Labelled(order);
    }

    /// <summary>Forgets the functions that no later gate reads. The next collection waits until the store has grown by half.</summary>
    private void CollectGarbage()
    {
        bool[] isNeeded = Arrays.Indicator(functions.Length, formula.Gates.Skip(GatesDone).SelectMany(gate => gate.Inputs));
        foreach (int gate in Arrays.Where(functions.Length, gate => !isNeeded[gate]))
        {
            functions[gate] = Diagram.Fails;
        }

        Store.Nodes.KeepOnly(functions);
        collectAt = Math.Max(FewestNodesToCollect, Store.Nodes.Count * 3L / 2);
    }

    private int Function(int index)
    {
        Gate gate = formula.Gates[index];
        int[] operands = Array.ConvertAll(gate.Inputs.Items, input => functions[input]);
        int Import(LabelledDiagram own) => Store.Import(own.Diagram, Array.ConvertAll(own.Labels, label => operands[label]));
        return gate.Kind switch
        {
            GateKind.False => Diagram.Fails,
            GateKind.True => Diagram.Works,
            GateKind.Component => Store.Variable(levelOf[gate.Component]),
            GateKind.Not => Store.Not(operands[0]),
            GateKind.Choice => Store.Choose(operands[0], operands[1], operands[2]),
            GateKind.And or GateKind.Or => Join(gate.Kind, operands),
            GateKind.Vote => Import(VoteOver(gate, operands)),
            GateKind.Network or GateKind.Decision => Import(ownDiagrams[index]!),
            _ => throw new InvalidOperationException($"A gate is of the unknown kind {gate.Kind}."),
        };
    }

    private int Level(int function) => Store.Nodes[function].Level;

    /// <summary>The diagram of a vote that reads its operands in the order of their top levels.</summary>
    private LabelledDiagram VoteOver(Gate gate, int[] operands)
    {
        int[] voters = Arrays.SortedBy(Arrays.Range(operands.Length), voter => Level(operands[voter]));
        return VoteDiagram.Build(gate.Quota, gate.Weights.Items, voters, work);
    }

    /// <summary>Joins from the bottom level up, and in pairs within a level, which keeps the partial results small.</summary>
    private int Join(GateKind kind, int[] operands)
    {
        int[] sorted = Arrays.SortedBy(operands, operand => -Level(operand));
        int result = kind == GateKind.And ? Diagram.Works : Diagram.Fails;
        int start = 0;
        while (start < sorted.Length && result != DiagramStore.Interrupted)
        {
            int end = start + 1;
            while (end < sorted.Length && Level(sorted[end]) == Level(sorted[start]))
            {
                end++;
            }

            result = Join(kind, JoinInPairs(kind, sorted, start, end), result);
            start = end;
        }

        return result;
    }

    /// <summary>Joins a run of functions in place, as in a knockout tournament.</summary>
    private int JoinInPairs(GateKind kind, int[] run, int start, int end)
    {
        for (int gap = 1; start + gap < end; gap *= 2)
        {
            for (int i = start; i + gap < end; i += 2 * gap)
            {
                run[i] = Join(kind, run[i], run[i + gap]);
                if (run[i] == DiagramStore.Interrupted)
                {
                    return DiagramStore.Interrupted;
                }
            }
        }

        return run[start];
    }

    private int Join(GateKind kind, int f, int g) => kind == GateKind.And ? Store.And(f, g) : Store.Or(f, g);
}
