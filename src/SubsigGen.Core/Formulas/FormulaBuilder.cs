namespace SubsigGen.Core.Formulas;

/// <summary>Builds a formula gate by gate. Equal gates are shared and constants are folded away.</summary>
internal sealed class FormulaBuilder
{
    public const int False = 0;
    public const int True = 1;

    private readonly List<Gate> gates = [new(GateKind.False), new(GateKind.True)];
    private readonly Dictionary<Gate, int> known = [];

    public int Count => gates.Count;

    public int Component(int index) => Intern(new Gate(GateKind.Component) { Component = index });

    public int Not(int input)
    {
        if (IsConstant(input))
        {
            return input == True ? False : True;
        }

        return gates[input].Kind == GateKind.Not ? gates[input].Inputs[0] : Intern(new Gate(GateKind.Not, new[] { input }));
    }

    public int And(params int[] inputs) => Junction(GateKind.And, inputs);

    public int Or(params int[] inputs) => Junction(GateKind.Or, inputs);

    public int Xor(int left, int right) => Choice(left, Not(right), right);

    public int Choice(int condition, int then, int otherwise)
    {
        if (gates[condition].Kind == GateKind.Not)
        {
            return Choice(Not(condition), otherwise, then);
        }

        if (condition == True || then == otherwise)
        {
            return then;
        }

        if (condition == False)
        {
            return otherwise;
        }

        if (then == True || then == condition)
        {
            return Or(condition, otherwise);
        }

        if (otherwise == False || otherwise == condition)
        {
            return And(condition, then);
        }

        if (then == False)
        {
            return And(Not(condition), otherwise);
        }

        if (otherwise == True)
        {
            return Or(Not(condition), then);
        }

        return Intern(new Gate(GateKind.Choice, new[] { condition, then, otherwise }));
    }

    public int AtLeast(long count, int[] inputs) => Vote(count, inputs, Arrays.Filled(inputs.Length, 1L));

    /// <summary>Weights may have either sign; the sum of their magnitudes and the quota's must fit a long.</summary>
    public int Vote(long quota, int[] inputs, long[] weights)
    {
        var weightOf = new Dictionary<int, long>();
        for (int i = 0; i < inputs.Length; i++)
        {
            int input = inputs[i];
            long weight = Math.Abs(weights[i]);
            if (weights[i] < 0)
            {
                // −w·x = w·(not x) − w, and the constant moves to the side of the quota.
                input = Not(input);
                quota = checked(quota + weight);
            }

            if (input == True)
            {
                quota = checked(quota - weight);
            }
            else if (input != False && weight > 0)
            {
                weightOf.TryGetValue(input, out long earlier);
                weightOf[input] = checked(earlier + weight);
            }
        }

        int[] voters = [.. weightOf.Keys];
        Array.Sort(voters);
        return PositiveVote(quota, voters, Array.ConvertAll(voters, voter => weightOf[voter]));
    }

    /// <summary>A gate like <paramref name="gate"/> on other inputs.</summary>
    public int Like(Gate gate, int[] inputs) =>
        gate.Kind switch
        {
            GateKind.False => False,
            GateKind.True => True,
            GateKind.Not => Not(inputs[0]),
            GateKind.And or GateKind.Or => Junction(gate.Kind, inputs),
            GateKind.Vote => Vote(gate.Quota, inputs, gate.Weights.Items),
            GateKind.Choice => Choice(inputs[0], inputs[1], inputs[2]),
            _ => Intern(gate with { Inputs = inputs }),
        };

    /// <summary>The formula of <paramref name="root"/>, without the gates that it does not use.</summary>
    public Formula Build(int root)
    {
        var used = new bool[root + 1];
        used[root] = true;
        for (int i = root; i >= 0; i--)
        {
            foreach (int input in gates[i].Inputs.Items)
            {
                used[input] |= used[i];
            }
        }

        var position = new int[root + 1];
        var kept = new List<Gate>();
        for (int i = 0; i <= root; i++)
        {
            if (used[i])
            {
                position[i] = kept.Count;
                kept.Add(gates[i] with { Inputs = Array.ConvertAll(gates[i].Inputs.Items, input => position[input]) });
            }
        }

        return new Formula(kept.ToArray());
    }

    private static bool IsConstant(int gate) => gate is False or True;

    /// <summary>A vote of distinct gates that are not constant, with positive weights, as the simplest gate that it amounts to.</summary>
    private int PositiveVote(long quota, int[] voters, long[] weights)
    {
        long total = weights.Sum();
        if (quota <= 0)
        {
            return True;
        }

        if (quota > total)
        {
            return False;
        }

        long least = weights.Min();
        if (least >= quota)
        {
            return Or(voters);
        }

        if (total - least < quota)
        {
            return And(voters);
        }

        // Equal weights become ones, which makes the gate a k-out-of-n vote.
        long unit = least == weights.Max() ? least : 1;
        long quotaInUnits = (quota - 1) / unit + 1;
        return Intern(
            new Gate(GateKind.Vote, voters) { Quota = quotaInUnits, Weights = Array.ConvertAll(weights, weight => weight / unit) }
        );
    }

    private int Junction(GateKind kind, int[] inputs)
    {
        int decisive = kind == GateKind.And ? False : True;
        int[] sorted = [.. inputs];
        Array.Sort(sorted);

        // The distinct inputs that are not constant gather at the front. A gate comes before its negation, so it is there by then.
        int count = 0;
        foreach (int input in sorted)
        {
            bool meetsOpposite = gates[input].Kind == GateKind.Not && Array.BinarySearch(sorted, 0, count, gates[input].Inputs[0]) >= 0;
            if (input == decisive || meetsOpposite)
            {
                return decisive;
            }

            if (!IsConstant(input) && (count == 0 || sorted[count - 1] != input))
            {
                sorted[count++] = input;
            }
        }

        Array.Resize(ref sorted, count);
        return count switch
        {
            0 => Not(decisive),
            1 => sorted[0],
            _ => Intern(new Gate(kind, sorted)),
        };
    }

    private int Intern(Gate gate)
    {
        if (!known.TryGetValue(gate, out int index))
        {
            index = gates.Count;
            known.Add(gate, index);
            gates.Add(gate);
        }

        return index;
    }
}
