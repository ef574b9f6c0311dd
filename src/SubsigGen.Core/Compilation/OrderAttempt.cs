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
    private readonly int[] levelOf = Arrays.Inverse(order);
    private readonly int[] functions = new int[formula.Gates.Count];

    public DiagramStore Store { get; } = new(order.Length, work);

    public int GatesDone { get; private set; }

    /// <summary>Goes on until the diagram is complete, or null once the store has taken so many steps in all.</summary>
    public LabelledDiagram? Advance(long stepLimit)
    {
        Store.StepLimit = stepLimit;
        for (; GatesDone < functions.Length; GatesDone++)
        {
            work.Charge(100.0 * (1 + formula.Gates[GatesDone].Inputs.Count));
            if ((functions[GatesDone] = Function(GatesDone)) == DiagramStore.Interrupted)
            {
                return null;
            }
        }

        return Store.Export(functions[formula.Root]).Labelled(order);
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
            GateKind.Vote => Import(
                VoteDiagram.Build(
                    gate.Quota,
                    gate.Weights.Items,
                    Arrays.SortedBy(Arrays.Range(operands.Length), i => Level(operands[i])),
                    work
                )
            ),
            _ => Import(ownDiagrams[index]!),
        };
    }

    private int Level(int function) => Store.Nodes[function].Level;

    /// <summary>Joins from the bottom level up, and in pairs within a level, which keeps the partial results small.</summary>
    private int Join(GateKind kind, int[] operands)
    {
        int Pair(int f, int g) => kind == GateKind.And ? Store.And(f, g) : Store.Or(f, g);
        int[] sorted = Arrays.SortedBy(operands, operand => -Level(operand));
        int result = kind == GateKind.And ? Diagram.Works : Diagram.Fails;
        for (int start = 0, end = 0; start < sorted.Length && result != DiagramStore.Interrupted; start = end)
        {
            while (end < sorted.Length && Level(sorted[end]) == Level(sorted[start]))
            {
                end++;
            }

            for (int gap = 1; start + gap < end; gap *= 2)
            {
                for (int i = start; i + gap < end; i += 2 * gap)
                {
                    if ((sorted[i] = Pair(sorted[i], sorted[i + gap])) == DiagramStore.Interrupted)
                    {
                        return DiagramStore.Interrupted;
                    }
                }
            }

            result = Pair(sorted[start], result);
        }

        return result;
    }
}
