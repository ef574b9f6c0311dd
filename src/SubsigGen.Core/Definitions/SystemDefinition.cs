namespace SubsigGen.Core.Definitions;

/// <summary>Everything that a user said about one system, unchecked. It is immutable and compared by value.</summary>
internal sealed record SystemDefinition(EquatableArray<Description> Descriptions)
{
    public NameList? Components { get; init; }

    public NameList? Terminals { get; init; }

    public EquatableArray<EnumMember> EnumMembers { get; init; }

    public EquatableArray<Block> Blocks { get; init; }

    public EquatableArray<NamedSet> NamedSets { get; init; }

    /// <summary>Where all subsignatures were asked for, if they were.</summary>
    public SourceReference? AllSubsignatures { get; init; }

    /// <summary>The labels and laws that model files give, at most once for each component.</summary>
    public EquatableArray<ComponentData> ComponentData { get; init; }

    /// <summary>The common-cause groups of model files that have a member in this system.</summary>
    public EquatableArray<CommonCauseGroup> CommonCauseGroups { get; init; }

    public FingerprintCoverage FingerprintCoverage { get; init; }

    /// <summary>The mission time at which model files have been read, if there are any.</summary>
    public double? ModelHours { get; init; }

    public EquatableArray<LawAssignment> Laws { get; init; }

    public MissionTime? MissionTime { get; init; }

    public EquatableArray<Requirement> Requirements { get; init; }

    /// <summary>What the reader of the definition has already found.</summary>
    public EquatableArray<Finding> Findings { get; init; }

    public static SystemDefinition Of(params Description[] descriptions) => new(descriptions);
}

/// <summary>
/// What the fingerprint of a system covers beside its structure. Users store fingerprints, so an Open-PSA model keeps
/// the one of release 1.0.0. The fingerprint of a mission always covers every law.
/// </summary>
internal enum FingerprintCoverage
{
    Laws,

    /// <summary>The probability of each basic event of an Open-PSA model at the mission time.</summary>
    Probabilities,

    /// <summary>An Open-PSA model whose events depend on common-cause groups, or on units other than hours.</summary>
    StructureOnly,
}

internal enum SetRole
{
    Subset,
    Module,
    Type,
}

internal sealed record NamedSet(SetRole Role, string Name, NameList List);
