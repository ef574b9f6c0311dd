using SubsigGen.Core.Compilation;
using SubsigGen.Core.Compilation.Networks;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core.Results.Certificates;

/// <summary>
/// The definition as the gates of a certificate. Sets, blocks and links are taken from what the user wrote, not from the formulas
/// that the engine made of them, so that the verifier checks that step too. A signal is a component, or n plus the index of a gate.
/// </summary>
internal sealed class CertificateGates
{
    private readonly int componentCount;
    private readonly WorkBudget work;
    private readonly List<string> gates = [];

    // The components in each signal that a link or a point can need.
    private readonly Dictionary<int, int[]> componentsOf = [];

    public CertificateGates(CheckedSystem system, WorkBudget work)
    {
        this.work = work;
        componentCount = system.System.Count;
        ModuleTree tree = system.System.Tree.Reordered(CostModel.TablesPerNode(componentCount), work);
        Order = [.. tree.ReadingOrder(), .. tree.Irrelevant()];
        Roots = AddSystem(system, Arrays.Range(componentCount), prefix: "");
    }

    public IReadOnlyList<string> Gates => gates;

    /// <summary>The signal of each description.</summary>
    public int[] Roots { get; }

    /// <summary>The hint: an order of the components in which a decision diagram is small.</summary>
    public int[] Order { get; }

    private int Add(string kind, params (string Key, string? Value)[] members)
    {
        string gate = Json.Object([("kind", Json.Text(kind)), .. members]);
        work.Charge(CostModel.GeneratedText(gate.Length));
        gates.Add(gate);
        return componentCount + gates.Count - 1;
    }

    private int AddVote(long quota, int[] inputs, string? name = null) =>
        Add("vote", ("name", name is null ? null : Json.Text(name)), ("quota", Json.Integer(quota)), ("inputs", Json.Integers(inputs)));

    /// <summary>Adds the system or a copy, whose components are the given ones. Returns the signal of each description.</summary>
    private int[] AddSystem(CheckedSystem system, int[] components, string prefix)
    {
        ComponentTable table = system.Table;
        int[] signals = [.. components, .. new int[table.Blocks.All.Count]];
        int SignalOf(NameReference name) => signals[table[name]];
        foreach (CheckedBlock block in table.Blocks.InnermostFirst)
        {
            string name = prefix + block.Block.Name;
            int[] members = Array.ConvertAll(block.Members, SignalOf);
            int signal = block.Original is null
                ? AddVote(block.Quorum, members, name)
                : Add("all", ("name", Json.Text(name)), ("inputs", Json.Integers(AddSystem(block.Original, members, name + "."))));
            signals[table[block.Block.Reference]] = signal;
            componentsOf[signal] = [.. members.SelectMany(ComponentsOf).Distinct()];
        }

        int AddDescription(CheckedDescription description) =>
            description.Description switch
            {
                SetFamily family => AddSets(family, SignalOf),
                KOutOfN rule => AddVote(rule.K, components),
                TopBlock top => SignalOf(top.Block),
                Wiring wiring => AddNetwork(wiring, system.Terminals, SignalOf),
                Logic logic => AddFormula(logic.Formula, [.. logic.Inputs.Select(SignalOf)]),
                _ => throw new ArgumentOutOfRangeException(nameof(description)),
            };
        return Array.ConvertAll(system.Descriptions, AddDescription);
    }

    private int[] ComponentsOf(int signal) => signal < componentCount ? [signal] : componentsOf[signal];

    /// <summary>The sets are sorted, so that the text does not depend on the order of the attributes.</summary>
    private int AddSets(SetFamily family, Func<NameReference, int> signalOf)
    {
        List<int[]> sets = [.. family.Sets.Select(set => set.Members.Select(signalOf).Distinct().OrderBy(signal => signal).ToArray())];
        sets.Sort(IndexSets.Order);
        return Add(family.AreCuts ? "cuts" : "paths", ("sets", Json.Rows(sets.Select(Json.Integers))));
    }

    private int AddFormula(Formula formula, int[] components)
    {
        var signals = new int[formula.Gates.Count];
        for (int index = 0; index < signals.Length; index++)
        {
            Gate gate = formula.Gates[index];
            (string, string?) inputs = ("inputs", Json.Integers(gate.Inputs.Select(input => signals[input])));
            string? weights = gate.Quorum > 0 ? null : Json.Array(gate.Weights.Select(Prose.Digits));
            signals[index] = gate.Kind switch
            {
                GateKind.Component => components[gate.Component],
                GateKind.True or GateKind.And => Add("all", inputs),
                GateKind.False or GateKind.Or => Add("any", inputs),
                GateKind.Not => Add("not", inputs),
                GateKind.Choice => Add("choice", inputs),
                GateKind.Vote => Add("vote", ("quota", Json.Integer(gate.Quota)), inputs, ("weights", weights)),
                _ => throw new ArgumentOutOfRangeException(nameof(formula), gate.Kind, "No reader writes such a gate."),
            };
        }

        return signals[formula.Root];
    }

