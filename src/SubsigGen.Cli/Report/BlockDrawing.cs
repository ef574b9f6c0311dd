using SubsigGen.Core;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Cli.Report;

/// <summary>A formula as a reliability block diagram: "and" is a series, "or" is parallel, and a vote ends in a circle.</summary>
internal static class BlockDrawing
{
    private const double Gap = 16;
    private const double RowHeight = 32;
    private const double VoterWidth = 52;

    public static Markup Of(Formula formula, string[] names)
    {
        var shapes = new Shape[formula.Gates.Count];
        var firstComponent = new int[shapes.Length];
        for (int i = 0; i < shapes.Length; i++)
        {
            Gate gate = formula.Gates[i];
            firstComponent[i] = gate.Inputs.Select(input => firstComponent[input]).DefaultIfEmpty(gate.Component).Min();

            // The weights of a vote are in the order of its inputs, so those stay as they are.
            Shape[] parts = Array.ConvertAll(
                gate.IsJunction ? Arrays.SortedBy(gate.Inputs.Items, input => firstComponent[input]) : gate.Inputs.Items,
                input => shapes[input]
            );
            shapes[i] =
                gate.Kind == GateKind.Component ? Block(names[gate.Component])
                : gate.Kind == GateKind.And ? Series(parts)
                : Parallel(parts, gate);
        }

        Shape all = shapes[formula.Root];
        (double middle, double end) = (all.Height / 2, all.Width + 3 * Gap);
        Markup terminals =
            $"""<path d="M{Gap} {middle}h{Gap}m{all.Width} 0h{Gap}"/><circle class="dot" cx="{Gap}" cy="{middle}" r="4"/><circle class="dot" cx="{end}" cy="{middle}" r="4"/>""";
        string caption =
            "The system works while working blocks join the two ends."
            + (formula.ParentCounts().Any(count => count > 1) ? " Blocks with one name are one component." : "")
            + (formula.Gates.Any(gate => gate.Kind == GateKind.Vote) ? " A circle passes while at least so many of its branches do." : "");
        return Drawing.Figure(end + Gap, all.Height, $"{terminals}{all.Draw(2 * Gap, middle)}", caption);
    }

    private static Shape Block(string name) =>
        new(Drawing.BoxWidth(name), RowHeight, (x, y) => Drawing.Box(x + Drawing.BoxWidth(name) / 2, y, name));

    private static Shape Series(Shape[] parts) =>
        new(
            parts.Sum(part => part.Width + Gap) - Gap,
            parts.Max(part => part.Height),
            (x, y) =>
                Markup.Each(
                    Arrays.Range(parts.Length),
                    i =>
                    {
                        double left = x + parts.Take(i).Sum(part => part.Width + Gap);
                        return $"""<path d="M{left} {y}h{(i == 0 ? 0 : -Gap)}"/>{parts[i].Draw(left, y)}""";
                    }
                )
        );

    private static Shape Parallel(Shape[] parts, Gate gate)
    {
        bool votes = gate.Kind == GateKind.Vote,
            weighted = votes && gate.Quorum == 0;
        double inner = parts.Max(part => part.Width) + (weighted ? 5 : 2) * Gap,
            height = parts.Sum(part => part.Height);
        return new Shape(
            inner + (votes ? VoterWidth : 0),
            height,
            (x, y) =>
            {
                Markup branches = Markup.Each(
                    Arrays.Range(parts.Length),
                    i =>
                    {
                        double level = y - height / 2 + parts.Take(i).Sum(part => part.Height) + parts[i].Height / 2,
                            left = x + (inner - parts[i].Width) / 2;
                        Markup? weight = weighted
                            ? Markup.Of($"""<text class="end" x="{x + inner - 4}" y="{level - 8}">×{gate.Weights[i]}</text>""")
                            : null;
                        return $"""<path d="M{x} {y}V{level}H{left}m{parts[i].Width} 0H{x + inner}V{y}"/>{parts[i].Draw(left, level)}{weight}""";
                    }
                );
                double centre = x + inner + VoterWidth / 2;
                string rule = weighted ? $"≥{gate.Quota}" : $"{gate.Quota}/{parts.Length}";
                return votes
                    ? $"""{branches}<path d="M{x + inner} {y}h{VoterWidth}"/><circle cx="{centre}" cy="{y}" r="17"/><text x="{centre}" y="{y}">{rule}</text>"""
                    : branches;
            }
        );
    }

    /// <summary>Drawn from the middle of its left edge.</summary>
    private sealed record Shape(double Width, double Height, Func<double, double, Markup> Draw);
}
