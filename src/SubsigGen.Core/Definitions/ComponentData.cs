namespace SubsigGen.Core.Definitions;

/// <summary>What a model file says about one component. The reader has checked that each number is in its range.</summary>
internal sealed record ComponentData(NameReference Name)
{
    /// <summary>Words about the component or its failure; empty if there are none.</summary>
    public string Label { get; init; } = "";

    /// <summary>Independent failure modes, any of which fails it. A member of a common-cause group has the group's law instead.</summary>
    public EquatableArray<FailureLaw> Laws { get; init; }

    /// <summary>The value of its laws at the mission time, rounded once. Null leaves it to be computed from the laws.</summary>
    public double? FailureProbability { get; init; }
}

internal enum CommonCauseModel
{
    BetaFactor,
    MultipleGreekLetters,
    AlphaFactor,
    PhiFactor,
}

/// <summary>A common-cause group of Open-PSA. The reader has checked the number and the range of its factors.</summary>
/// <param name="Name">The name of the group.</param>
/// <param name="Model">What the factors mean.</param>
/// <param name="Members">All members of the group, also those that the system does not contain.</param>
/// <param name="Factors">β alone; or one factor for each level, from level 2 for the Greek letters and from level 1 for α and φ.</param>
/// <param name="Total">The law of one member, from all its causes together.</param>
internal sealed record CommonCauseGroup(
    string Name,
    CommonCauseModel Model,
    NameList Members,
    EquatableArray<double> Factors,
    FailureLaw Total
);
