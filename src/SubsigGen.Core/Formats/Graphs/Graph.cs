using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats.Fields;

namespace SubsigGen.Core.Formats.Graphs;

/// <summary>An edge as a file has it.</summary>
internal sealed record Edge(NameReference From, NameReference To, bool Directed, PartData Data, SourceReference Place)
{
    /// <summary>The component that the file says it is. Several edges may be one component.</summary>
    public NameReference? Component { get; init; }

    /// <summary>What identifies it in the file. That is its name too, if the ids tell all the edges apart.</summary>
    public string? Id { get; init; }
}

/// <summary>A node that a file declares.</summary>
internal sealed record Node(NameReference Id, PartData Data);

/// <summary>A graph from any format. What fails in it is the user's choice, or else the default of its format.</summary>
internal sealed class Graph(List<Edge> edges, List<Node> nodes, FailingParts byDefault) : IModelContent
{
    private const int MostIdsShown = 12;

    public IReadOnlyList<string> TopGates => [];

    public void AddTo(SystemDraft system)
    {
        system.Context.Work.Charge(CostModel.ModelDefinition * (edges.Count + nodes.Count));
        FailingParts failing = system.Context.Model.Failing ?? byDefault;
        HashSet<string> ends = [.. edges.SelectMany(edge => new[] { edge.From.Text, edge.To.Text })];
        NameReference[] isolated = [.. nodes.Select(node => node.Id).Where(id => !ends.Contains(id.Text))];
        HashSet<string> nodeComponents = failing == FailingParts.Links ? [] : [.. ends, .. isolated.Select(id => id.Text)];
        NameReference?[] links = failing == FailingParts.Nodes ? new NameReference?[edges.Count] : NameLinks(nodeComponents);
        Wire[] wires = Arrays.Of(edges.Count, i => new Wire(links[i], edges[i].From, edges[i].To, edges[i].Directed));
        system.Add(new Wiring(failing, wires, edges[0].From.Place) { IsolatedPoints = isolated });
        ResolveTerminals(system);
        AddLinkData(system, links);
        AddNodeData(system, failing);
    }

    /// <summary>Links without a name are e1, e2 and so on, by their place among all the edges.</summary>
    private NameReference?[] NameLinks(HashSet<string> nodeComponents)
    {
        if (edges.Find(edge => edge.Component is { } name && nodeComponents.Contains(name.Text))?.Component is { } clash)
        {
            throw new ModelException(
                clash.Place,
                $"{Prose.Quote(clash.Text)} names a link and a node. Where both fail, they need two names."
            );
        }

        // Some programs number the parallel edges of each pair of nodes, and others number edges and nodes alike.
        string[] ids = [.. edges.Select(edge => edge.Id).OfType<string>()];
        bool idsAreNames = ids.Distinct().Count() == ids.Length && !ids.Any(nodeComponents.Contains);
        string?[] names = [.. edges.Select(edge => edge.Component?.Text ?? (idsAreNames ? edge.Id : null))];
        HashSet<string> taken = [.. nodeComponents, .. names.OfType<string>()];
        var links = new NameReference?[edges.Count];
        for (int i = 0; i < links.Length; i++)
        {
            string name = names[i] ?? "e" + Prose.Digits(i + 1);
            while (names[i] is null && !taken.Add(name))
            {
                name += "_";
            }

            links[i] = edges[i].Component ?? new NameReference(NameKind.Text, name, edges[i].Place);
        }

        return links;
    }

    /// <summary>A link that has neither a name nor a label from the user is labelled with its ends.</summary>
    private void AddLinkData(SystemDraft system, NameReference?[] links)
    {
        Dictionary<string, string> labelOf = nodes
            .Where(node => node.Data.Label.Length > 0)
            .ToDictionary(node => node.Id.Text, node => node.Data.Label);
        string Words(NameReference end) => labelOf.TryGetValue(end.Text, out string? label) ? label : end.Text;
        for (int i = 0; i < links.Length; i++)
        {
            Edge edge = edges[i];
            if (links[i] is not { } link)
            {
                continue;
            }

            if (edge.Data != PartData.None)
            {
                system.Add(edge.Data.For(link));
            }

            if (edge.Component is null)
            {
                system.SuggestLabel(link, Labels.Of($"{Words(edge.From)} {(edge.Directed ? "->" : "-")} {Words(edge.To)}"));
            }
        }

        if (links[0] is null && edges.Find(edge => edge.Data.Laws.Count > 0) is { } withLaw)
        {
            system.WarnOfIdleLaws(withLaw.Place, "links");
        }
    }

    private void AddNodeData(SystemDraft system, FailingParts failing)
    {
        if (failing == FailingParts.Links)
        {
            if (nodes.Find(node => node.Data.Laws.Count > 0) is { } withLaw)
            {
                system.WarnOfIdleLaws(withLaw.Id.Place, "nodes");
            }

            return;
        }

        foreach (Node node in nodes)
        {
            system.SuggestLabel(node.Id, node.Data.Label);
            if (node.Data.Laws.Count > 0)
            {
                system.Add(node.Data.For(node.Id));
            }
        }
    }

    /// <summary>Puts the id of its node in the place of each terminal that is given by a label.</summary>
    private void ResolveTerminals(SystemDraft system)
    {
        if (nodes.Count == 0 || system.AllNodesAreTerminals)
        {
            return;
        }

        HashSet<string> ids = [.. nodes.Select(node => node.Id.Text)];
        ILookup<string, string> idsByLabel = nodes
            .Where(node => node.Data.Label.Length > 0)
            .ToLookup(node => node.Data.Label, node => node.Id.Text);
        NameList given = system.TerminalsOrDefault;
        NameReference[] resolved = [.. given.Members.Select(terminal => Resolve(terminal, ids, idsByLabel, system))];
        if (!resolved.SequenceEqual(given.Members))
        {
            system.Terminals = given with { Members = resolved };
        }
    }

    private static NameReference Resolve(
        NameReference terminal,
        HashSet<string> ids,
        ILookup<string, string> idsByLabel,
        SystemDraft system
    )
    {
        string name = Prose.Quote(terminal.Text);
        string[] labelled = [.. idsByLabel[terminal.Text]];
        if (ids.Contains(terminal.Text))
        {
            if (labelled.Length > 0 && !labelled.Contains(terminal.Text))
            {
                string message =
                    $"The terminal {name} is taken for the node with that id, not for {Prose.Quote(labelled[0])}, which has that label.";
                system.Context.Findings.Add(Rule.LikelyTypo, terminal.Place, message);
            }

            return terminal;
        }

        if (labelled.Length > 1)
        {
            throw new ModelException(
                terminal.Place,
                $"Several nodes have the label {name}. Name the terminal by its id, which is one of {Prose.Names(labelled, MostIdsShown)}."
            );
        }

        if (labelled is [string id])
        {
            return terminal with { Kind = NameKind.Text, Text = id };
        }

        // The validator knows only the ids, so it could not suggest a label.
        if (system.Terminals is not null && Spelling.Nearest(terminal.Text, idsByLabel.Select(same => same.Key)) is { } nearest)
        {
            string message = $"No node has the id or the label {name}, so the system never works.{Spelling.Suggestion(nearest)}";
            system.Context.Findings.Add(Rule.NeverWorks, terminal.Place, message, nearest);
        }

        return terminal;
    }
}
