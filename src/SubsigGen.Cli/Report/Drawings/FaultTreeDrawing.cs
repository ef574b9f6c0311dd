using SubsigGen.Core;

namespace SubsigGen.Cli.Report.Drawings;

/// <summary>A fault tree from the top down, on numbered sheets that transfers join. Of a very large tree only the top is drawn.</summary>
internal sealed class FaultTreeDrawing(LargestCauses largest, string anchor)
{
    private const int MostEvents = 600;
    private const int MostInputs = 3000;
    private const int HighestStack = 5;

    private const double ColumnWidth = 108;
    private const double Stem = 5;
    private const double Drop = 10;
    private const double Margin = 2;

    private readonly Dictionary<StructureNode, int> sheetNumbers = [];

    public static Markup? Of(StructureNode top, LargestCauses largest, string anchor)
    {
        if (top.Inputs.Count > MostEvents)
        {
            return null;
        }

        Dictionary<StructureNode, int> uses = Uses(top);
        int events = uses.Keys.Count(node => node.Kind == StructureNodeKind.Component);
        bool isWhole = events <= MostEvents && uses.Values.Sum() <= MostInputs;

        // A gate that is shared, or has more inputs than a drawing may have events, is never drawn below another.
        HashSet<StructureNode> apart = [.. uses.Keys.Where(node => uses[node] > 1 || node.Inputs.Count > MostEvents)];
        var drawing = new FaultTreeDrawing(largest, anchor);
        List<FaultTreeSheet> sheets = isWhole ? drawing.Sheets(top, apart) : [Sheet(top, apart)];
        string legend = Legend(uses.Keys);
        if (!isWhole)
        {
            legend += $" The tree has {ResultText.Count(events, "event")}, so only its top is drawn: a diamond is a gate that is left out.";
        }
        else if (sheets.Count > 1)
        {
            legend += " A triangle leads to the part that has its number.";
        }

        return $"""
            <p class="note">{legend}{largest.Legend}</p>
            <div class="sheets">
            {Markup.Each(sheets, drawing.Draw)}
            </div>
            """;
    }

    /// <summary>Of how many gates each node is an input.</summary>
    private static Dictionary<StructureNode, int> Uses(StructureNode top)
    {
        var uses = new Dictionary<StructureNode, int> { [top] = 0 };
        var pending = new Stack<StructureNode>([top]);
        while (pending.TryPop(out StructureNode? gate))
        {
            foreach (StructureNode input in gate.Inputs)
            {
                uses[input] = uses.GetValueOrDefault(input) + 1;
                if (uses[input] == 1)
                {
                    pending.Push(input);
                }
            }
        }

        return uses;
    }

    private static string Legend(IEnumerable<StructureNode> nodes)
    {
        HashSet<StructureNodeKind> kinds = [.. nodes.Select(node => node.Kind)];
        string legend = "A gate with a flat base is AND, one with a curved base is OR, and a circle is a basic event.";
        if (kinds.Contains(StructureNodeKind.AtLeast))
        {
            legend += " A gate with a number needs at least so many of its inputs.";
        }

        if (kinds.Overlaps([StructureNodeKind.True, StructureNodeKind.False]))
        {
            legend += " A house is set to true (T) or false (F).";
        }

        return legend;
    }

    /// <summary>Events stand side by side if all then fits, and otherwise in the lowest stacks that show the most gates.</summary>
    private static FaultTreeSheet Sheet(StructureNode top, HashSet<StructureNode> apart) =>
        Enumerable.Range(1, HighestStack).Select(height => new FaultTreeSheet(top, apart, height)).MaxBy(sheet => sheet.OpenGates)!;

    private List<FaultTreeSheet> Sheets(StructureNode top, HashSet<StructureNode> apart)
    {
        List<FaultTreeSheet> sheets = [Sheet(top, apart)];
        for (int next = 0; next < sheets.Count; next++)
        {
            foreach (StructureNode gate in sheets[next].Transfers)
            {
                if (sheetNumbers.TryAdd(gate, sheets.Count))
                {
                    sheets.Add(Sheet(gate, apart));
                }
            }
        }

        return sheets;
    }

