using SubsigGen.Core;

namespace SubsigGen.Cli.Output;

/// <summary>One line of a summary.</summary>
internal sealed record Fact(string Name, string Value);

/// <summary>What the text and the report both show of one system's results, and in which order. What the laws say comes first.</summary>
internal sealed class Outline(SystemResults results)
{
    public const string Exchangeable =
        "The signature and the Barlow-Proschan importance use no rates: every order of failures is equally likely.";
    public const string Independent = "A mean lifetime or a failure probability assumes independent components.";
    public const string Integrals =
        "The figures of the mission use the failure laws. They are integrals, with a relative error below 1e-9.";

    public ResultGroup? Mission { get; } = results.Figures.Group("mission");

    public IEnumerable<Fact> Facts =>
        [
            .. Prominent(MissionFigures).Where(IsValue).Select(FactOf),
            new Fact("Components", $"{results.Components.Count:N0}"),
            .. Prominent(OtherFigures).Where(IsValue).Select(FactOf),
        ];

    /// <summary>With a mission, the two rankings stand beside each other at the top.</summary>
    public IEnumerable<ResultFigure> Charts
    {
        get
        {
            IEnumerable<ResultFigure> tables = Prominent(MissionFigures.Concat(OtherFigures))
                .Where(figure => figure.Axis != FigureAxis.None);
            return Mission is null ? tables : tables.OrderByDescending(Chart.IsRanking);
        }
    }

    /// <summary>The importance measures, which are shown as the columns of one table.</summary>
    public ResultFigure[] Columns => [.. results.Figures.AllFigures.Where(figure => figure.View == FigureView.Column)];

    /// <summary>The rows of that table, by falling criticality.</summary>
    public int[] ColumnOrder => Chart.Order(Mission?.Figure("criticality") ?? Columns[0]);

    /// <summary>Null if they were not counted. It is rounded, and infinite past the largest double.</summary>
    public double? CutSetCount => results.Figures.Figure("minimalCutSetCount") is { Entries: [ResultEntry count] } ? count.Value : null;

    private IEnumerable<ResultFigure> MissionFigures => Mission?.AllFigures ?? [];

    private IEnumerable<ResultFigure> OtherFigures => results.Figures.AllFigures.Except(MissionFigures);

    /// <summary>The heading of a chart, with the sum of a table that is only a part of the whole.</summary>
    public static string Meaning(ResultFigure figure) =>
        figure.SetName.Length == 0 ? figure.Description : $"{figure.Description} ({ResultEntry.Sum("", figure.Entries).Rounded} in all)";

    /// <summary>A row for each of several systems, under a row of headings. The columns are the values that matter most.</summary>
    public static List<string[]> Overview(List<ModelAnalysis> all)
    {
        string[] keys = ["failureProbability", "faultTolerance", "minimalCutSetCount"];
        ResultFigure? Find(ModelAnalysis analysis, string key) => analysis.Results?.Figures.Figure(key);
        ResultFigure[] columns =
        [
            .. keys.Select(key => all.Select(analysis => Find(analysis, key)).FirstOrDefault(found => found is not null))
                .OfType<ResultFigure>(),
        ];
        List<string[]> rows =
        [
            ["System", "Components", .. columns.Select(column => column.Title), ""],
        ];
        foreach (ModelAnalysis analysis in all)
        {
            IEnumerable<string> values = columns.Select(column =>
                Find(analysis, column.Key) is { Entries: [ResultEntry entry] } ? entry.Rounded : ""
            );
            string verdict = analysis.Findings.FirstOrDefault(finding => finding.Severity == FindingSeverity.Error) is { } error
                ? $"error {error.Id}"
                : "";
            rows.Add([ResultText.OneLine(analysis.Model.Name), $"{analysis.Results?.Components.Count:N0}", .. values, verdict]);
        }

        return rows;
    }

    private static IEnumerable<ResultFigure> Prominent(IEnumerable<ResultFigure> figures) =>
        figures.Where(figure => figure.View == FigureView.Prominent);

    private static bool IsValue(ResultFigure figure) => figure is { Axis: FigureAxis.None, Entries.Count: 1 };

    private static Fact FactOf(ResultFigure figure) => new(figure.Title, figure.Reading);
}
