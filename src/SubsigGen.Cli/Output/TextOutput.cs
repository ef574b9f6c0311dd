using System.Text;
using SubsigGen.Core;
using SubsigGen.Core.Algebra;
using SubsigGen.Core.Results;

namespace SubsigGen.Cli.Output;

/// <summary>A summary for a person at a terminal.</summary>
internal static class TextOutput
{
    private const int MostRows = 16;
    private const int MostCutSets = 8;
    private const int BarWidth = 30;
    private const int LongestRemark = 40;

    public static string Verdict(SystemReport results) =>
        $"{Prose.OneLine(results.LoadedSystem.Name)}: valid; {Prose.Count(results.System.Count, "component")}, fault tolerance {results.System.FaultTolerance}\n";

    public static string System(SystemReport results)
    {
        var text = new StringBuilder($"{Prose.OneLine(results.LoadedSystem.Name)}\n");
        Rows(text, [.. Figures.Summary(results).Select(row => new[] { row.Name, row.Value })]);
        if (results.Signature is { } signature)
        {
            Chart(text, "Signature: the chance that the k-th failure fails the system", Figures.ByRank(signature, MostRows));
        }

        if (results.BarlowProschan is not null)
        {
            Chart(
                text,
                "Barlow-Proschan importance: the chance that this component's failure fails the system",
                Figures.Ranking(results, MostRows)
            );
        }

        foreach (SubsetTables subset in results.Subsets ?? [])
        {
            string share = Figures.Decimal(Fractions.Sum(subset.Subsignature));
            Chart(
                text,
                $"Subsignature of {Prose.OneLine(subset.Group.Name)}: the chance that its k-th failure fails the system ({share} in all)",
                Figures.ByRank(subset.Subsignature, MostRows)
            );
        }

        if (results.LikeliestCutSets is not null)
        {
            text.Append(results.CutSetCount > MostCutSets ? $"\nThe {MostCutSets} most likely cut sets" : "\nMinimal cut sets")
                .Append(", each with the chance that all of it has failed\n");
            Rows(text, [.. Figures.LikeliestCutSets(results).Take(MostCutSets).Select(cut => new[] { cut.Set, cut.Chance })]);
        }
        else if (results.SmallestCutSets is not null)
        {
            text.Append(results.CutSetCount > MostCutSets ? $"\n{MostCutSets} of the smallest cut sets\n" : "\nMinimal cut sets\n");
            Rows(text, [.. Figures.SmallestCutSets(results).Take(MostCutSets).Select(set => new[] { set })]);
        }

        return text.Append($"\n{Figures.Exchangeable}\n{Figures.Independent}\nUse --format json or csv for every exact value.\n")
            .ToString();
    }

    public static string Comparison(SystemReport first, SystemReport second, SignatureComparison comparison)
    {
        var text = new StringBuilder();
        Rows(
            text,
            [
                .. new[] { first, second }.Select(
                    (results, i) =>
                        new[]
                        {
                            i == 0 ? "A" : "B",
                            Prose.OneLine(results.LoadedSystem.Name),
                            Prose.Count(results.System.Count, "component"),
                        }
                ),
            ]
        );
        Rows(
            text.Append('\n'),
            [
                ["Stochastic order", Verdict(comparison.Stochastic)],
                ["Hazard-rate order", Verdict(comparison.HazardRate)],
                ["Likelihood-ratio order", Verdict(comparison.LikelihoodRatio)],
            ]
        );
        text.Append($"\nThe chance to be working after k failures among {Prose.Count(comparison.ComponentCount, "component")}\n");
        int step = comparison.ComponentCount / MostRows + 1;
        int[] ranks = Arrays.Where(comparison.ComponentCount + 1, k => k % step == 0 || comparison.Stochastic.Crossings.Contains(k));
        Rows(
            text,
            [
                ["k", "A", "B"],
                .. ranks.Select(k => new[] { $"{k}", Figures.Decimal(comparison.FirstTail[k]), Figures.Decimal(comparison.SecondTail[k]) }),
            ]
        );
        return text.Append($"\n{Figures.Exchangeable}\n").ToString();
    }

    private static string Verdict(OrderVerdict verdict)
    {
        string leader = verdict.FirstToLead == Dominance.First ? "A" : "B";
        return verdict.Winner == Dominance.Equal ? "equal"
            : verdict.Winner != Dominance.Neither ? $"{leader} is better"
            : $"neither: {leader} leads at first, and they cross at k = {Prose.List(verdict.Crossings.Select(k => $"{k}"))}";
    }

    private static void Chart(StringBuilder text, string title, List<Bar> bars) =>
        Rows(
            text.Append($"\n{title}\n"),
            bars.ConvertAll(bar =>
                new[]
                {
                    Prose.OneLine(bar.Key),
                    new string('#', (int)Math.Round(BarWidth * bar.Length)),
                    bar.Decimal,
                    bar.Fraction,
                    Prose.OneLine(Prose.Shortened(bar.Remark, LongestRemark)),
                }
            )
        );

    private static void Rows(StringBuilder text, List<string[]> rows)
    {
        int[] widths = Arrays.Of(rows[0].Length, column => rows.Max(row => row[column].Length));
        rows.ForEach(row =>
            text.Append(string.Concat(row.Select((cell, column) => "  " + cell.PadRight(widths[column]))).TrimEnd()).Append('\n')
        );
    }
}
