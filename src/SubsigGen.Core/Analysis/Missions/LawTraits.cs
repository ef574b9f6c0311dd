using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Analysis.Missions;

/// <summary>What the kind of a law allows. These decide which figures a mission has.</summary>
internal static class LawTraits
{
    public static bool IsRepaired(FailureLaw law) => Unscaled(law) is TestedLaw or RepairedLaw { RepairRate: > 0 };

    /// <summary>Whether it is known at every time, and not only at the end.</summary>
    public static bool IsKnownThroughout(FailureLaw law) =>
        Unscaled(law) switch
        {
            ExpressionLaw => false,
            WeibullLaw weibull => WeibullCurve.CanIntegrate(weibull.Shape),
            _ => true,
        };

    /// <summary>Whether it fails a component at the very instant of a test, where a frequency has no meaning.</summary>
    public static bool FailsAtTests(FailureLaw law) =>
        Unscaled(law) is TestedLaw { Details: { FailureAtStart: > 0 } or { IsAvailable: false, Duration: > 0 } };

    /// <summary>Whether the component starts working and fails at most once. One that cannot fail counts too.</summary>
    public static bool IsLifetime(FailureLaw law) => law is ExponentialLaw or WeibullLaw or ConstantLaw { Probability: 0 };

    public static bool IsExpression(FailureLaw law) => Unscaled(law) is ExpressionLaw;

    private static FailureLaw Unscaled(FailureLaw law) => law is ScaledLaw scaled ? scaled.Total : law;
}
