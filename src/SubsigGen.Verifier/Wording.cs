/// <summary>The definition in words, from the same data that the checks use. A person holds this against the design.</summary>
internal sealed class Wording(Certificate certificate)
{
    private readonly List<string> signals = [.. certificate.Components.Select(name => $"'{name.Replace("'", "''")}'")];

    public IEnumerable<string> Lines()
    {
        yield return $"Fingerprint, as stated: {certificate.Fingerprint}";
        yield return $"Components: {string.Join(", ", signals)}. In a condition, a name means that the component works.";
        foreach ((int index, Gate gate) in certificate.Gates.Index())
        {
            string label = gate.Name is null ? $"({index + 1})" : $"({index + 1}: {gate.Name})";
            yield return $"{label} {Condition(gate)}";
            IEnumerable<string> items = gate.Network is { } network ? Parts(network) : gate.Sets.Select(set => $"{{{Names(set)}}}");
            foreach (string item in items)
                yield return "    " + item;
            signals.Add(label);
        }

        foreach ((string title, int signal, _) in certificate.Descriptions)
            yield return $"By {title}, the system works exactly when {Name(signal)} holds.";
        foreach (string assumption in certificate.Descriptions.SelectMany(description => description.Code?.Assumptions ?? []))
            yield return $"It is assumed that {assumption}.";
        foreach (NamedSet set in certificate.Sets)
            yield return $"The {set.Role} {set.Name} is {Names(set.Members)}.";
        foreach ((int component, double probability) in (certificate.Probabilities ?? []).Index())
            yield return $"{Name(component)} has failed with probability {probability}.";
        if (certificate.Mission is not (double hours, Cause[] causes))
            yield break;
        yield return $"The mission lasts {hours} hours.";
        string Law(Mode mode) => $"{mode.Law} law {string.Join(" ", mode.Values)}";
        foreach (Cause cause in causes)
            yield return $"The cause {cause.Name} fails {Names(cause.Members)}: {string.Join(" or ", cause.Modes.Select(Law))}.";
    }

    private string Condition(Gate gate) =>
        gate.Kind switch
        {
            "all" or "any" => $"{gate.Kind} of {Names(gate.Inputs)}",
            "not" => $"not {Name(gate.Inputs.Single())}",
            "choice" => $"if {Name(gate.Inputs[0])} then {Name(gate.Inputs[1])} else {Name(gate.Inputs[2])}",
            "vote" when gate.Weights is null => $"at least {gate.Quota} of {Names(gate.Inputs)}",
            "vote" => $"a weight of at least {gate.Quota} among {Names(gate.Inputs)}, which weigh {string.Join(", ", gate.Weights)}",
            "paths" => "all members work in one of these path sets:",
            "cuts" => "some member works in each of these cut sets:",
            "network" => "the first terminal reaches every other one in this network:",
            _ => throw new InvalidDataException($"the certificate has a gate of the unknown kind '{gate.Kind}'"),
        };

    private IEnumerable<string> Parts(Network network)
    {
        string Needs(int? signal) => signal is int needed ? $" needs {Name(needed)}" : "";
        string At(int point) => network.Points[point].Name;
        var points = network.Points.Where(point => point.Needs is not null).Select(point => $"point {point.Name}{Needs(point.Needs)}");
        var links = network.Links.Select(link => $"link {At(link.From)} {(link.OneWay ? "->" : "<->")} {At(link.To)}{Needs(link.Needs)}");
        return [$"terminals {string.Join(", ", network.Terminals.Select(At))}", .. points, .. links.Order(StringComparer.Ordinal)];
    }

    private string Names(int[] members) => members.Length == 0 ? "nothing" : string.Join(", ", members.Select(Name));

    private string Name(int signal) =>
        signals.ElementAtOrDefault(signal) ?? throw new InvalidDataException($"the certificate uses signal {signal} before it is defined");
}
