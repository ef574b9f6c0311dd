using System.Text;
using SubsigGen.Core;

namespace SubsigGen.Cli.Inputs;

/// <summary>What the options say about reading files. Null is "not given".</summary>
internal sealed record InputSettings
{
    public string? Top { get; init; }

    public IReadOnlyList<string>? Terminals { get; init; }

    public double? MissionTime { get; init; }

    public FailingParts? Failing { get; init; }

    public Encoding? Encoding { get; init; }

    public string? Type { get; init; }

    /// <summary>Each is one value of --define, which may list several symbols.</summary>
    public string[] Symbols { get; init; } = [];

    public Subset[] NamedSubsets { get; init; } = [];
}

internal sealed record Subset(string Name, IReadOnlyList<string> Members);
