using SubsigGen.Cli.Output;
using SubsigGen.Cli.Report.Drawings;
using SubsigGen.Core;

namespace SubsigGen.Cli.Report;

/// <summary>The part of a report that is about one system. Its <see cref="Outline"/> says which figures it shows.</summary>
internal sealed class Article(ModelAnalysis analysis, SystemResults results, string anchor, CancellationToken cancellation)
{
    private const int MostRows = 25;
    private const int MostLeadingRows = 12;
    private const int MostCutSets = 20;
    private const string AllCutSets = "These are all the minimal cut sets.";

    private readonly Outline outline = new(results);
    private readonly LargestCauses largest = new(results);

    public static string FileNames(SystemModel model) => ResultText.List(model.Files.Select(path => Path.GetFileName(path)));

    /// <summary>The folder of a file is left out, so that the page does not depend on where it was made.</summary>
    public static Markup Describe(Finding finding, SystemModel model) =>
        $"<b>{finding.Severity.ToString()} {finding.Id}</b>, {Path.GetFileName(model.PositionOf(finding))}: {finding.Message}";

    public static Markup? Findings(IReadOnlyCollection<Finding> findings, SystemModel model)
    {
        if (findings.Count == 0)
        {
            return null;
        }

        return Html.Section("Findings", $"<ul>\n{Markup.Each(findings, finding => $"<li>{Describe(finding, model)}</li>")}\n</ul>");
    }

    /// <param name="commonNotes">The findings that the page has shown already.</param>
    public Markup Write(Finding[] commonNotes)
    {
        ResultFigure[] rankings = [.. outline.Charts.TakeWhile(Chart.IsRanking)];
        Markup sections = Markup.Join(
            Header(),
            Summary(),
            Html.Section("Requirements that are met", Html.Bullets(results.MetRequirements)),
            SideBySide(rankings),
            Html.Section("Structure", Drawing.Of(results, largest, anchor)),
            Unavailability(),
            Markup.Each(outline.Charts.Skip(rankings.Length), figure => ChartSection(figure, MostRows)),
            Importance(),
            ReliabilityCurve(),
            CutSets(),
            Findings([.. analysis.Findings.Except(commonNotes)], analysis.Model),
            Html.Section("Failure laws", results.Laws() is { } laws ? Statement(laws) : null),
            Html.Section("Definition", [.. results.Definition().Select(Statement)]),
            Html.Section("Assumptions", Html.Bullets(Assumptions.Of(results)))
        );
        return $"<article id=\"{anchor}\">\n{sections}\n</article>";
    }

    private static Markup Statement(DefinitionSection section) => Markup.Join(Html.Paragraph(section.Heading), Html.Lines(section.Lines));

    private Markup Header()
    {
        string version = typeof(SystemResults).Assembly.GetName().Version!.ToString(fieldCount: 3);
        return $"""
            <header>
            <h1>{analysis.Model.Name}</h1>
            <p>Reliability report by SubsigGen {version}, from {FileNames(analysis.Model)}.</p>
            </header>
            """;
    }

    private Markup Summary()
    {
        List<Fact> facts = [.. outline.Facts];
        int warnings = analysis.Findings.Count(finding => finding.Severity == FindingSeverity.Warning);
        if (warnings > 0)
        {
            facts.Add(new Fact("Findings", $"{ResultText.Count(warnings, "warning")}; see below"));
        }

        IEnumerable<ResultFigure?> fingerprints = [results.Figures.Figure("fingerprint"), outline.Mission?.Figure("fingerprint")];
        static Markup Fingerprint(ResultFigure figure) => $"<tr><th>{figure.Title}</th><td><code>{figure.Reading}</code></td></tr>";
        return $"""
            <table class="facts">
            {Markup.Each(facts, fact => Html.Row($"{fact.Name}", [fact.Value]))}
            {Markup.Each(fingerprints.OfType<ResultFigure>().DistinctBy(figure => figure.Reading), Fingerprint)}
            </table>
            """;
    }

