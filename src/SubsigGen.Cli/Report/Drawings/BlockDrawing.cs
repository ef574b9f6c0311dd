using SubsigGen.Core;

namespace SubsigGen.Cli.Report.Drawings;

/// <summary>A block diagram: "and" is a series, "or" is parallel, a vote ends in a circle, and a named block has a frame.</summary>
internal sealed class BlockDrawing(LargestCauses largest)
{
    private const int MostNodes = 240;
    private const double MostHeight = 1600;
    private const double MostWidth = 2 * Svg.PageWidth;

    private const double Gap = 16;
    private const double RowHeight = 32;
    private const double VoterRadius = 18;
    private const double WeightWidth = 48;
    private const double FramePadding = 10;
    private const double FrameTitleHeight = 18;
    private const double EndRadius = 4;

    /// <summary>Null if it would be too large to read.</summary>
    public static Markup? Of(StructureNode diagram, LargestCauses largest)
    {
        if (Uses(diagram) is not { } nodes)
        {
            return null;
        }

        List<Shape> rows = new BlockDrawing(largest).Rows(diagram);
        double width = rows.Max(row => row.Width) + 4 * Gap;
        double height = rows.Sum(row => row.Height + Gap);
        if (width > MostWidth || height > MostHeight)
        {
            return null;
        }

        return Svg.Figure(Svg.Picture(width, height, "Block diagram", Chain(rows, width)), Caption(nodes) + largest.Legend);
    }

    /// <summary>Each node, once for every place where it is drawn. Null if these are too many, which also bounds the recursion.</summary>
    private static List<StructureNode>? Uses(StructureNode diagram)
    {
        List<StructureNode> nodes = [diagram];
        for (int next = 0; next < nodes.Count && nodes.Count <= MostNodes; next++)
        {
            nodes.AddRange(nodes[next].Inputs);
        }

        return nodes.Count <= MostNodes ? nodes : null;
    }

    private static string Caption(List<StructureNode> nodes)
    {
        string caption = "The system works while working components join the two ends.";
        if (nodes.Where(node => node.Kind == StructureNodeKind.Component).CountBy(node => node.Name).Any(uses => uses.Value > 1))
        {
            caption += " Boxes with one name are one component.";
        }

        if (nodes.Exists(node => node.Kind == StructureNodeKind.AtLeast))
        {
            caption += " A circle passes while at least so many of its branches do.";
        }

        return caption;
    }

    /// <summary>The rows between the two ends. A wire leads from the right of each row back to the left of the next.</summary>
    private static Markup Chain(List<Shape> rows, double width)
    {
        var shapes = new List<Markup>();
        double top = Gap / 2;
        for (int index = 0; index < rows.Count; index++)
        {
            Shape row = rows[index];
            var start = new Point(Gap, top + row.Above);
            var end = new Point(width - Gap, start.Y);
            shapes.Add(Between(start, end, row, start.Right(Gap)));
            shapes.Add(index == 0 ? End(start) : Svg.Wire(new Point(end.X, top - Gap / 2), new Point(start.X, top - Gap / 2), start));
            top += row.Height + Gap;
            shapes.Add(index == rows.Count - 1 ? End(end) : Svg.Wire(end, new Point(end.X, top - Gap / 2)));
        }

        return Markup.Join(shapes);
    }

    private static Markup End(Point at) => $"""<g class="solid">{Svg.Circle(at, EndRadius)}</g>""";

    /// <summary>A shape at a place on the line from one point to another, with the wires that join it to both.</summary>
    private static Markup Between(Point start, Point end, Shape shape, Point place) =>
        Markup.Join(Svg.Wire(start, place), shape.Draw(place), Svg.Wire(place.Right(shape.Width), end));

    private static Shape Series(List<Shape> parts)
    {
        Markup Draw(Point entry)
        {
            var shapes = new List<Markup> { parts[0].Draw(entry) };
            Point exit = entry.Right(parts[0].Width);
            foreach (Shape part in parts.Skip(1))
            {
                shapes.Add(Markup.Join(Svg.Wire(exit, exit.Right(Gap)), part.Draw(exit.Right(Gap))));
                exit = exit.Right(Gap + part.Width);
            }

            return Markup.Join(shapes);
        }

        return new Shape(parts.Sum(part => part.Width + Gap) - Gap, parts.Max(part => part.Above), parts.Max(part => part.Below), Draw);
    }

