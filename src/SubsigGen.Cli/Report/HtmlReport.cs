using SubsigGen.Cli.Output;
using SubsigGen.Core;

namespace SubsigGen.Cli.Report;

/// <summary>One page with no script and nothing to fetch. The same input gives the same bytes, so it has no date.</summary>
internal static class HtmlReport
{
    public static string Write(List<ModelAnalysis> all) =>
        Markup.Each(all.Where(analysis => analysis.Results is not null), Article).ToString();

    private static Markup Article(ModelAnalysis analysis) =>
        $"<h1>{analysis.Model.Name}</h1>{Markup.Each(new Outline(analysis.Results!).Facts, fact => $"<p>{fact.Name}: {fact.Value}</p>")}";
}
