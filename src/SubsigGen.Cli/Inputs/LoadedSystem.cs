using System.Text;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Cli.Inputs;

/// <summary>What the options say about reading files. Null is "not given".</summary>
internal sealed record InputSettings(
    string? Top,
    string[]? Terminals,
    double? MissionTime,
    Encoding? Encoding,
    string? Type,
    string[] Symbols,
    NamedSet[] Subsets
);

/// <summary>One system to analyse, and the findings about it so far.</summary>
/// <param name="name">The type, or the first file.</param>
/// <param name="files">The files that it was read from.</param>
/// <param name="definition">What they say.</param>
/// <param name="locate">The position of a place that is not in a model file.</param>
internal sealed class LoadedSystem(string name, string[] files, SystemDefinition definition, Func<SourceReference, string> locate)
{
    public string Name => name;

    public string[] Files => files;

    public SystemDefinition Definition => definition;

    public Findings Findings { get; } = new();

    public string Position(Finding finding) =>
        finding.File is null ? locate(finding.Place) : Finding.Position(finding.File, finding.Line, finding.Column);
}