    private Markup? SideBySide(ResultFigure[] rankings)
    {
        if (rankings.Length == 0)
        {
            return null;
        }

        return $"<div class=\"beside\">\n{Markup.Each(rankings, figure => ChartSection(figure, MostLeadingRows))}\n</div>";
    }

    private Markup? ChartSection(ResultFigure figure, int mostRows)
    {
        bool isModule = results.Figures.Group("modules")?.Group(figure.SetName) is not null;
        return Html.Section(
            isModule ? $"{figure.Title}, a module" : figure.Title,
            Html.Paragraph(Html.Sentence(Outline.Meaning(figure))),
            Html.BarChart(figure, Chart.Of(figure, results, mostRows), label => largest.Marks(figure, label))
        );
    }

    private Markup? Unavailability()
    {
        if (outline.Mission?.Figure("averageUnavailability") is not { Entries: [ResultEntry mean] })
        {
            return null;
        }

        return Html.Section("Unavailability over the mission", Curves.Unavailability(results.UnavailabilityCurve(cancellation), mean));
    }

    private Markup? Importance()
    {
        ResultFigure[] columns = outline.Columns;
        if (columns.Length == 0)
        {
            return null;
        }

        int[] order = outline.ColumnOrder;
        string selection = order.Length > MostRows ? $"The {MostRows} most critical of {order.Length:N0} causes. " : "";
        Markup Row(int cause) => Html.Row($"{columns[0].Entries[cause].Label}", columns.Select(column => column.Entries[cause].Rounded));
        return Html.Section(
            "Importance at the end of the mission",
            Html.Paragraph($"{selection}Q is the probability that the system is failed."),
            $"""
            <table class="grid">
            {Html.Headings(["Cause", .. columns.Select(column => column.Title)])}
            {Markup.Each(order.Take(MostRows), Row)}
            </table>
            <p class="note">{Markup.Each(columns, column => $"<b>{column.Title}</b>: {column.Description}.")}</p>
            """
        );
    }

    private Markup? ReliabilityCurve() =>
        Html.Section("Reliability curve", results.Figures.Figure("tailSignature") is { } tail ? Curves.Reliability(tail) : null);

    /// <summary>If the most likely sets are all that there are, a second list of them would say nothing.</summary>
    private Markup? CutSets()
    {
        // One more than is shown tells whether there are others.
        IReadOnlyList<CutSet> sets = results.LikeliestCutSets(MostCutSets + 1);
        if (sets.Count == 0)
        {
            return SmallestCutSets();
        }

        const string Key = "Beside each is the probability that all of it has failed.";
        bool areAll = sets.Count <= MostCutSets;
        Markup? likeliest = Html.Section(
            "Most likely cut sets",
            Html.Paragraph(areAll ? $"{AllCutSets} {Key}" : Key),
            Html.Lines([.. sets.Take(MostCutSets).Select(set => $"{set}: {ResultText.Rounded(set.Probability!.Value)}")])
        );
        return areAll ? likeliest : Markup.Join(likeliest, SmallestCutSets());
    }

    private Markup? SmallestCutSets()
    {
        const string Title = "Smallest cut sets";
        IReadOnlyList<CutSet> sets = results.SmallestCutSets(MostCutSets + 1);
        if (sets.Count > 0)
        {
            string selection = sets.Count > MostCutSets ? $"{MostCutSets} minimal cut sets. None of the others is smaller." : AllCutSets;
            if (Assumptions.CommonCauses(results) > 0)
            {
                selection += " Of the common causes, only those that fail the system alone are taken into account.";
            }

            return Html.Section(Title, Html.Paragraph(selection), Html.Lines([.. sets.Take(MostCutSets).Select(set => set.ToString())]));
        }

        if (results.Figures.Figure("faultTolerance") is not { } tolerance)
        {
            return null;
        }

        return Html.Section(Title, Html.Paragraph($"The list was past the work budget. The fault tolerance is {tolerance.Description}."));
    }
}
