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

    public static Diagnostic Create(Finding finding, SourceMap sourceMap)
    {
        DiagnosticDescriptor descriptor = Descriptors.Of(finding.Rule);
        if (finding.File is null)
        {
            bool fixable = finding.Replacement is not null && sourceMap.IsExact(finding.Place);
            ImmutableDictionary<string, string?> none = ImmutableDictionary<string, string?>.Empty;
            return Diagnostic.Create(
                descriptor,
                sourceMap.Locate(finding.Place),
                fixable ? none.Add(Replacement, finding.Replacement) : none,
                finding.Message
            );
        }

        // An error points into the model file. Anything less stands on the attribute, where #pragma can reach it.
        var position = new LinePosition(finding.Line - 1, finding.Column - 1);
        return finding.Severity == FindingSeverity.Error
            ? Diagnostic.Create(
                descriptor,
                Location.Create(finding.File, default, new LinePositionSpan(position, position)),
                finding.Message
            )
            : Diagnostic.Create(
                descriptor,
                sourceMap.Locate(sourceMap.ModelFile ?? SourceReference.WholeSystem),
                $"{Finding.Position(ModelReader.FileName(finding.File), finding.Line, finding.Column)}: {finding.Message}"
            );
    }
}
