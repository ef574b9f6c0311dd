using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats.Xml;

namespace SubsigGen.Core.Formats.Graphs;

/// <summary>GraphML, in which the links fail unless the user says otherwise.</summary>
internal sealed class GraphMLFormat : IModelFormat
{
    private static readonly XmlDialect Dialect = new("desc", ["port"], AllowsText: true);

    public string Name => "GraphML";

    public bool Recognizes(ModelText file) => XmlText.RootName(file.Text) == "graphml";

    public IModelContent Read(IReadOnlyList<ModelText> files, ReadingContext context)
    {
        if (files.Count > 1)
        {
            throw new ModelException(new FilePosition(files[1].Path, 1, 1), "A model has one GraphML file, and this is a second.");
        }

        Element root = ElementReader.Read(files[0], Dialect, context.Work);
        return new Reader(new GraphMLKeys(root, context), context.Findings).Read(root);
    }

    private sealed class Reader(GraphMLKeys keys, Findings findings)
    {
        private readonly List<Edge> edges = [];
        private readonly List<Node> nodes = [];
        private readonly Dictionary<string, Element> declarations = [];
        private bool hasFollowedDrawing;

        public Graph Read(Element root)
        {
            RequireContent(root, "key", "data", "graph");
            if (root.ChildrenNamed("graph") is not [Element graph])
            {
                throw root.Error($"A model has one <graph>, but this file has {Prose.Number(root.ChildrenNamed("graph").Count)}.");
            }

            ReadNested(graph);
            if (edges.Count == 0)
            {
                throw graph.Error("The graph has no edges.");
            }

            NameReference[] ends = [.. edges.SelectMany(edge => new[] { edge.From, edge.To })];
            if (Array.Find(ends, end => !declarations.ContainsKey(end.Text)) is { Text: not null } unknown)
            {
                string suggestion = Spelling.Suggestion(Spelling.Nearest(unknown.Text, declarations.Keys));
                throw new ModelException(unknown.Place, $"No node has the id {Prose.Quote(unknown.Text)}.{suggestion}");
            }

            // A node that only groups others in a drawing is no part of the network.
            HashSet<string> connected = [.. ends.Select(end => end.Text)];
            nodes.RemoveAll(node => !connected.Contains(node.Id.Text) && declarations[node.Id.Text].ChildrenNamed("graph").Count > 0);
            return new Graph(edges, nodes, FailingParts.Links);
        }

        /// <summary>An unknown element, or text with the end of a tag, could be a mistyped edge, which must not vanish.</summary>
        private static void RequireContent(Element element, params string[] tags)
        {
            if (element.Children.Find(child => !tags.Contains(child.Tag)) is { } stray)
            {
                throw stray.Error(
                    stray.Tag == "hyperedge"
                        ? "A <hyperedge> is not read. Write a node in its place, with an edge to each of its endpoints."
                        : $"<{stray.Tag}> is not read in a <{element.Tag}>, which holds {Prose.List(tags.Select(tag => $"<{tag}>"))}."
                );
            }

            if (element.Text.Contains(">"))
            {
                throw element.Error(
                    $"Text is allowed only in <data> and <desc>, but this <{element.Tag}> has {Prose.Quote(element.Text)}."
                );
            }
        }

        private static bool IsDirectedByDefault(Element graph, bool outerGraphIsDirected) =>
            graph.Optional("edgedefault") switch
            {
                "directed" => true,
                "undirected" => false,
                null => outerGraphIsDirected,
                string other => throw graph.Error($"'edgedefault' is directed or undirected, not {Prose.Quote(other)}."),
            };

        private static NameReference Reference(Element element, string attribute) =>
            new(NameKind.Text, element.Required(attribute), element.Place);

        /// <summary>Graphs inside nodes become part of the outer one, in the order of the file.</summary>
        private void ReadNested(Element outermost)
        {
            var pending = new Stack<(Element Element, bool Directed)>([(outermost, false)]);
            while (pending.Count > 0)
            {
                (Element element, bool directed) = pending.Pop();
                if (element.Tag == "graph")
                {
                    RequireContent(element, "node", "edge", "data");
                    directed = IsDirectedByDefault(element, directed);
                }
                else if (element.Tag == "node")
                {
                    ReadNode(element);
                }
                else
                {
                    ReadEdge(element, directed);
                }

                foreach (Element child in Enumerable.Reverse(element.Children).Where(child => child.Tag != "data"))
                {
                    pending.Push((child, directed));
                }
            }
        }

        private void ReadNode(Element node)
        {
            RequireContent(node, "data", "graph");
            NameReference id = Reference(node, "id");
            if (declarations.TryGetValue(id.Text, out Element? earlier))
            {
                throw node.Error($"The node {Prose.Quote(id.Text)} is already declared at {earlier.Place}.");
            }

            declarations.Add(id.Text, node);
            nodes.Add(new Node(id, keys.DataOf(node)));
        }

        private void ReadEdge(Element element, bool directedByDefault)
        {
            RequireContent(element, "data", "graph");
            bool saysDirection = element.Optional("directed") is not null;
            bool directed = saysDirection ? element.Flag("directed") : directedByDefault;
            var edge = new Edge(Reference(element, "source"), Reference(element, "target"), directed, keys.DataOf(element), element.Place)
            {
                Id = element.Optional("id") is { Length: > 0 } id ? id : null,
            };
            edges.Add(directed && !saysDirection ? AsDrawn(edge, element) : edge);
        }

        /// <summary>yEd calls every graph directed, and only the arrowheads say which way an edge was meant.</summary>
        private Edge AsDrawn(Edge edge, Element element)
        {
            if (GraphMLKeys.Drawing(element, "Arrows") is not { } arrows)
            {
                return edge;
            }

            bool pointsBack = arrows.Optional("source") is not (null or "none");
            bool pointsOn = arrows.Optional("target") is not (null or "none");
            if (pointsOn && !pointsBack)
            {
                return edge;
            }

            if (!hasFollowedDrawing)
            {
                hasFollowedDrawing = true;
                findings.Add(
                    Rule.PassedOver,
                    element.Place,
                    "The graph is marked as directed, as yEd marks every graph, but its edges count as they are drawn: one-way with "
                        + "one arrowhead, and two-way with none or two. Write directed=\"true\" on an edge to overrule its drawing."
                );
            }

            return pointsBack && !pointsOn ? edge with { From = edge.To, To = edge.From } : edge with { Directed = false };
        }
    }
}
