using System.Text;
using SubsigGen.Core;

namespace SubsigGen.Cli.Output;

/// <summary>A summary for a person at a terminal.</summary>
internal static class TextOutput
{
    public const int MostRows = 16;

    private const int MostImportanceRows = 8;
    private const int MostCutSets = 8;
    private const int BarWidth = 30;
    private const int LongestRemark = 40;

    public static string Verdicts(List<ModelAnalysis> all)
    {
        var text = new StringBuilder();
        foreach (ModelAnalysis analysis in all)
        {
            if (analysis.System is { } system)
            {
                string size = ResultText.Count(system.ComponentCount, "component");
                text.Append($"{ResultText.OneLine(analysis.Model.Name)}: valid; {size}, fault tolerance {system.FaultTolerance}\n");
            }
        }

        return text.ToString();
    }

    public static string Systems(List<ModelAnalysis> all)
    {
        var text = new StringBuilder();
        if (all[0].Model.IsOneOfSeveral)
        {
            text.Append($"{ResultText.Count(all.Count, "top gate")}\n");
            TextTable.Append(text, Outline.Overview(all));
            text.Append('\n');
        }

        List<ModelAnalysis> valid = all.FindAll(analysis => analysis.Results is not null);
        foreach (ModelAnalysis analysis in valid)
        {
            text.Append($"{ResultText.OneLine(analysis.Model.Name)}\n");
            System(text, analysis.Results!);
            text.Append('\n');
        }

        bool hasMission = valid.Exists(analysis => new Outline(analysis.Results!).Mission is not null);
        text.Append($"{Outline.Exchangeable}\n{(hasMission ? Outline.Integrals : Outline.Independent)}\n");
        return text.Append("Use --format json or csv for every value in full.\n").ToString();
    }

    private static void System(StringBuilder text, SystemResults results)
    {
        var outline = new Outline(results);
        TextTable.Append(text, [.. outline.Facts.Select(fact => new[] { fact.Name, fact.Value })]);
        if (results.MetRequirements.Count > 0)
        {
            text.Append("\nRequirements that are met\n");
            TextTable.Append(text, [.. results.MetRequirements.Select(requirement => new[] { requirement })]);
        }

        foreach (ResultFigure figure in outline.Charts)
        {
            text.Append($"\n{ResultText.OneLine(figure.Title)}: {Outline.Meaning(figure)}\n");
            TextTable.Append(text, Chart.Of(figure, results, MostRows).ConvertAll(Row));
        }

        Importance(text, outline);
        CutSets(text, results, outline);
    }

    private static string[] Row(Bar bar) =>
        [
            ResultText.OneLine(bar.Entry.Label),
            new string('#', (int)Math.Round(BarWidth * bar.Length)),
            bar.Entry.Rounded,
            bar.Fraction,
            ResultText.OneLine(ResultText.Shortened(bar.Remark, LongestRemark)),
        ];

    private static void Importance(StringBuilder text, Outline outline)
    {
        ResultFigure[] columns = outline.Columns;
        if (columns.Length == 0)
        {
            return;
        }

        int[] order = outline.ColumnOrder;
        string selection = order.Length > MostImportanceRows ? $", for the {MostImportanceRows} most critical causes" : "";
        text.Append($"\nImportance at the end of the mission{selection}\n");
        string[] Cells(int cause) =>
            [ResultText.OneLine(columns[0].Entries[cause].Label), .. columns.Select(column => column.Entries[cause].Rounded)];
        TextTable.Append(
            text,
            [
                ["", .. columns.Select(column => column.Title)],
                .. order.Take(MostImportanceRows).Select(Cells),
            ]
        );
    }

    private static void CutSets(StringBuilder text, SystemResults results, Outline outline)
    {
        // One more than is shown tells whether there are others.
        if (results.LikeliestCutSets(MostCutSets + 1) is [_, ..] likeliest)
        {
            string heading = likeliest.Count > MostCutSets ? $"The {MostCutSets} most likely cut sets" : "Minimal cut sets";
            text.Append($"\n{heading}, each with the probability that all of it has failed\n");
            TextTable.Append(
                text,
                [.. likeliest.Take(MostCutSets).Select(set => new[] { set.ToString(), ResultText.Rounded(set.Probability!.Value) })]
            );
        }
        else if (results.SmallestCutSets(MostCutSets) is [_, ..] smallest)
        {
            text.Append(outline.CutSetCount >= MostCutSets ? $"\n{MostCutSets} of the smallest cut sets\n" : "\nMinimal cut sets\n");
            TextTable.Append(text, [.. smallest.Select(set => new[] { set.ToString() })]);
        }
    }
}
