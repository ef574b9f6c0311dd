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

    public int Not(int input) =>
        input <= True ? True - input
        : gates[input].Kind == GateKind.Not ? gates[input].Inputs[0]
        : Intern(new Gate(GateKind.Not, new[] { input }));

    public int And(params int[] inputs) => Junction(GateKind.And, inputs);

    public int Or(params int[] inputs) => Junction(GateKind.Or, inputs);

    public int Xor(int left, int right) => Choice(left, Not(right), right);

    public int Choice(int condition, int then, int otherwise) =>
        gates[condition].Kind == GateKind.Not ? Choice(Not(condition), otherwise, then)
        : condition == True || then == otherwise ? then
        : condition == False ? otherwise
        : then == True || then == condition ? Or(condition, otherwise)
        : otherwise == False || otherwise == condition ? And(condition, then)
        : then == False ? And(Not(condition), otherwise)
        : otherwise == True ? Or(Not(condition), then)
        : Intern(new Gate(GateKind.Choice, new[] { condition, then, otherwise }));

    public int AtLeast(long count, int[] inputs) => Vote(count, inputs, Arrays.Filled(inputs.Length, 1L));

    /// <summary>Weights may have either sign; the sum of their magnitudes and the quota's must fit a long.</summary>
    public int Vote(long quota, int[] inputs, long[] weights)
    {
        var weightOf = new Dictionary<int, long>();
        for (int i = 0; i < inputs.Length; i++)
        {
            // -w·x = w·(not x) - w
            int input = weights[i] < 0 ? Not(inputs[i]) : inputs[i];
            long weight = Math.Abs(weights[i]);
            quota = checked(quota + (weights[i] < 0 ? weight : 0) - (input == True ? weight : 0));
            if (input > True && weight > 0)
            {
                weightOf.TryGetValue(input, out long earlier);
                weightOf[input] = checked(earlier + weight);
            }
        }

        int[] voters = [.. weightOf.Keys];
        Array.Sort(voters);
        long total = 0,
            least = long.MaxValue,
            most = 0;
        foreach (long weight in weightOf.Values)
        {
            (total, least, most) = (checked(total + weight), Math.Min(least, weight), Math.Max(most, weight));
        }

        if (quota <= 0 || quota > total)
        {
            return quota <= 0 ? True : False;
        }

        if (least >= quota || total - least < quota)
        {
            return least >= quota ? Or(voters) : And(voters);
        }

        long unit = least == most ? least : 1;
        return Intern(
            new Gate(GateKind.Vote, voters) { Quota = (quota - 1) / unit + 1, Weights = Array.ConvertAll(voters, v => weightOf[v] / unit) }
        );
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
            foreach (int input in used[i] ? gates[i].Inputs.Items : [])
            {
                used[input] = true;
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

    private int Junction(GateKind kind, int[] inputs)
    {
        int decisive = kind == GateKind.And ? False : True;
        int[] sorted = [.. inputs];
        Array.Sort(sorted);
        int count = 0;
        foreach (int input in sorted)
        {
            if (
                input == decisive
                || (gates[input].Kind == GateKind.Not && Array.BinarySearch(sorted, 0, count, gates[input].Inputs[0]) >= 0)
            )
            {
                return decisive;
            }

            if (input > True && (count == 0 || sorted[count - 1] != input))
            {
                sorted[count++] = input;
            }
        }

        Array.Resize(ref sorted, count);
        return count == 0 ? True - decisive
            : count == 1 ? sorted[0]
            : Intern(new Gate(kind, sorted));
    }

    private int Intern(Gate gate)
    {
        if (!known.TryGetValue(gate, out int index))
        {
            known.Add(gate, index = gates.Count);
            gates.Add(gate);
        }

        return index;
    }
}
