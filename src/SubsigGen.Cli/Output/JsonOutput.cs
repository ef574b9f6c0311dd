using System.Text;
using System.Text.Json;
using Rationals;
using SubsigGen.Core;

namespace SubsigGen.Cli.Output;

/// <summary>The JSON forms. Keys are a promise: add, never rename. One system is an object, and several are an array.</summary>
internal static class JsonOutput
{
    /// <summary>The valid systems. Several stay an array even if only one of them is valid.</summary>
    public static string Systems(List<ModelAnalysis> all, bool withCertificates)
    {
        void Write(Utf8JsonWriter json, ModelAnalysis analysis)
        {
            json.WriteString("name", analysis.Model.Name);
            WriteItems(json, analysis.Results!.Figures);
            if (withCertificates && analysis.Results.Certificate is { } certificate)
            {
                json.WritePropertyName("certificate");
                json.WriteRawValue(certificate, skipInputValidation: true);
            }
        }

        return Document(all.Where(analysis => analysis.Results is not null), isArray: all.Count != 1, Write);
    }

    public static string Checks(List<ModelAnalysis> all) => Document(all, isArray: all.Count != 1, WriteCheck);

    public static string Comparison(ModelAnalysis first, ModelAnalysis second, SignatureComparison comparison)
    {
        static string Fraction(Rational value) => value.Denominator.IsOne ? $"{value.Numerator}" : $"{value.Numerator}/{value.Denominator}";
        void Write(Utf8JsonWriter json, SignatureComparison result)
        {
            json.WriteString("first", first.Model.Name);
            json.WriteString("second", second.Model.Name);
            json.WriteNumber("componentCount", result.ComponentCount);
            WriteStrings(json, "firstTailSignature", result.FirstTail.Select(Fraction));
            WriteStrings(json, "secondTailSignature", result.SecondTail.Select(Fraction));
            WriteVerdict(json, "stochastic", result.Stochastic);
            WriteVerdict(json, "hazardRate", result.HazardRate);
            WriteVerdict(json, "likelihoodRatio", result.LikelihoodRatio);
        }

        return Document([comparison], isArray: false, Write);
    }

    private static void WriteItems(Utf8JsonWriter json, ResultGroup group)
    {
        foreach (ResultItem item in group.Items)
        {
            json.WritePropertyName(item.Key);
            if (item is ResultGroup inner)
            {
                json.WriteStartObject();
                WriteItems(json, inner);
                json.WriteEndObject();
            }
            else
            {
                WriteFigure(json, (ResultFigure)item);
            }
        }
    }

    private static void WriteFigure(Utf8JsonWriter json, ResultFigure figure)
    {
        if (figure.Axis != FigureAxis.None)
        {
            json.WriteStartArray();
            foreach (ResultEntry entry in figure.Entries)
            {
                WriteEntry(json, figure.Kind, entry);
            }

            json.WriteEndArray();
        }
        else if (figure.Entries.Count == 0)
        {
            json.WriteNullValue();
        }
        else
        {
            WriteEntry(json, figure.Kind, figure.Entries[0]);
        }
    }

    /// <summary>Fractions are text, since they are exact, and so is infinity, which JSON lacks.</summary>
    private static void WriteEntry(Utf8JsonWriter json, FigureKind kind, ResultEntry entry)
    {
        if (kind is FigureKind.Count or FigureKind.Number && double.IsFinite(entry.Value))
        {
            json.WriteNumberValue(entry.Value);
        }
        else
        {
            json.WriteStringValue(entry.Text);
        }
    }

    private static void WriteCheck(Utf8JsonWriter json, ModelAnalysis analysis)
    {
        json.WriteString("name", analysis.Model.Name);
        json.WriteBoolean("valid", analysis.Results is not null);
        json.WriteStartArray("findings");
        foreach (Finding finding in analysis.Findings)
        {
            json.WriteStartObject();
            json.WriteString("id", finding.Id);
            json.WriteString("severity", finding.Severity.ToString().ToLowerInvariant());
            json.WriteString("position", analysis.Model.PositionOf(finding));
            json.WriteString("message", finding.Message);
            if (finding.Witness is not null)
            {
                WriteStrings(json, "working", finding.Witness);
            }

            if (finding.Repaired is not null)
            {
                json.WriteString("repaired", finding.Repaired);
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteVerdict(Utf8JsonWriter json, string key, OrderVerdict verdict)
    {
        json.WriteStartObject(key);
        json.WriteString("winner", verdict.Winner.ToString().ToLowerInvariant());
        json.WriteStartArray("crossings");
        foreach (int crossing in verdict.Crossings)
        {
            json.WriteNumberValue(crossing);
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteStrings(Utf8JsonWriter json, string key, IEnumerable<string> values)
    {
        json.WriteStartArray(key);
        foreach (string value in values)
        {
            json.WriteStringValue(value);
        }

        json.WriteEndArray();
    }

    private static string Document<T>(IEnumerable<T> items, bool isArray, Action<Utf8JsonWriter, T> writeProperties)
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes, new JsonWriterOptions { Indented = true, NewLine = "\n" }))
        {
            if (isArray)
            {
                json.WriteStartArray();
            }

            foreach (T item in items)
            {
                json.WriteStartObject();
                writeProperties(json, item);
                json.WriteEndObject();
            }

            if (isArray)
            {
                json.WriteEndArray();
            }
        }

        return Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length) + "\n";
    }
}
