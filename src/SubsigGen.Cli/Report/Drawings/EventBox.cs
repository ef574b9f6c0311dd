using SubsigGen.Core;

namespace SubsigGen.Cli.Report.Drawings;

/// <summary>The rectangle above a gate or an event of a fault tree, with its name and its label broken into lines.</summary>
internal sealed class EventBox(StructureNode node)
{
    public const double Width = 96;

    private const double LineHeight = 11;
    private const double Padding = 4;
    private const int MostLines = 3;

    // The style sheet sets names at 10 pixels and labels at 8.5, in a font of fixed width.
    private const int NameColumns = 15;
    private const int LabelColumns = 18;

    private readonly List<string> name = Wrap(node.Name, NameColumns);
    private readonly List<string> label = Wrap(node.Label, LabelColumns);

    /// <summary>A gate that is only a part of another's formula has no name, and so no box.</summary>
    public double Height => name.Count == 0 ? 0 : (name.Count + label.Count) * LineHeight + 2 * Padding;

    public Markup? Draw(Point top)
    {
        if (name.Count == 0)
        {
            return null;
        }

        Markup Line(string text, int row) =>
            Svg.Text(top.Down(Padding + (row + 0.5) * LineHeight), text, row < name.Count ? "name" : "label");
        string title = node.Label.Length == 0 ? node.Name : $"{node.Name}: {node.Label}";
        return $"<title>{title}</title>{Svg.Rectangle(top.Right(-Width / 2), Width, Height)}{Markup.Join(name.Concat(label).Select(Line))}";
    }

    private static List<string> Wrap(string text, int columns)
    {
        const string Ellipsis = "…";
        var lines = new List<string>();
        string rest = ResultText.OneLine(text);
        while (Svg.Columns(rest) > columns)
        {
            if (lines.Count == MostLines - 1)
            {
                return [.. lines, rest[..Fitting(rest, columns - Ellipsis.Length)] + Ellipsis];
            }

            int end = Fitting(rest, columns);
            int lastBreak = rest[end] == ' ' ? end : rest.LastIndexOfAny([' ', '-', '_', '.'], end - 1);
            end = lastBreak >= end / 2 ? lastBreak + 1 : end;
            lines.Add(rest[..end].TrimEnd());
            rest = rest[end..];
        }

        return rest.Length == 0 ? lines : [.. lines, rest];
    }

    /// <summary>The length of the longest start of a text that fits, and does not end in half a character.</summary>
    private static int Fitting(string text, int columns)
    {
        int length = Math.Min(columns, text.Length - 1);
        while (Svg.Columns(text[..length]) > columns || char.IsLowSurrogate(text[length]))
        {
            length--;
        }

        return length;
    }
}
