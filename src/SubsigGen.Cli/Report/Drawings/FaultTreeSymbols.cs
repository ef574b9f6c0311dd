using SubsigGen.Core;

namespace SubsigGen.Cli.Report.Drawings;

/// <summary>The usual symbols of a fault tree. Each hangs from a point at its top.</summary>
internal static class FaultTreeSymbols
{
    public const double GateHeight = 30;
    public const double EventHeight = 20;

    private const string AndGate = "M-17 30V16a17 16 0 0 1 34 0V30z";
    private const string OrGate = "M0 0Q17 8 17 30Q0 20 -17 30Q-17 8 0 0z";
    private const string OtherGate = "M0 0L20 8V22L0 30L-20 22V8z";
    private const string BasicEventCircle = "M0 0a9 9 0 0 1 0 18a9 9 0 0 1 0 -18z";
    private const string House = "M0 0L12 8V20H-12V8z";
    private const string Diamond = "M0 0L15 10L0 20L-15 10z";
    private const string Triangle = "M0 0L15 20H-15z";

    private const double GateTextDepth = 17;
    private const double EventTextDepth = 14;

    public static Markup Gate(StructureNode gate, Point top) =>
        gate.Kind switch
        {
            StructureNodeKind.And => Symbol(top, "and", AndGate),
            StructureNodeKind.Or => Symbol(top, "or", OrGate),
            StructureNodeKind.AtLeast => Symbol(top, "vote", OrGate, Inscription($"≥{gate.Minimum}", GateTextDepth)),
            StructureNodeKind.Other => Symbol(top, "other", OtherGate, Inscription(gate.Connective, GateHeight / 2)),
            _ => throw new ArgumentOutOfRangeException(nameof(gate)),
        };

    public static Markup Event(StructureNode leaf, Point top)
    {
        if (leaf.Kind == StructureNodeKind.Component)
        {
            return Symbol(top, "event", BasicEventCircle);
        }

        // A gate with no inputs is a constant too: true if it needs all of them, and false if it needs one.
        bool isTrue = leaf.Kind is StructureNodeKind.True or StructureNodeKind.And;
        return Symbol(top, "house", House, Inscription(isTrue ? "T" : "F", EventTextDepth));
    }

    public static Markup Transfer(int sheet, Point top) => Symbol(top, "transfer", Triangle, Inscription($"{sheet}", EventTextDepth));

    public static Markup Undeveloped(Point top) => Symbol(top, "undeveloped", Diamond);

    private static Markup Inscription(string text, double depth) => Svg.Text(new Point(0, depth), text);

    private static Markup Symbol(Point top, string kind, string outline, Markup? inscription = null) =>
        $"""<g class="symbol {kind}" transform="translate({top.X} {top.Y})"><path d="{outline}"/>{inscription}</g>""";
}
