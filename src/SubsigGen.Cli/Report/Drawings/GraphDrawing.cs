using SubsigGen.Core;

namespace SubsigGen.Cli.Report.Drawings;

/// <summary>A network or a wired block diagram. If the names would not fit, only terminals and marked parts keep theirs.</summary>
internal sealed class GraphDrawing
{
    private const int MostLinks = 1000;

    // A drawing with all its names may be shrunk to the page, but only by so much.
    private const double MostShrinking = 1.5;

    private const double BareLinkLength = 44;
    private const double RowHeight = 96;
    private const double BareRowHeight = 56;
    private const double LaneWidth = 32;
    private const double CompactLaneWidth = 6;
    private const double DotRadius = 3;
    private const double Margin = 4;

    // Places on a link are shares of its length. Its arrow stands this far from its name.
    private const double Middle = 0.5;
    private const double ArrowLead = 0.22;

    // Where its name may stand, the best place first.
    private static readonly double[] NamePositions = [Middle, 0.35, 0.65, 0.25, 0.75, 0.17, 0.83];

    private readonly SystemGraph graph;
    private readonly GraphLayout layout;
    private readonly LargestCauses largest;
    private readonly bool isCompact;
    private readonly Point scale;
    private readonly List<Markup> lines = [];
    private readonly List<Label> labels = [];

    // Points that the picture must hold.
    private readonly List<Point> extent = [];

    private GraphDrawing(SystemGraph graph, LargestCauses largest)
    {
        this.graph = graph;
        this.largest = largest;
        layout = new GraphLayout(graph);
        double nameWidth = LinksFail ? graph.Links.Max(link => Svg.BoxWidth(link.Component)) : 0;
        double linkLength = layout.Nodes.Max(Svg.BoxWidth) + nameWidth + BareLinkLength;
        double across = layout.Nodes.Max(node => layout[node].X) - layout.Nodes.Min(node => layout[node].X);
        isCompact = !layout.IsInColumns && across * linkLength > MostShrinking * Svg.PageWidth;
        if (isCompact)
        {
            linkLength = Svg.PageWidth / across;
        }

        double rowHeight = LinksFail ? RowHeight : BareRowHeight;
        scale = new Point(linkLength, layout.IsInColumns ? rowHeight : Math.Min(linkLength, RowHeight));
    }

    private bool LinksFail => graph.Failing != FailingParts.Nodes;

    public static Markup? Of(SystemGraph graph, LargestCauses largest) =>
        graph.Links.Count is 0 or > MostLinks ? null : new GraphDrawing(graph, largest).Draw();

    private static double DistanceToSegment(Point point, Point start, Point end)
    {
        Point step = end - start;
        Point offset = point - start;
        double share = Math.Clamp((offset.X * step.X + offset.Y * step.Y) / (step.Length * step.Length), 0, 1);
        return (offset - share * step).Length;
    }

    private Point At(string node) => new(scale.X * layout[node].X, scale.Y * layout[node].Y);

    private Markup Draw()
    {
        Markup dots = Markup.Each(layout.Nodes, AddNode);
        foreach (IGrouping<Link, Link> bundle in graph.Links.GroupBy(Ends))
        {
            foreach ((int lane, Link link) in bundle.Index())
            {
                double aside = Aside(bundle.Key, lane, bundle.Count());
                AddLink(link, Arc.Between(At(link.From), At(link.To), link.From == bundle.Key.From ? aside : -aside));
            }
        }

        var corner = new Point(extent.Min(point => point.X) - Margin, extent.Min(point => point.Y) - Margin);
        Point size = new Point(extent.Max(point => point.X) + Margin, extent.Max(point => point.Y) + Margin) - corner;
        Markup names = Markup.Each(labels, label => Svg.Box(label.Centre, label.Name, label.Style));
        Markup shapes = $"""<g transform="translate({-corner.X} {-corner.Y})">{Markup.Join(lines)}{dots}{names}</g>""";
        return Svg.Figure(Svg.Picture(size.X, size.Y, "Graph", shapes), Caption());
    }

    /// <summary>The same for all links between two nodes.</summary>
    private static Link Ends(Link link) =>
        string.CompareOrdinal(link.From, link.To) <= 0 ? new Link("", link.From, link.To) : new Link("", link.To, link.From);

