using SubsigGen.Core;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;
using SubsigGen.Core.Validation;

namespace SubsigGen.Cli.Report;

/// <summary>Chooses the clearest picture of a system: its own graph, or else the block diagram with the fewest blocks.</summary>
internal static class Drawing
{
    private const int MostBlocks = 48;
    private const int MostWires = 70;

    public static Markup? Of(CheckedSystem source)
    {
        if (source.Definition.Descriptions.OfType<Wiring>().FirstOrDefault(wiring => wiring.Wires.Count <= MostWires) is { } graph)
        {
            return GraphDrawing.Of(graph, source.Terminals);
        }

        IEnumerable<Formula> candidates = source.Formulas.Select(NormalForm.Coalesce).Concat(PathSets(source));
        return candidates.MinBy(Blocks) is { } best && Blocks(best) <= MostBlocks ? BlockDrawing.Of(best, source.System.Names) : null;
    }

    /// <summary>The width of a box for a name, in a font whose letters are about 7 wide.</summary>
    public static double BoxWidth(string name) => Math.Max(34, 14 + 7.2 * Label(name).Length);

    public static Markup Box(double x, double y, string name) =>
        $"""<g><title>{name}</title><rect x="{x - BoxWidth(name) / 2}" y="{y - 12}" width="{BoxWidth(name)}" height="24" rx="3"/><text x="{x}" y="{y}">{Label(name)}</text></g>""";

    public static Markup Figure(double width, double height, Markup shapes, string caption) =>
        $"""
            <figure><svg class="drawing" viewBox="0 0 {width} {height}" style="max-width:{1.15
                * width}px" role="img" aria-label="{caption}">
            {shapes}</svg><figcaption>{caption}</figcaption></figure>
            """;

    public static string Label(string name) => name.Length > 32 ? name[..30] + "..." : name;

    /// <summary>A shared gate is drawn once for each use. Negation cannot be drawn at all.</summary>
    private static double Blocks(Formula formula)
    {
        var blocks = new double[formula.Gates.Count];
        for (int i = 0; i < blocks.Length; i++)
        {
            Gate gate = formula.Gates[i];
            blocks[i] =
                gate.Kind == GateKind.Component ? 1
                : gate.IsJunction || gate.Kind == GateKind.Vote ? gate.Inputs.Sum(input => blocks[input])
                : double.PositiveInfinity;
        }

        return blocks[formula.Root];
    }

    private static IEnumerable<Formula> PathSets(CheckedSystem source)
    {
        if (source.System.Tree.NodeCount < 10 * MostBlocks)
        {
            // A list that is cut short has too many blocks to be chosen.
            List<int[]> sets =
            [
                .. new MinimalSets(source.System.Tree, AnalysisOptions.Default.StartWork(default)).List(default).Take(MostBlocks + 1),
            ];
            sets.Sort(SetFamilyCheck.Compare);
            var builder = new FormulaBuilder();
            yield return builder.Build(builder.Or([.. sets.Select(set => builder.And(Array.ConvertAll(set, builder.Component)))]));
        }
    }
}
