namespace SubsigGen.Core.Definitions;

internal abstract record Requirement(SourceReference Place);

internal sealed record FaultToleranceRequirement(int Failures, SourceReference Place) : Requirement(Place);

internal sealed record ShareRequirement(double Bound, NameList List) : Requirement(List.Place);

/// <summary>The other system is given by its definition, or by the state counts that were compiled into it, or is no system.</summary>
internal sealed record DominanceRequirement(string OtherName, SystemDefinition? Other, string? OtherStateCounts, SourceReference Place)
    : Requirement(Place);

/// <summary>An upper limit on one figure of the mission.</summary>
internal sealed record MissionRequirement(MissionMeasure Measure, double Limit, SourceReference Place) : Requirement(Place);