    /// <summary>A line bends aside where it has a twin, or would run through a node that it does not touch.</summary>
    private double Aside(Link ends, int lane, int lanes)
    {
        double laneWidth = isCompact ? CompactLaneWidth : LaneWidth;
        if (ends.From == ends.To)
        {
            return (lane + 1.5) * laneWidth;
        }

        Point start = At(ends.From);
        Point end = At(ends.To);
        if (Math.Abs(end.Y - start.Y) > Math.Abs(end.X - start.X) && LinksFail && !isCompact)
        {
            // The names of upright lines stand side by side.
            laneWidth = graph.Links.Where(link => Ends(link) == ends).Max(link => Svg.BoxWidth(link.Component)) + Margin;
        }

        bool IsInTheWay(string node) => node != ends.From && node != ends.To && DistanceToSegment(At(node), start, end) < Svg.BoxHeight;
        if (!isCompact && layout.Nodes.Any(IsInTheWay))
        {
            return (lane + 1.5) * laneWidth;
        }

        return (lane - (lanes - 1) / 2.0) * laneWidth;
    }

    /// <summary>Returns the dot of a node that is drawn without its name.</summary>
    private Markup? AddNode(string node)
    {
        bool isTerminal = graph.Terminals.Contains(node);
        string style = graph.Failing == FailingParts.Links ? "junction" : largest.StyleOf(node);
        if (isTerminal)
        {
            style = "terminal";
        }

        bool standsOut = isTerminal ? graph.Terminals.Count < layout.Nodes.Length : style != "junction" && largest.Marks(node);
        if (!isCompact || standsOut)
        {
            Add(new Label(At(node), node, style));
            return null;
        }

        extent.Add(At(node));
        return $"""<g class="{style}"><title>{node}</title>{Svg.Circle(At(node), DotRadius)}</g>""";
    }

    private void AddLink(Link link, Arc arc)
    {
        bool fails = link.Component.Length > 0;
        bool isMarked = fails && largest.Marks(link.Component);
        double arrowPosition = Middle;
        if (fails && (!isCompact || isMarked))
        {
            Label NameAt(double position) => new(arc.At(position), link.Component, largest.StyleOf(link.Component));
            double best = NamePositions.MinBy(position => labels.Count(NameAt(position).Overlaps));
            if (!isCompact || !labels.Exists(NameAt(best).Overlaps))
            {
                Add(NameAt(best));
                arrowPosition = best <= Middle ? best + ArrowLead : best - ArrowLead;
            }
        }

        extent.Add(arc.At(Middle));
        Markup? title = fails && isCompact ? Markup.Of($"<title>{link.Component}</title>") : null;
        Markup? arrow = link.Directed ? arc.Arrow(arrowPosition) : null;
        lines.Add($"""<g class="{(isMarked ? "link marked" : "link")}">{title}{arc.Path}{arrow}</g>""");
    }

    private void Add(Label label)
    {
        var half = new Point(Svg.BoxWidth(label.Name) / 2, Svg.BoxHeight / 2);
        labels.Add(label);
        extent.AddRange(label.Centre - half, label.Centre + half);
    }

    private string Caption()
    {
        string parts = graph.Failing switch
        {
            FailingParts.Links => "links",
            FailingParts.Nodes => "nodes",
            FailingParts.Both => "links and nodes",
            _ => throw new InvalidOperationException($"{graph.Failing} is not known."),
        };
        string targets = graph.Terminals.Count > 2 ? "all other terminals" : graph.Terminals[^1];
        string key = isCompact ? "Point at a line or a dot for its name." : "Boxes are components.";
        return $"The system works while {graph.Terminals[0]} reaches {targets} through working {parts}. Terminals are black. "
            + key
            + largest.Legend;
    }

    private sealed record Label(Point Centre, string Name, string Style)
    {
        public bool Overlaps(Label other) =>
            Math.Abs(Centre.Y - other.Centre.Y) < Svg.BoxHeight
            && Math.Abs(Centre.X - other.Centre.X) < (Svg.BoxWidth(Name) + Svg.BoxWidth(other.Name)) / 2;
    }
}
