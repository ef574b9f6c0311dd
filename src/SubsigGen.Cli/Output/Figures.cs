using Rationals;
using SubsigGen.Core;
using SubsigGen.Core.Algebra;
using SubsigGen.Core.Validation;

namespace SubsigGen.Cli.Output;

/// <summary>What the text output and the report both show, and how they round it.</summary>
internal static class Figures
{
    public const string Exchangeable =
        "Signatures and importance take every order of failures as equally likely, and use no failure rates.";
    public const string Independent = "A mean lifetime or a failure probability assumes independent components.";

    private static readonly Comparer<int[]> SetOrder = Comparer<int[]>.Create(SetFamilyCheck.Compare);

    /// <summary>Six digits, but a chance below 1 is never shown as 1.</summary>
    public static string Decimal(Rational value) =>
        Decimals.Text(value, 6) is var text && text == "1" && value.Numerator < value.Denominator
            ? $"1 - {Decimals.Text(Signatures.Complement(value), 3)}"
            : text;

    public static IEnumerable<(string Name, string Value)> Summary(SystemReport results)
    {
        yield return ("Components", Prose.Number(results.System.Count));
        yield return (
            "Fault tolerance",
            results.System.FaultTolerance == 0
                ? "0: one failure can fail it"
                : $"survives any {Prose.Count(results.System.FaultTolerance, "failure")}"
        );
        if (results.CutSetCount is { } count)
        {
            yield return ("Minimal cut sets", count < long.MaxValue ? Prose.Number((long)count) : $"about {Decimals.Text(count, 6)}");
        }

        if (results.MeanLifetimeFactor is { } factor)
        {
            yield return ("Mean lifetime", $"{Decimal(factor)} times a component's, for like exponential components");
        }

        if (results.FailureProbability is { } probability)
        {
            yield return (
                "Failure probability",
                $"{Decimal(Rounding.ToRational(probability))}, from the model's probabilities at {Decimals.RoundTrip(results.MissionTime)} hours"
            );
        }
    }

    /// <summary>At most so many rows. A long table is summed over ranges of ranks, which are narrow where most of it lies.</summary>
    public static List<Bar> ByRank(Rational[] table, int most)
    {
        int first = Math.Max(0, Array.FindIndex(table, entry => !entry.IsZero)),
            end = first;
        double total = table.Sum(entry => entry.ToDouble());
        for (double seen = 0; end < table.Length && seen < total * 0.9999; end++)
        {
            seen += table[end].ToDouble();
        }

        int width = Math.Max(1, (end - first + most - 3) / (most - 2));
        int[] starts =
            table.Length <= most
                ? Arrays.Range(table.Length)
                :
                [
                    .. Arrays
                        .Of((end - first + width - 1) / width + 1, i => first + i * width)
                        .Prepend(0)
                        .Distinct()
                        .Where(start => start < table.Length),
                ];
        return Bar.Chart(
            starts.Zip(
                starts.Skip(1).Append(table.Length),
                (from, to) => new Bar(to - from == 1 ? $"{to}" : $"{from + 1}-{to}", Fractions.Sum(table[from..to]))
            )
        );
    }

    /// <summary>The most important components, and the others together.</summary>
    public static List<Bar> Ranking(SystemReport results, int most)
    {
        (int[] ranking, Rational[] indexes, string[] labels) = (results.Ranking, results.BarlowProschan!, results.Source.Labels());
        int shown = ranking.Length <= most + 1 ? ranking.Length : most;
        List<Bar> bars = Bar.Chart(ranking[..shown].Select(c => new Bar(results.System.Names[c], indexes[c], labels[c])));
        if (shown < ranking.Length)
        {
            bars.Add(new Bar($"the other {Prose.Number(ranking.Length - shown)}", Fractions.Sum(ranking[shown..].Select(c => indexes[c]))));
        }

        return bars;
    }

    public static IEnumerable<string> SmallestCutSets(SystemReport results) =>
        results.SmallestCutSets!.Order(SetOrder).Select(set => Restatement.Set(results.System.NamesOf(set)));

    /// <summary>Each set with the chance that all its members have failed, which may be below the smallest double.</summary>
    public static IEnumerable<(string Set, string Chance)> LikeliestCutSets(SystemReport results)
    {
        Rational[] chances = Array.ConvertAll(results.Source.FailureProbabilities()!, Rounding.ToRational);
        return results
            .LikeliestCutSets!.Select(set =>
                (Set: set, Chance: set.Aggregate(Rational.One, (product, member) => product * chances[member]))
            )
            .OrderByDescending(cut => cut.Chance, Comparer<Rational>.Create(Fractions.Compare))
            .ThenBy(cut => cut.Set, SetOrder)
            .Select(cut => (Restatement.Set(results.System.NamesOf(cut.Set)), Decimal(cut.Chance)));
    }
}
