namespace SubsigGen.Core;

/// <summary>The kinds of finding. Each value is the number of its diagnostic, and never changes.</summary>
internal enum Rule
{
    NotMonotone = 1,
    AlwaysWorks = 2,
    NeverWorks = 3,
    Redundant = 4,
    Irrelevant = 5,
    BadComponent = 6,
    NotExtensible = 7,
    Disagreement = 8,
    BadList = 9,
    NotModular = 10,
    RequirementNotMet = 11,
    PastLimit = 12,
    BadModelFile = 13,
    NotAnalysable = 14,
    MemberClash = 15,
    InternalFailure = 16,
    LikelyTypo = 17,
    SinglePointOfFailure = 18,
    EvaluatorOmitted = 19,
    NoProbability = 20,
    PassedOver = 21,
    Unspecified = 22,
    GuessedEncoding = 23,
    DependsOnGeneratedCode = 24,
    SpeaksOfFailure = 25,
    CapturedName = 26,
    HiddenName = 27,
    DefinitionChanged = 28,
    BadLaw = 29,
    BadBlock = 30,
    CountsAsComponent = 31,
    ProbabilityOnly = 32,
}

internal static class Rules
{
    public static string Id(this Rule rule) => "SSG" + Prose.Digits((int)rule).PadLeft(3, '0');

    public static FindingSeverity Severity(this Rule rule) =>
        rule switch
        {
            Rule.Redundant
            or Rule.Irrelevant
            or Rule.LikelyTypo
            or Rule.EvaluatorOmitted
            or Rule.NoProbability
            or Rule.GuessedEncoding
            or Rule.SpeaksOfFailure
            or Rule.HiddenName
            or Rule.ProbabilityOnly => FindingSeverity.Warning,
            Rule.SinglePointOfFailure or Rule.PassedOver or Rule.Unspecified or Rule.CountsAsComponent => FindingSeverity.Info,
            _ => FindingSeverity.Error,
        };
}
