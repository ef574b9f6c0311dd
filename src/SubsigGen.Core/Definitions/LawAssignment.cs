namespace SubsigGen.Core.Definitions;

/// <summary>A failure mode that an attribute or a caller gives to several components or blocks. Its numbers are unchecked.</summary>
internal abstract record LawAssignment(NameList Members)
{
    /// <summary>The share of the hazard that belongs to one cause which fails all the members.</summary>
    public double Beta { get; init; }

    public SourceReference Place => Members.Place;
}

internal sealed record RateAssignment(double Rate, NameList Members) : LawAssignment(Members)
{
    public double? RepairTime { get; init; }

    public double? TestInterval { get; init; }

    public double? FirstTest { get; init; }
}

internal sealed record WeibullAssignment(double Scale, double Shape, NameList Members) : LawAssignment(Members);

internal sealed record ProbabilityAssignment(double Probability, NameList Members) : LawAssignment(Members);

/// <summary>The request for a mission of so many hours.</summary>
internal sealed record MissionTime(double Hours, SourceReference Place);
