using SubsigGen.Core.Definitions;

namespace SubsigGen.Core;

/// <summary>One component of a checked system.</summary>
public sealed record SystemComponent
{
    internal SystemComponent(string name) => Name = name;

    /// <summary>Its name. Numbered components are named "1", "2", ….</summary>
    public string Name { get; }

    /// <summary>What its model says about it or its failure; empty if nothing.</summary>
    public string Label { get; internal init; } = "";

    /// <summary>Each of its own failure modes in words; empty if it has no law.</summary>
    public IReadOnlyList<string> Laws => [.. Modes.Select(LawText.Of)];

    internal EquatableArray<CauseMode> Modes { get; init; }

    /// <summary>The probability that a model file gives for the end of the mission.</summary>
    internal double? FileProbability { get; init; }

    /// <summary>Other spellings under which the code knows it.</summary>
    internal EquatableArray<string> Aliases { get; init; }
}
