/// <summary>What each kind of gate means. The order of the variables decides only how long this takes.</summary>
internal static class Definition
{
    private const int MostParts = 100_000;

    /// <summary>The variables are the components, then these common causes. A component needs all of its variables.</summary>
    public static Structure Build(Certificate certificate, int[][] commonCauses)
    {
        int n = certificate.Components.Length;
        int[] VariablesOf(int component) =>
            [.. commonCauses.Index().Where(cause => cause.Item.Contains(component)).Select(cause => n + cause.Index), component];
        List<int> order = [.. certificate.Order.SelectMany(VariablesOf).Distinct()];
        var diagram = new Diagram();
        List<int> signals = [];
        for (int component = 0; component < n; component++)
            signals.Add(diagram.All(VariablesOf(component).Select(variable => diagram.Variable(order.IndexOf(variable)))));
        foreach (Gate gate in certificate.Gates)
            signals.Add(Meaning(gate, signals, diagram));

        int[] roots = [.. certificate.Descriptions.Select(description => signals[description.Signal]).Distinct()];
        Require(roots.Length == 1, "the descriptions do not all define the same system");
        bool mayDecrease = certificate.Gates.Any(gate => gate.Kind is "not" or "choice");
        Require(!mayDecrease || diagram.IsMonotone(roots[0], []), "by the definition, a repair can fail the system");
        return new Structure(n, diagram.Extract(roots[0], order));
    }

    private static int Meaning(Gate gate, List<int> signals, Diagram diagram)
    {
        if ((gate.Kind == "vote" && gate.Inputs.Length > MostParts) || gate.Network?.Links.Length > MostParts)
            throw new LimitException($"a vote or a network has more than {MostParts:N0} inputs or links, which the stack cannot hold");
        int[] Functions(int[] members) => [.. members.Select(member => signals[member])];
        int[] inputs = Functions(gate.Inputs);
        return gate.Kind switch
        {
            "all" => diagram.All(inputs),
            "any" => diagram.Any(inputs),
            "not" => diagram.Choose(inputs[0], Diagram.False, Diagram.True),
            "choice" => diagram.Choose(inputs[0], inputs[1], inputs[2]),
            "vote" => Vote(inputs, gate.Weights ?? [.. inputs.Select(_ => 1L)], gate.Quota, diagram),
            "paths" => diagram.Any(gate.Sets.Select(set => diagram.All(Functions(set)))),
            "cuts" => diagram.All(gate.Sets.Select(set => diagram.Any(Functions(set)))),
            "network" => new Reachability(gate.Network!, signals, diagram).Build(),
            _ => throw new InvalidDataException(gate.Kind),
        };
    }

    private static int Vote(int[] inputs, long[] weights, long quota, Diagram diagram)
    {
        Require(weights.Length == inputs.Length && weights.All(weight => weight > 0), "each input of a vote needs a positive weight");
        int[] order = [.. Enumerable.Range(0, inputs.Length).OrderBy(input => diagram.Level(inputs[input]))];
        var known = new Dictionary<(int, long), int>();
        int From(int next, long missing, long available)
        {
            if (missing <= 0 || missing > available)
                return missing <= 0 ? Diagram.True : Diagram.False;
            if (known.TryGetValue((next, missing), out int function))
                return function;
            Diagram.RequireRoom(known.Count);
            long weight = weights[order[next]];
            int with = From(next + 1, missing - weight, available - weight);
            return known[(next, missing)] = diagram.Choose(inputs[order[next]], with, From(next + 1, missing, available - weight));
        }

        return From(0, quota, weights.Sum());
    }
}
