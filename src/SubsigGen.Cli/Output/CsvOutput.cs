using System.Text;
using Rationals;
using SubsigGen.Core;
using SubsigGen.Core.Algebra;

namespace SubsigGen.Cli.Output;

/// <summary>One row for each number, so that every table of every system has the same columns.</summary>
internal static class CsvOutput
{
    public static string Systems(List<SystemReport> all)
    {
        var csv = new StringBuilder("system,table,set,entry,value,exact\n");
        foreach (SystemReport results in all)
        {
            void Row(string table, string set, string entry, double value, string exact) =>
                csv.AppendJoin(
                        ',',
                        Text(results.LoadedSystem.Name),
                        table,
                        Text(set),
                        Text(entry),
                        double.IsFinite(value) ? Decimals.RoundTrip(value) : "",
                        exact
                    )
                    .Append('\n');
            void Table(string table, string set, Rational[]? values, Func<int, string> entry) =>
                Array.ForEach(
                    Arrays.Range(values?.Length ?? 0),
                    i => Row(table, set, entry(i), values![i].ToDouble(), Fractions.Text(values[i]))
                );

            Table("signature", "", results.Signature, k => Prose.Digits(k + 1));
            Table("tailSignature", "", results.TailSignature, k => Prose.Digits(k));
            Table("barlowProschan", "", results.BarlowProschan, component => results.System.Names[component]);
            Array.ForEach(
                results.Subsets ?? [],
                subset => Table("subsignature", subset.Group.Name, subset.Subsignature, k => Prose.Digits(k + 1))
            );
            Table("faultTolerance", "", [results.System.FaultTolerance], _ => "");
            Table("meanLifetimeFactor", "", results.MeanLifetimeFactor is { } factor ? [factor] : null, _ => "");
            Table("minimalCutSetCount", "", results.CutSetCount is { } count ? [count] : null, _ => "");
            if (results.FailureProbability is { } probability)
            {
                Row("failureProbability", "", "", probability, "");
            }
        }

        return csv.ToString();
    }

    /// <summary>A leading apostrophe keeps a spreadsheet from running a name as a formula.</summary>
    private static string Text(string text)
    {
        text = text.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..] ? "'" + text : text;
        return text.Any(c => c is ',' or ';' or '"' or '\t' or '\r' or '\n') ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }
}
