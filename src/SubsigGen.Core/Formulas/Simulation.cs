namespace SubsigGen.Core.Formulas;

/// <summary>Evaluates a formula of plain gates on 64 states at once, without a diagram.</summary>
internal sealed class Simulation(Formula formula, WorkBudget work)
{
    private const int States = 64;

    private readonly ulong[] values = new ulong[formula.Gates.Count];

    /// <summary>The operations that one run is charged.</summary>
    public double Cost { get; } =
        formula.Gates.Items.Sum(gate =>
            gate.Kind == GateKind.Vote ? CostModel.SimulateVote(gate.Inputs.Count) : CostModel.SimulateGate(gate.Inputs.Count)
        );

    public bool Works(bool[] state) => Run(component => state[component] ? ulong.MaxValue : 0) != 0;

    /// <summary>Bit i of the result is φ in the state that bit i of the components' words gives.</summary>
    public ulong Run(Func<int, ulong> component)
    {
        work.Charge(Cost);
        for (int i = 0; i < values.Length; i++)
        {
            Gate gate = formula.Gates[i];
            int[] inputs = gate.Inputs.Items;
            values[i] = gate.Kind switch
            {
                GateKind.False => 0,
                GateKind.True => ulong.MaxValue,
                GateKind.Component => component(gate.Component),
                GateKind.Not => ~values[inputs[0]],
                GateKind.And => All(inputs),
                GateKind.Or => Any(inputs),
                GateKind.Choice => (values[inputs[0]] & values[inputs[1]]) | (~values[inputs[0]] & values[inputs[2]]),
                GateKind.Vote => Vote(gate),
                _ => throw new NotSupportedException("Networks and diagrams never stand in a formula with negation."),
            };
        }

        return values[formula.Root];
    }

    private ulong All(int[] inputs)
    {
        ulong all = ulong.MaxValue;
        foreach (int input in inputs)
        {
            all &= values[input];
        }

        return all;
    }

    private ulong Any(int[] inputs)
    {
        ulong any = 0;
        foreach (int input in inputs)
        {
            any |= values[input];
        }

        return any;
    }

    private ulong Vote(Gate gate)
    {
        ulong result = 0;
        for (int state = 0; state < States; state++)
        {
            long weight = 0;
            for (int i = 0; i < gate.Inputs.Count; i++)
            {
                weight += gate.Weights[i] * (long)((values[gate.Inputs[i]] >> state) & 1);
            }

            result |= weight >= gate.Quota ? 1UL << state : 0;
        }

        return result;
    }
}
