using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Validation;

/// <summary>Turns a network or a block diagram into a formula, and checks its junctions and terminals.</summary>
internal static class WiringCheck
{
    /// <summary>The distinct terminals, source first: "s" and "t" unless the definition names others.</summary>
    public static List<string> Terminals(SystemDefinition definition, Findings findings)
    {
        if (definition.Terminals is not { } list)
        {
            return ["s", "t"];
        }

        RequirePoints(list.Members, "terminal", findings);
        List<string> names = [.. list.Members.Select(mention => mention.Text).Distinct()];
        if (!definition.Descriptions.OfType<Wiring>().Any())
        {
            findings.Add(Rule.BadList, list.Place, "Terminals are given, but the system has no links or connections.");
        }
        else if (names.Count < 2 || names.Count < list.Members.Count)
        {
            findings.Add(
                Rule.BadList,
                list.Place,
                $"There must be two or more terminals, all different, but the list is {Restatement.Set(list.Members.Select(mention => mention.Text))}."
            );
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
        work.Charge(2000.0 * wiring.Wires.Count);
        RequirePoints(wiring.NodesFail ? [] : wiring.Points, "junction", findings);
        Spelling.CheckLookalikes(wiring.NodesFail ? [] : wiring.Points, "junction", findings);
        RequireOneSpelling(wiring, findings);
        WarnOfLoops(wiring, findings);
        string[] vertices = [.. wiring.Points.Select(end => end.Text).Distinct().OrderBy(name => name, NaturalOrder.Instance)];
        var builder = new FormulaBuilder();
        if (terminals.Except(vertices).ToList() is [string missing, ..])
        {
            findings.Add(
                Rule.NeverWorks,
                terminalsPlace,
                $"The terminal {Prose.Quote(missing)} is nowhere in {wiring.Title}, so the system never works. "
                    + $"The terminals are {Prose.Names(terminals)}; the points are {Prose.Names(vertices, 12)}. Name the right ones with [Terminals] or --terminals."
            );
            return builder.Build(FormulaBuilder.False);
        }

        var inputs = new List<int>();
        int Input(NameReference component)
        {
            inputs.Add(builder.Component(table[component]));
            return inputs.Count - 1;
        }

        // Everything is sorted, so that the formula does not depend on the order of the attributes or rows.
        int Vertex(string name) => Array.BinarySearch(vertices, name, NaturalOrder.Instance);
        int[] vertexInputs = Array.ConvertAll(
            vertices,
            name =>
                wiring.NodesFail && !terminals.Contains(name)
                    ? Input(new NameReference(NameKind.Text, name, wiring.Place))
                    : Network.Perfect
        );
        Arc[] arcs =
        [
            .. Sorted(wiring)
                .Select(wire => new Arc(
                    Vertex(wire.From.Text),
                    Vertex(wire.To.Text),
                    wire.Directed,
                    wire.Component is { } link ? Input(link) : Network.Perfect
                )),
        ];
        var network = new Network(vertexInputs, arcs, Array.ConvertAll([.. terminals], Vertex));
        return builder.Build(builder.Like(new Gate(GateKind.Network) { Network = network }, [.. inputs]));
    }

    /// <summary>The distinct wires in natural order, each two-way one starting at its earlier end.</summary>
    public static IEnumerable<Wire> Sorted(Wiring wiring) =>
        wiring
            .Wires.Select(wire =>
                !wire.Directed && NaturalOrder.Instance.Compare(wire.From.Text, wire.To.Text) > 0
                    ? wire with
                    {
                        From = wire.To,
                        To = wire.From,
                    }
                    : wire
            )
            .GroupBy(
                wire => new EquatableArray<string>([wire.Component?.Text ?? "", wire.From.Text, wire.To.Text, wire.Directed ? ">" : ""]),
                (_, same) => same.First()
            )
            .OrderBy(wire => wire.Component?.Text ?? "", NaturalOrder.Instance)
            .ThenBy(wire => wire.From.Text, NaturalOrder.Instance)
            .ThenBy(wire => wire.To.Text, NaturalOrder.Instance)
            .ThenBy(wire => wire.Directed);

    /// <summary>A point is known by its text, so Part.Out and "Out" would become one, and a component could vanish into a terminal.</summary>
    private static void RequireOneSpelling(Wiring wiring, Findings findings)
    {
        var kinds = new Dictionary<string, NameKind>();
        foreach (NameReference end in wiring.Points.Where(end => end.Kind != NameKind.Invalid))
        {
            if (!kinds.TryGetValue(end.Text, out NameKind first))
            {
                kinds.Add(end.Text, end.Kind);
            }
            else if (first != end.Kind)
            {
                findings.Add(
                    Rule.BadComponent,
                    end.Place,
                    $"{Prose.Quote(end.Text)} occurs among both the {first.Plural()} and the {end.Kind.Plural()} of {wiring.Title}. Write it one way if it is one point, and rename one if they are two."
                );
            }
        }
    }

    /// <summary>A link that is a loop shows as an irrelevant component; a connection has no component to show it.</summary>
    private static void WarnOfLoops(Wiring wiring, Findings findings)
    {
        foreach (Wire loop in wiring.Wires.Where(wire => wiring.NodesFail && wire.From.Text == wire.To.Text))
        {
            findings.Add(
                Rule.Redundant,
                loop.To.Place,
                $"This connection leads from {Prose.Quote(loop.To.Text)} to itself. If those are two things, they need two names."
            );
        }
    }

    private static void RequirePoints(IEnumerable<NameReference> points, string noun, Findings findings)
    {
        foreach (NameReference point in points.Where(point => point.Kind == NameKind.Invalid || string.IsNullOrWhiteSpace(point.Text)))
        {
            findings.Add(
                Rule.BadComponent,
                point.Place,
                $"A {noun} is a number, a name or an enum member, but this is {(point.Kind == NameKind.Invalid ? point.Text : "blank")}."
            );
        }
    }
}
