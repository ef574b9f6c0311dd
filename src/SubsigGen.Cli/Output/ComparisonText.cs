using System.Text;
using SubsigGen.Core;

namespace SubsigGen.Cli.Output;

/// <summary>The comparison of two signatures, for a person at a terminal.</summary>
internal static class ComparisonText
{
    public static string Of(ModelAnalysis first, ModelAnalysis second, SignatureComparison comparison)
    {
        var text = new StringBuilder();
        TextTable.Append(text, [Operand("A", first), Operand("B", second)]);
        text.Append('\n');
        TextTable.Append(
            text,
            [
                ["Stochastic order", Verdict(comparison.Stochastic)],
                ["Hazard-rate order", Verdict(comparison.HazardRate)],
                ["Likelihood-ratio order", Verdict(comparison.LikelihoodRatio)],
            ]
        );

        int n = comparison.ComponentCount;
        int step = n / TextOutput.MostRows + 1;
        IEnumerable<int> shown = Enumerable.Range(0, n + 1).Where(k => k % step == 0 || comparison.Stochastic.Crossings.Contains(k));
        string[] Row(int k) => [$"{k}", ResultText.Rounded(comparison.FirstTail[k]), ResultText.Rounded(comparison.SecondTail[k])];
        text.Append($"\nThe probability to be working after k failures among {ResultText.Count(n, "component")}\n");
        TextTable.Append(
            text,
            [
                ["k", "A", "B"],
                .. shown.Select(Row),
            ]
        );
        return text.Append("\nSignatures take every order of failures as equally likely, and use no failure rates.\n").ToString();
    }

    private static string[] Operand(string letter, ModelAnalysis analysis) =>
        [letter, ResultText.OneLine(analysis.Model.Name), ResultText.Count(analysis.Results!.Components.Count, "component")];

    private static string Verdict(OrderVerdict verdict)
    {
        string leader = verdict.FirstToLead == Dominance.First ? "A" : "B";
        return verdict.Winner switch
        {
            Dominance.Equal => "equal",
            Dominance.Neither =>
                $"neither: {leader} leads at first, and they cross at k = {ResultText.List(verdict.Crossings.Select(k => $"{k}"))}",
            _ => $"{leader} is better",
        };
    }
}
