namespace SubsigGen.Core.Formulas;

/// <summary>Evaluates a formula of plain gates on 64 states at once, without a diagram.</summary>
internal sealed class Simulation(Formula formula, WorkBudget work)
{
    private readonly ulong[] values = new ulong[formula.Gates.Count];
    private readonly double cost = formula.Gates.Items.Sum(gate => 5 + gate.Inputs.Count * (gate.Kind == GateKind.Vote ? 70.0 : 1));

    public double Cost => cost;

    public bool Works(bool[] state) => Run(component => state[component] ? ulong.MaxValue : 0) != 0;

    /// <summary>Bit i of the result is φ in the state that bit i of the components' words gives.</summary>
    public ulong Run(Func<int, ulong> component)
    {
        work.Charge(cost);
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
                GateKind.And => ~Any(inputs, flip: ulong.MaxValue),
                GateKind.Or => Any(inputs, flip: 0),
                GateKind.Choice => (values[inputs[0]] & values[inputs[1]]) | (~values[inputs[0]] & values[inputs[2]]),
                GateKind.Vote => Vote(gate),
                _ => throw new NotSupportedException("Networks and diagrams never stand in a formula with negation."),
            };
        }

        return values[formula.Root];
    }

    private ulong Any(int[] inputs, ulong flip)
    {
        ulong any = 0;
        foreach (int input in inputs)
        {
            any |= values[input] ^ flip;
        }

        return any;
    }

    private ulong Vote(Gate gate)
    {
        ulong result = 0;
        for (int lane = 0; lane < 64; lane++)
        {
            long weight = 0;
            for (int i = 0; i < gate.Inputs.Count; i++)
            {
                weight += gate.Weights[i] * (long)((values[gate.Inputs[i]] >> lane) & 1);
            }

            result |= weight >= gate.Quota ? 1UL << lane : 0;
        }

        return result;
    }
}
