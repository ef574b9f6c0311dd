using SubsigGen.Cli.Output;
using SubsigGen.Core;
using SubsigGen.Core.Algebra;
using SubsigGen.Core.Results;
using SubsigGen.Core.Validation;

namespace SubsigGen.Cli.Report;

/// <summary>One page with no script and nothing to fetch. The same input gives the same bytes, so it has no date.</summary>
internal static class HtmlReport
{
    private const int MostRows = 25;
    private const int MostDefinitionLines = 120;

    public static string Write(List<SystemReport> all)
    {
        using var style = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        var css = new Markup(0, 0);
        css.AppendLiteral(style.ReadToEnd());
        return Markup
            .Of(
                $"""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>{Prose.List(all.Select(results => results.LoadedSystem.Name))}: structural reliability</title>
                <style>
                {css}</style>
                </head>
                <body>
                {Markup.Each(all, Article)}
                </body>
                </html>

                """
            )
            .ToString();
    }

    private static Markup Article(SystemReport results) =>
        $"""
        <article>
        <header>
        <h1>{results.LoadedSystem.Name}</h1>
        <p>Structural reliability report by SubsigGen {Product.Version}, from {Prose.List(results.LoadedSystem.Files.Select(path => Path.GetFileName(path)))}.</p>
        </header>
        <table class="facts">
        {Markup.Each(Figures.Summary(results), row => $"<tr><th>{row.Name}</th><td>{row.Value}</td></tr>")}<tr><th>Fingerprint</th><td><code>{Restatement.Fingerprint(results.Source)}</code></td></tr>
        </table>
        {Section("Structure", Drawing.Of(results.Source) ?? $"<p>The system is too large to draw.</p>")}
        {Section("Signature", $"<p>The chance that the k-th component failure is the one that fails the system.</p>{Chart("k", Figures.ByRank(results.Signature!, MostRows))}")}
        {Section("Importance ranking", $"<p>The Barlow-Proschan index: the chance that this component's failure is the one that fails the system, if every order of failures is equally likely. It ranks places in the structure, and uses no failure probabilities.</p>{Chart("Component", Figures.Ranking(results, MostRows))}")}
        {Section("Subsignatures", results.Subsets is [_, ..] subsets
            ? Markup.Each(subsets, subset => Subset(results, subset))
            : $"<p>No subset was named. Name one with <code>--subset</code> or <code>[Subsignature]</code>.</p>")}
        {Section("Reliability curve", $"<p>For independent components that all have the same reliability. The dashed line is a single component.</p>{Curves.Of(results.TailSignature!)}")}
        {Section("Smallest cut sets", SmallestCutSets(results))}
        {(results.LikeliestCutSets is null ? null : Section("Most likely cut sets", LikeliestCutSets(results)))}
        {Section("Findings", Findings(results))}
        {Section("Definition", Markup.Each(Restatement.Sections(results.Source).Concat(Probabilities(results)), section => Definition(section.Heading, [.. section.Lines])))}
        {Section("Assumptions", Assumptions(results))}
        </article>
        """;

    private static Markup Section(string title, Markup body) => $"<section>\n<h2>{title}</h2>\n{body}\n</section>";

    private static Markup Chart(string key, List<Bar> bars)
    {
        static Markup Row(Bar bar) =>
            $"""<tr><th>{bar.Key}</th><td class="bar"><div style="width:{100 * bar.Length}%"></div><small>{bar.Remark}</small></td><td>{bar.Decimal}</td><td>{bar.Fraction}</td></tr>""";
        string exactly = bars.Exists(bar => bar.Fraction.Length > 0) ? "Exactly" : "";
        return $"""
            <table class="chart">
            <thead><tr><th>{key}</th><th></th><th>Chance</th><th>{exactly}</th></tr></thead>
            {Markup.Each(bars, Row)}</table>
            """;
    }

    private static Markup Subset(SystemReport results, SubsetTables subset) =>
        $"""
            <div class="keep">
            <h3>{subset.Group.Name}{(subset.Weights is null ? "" : ", a module")}</h3>
            <p>The chance that the k-th failure among {Prose.Names(
                results.System.NamesOf(subset.Group.Members)
            )} fails the system; {Figures.Decimal(Fractions.Sum(subset.Subsignature))} in all.</p>
            {Chart("k", Figures.ByRank(subset.Subsignature, MostRows))}
            </div>
            """;

    private static Markup SmallestCutSets(SystemReport results) =>
        results.CutSetCount is { } count
            ? $"<p>{(count > SystemReport.ListedCutSets ? $"{SystemReport.ListedCutSets} minimal cut sets. None of the others is smaller." : "These are all the minimal cut sets.")}</p>{Lines(Figures.SmallestCutSets(results))}"
            : Markup.Of(
                $"<p>One smallest cut set is {Restatement.Set(results.System.NamesOf(results.System.SmallestCutSet))}. The others were beyond the work budget.</p>"
            );

    private static Markup LikeliestCutSets(SystemReport results) =>
        $"<p>Beside each is the chance that all of it has failed, from the model's probabilities.</p>{Lines(Figures.LikeliestCutSets(results).Select(cut => $"{cut.Set}: {cut.Chance}"))}";

    private static Markup Findings(SystemReport results) =>
        results.LoadedSystem.Findings.All.Count == 0
            ? $"<p>None. The system is coherent{(results.Source.Definition.Requirements.Count > 0 ? ", and meets its requirements" : "")}.</p>"
            : Markup.Of(
                $"""<ul>{Markup.Each(results.LoadedSystem.Findings.All, finding =>
            $"<li><b>{finding.Severity.ToString()} {finding.Id}</b>, {Path.GetFileName(results.LoadedSystem.Position(finding))}: {finding.Message}</li>")}</ul>"""
            );

    private static IEnumerable<(string Heading, IEnumerable<string> Lines)> Probabilities(SystemReport results) =>
        results.Source.FailureProbabilities() is { } chances
            ?
            [
                (
                    "The chance that each component has failed:",
                    chances.Select((chance, c) => $"{results.System.Names[c]}: {Figures.Decimal(Rounding.ToRational(chance))}")
                ),
            ]
            : [];

    private static Markup Definition(string heading, List<string> lines) =>
        $"<p>{heading}</p>{Lines(lines.Take(MostDefinitionLines).Concat(lines.Count > MostDefinitionLines ? [$"and {Prose.Number(lines.Count - MostDefinitionLines)} more lines, which the fingerprint covers too"] : []))}";

    private static Markup Lines(IEnumerable<string> lines) =>
        $"""<ul class="lines">{Markup.Each(lines, line => $"<li>{line}</li>")}</ul>""";

    private static Markup Assumptions(SystemReport results) =>
        $"""
            <ul>
            <li>Each component either works or has failed, and is not repaired.</li>
            <li>The signature, the importance ranking and the subsignatures assume continuous, exchangeable lifetimes: every order of failures is equally likely. They describe the structure, and use no failure rates.</li>
            <li>The reliability curve, the mean lifetime and any failure probability also assume independent components. Common-cause failures are not modelled.</li>
            {(
                results.FailureProbability is null
                    ? null
                    : Markup.Of($"<li>The failure probability takes each of the model's deviates at its mean.</li>")
            )}
            <li>The tables are computed exactly, and shown to six digits. The curves and the failure probability are computed in floating point.</li>
            </ul>
            """;
}
