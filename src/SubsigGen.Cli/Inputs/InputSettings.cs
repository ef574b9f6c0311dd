using System.Text;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;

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

    public string[] Symbols { get; init; } = [];

    public Subset[] NamedSubsets { get; init; } = [];

    public Core.Definitions.NamedSet[] Subsets { get; } = [];
}

internal sealed record Subset(string Name, IReadOnlyList<string> Members);