    private Markup Draw(FaultTreeSheet sheet)
    {
        var shapes = new List<Markup?>();
        double width = sheet.Width(sheet.Top) * ColumnWidth;
        var top = new Point(width / 2, Margin);
        if (sheetNumbers.TryGetValue(sheet.Top, out int number))
        {
            Point foot = top.Down(FaultTreeSymbols.EventHeight);
            shapes.Add($"""<g id="{anchor}-part-{number}">{FaultTreeSymbols.Transfer(number, top)}</g>""");
            top = foot.Down(Stem);
            shapes.Add(Svg.Wire(foot, top));
        }

        double bottom = DrawNode(sheet, sheet.Top, top, shapes);
        return Svg.Picture(width, bottom + Margin, $"Fault tree of {sheet.Top.Name}", Markup.Join(shapes));
    }

    /// <summary>Draws a node that hangs from a point, with all that the sheet has below it. Returns how far down that reaches.</summary>
    private double DrawNode(FaultTreeSheet sheet, StructureNode node, Point top, List<Markup?> shapes)
    {
        var box = new EventBox(node);
        Point symbol = top.Down(box.Height + Stem);
        shapes.Add(Svg.Wire(top.Down(box.Height), symbol));
        if (!sheet.IsOpen(node))
        {
            string style = node.Kind == StructureNodeKind.Component ? largest.StyleOf(node.Name) : "gate";
            shapes.Add($"""<g class="{style}">{box.Draw(top)}{LeafSymbol(node, symbol)}</g>""");
            return symbol.Y + FaultTreeSymbols.EventHeight;
        }

        // The wire starts under the symbol, so that it meets a curved base as well as a flat one.
        Point fork = symbol.Down(FaultTreeSymbols.GateHeight + Drop);
        shapes.Add(Svg.Wire(symbol, fork));
        shapes.Add($"""<g class="gate">{box.Draw(top)}{FaultTreeSymbols.Gate(node, symbol)}</g>""");
        double left = top.X - sheet.Width(node) * ColumnWidth / 2;
        double bottom = 0;
        List<double> joints = [fork.X];
        foreach (List<StructureNode> branch in sheet.Branches(node))
        {
            double width = sheet.Width(branch[0]) * ColumnWidth;
            var joint = new Point(branch.Count == 1 ? left + width / 2 : left + Margin, fork.Y);
            bottom = Math.Max(bottom, DrawBranch(sheet, branch, joint, left + width / 2, shapes));
            joints.Add(joint.X);
            left += width;
        }

        shapes.Add(Svg.Wire(fork with { X = joints.Min() }, fork with { X = joints.Max() }));
        return bottom;
    }

    /// <summary>One input hangs from its wire. Several stand below each other, to the right of theirs.</summary>
    private double DrawBranch(FaultTreeSheet sheet, List<StructureNode> branch, Point joint, double centre, List<Markup?> shapes)
    {
        double bottom = joint.Y;
        foreach (StructureNode node in branch)
        {
            var top = new Point(centre, bottom + Drop);

            // In a stack, the wire meets a box at its side.
            Point entry = branch.Count == 1 ? top : top.Down(new EventBox(node).Height / 2);
            Point bend = joint with { Y = entry.Y };
            shapes.Add(Svg.Wire(joint, bend, entry));
            joint = bend;
            bottom = DrawNode(sheet, node, top, shapes);
        }

        return bottom;
    }

    private Markup LeafSymbol(StructureNode node, Point top)
    {
        if (!FaultTreeSheet.IsGate(node))
        {
            return FaultTreeSymbols.Event(node, top);
        }

        if (sheetNumbers.TryGetValue(node, out int number))
        {
            return $"""<a href="#{anchor}-part-{number}">{FaultTreeSymbols.Transfer(number, top)}</a>""";
        }

        return FaultTreeSymbols.Undeveloped(top);
    }
}
