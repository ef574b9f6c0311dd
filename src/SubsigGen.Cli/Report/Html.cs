using SubsigGen.Cli.Output;
using SubsigGen.Core;

namespace SubsigGen.Cli.Report;

/// <summary>The elements that the sections of a report are made of.</summary>
internal static class Html
{
    private const int MostLines = 120;

    // Lines up to this length are set in two columns.
    private const int LongestNarrowLine = 44;

    /// <summary>Null if it has no content, so that a section with nothing to say is left out.</summary>
    public static Markup? Section(string title, params Markup?[] content)
    {
        if (Array.TrueForAll(content, part => part is null))
        {
            return null;
        }

        return $"<section>\n<h2>{title}</h2>\n{Markup.Join(content)}\n</section>";
    }

    public static Markup Paragraph(string text) => $"<p>{text}</p>";

    /// <summary>A phrase as a sentence of its own.</summary>
    public static string Sentence(string phrase) => phrase.Length == 0 ? "" : $"{char.ToUpperInvariant(phrase[0])}{phrase[1..]}.";

    public static Markup? Bullets(IReadOnlyCollection<string> items) =>
        items.Count == 0 ? null : Markup.Of($"<ul>\n{Markup.Each(items, item => $"<li>{item}</li>")}\n</ul>");

    /// <summary>Sets, links, gates or laws, in a font of fixed width.</summary>
    public static Markup? Lines(IReadOnlyCollection<string> lines)
    {
        if (lines.Count == 0)
        {
            return null;
        }

        List<string> shown = [.. lines.Take(MostLines)];
        string style = shown.Max(line => line.Length) <= LongestNarrowLine ? "lines narrow" : "lines";
        if (lines.Count > shown.Count)
        {
            shown.Add($"and {ResultText.Count(lines.Count - shown.Count, "more line")}, which the fingerprint covers too");
        }

        return $"<ul class=\"{style}\">\n{Markup.Each(shown, line => $"<li>{line}</li>")}\n</ul>";
    }

    public static Markup Headings(IEnumerable<string> titles) =>
        $"<thead><tr>{Markup.Each(titles, title => $"<th>{title}</th>")}</tr></thead>";

    public static Markup Row(Markup heading, IEnumerable<string> cells) =>
        $"<tr><th>{heading}</th>{Markup.Each(cells, cell => $"<td>{cell}</td>")}</tr>";

    /// <param name="figure">The table that is shown.</param>
    /// <param name="bars">Its rows.</param>
    /// <param name="isMarked">Whether the row with a label is marked in the drawings.</param>
    public static Markup BarChart(ResultFigure figure, List<Bar> bars, Func<string, bool> isMarked)
    {
        bool hasFractions = bars.Exists(bar => bar.Fraction.Length > 0);
        Markup BarRow(Bar bar)
        {
            string style = isMarked(bar.Entry.Label) ? "bar marked" : "bar";
            Markup? remark = bar.Remark.Length == 0 ? null : Markup.Of($"<small>{bar.Remark}</small>");
            Markup? fraction = hasFractions ? Markup.Of($"<td>{bar.Fraction}</td>") : null;
            Markup picture = $"""<td class="{style}"><div style="width:{100 * bar.Length}%"></div></td>""";
            return $"<tr><th>{bar.Entry.Label}{remark}</th>{picture}<td>{bar.Entry.Rounded}</td>{fraction}</tr>";
        }

        string key = Chart.IsRanking(figure) ? figure.Axis.ToString() : "k";
        string kind = Chart.IsRanking(figure) ? "chart ranking" : "chart";
        string[] titles = hasFractions ? [key, "", "Value", "Exactly"] : [key, "", "Value"];
        return $"<table class=\"{kind}\">\n{Headings(titles)}\n{Markup.Each(bars, BarRow)}\n</table>";
    }
}