    private static Shape Parallel(List<Shape> parts)
    {
        double width = parts.Max(part => part.Width) + 2 * Gap;
        double height = parts.Sum(part => part.Height);

        // The wire enters halfway between the first branch and the last.
        double above = (parts[0].Above + height - parts[^1].Below) / 2;
        Markup Draw(Point entry)
        {
            var shapes = new List<Markup>();
            Point top = entry.Down(-above);
            foreach (Shape part in parts)
            {
                Point start = top.Down(part.Above);
                shapes.Add(Between(start, start.Right(width), part, start.Right((width - part.Width) / 2)));
                top = top.Down(part.Height);
            }

            Point first = entry.Down(parts[0].Above - above);
            Point last = top.Down(-parts[^1].Below);
            return Markup.Join([.. shapes, Svg.Wire(first, last), Svg.Wire(first.Right(width), last.Right(width))]);
        }

        return new Shape(width, above, height - above, Draw);
    }

    private static Shape Vote(StructureNode vote, List<Shape> parts)
    {
        if (vote.Weights.Count == 0)
        {
            return Series([Parallel(parts), Voter($"{vote.Minimum}/{parts.Count}")]);
        }

        return Series([Parallel([.. parts.Zip(vote.Weights, Weighted)]), Voter($"≥{vote.Minimum}")]);
    }

    private static Shape Voter(string rule)
    {
        double radius = Math.Max(VoterRadius, Svg.BoxWidth(rule) / 2);
        Markup Draw(Point entry) => Markup.Join(Svg.Circle(entry.Right(radius), radius), Svg.Text(entry.Right(radius), rule));
        return new Shape(2 * radius, radius, radius, Draw);
    }

    private static Shape Weighted(Shape part, long weight)
    {
        string text = $"×{weight}";
        double width = part.Width + Math.Max(WeightWidth, Svg.BoxWidth(text));
        Markup Draw(Point entry) =>
            Markup.Join(Between(entry, entry.Right(width), part, entry), Svg.Text(entry.Right(width).Down(-Gap / 2), text, "end"));
        return part with { Width = width, Draw = Draw };
    }

    private static Shape Framed(Shape inner, string name)
    {
        double width = Math.Max(inner.Width + 2 * FramePadding, Svg.BoxWidth(name));
        double above = inner.Above + FrameTitleHeight;
        double below = inner.Below + FramePadding / 2;
        Markup Draw(Point entry)
        {
            Point corner = entry.Down(-above);
            Markup title = Svg.Text(corner.Right(width / 2).Down(FramePadding), Svg.Short(name));
            Markup frame = $"""<g class="frame"><title>{name}</title>{Svg.Rectangle(corner, width, above + below)}{title}</g>""";
            return Markup.Join(frame, Between(entry, entry.Right(width), inner, entry.Right((width - inner.Width) / 2)));
        }

        return new Shape(width, above + FramePadding / 2, below + FramePadding / 2, Draw);
    }

    /// <summary>A series that is wider than the page goes on in further rows.</summary>
    private List<Shape> Rows(StructureNode diagram)
    {
        Shape whole = ShapeOf(diagram);
        const double RowWidth = Svg.PageWidth - 4 * Gap;
        if (whole.Width <= Svg.PageWidth || diagram.Kind != StructureNodeKind.And)
        {
            return [whole];
        }

        var rows = new List<Shape>();
        foreach (Shape part in diagram.Inputs.Select(ShapeOf))
        {
            if (rows.Count > 0 && rows[^1].Width + Gap + part.Width <= RowWidth)
            {
                rows[^1] = Series([rows[^1], part]);
            }
            else
            {
                rows.Add(part);
            }
        }

        return rows;
    }

    private Shape ShapeOf(StructureNode node)
    {
        if (node.Kind == StructureNodeKind.Component)
        {
            double width = Svg.BoxWidth(node.Name);
            Markup Draw(Point entry) => Svg.Box(entry.Right(width / 2), node.Name, largest.StyleOf(node.Name));
            return new Shape(width, RowHeight / 2, RowHeight / 2, Draw);
        }

        List<Shape> parts = [.. node.Inputs.Select(ShapeOf)];
        Shape shape = node.Kind switch
        {
            StructureNodeKind.And => Series(parts),
            StructureNodeKind.Or => Parallel(parts),
            StructureNodeKind.AtLeast => Vote(node, parts),
            _ => throw new ArgumentOutOfRangeException(nameof(node)),
        };
        return node.Name.Length == 0 ? shape : Framed(shape, node.Name);
    }

    /// <summary>It is drawn from the point where the wire enters on its left, and reaches so far above and below that wire.</summary>
    private sealed record Shape(double Width, double Above, double Below, Func<Point, Markup> Draw)
    {
        public double Height => Above + Below;
    }
}
