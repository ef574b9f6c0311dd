using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using SubsigGen.Core;
using SubsigGen.Core.Formats;
using SubsigGen.Generator.Parsing;

namespace SubsigGen.Generator.Diagnostics;

/// <summary>The edge at which a finding becomes a diagnostic.</summary>
internal static class FindingDiagnostic
{
    /// <summary>The property that tells a code fix what to write at the location; empty to remove what is there.</summary>
    public const string Replacement = "Replacement";

    public static Diagnostic Create(Finding finding, SourceMap sourceMap) =>
        finding.Place is FilePosition position ? InModelFile(finding, position, sourceMap) : InCode(finding, sourceMap);

    private static Diagnostic InCode(Finding finding, SourceMap sourceMap)
    {
        ImmutableDictionary<string, string?> properties = ImmutableDictionary<string, string?>.Empty;
        if (finding.Replacement is not null && sourceMap.IsExact(finding.Place))
        {
            properties = properties.Add(Replacement, finding.Replacement);
        }

        return Diagnostic.Create(
            Descriptors.Of(finding.Rule),
            sourceMap.Locate(finding.Place),
            properties,
            MessagePool.Share(finding.Message)
        );
    }

    /// <summary>An error points into the model file. Anything less stands on the attribute, where #pragma can reach it.</summary>
    private static Diagnostic InModelFile(Finding finding, FilePosition position, SourceMap sourceMap)
    {
        DiagnosticDescriptor descriptor = Descriptors.Of(finding.Rule);
        if (finding.Severity == FindingSeverity.Error)
        {
            var start = new LinePosition(position.Line - 1, position.Column - 1);
            var location = Location.Create(position.File, default, new LinePositionSpan(start, start));
            return Diagnostic.Create(descriptor, location, MessagePool.Share(finding.Message));
        }

        Location attribute = sourceMap.Locate(sourceMap.ModelFile ?? SourceReference.WholeSystem);
        FilePosition shortPosition = position with { File = ModelReader.FileName(position.File) };
        return Diagnostic.Create(descriptor, attribute, $"{shortPosition}: {finding.Message}");
    }
}
