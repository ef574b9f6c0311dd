using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Validation;

/// <summary>Turns a network or a block diagram into a formula, and checks its junctions and terminals.</summary>
internal static class WiringCheck
{
    private const string EveryPoint = "all";
    private const int MostListedPoints = 12;

    /// <summary>The distinct terminals, source first: "s" and "t" unless the definition names others.</summary>
    public static List<string> Terminals(SystemDefinition definition, Findings findings)
    {
        if (definition.Terminals is not { } list)
        {
            return ["s", "t"];
        }

        RequirePoints(list.Members, "terminal", findings);
        List<string> names = [.. list.Members.Select(terminal => terminal.Text).Distinct()];
        Wiring[] graphs = [.. definition.Descriptions.OfType<Wiring>()];
        if (graphs.Length == 0)
        {
            findings.Add(Rule.BadList, list.Place, "Terminals are given, but the system has no links or connections.");
        }
        else if (list.Members is [{ Text: EveryPoint }])
        {
            return AllPoints(graphs, list.Place, findings);
        }
        else if (names.Count < 2 || names.Count < list.Members.Count)
        {
            string given = Wording.Set(list.Members.Select(terminal => terminal.Text));
            findings.Add(Rule.BadList, list.Place, $"There must be two or more terminals, all different, but the list is {given}.");
        }

        return names;
    }

    public static Formula ToFormula(
        Wiring wiring,
        List<string> terminals,
        SourceReference terminalsPlace,
        ComponentTable table,
        Findings findings,
        WorkBudget work
    )
    {
        work.Charge(CostModel.Wire * wiring.Wires.Count);
        CheckPoints(wiring, findings);
        string[] vertices = Vertices(wiring.Points);
        if (terminals.Except(vertices).FirstOrDefault() is { } missing)
        {
            findings.Add(Rule.NeverWorks, terminalsPlace, MissingTerminal(missing, wiring, terminals, vertices));
            return new FormulaBuilder().Build(FormulaBuilder.False);
        }

        return Build(wiring, vertices, terminals, table);
    }

    /// <summary>The distinct wires in natural order, each two-way one starting at its earlier end.</summary>
    public static IEnumerable<Wire> Sorted(Wiring wiring) =>
        wiring
            .Wires.Select(EarlierEndFirst)
            .GroupBy(wire => (wire.Component?.Text, From: wire.From.Text, To: wire.To.Text, wire.Directed), (_, same) => same.First())
            .OrderBy(wire => wire.Component?.Text ?? "", NaturalOrder.Instance)
            .ThenBy(wire => wire.From.Text, NaturalOrder.Instance)
            .ThenBy(wire => wire.To.Text, NaturalOrder.Instance)
            .ThenBy(wire => wire.Directed);

    private static Wire EarlierEndFirst(Wire wire)
    {
        if (wire.Directed || NaturalOrder.Instance.Compare(wire.From.Text, wire.To.Text) <= 0)
        {
            return wire;
        }

        return new Wire(wire.Component, wire.To, wire.From, Directed: false);
    }

    private static string[] Vertices(IEnumerable<NameReference> points) =>
        [.. points.Select(point => point.Text).Distinct().OrderBy(name => name, NaturalOrder.Instance)];

    private static List<string> AllPoints(Wiring[] graphs, SourceReference place, Findings findings)
    {
        string[] points = Vertices(graphs.SelectMany(graph => graph.Points));
        if (Array.Exists(graphs, graph => graph.NodesFail))
        {
            findings.Add(
                Rule.BadList,
                place,
                "Terminals never fail, so they cannot be all the points of a graph whose nodes fail. Let its links fail: --failing links."
            );
        }
        else if (graphs.SelectMany(graph => graph.Wires).Any(wire => wire.Directed))
        {
            findings.Add(
                Rule.BadList,
                place,
                "With one-way links it matters which terminal is the source. List the terminals, the source first."
            );
        }
        else if (points.Length < 2)
        {
            findings.Add(Rule.BadList, place, "There must be two or more terminals, but the network has only one point.");
        }

        return [.. points];
    }

    /// <summary>Everything is sorted, so that the formula does not depend on the order of the attributes or rows.</summary>
    private static Formula Build(Wiring wiring, string[] vertices, List<string> terminals, ComponentTable table)
    {
        var builder = new FormulaBuilder();
        var inputs = new List<int>();
        int InputFor(NameReference component)
        {
            inputs.Add(builder.Component(table[component]));
            return inputs.Count - 1;
        }

        Dictionary<string, int> vertexOf = Arrays.IndexesOf(vertices);
        ILookup<string, NameReference> references = wiring.Points.ToLookup(point => point.Text);
        HashSet<string> perfect = [.. terminals];
        int VertexInput(string name) => wiring.NodesFail && !perfect.Contains(name) ? InputFor(references[name].First()) : Network.Perfect;
        int LinkInput(Wire wire) => wire.Component is { } link ? InputFor(link) : Network.Perfect;

        int[] vertexInputs = Array.ConvertAll(vertices, VertexInput);
        Arc[] arcs =
        [
            .. Sorted(wiring).Select(wire => new Arc(vertexOf[wire.From.Text], vertexOf[wire.To.Text], wire.Directed, LinkInput(wire))),
        ];
        var network = new Network(vertexInputs, arcs, terminals.Select(terminal => vertexOf[terminal]).ToArray());
        return builder.Build(builder.Like(new Gate(GateKind.Network) { Network = network }, [.. inputs]));
    }

