using System.Text;
using System.Text.Json;
using Rationals;
using SubsigGen.Cli.Inputs;
using SubsigGen.Core;
using SubsigGen.Core.Algebra;
using SubsigGen.Core.Results;
using SubsigGen.Core.Validation;

namespace SubsigGen.Cli.Output;

/// <summary>The JSON forms. Keys are a promise: add, never rename. One system is an object, and several are an array.</summary>
internal static class JsonOutput
{
    public static string Systems(List<SystemReport> all) =>
        Document(
            all,
            (json, results) =>
            {
                json.WriteString("name", results.LoadedSystem.Name);
                if (results.Has(Parts.Rest))
                {
                    json.WriteString("fingerprint", Restatement.Fingerprint(results.Source));
                }

                json.Strings("components", results.System.Names);
                if (results.Has(Parts.Rest) && results.Source.Labels() is var labels && Array.Exists(labels, label => label.Length > 0))
                {
                    json.Strings("labels", labels);
                }

                json.Table("signature", results.Signature);
                json.Table("tailSignature", results.TailSignature);
                json.Table("barlowProschan", results.BarlowProschan);
                Sets(json, results);
                json.WriteNumber("faultTolerance", results.System.FaultTolerance);
                if (results.MeanLifetimeFactor is { } factor)
                {
                    json.WriteString("meanLifetimeFactor", Fractions.Text(factor));
                }

                if (results.Has(Parts.CutSets))
                {
                    json.WriteString("minimalCutSetCount", results.CutSetCount is { } count ? Integers.Text(count) : null);
                }

                if (results.FailureProbability is { } probability)
                {
                    json.WriteNumber("failureProbability", probability);
                }
            }
        );

    public static string Checks(List<LoadedSystem> all) =>
        Document(
            all,
            (json, subject) =>
            {
                json.WriteString("name", subject.Name);
                json.WriteBoolean("valid", !subject.Findings.HasErrors);
                json.WriteStartArray("findings");
                foreach (Finding finding in subject.Findings.All)
                {
                    json.Object(
                        null,
                        () =>
                        {
                            json.WriteString("id", finding.Id);
                            json.WriteString("severity", finding.Severity.ToString().ToLowerInvariant());
                            json.WriteString("position", subject.Position(finding));
                            json.WriteString("message", finding.Message);
                            json.Strings("working", finding.Witness);
                            if (finding.Repaired is not null)
                            {
                                json.WriteString("repaired", finding.Repaired);
                            }
                        }
                    );
                }

                json.WriteEndArray();
            }
        );

    public static string Comparison(SystemReport first, SystemReport second, SignatureComparison comparison) =>
        Document(
            [comparison],
            (json, _) =>
            {
                json.WriteString("first", first.LoadedSystem.Name);
                json.WriteString("second", second.LoadedSystem.Name);
                json.WriteNumber("componentCount", comparison.ComponentCount);
                json.Table("firstTailSignature", comparison.FirstTail);
                json.Table("secondTailSignature", comparison.SecondTail);
                foreach (
                    (string key, OrderVerdict verdict) in new[]
                    {
                        ("stochastic", comparison.Stochastic),
                        ("hazardRate", comparison.HazardRate),
                        ("likelihoodRatio", comparison.LikelihoodRatio),
                    }
                )
                {
                    json.Object(
                        key,
                        () =>
                        {
                            json.WriteString("winner", verdict.Winner.ToString().ToLowerInvariant());
                            json.WriteStartArray("crossings");
                            verdict.Crossings.ToList().ForEach(json.WriteNumberValue);
                            json.WriteEndArray();
                        }
                    );
                }
            }
        );

    private static void Sets(Utf8JsonWriter json, SystemReport results)
    {
        if (results.Subsets is { } subsets)
        {
            json.Object("subsignatures", () => Array.ForEach(subsets, subset => json.Table(subset.Group.Name, subset.Subsignature)));
        }

        if (Array.FindAll(results.Subsets ?? [], subset => subset.Weights is not null) is [_, ..] modules)
        {
            json.Object(
                "modules",
                () =>
                    Array.ForEach<SubsetTables>(
                        modules,
                        module =>
                            json.Object(
                                module.Group.Name,
                                () =>
                                {
                                    json.Table("signature", module.ModuleSignature);
                                    json.Table("weights", module.Weights);
                                }
                            )
                    )
            );
        }

        if (results.SurvivalSignature is { } survival)
        {
            json.Object(
                "survivalSignature",
                () =>
                {
                    json.Object(
                        "types",
                        () => Array.ForEach(results.Source.Types, type => json.Strings(type.Name, results.System.NamesOf(type.Members)))
                    );
                    json.Table("values", survival.Values);
                }
            );
        }
    }

    private static string Document<T>(List<T> items, Action<Utf8JsonWriter, T> write)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes, new JsonWriterOptions { Indented = true, NewLine = "\n" }))
        {
            if (items.Count != 1)
            {
                json.WriteStartArray();
            }

            items.ForEach(item => json.Object(null, () => write(json, item)));
            if (items.Count != 1)
            {
                json.WriteEndArray();
            }
        }

        return Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length) + "\n";
    }

    private static void Object(this Utf8JsonWriter json, string? key, Action write)
    {
        if (key is not null)
        {
            json.WritePropertyName(key);
        }

        json.WriteStartObject();
        write();
        json.WriteEndObject();
    }

    private static void Table(this Utf8JsonWriter json, string key, IReadOnlyList<Rational>? table) =>
        json.Strings(key, table is null ? null : Arrays.Of(table.Count, i => Fractions.Text(table[i])));

    private static void Strings(this Utf8JsonWriter json, string key, IEnumerable<string>? values)
    {
        if (values is not null)
        {
            json.WriteStartArray(key);
            values.ToList().ForEach(json.WriteStringValue);
            json.WriteEndArray();
        }
    }
}
