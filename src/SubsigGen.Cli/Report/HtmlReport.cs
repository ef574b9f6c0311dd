using SubsigGen.Cli.Output;
using SubsigGen.Core;

namespace SubsigGen.Cli.Report;

/// <summary>One page with no script and nothing to fetch. The same input gives the same bytes, so it has no date.</summary>
internal static class HtmlReport
{
    public static string Write(List<ModelAnalysis> all, CancellationToken cancellation)
    {
        Finding[] commonNotes = CommonNotes(all);
        Markup? ArticleAt(int index) =>
            all[index].Results is { } results ? new Article(all[index], results, Anchor(index), cancellation).Write(commonNotes) : null;

        string title = all.Count == 1 ? all[0].Model.Name : Article.FileNames(all[0].Model);
        Markup page = $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title}: reliability report</title>
            <style>
            {Markup.Resource("report.css")}</style>
            </head>
            <body>
            {Markup.Join(Contents(title, all), Article.Findings(commonNotes, all[0].Model))}
            {Markup.Each(Enumerable.Range(0, all.Count), ArticleAt)}
            </body>
            </html>

            """;
        return page.ToString();
    }

    private static string Anchor(int index) => $"system-{index + 1}";

    /// <summary>What was passed over in the files is among the findings of every top gate, and is shown once.</summary>
    private static Finding[] CommonNotes(List<ModelAnalysis> all)
    {
        if (all.Count == 1)
        {
            return [];
        }

        IEnumerable<Finding> notes = all[0].Findings.Where(finding => finding is { Severity: FindingSeverity.Info, File: not null });
        return [.. notes.Where(note => all.TrueForAll(analysis => analysis.Findings.Contains(note)))];
    }

    private static Markup? Contents(string title, List<ModelAnalysis> all)
    {
        if (all.Count == 1)
        {
            return null;
        }

        // The last column of the overview has only the id of an error. Here there is room for its message.
        List<string[]> rows = Outline.Overview(all).ConvertAll(row => row[..^1]);
        int failed = all.Count(analysis => analysis.Results is null);
        string count = ResultText.Count(all.Count, all[0].Model.IsOneOfSeveral ? "top gate" : "system");
        return $"""
            <nav>
            <h1>{title}</h1>
            <h2>Contents</h2>
            <p>{count}{(failed == 0 ? "" : $", of which {failed:N0} could not be analysed")}.</p>
            <table class="grid">
            {Html.Headings(rows[0])}
            {Markup.Each(Enumerable.Range(0, all.Count), index => ContentsRow(all[index], Anchor(index), rows[index + 1][1..]))}
            </table>
            </nav>
            """;
    }

    private static Markup ContentsRow(ModelAnalysis analysis, string anchor, string[] values)
    {
        if (analysis.Results is not null)
        {
            return Html.Row($"""<a href="#{anchor}">{analysis.Model.Name}</a>""", values);
        }

        IEnumerable<Finding> errors = analysis.Findings.Where(finding => finding.Severity == FindingSeverity.Error);
        Markup reasons = Markup.Each(errors, error => $"<p>{Article.Describe(error, analysis.Model)}</p>");
        return $"""<tr><th>{analysis.Model.Name}</th><td class="failed" colspan="{values.Length}">{reasons}</td></tr>""";
    }
}
