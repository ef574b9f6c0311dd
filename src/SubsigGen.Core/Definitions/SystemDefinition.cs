namespace SubsigGen.Core.Definitions;

/// <summary>Everything that a user said about one system, unchecked. It is immutable and compared by value.</summary>
internal sealed record SystemDefinition(EquatableArray<Description> Descriptions)
{
    public MentionList? Components { get; init; }

    public MentionList? Terminals { get; init; }

    public EquatableArray<EnumMember> EnumMembers { get; init; }

    public EquatableArray<NamedSet> NamedSets { get; init; }

    /// <summary>Where all subsignatures were asked for, if they were.</summary>
    public Place? AllSubsignatures { get; init; }

    public EquatableArray<Requirement> Requirements { get; init; }

    /// <summary>What the reader of the definition has already found.</summary>
    public EquatableArray<Finding> Findings { get; init; }

    public static SystemDefinition Of(params Description[] descriptions) => new(descriptions);
}

internal enum SetRole
{
    Subset,
    Module,
    Type,
}

internal sealed record NamedSet(SetRole Role, string Name, MentionList List);

internal abstract record Requirement(Place Place);

internal sealed record FaultToleranceRequirement(int Failures, Place Place) : Requirement(Place);

internal sealed record ShareRequirement(double Bound, MentionList List) : Requirement(List.Place);

/// <summary>The other system is given by its definition, or by the state counts that were compiled into it, or is no system.</summary>
internal sealed record DominanceRequirement(string OtherName, SystemDefinition? Other, string? OtherStateCounts, Place Place)
    : Requirement(Place);