    private int AddNetwork(Wiring wiring, List<string> terminals, Func<NameReference, int> signalOf)
    {
        NameReference[] points =
        [
            .. wiring.Points.GroupBy(point => point.Text, (_, same) => same.First()).OrderBy(point => point.Text, NaturalOrder.Instance),
        ];
        Dictionary<string, int> indexOf = Arrays.IndexesOf(Array.ConvertAll(points, point => point.Text));
        int PointNeeds(NameReference point) => wiring.NodesFail && !terminals.Contains(point.Text) ? signalOf(point) : Network.Perfect;
        int LinkNeeds(Wire wire) => wire.Component is { } link ? signalOf(link) : Network.Perfect;
        Arc Link(Wire wire) => new(indexOf[wire.From.Text], indexOf[wire.To.Text], wire.Directed, LinkNeeds(wire));

        // Here the inputs of the network are signals.
        var network = new Network(
            Array.ConvertAll(points, PointNeeds),
            WiringCheck.Sorted(wiring).Select(Link).ToArray(),
            terminals.Select(terminal => indexOf[terminal]).ToArray()
        );
        Arc[] links = InNarrowOrder(network);
        ReadInOrder(links.SelectMany(link => new[] { network.VertexInputs[link.From], network.VertexInputs[link.To], link.Input }));
        return Add("network", ("network", NetworkText(network with { Arcs = links }, points)));
    }

    private static string NetworkText(Network network, NameReference[] points)
    {
        static (string, string?) Needs(int signal) => ("needs", signal == Network.Perfect ? null : Json.Integer(signal));
        string Point(NameReference point, int index) => Json.Object(("name", Json.Text(point.Text)), Needs(network.VertexInputs[index]));
        static string Link(Arc link) =>
            Json.Object(
                ("from", Json.Integer(link.From)),
                ("to", Json.Integer(link.To)),
                ("oneWay", link.Directed ? Json.True : null),
                Needs(link.Input)
            );
        return Json.Object(
            ("terminals", Json.Integers(network.Terminals.Items)),
            ("points", Json.Rows(points.Select(Point))),
            ("links", Json.Rows(network.Arcs.Select(Link)))
        );
    }

    /// <summary>The verifier decides the links as they are listed. Loops, and links that the source has no way to, come last.</summary>
    private Arc[] InNarrowOrder(Network network)
    {
        ILookup<int, int> forward = network.Arcs.Items.ToLookup(arc => arc.From, arc => arc.To);
        ILookup<int, int> backward = network.Arcs.Items.ToLookup(arc => arc.To, arc => arc.From);
        HashSet<int> joined = [network.Terminals[0]];
        var pending = new Stack<int>(joined);
        while (pending.Count > 0)
        {
            int point = pending.Pop();
            foreach (int next in forward[point].Concat(backward[point]).Where(joined.Add))
            {
                pending.Push(next);
            }
        }

        // The search wants a connected network, so its points are numbered afresh.
        int[] kept = Arrays.Where(network.VertexCount, joined.Contains);
        int Number(int point) => Array.BinarySearch(kept, point);
        bool Matters(Arc arc) => arc.From != arc.To && joined.Contains(arc.From);
        var connected = new Network(
            Array.ConvertAll(kept, point => network.VertexInputs[point]),
            network.Arcs.Items.Where(Matters).Select(arc => arc with { From = Number(arc.From), To = Number(arc.To) }).ToArray(),
            network.Terminals.Select(Number).ToArray()
        );
        IEnumerable<Arc> ordered = LinkOrder.Choose(connected, work).Select(arc => arc with { From = kept[arc.From], To = kept[arc.To] });
        return [.. ordered, .. network.Arcs.Items.Where(arc => !Matters(arc))];
    }

    /// <summary>Lets the components of these signals change places within the order, so that they come in this sequence.</summary>
    private void ReadInOrder(IEnumerable<int> signals)
    {
        int[] placeOf = Arrays.Inverse(Order);
        int[] sequence =
        [
            .. signals
                .Where(signal => signal != Network.Perfect)
                .Distinct()
                .SelectMany(signal => ComponentsOf(signal).OrderBy(component => placeOf[component]))
                .Distinct(),
        ];
        int[] places = [.. sequence.Select(component => placeOf[component]).OrderBy(place => place)];
        for (int i = 0; i < places.Length; i++)
        {
            Order[places[i]] = sequence[i];
        }
    }
}