    private static string MissingTerminal(string missing, Wiring wiring, List<string> terminals, string[] vertices)
    {
        string message =
            $"The terminal {Prose.Quote(missing)} is nowhere in {wiring.Title}, so the system never works. "
            + $"The terminals are {Prose.Names(terminals)}; the points are {Prose.Names(vertices, MostListedPoints)}. "
            + "Name the right ones with [Terminals] or --terminals";
        if (wiring.Wires.Count == 0)
        {
            return message + ".";
        }

        string oneEnd = FarthestFrom(Sorted(wiring).First().From.Text, wiring);
        string suggestion = Prose.Names([FarthestFrom(oneEnd, wiring), oneEnd]);
        return $"{message}: for example {suggestion}, which are far apart{(wiring.NodesFail ? "" : ", or 'all'")}.";
    }

    private static string FarthestFrom(string start, Wiring wiring)
    {
        ILookup<string, string> forward = wiring.Wires.ToLookup(wire => wire.From.Text, wire => wire.To.Text);
        ILookup<string, string> backward = wiring.Wires.ToLookup(wire => wire.To.Text, wire => wire.From.Text);
        List<string> reached = [start];
        HashSet<string> seen = [start];
        for (int i = 0; i < reached.Count; i++)
        {
            reached.AddRange([.. forward[reached[i]].Concat(backward[reached[i]]).Where(seen.Add)]);
        }

        return reached[reached.Count - 1];
    }

    /// <summary>Points that fail are components, and have been checked as such.</summary>
    private static void CheckPoints(Wiring wiring, Findings findings)
    {
        if (!wiring.NodesFail)
        {
            RequirePoints(wiring.Points, "junction", findings);
            Lookalikes.Check(wiring.Points, "junction", findings);
        }

        RequireOneSpelling(wiring, findings);
        if (!wiring.LinksFail)
        {
            WarnOfLoops(wiring, findings);
        }

        if (wiring.Failing == FailingParts.Both)
        {
            RefuseLinksNamedLikePoints(wiring, findings);
        }
    }

    private static void RefuseLinksNamedLikePoints(Wiring wiring, Findings findings)
    {
        HashSet<string> points = [.. wiring.Points.Select(point => point.Text)];
        foreach (NameReference link in wiring.Wires.Select(wire => wire.Component!.Value).Where(link => points.Contains(link.Text)).Take(1))
        {
            findings.Add(
                Rule.BadComponent,
                link.Place,
                $"{Prose.Quote(link.Text)} names both a link and a node, which would then fail together. Rename one."
            );
        }
    }

    /// <summary>
    /// A point is known by its text, so Part.Out and "Out" would become one, and a component could vanish into a terminal.
    /// </summary>
    private static void RequireOneSpelling(Wiring wiring, Findings findings)
    {
        var kinds = new Dictionary<string, NameKind>();
        foreach (NameReference point in wiring.Points.Where(point => point.Kind != NameKind.Invalid))
        {
            if (!kinds.TryGetValue(point.Text, out NameKind first))
            {
                kinds.Add(point.Text, point.Kind);
            }
            else if (first != point.Kind)
            {
                findings.Add(
                    Rule.BadComponent,
                    point.Place,
                    $"{Prose.Quote(point.Text)} occurs among both the {first.Plural()} and the {point.Kind.Plural()} of {wiring.Title}. "
                        + "Write it one way if it is one point, and rename one if they are two."
                );
            }
        }
    }

    /// <summary>A link that is a loop shows as an irrelevant component; a connection has no component to show it.</summary>
    private static void WarnOfLoops(Wiring wiring, Findings findings)
    {
        foreach (Wire loop in wiring.Wires.Where(wire => wire.From.Text == wire.To.Text))
        {
            string message =
                $"This connection leads from {Prose.Quote(loop.To.Text)} to itself. If those are two things, they need two names.";
            findings.Add(Rule.Redundant, loop.To.Place, message);
        }
    }

    private static void RequirePoints(IEnumerable<NameReference> points, string noun, Findings findings)
    {
        foreach (NameReference point in points.Where(point => point.Kind == NameKind.Invalid || string.IsNullOrWhiteSpace(point.Text)))
        {
            string found = point.Kind == NameKind.Invalid ? point.Text : "blank";
            findings.Add(Rule.BadComponent, point.Place, $"A {noun} is a number, a name or an enum member, but this is {found}.");
        }
    }
}
