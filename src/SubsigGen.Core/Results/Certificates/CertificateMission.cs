using SubsigGen.Core.Definitions;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core.Results.Certificates;

/// <summary>The causes and laws of a mission, in a certificate.</summary>
internal static class CertificateMission
{
    /// <summary>Null unless every component has a law, and the mission ends.</summary>
    public static string? Write(CheckedSystem system, WorkBudget work)
    {
        double hours = system.Mission?.Hours ?? system.Definition.ModelHours ?? double.PositiveInfinity;
        if (double.IsInfinity(hours) || !system.FailureModel.IsComplete)
        {
            return null;
        }

        Cause[] causes;
        try
        {
            causes = system.FailureModel.Causes();
        }
        catch (LimitExceededException)
        {
            // A common-cause group that is too large to list gives no probability either, so there is nothing to verify.
            return null;
        }

        work.Charge(CostModel.DoubleLiteral * causes.Sum(cause => cause.Modes.Count));
        return Json.Object(("hours", Json.Number(hours)), ("causes", Json.Rows(causes.Select(Cause))));
    }

    private static string Cause(Cause cause) =>
        Json.Object(
            ("name", Json.Text(cause.Name)),
            ("members", Json.Integers(cause.Members.Items)),
            ("modes", Json.Array(cause.Modes.Select(mode => Mode(mode.Law, mode.HazardShare, factor: 1))))
        );

    private static string Mode(FailureLaw failureLaw, double share, double factor)
    {
        // An infinite repair rate is left out, and so is a share or a factor of 1.
        string Law(string name, params (string Key, double Value)[] values)
        {
            (string Key, double Value)[] shares = [("share", share), ("factor", factor)];
            IEnumerable<(string Key, double Value)> given = values
                .Where(pair => !double.IsInfinity(pair.Value))
                .Concat(shares.Where(pair => pair.Value != 1));
            string numbers = Json.Object([.. given.Select(pair => (pair.Key, Json.Number(pair.Value)))]);
            return Json.Object(("law", Json.Text(name)), ("values", numbers));
        }

        return failureLaw switch
        {
            ConstantLaw law => Law("constant", ("probability", law.Probability)),
            ExpressionLaw { ProbabilityAtEnd: double end } => Law("expression", ("probability", end)),
            ExponentialLaw law => Law("exponential", ("rate", law.Rate)),
            WeibullLaw law => Law("weibull", ("scale", law.Scale), ("shape", law.Shape), ("location", law.Location)),
            RepairedLaw law => Law("repaired", ("rate", law.Rate), ("repairRate", law.RepairRate), ("probability", law.InitialProbability)),
            TestedLaw { Details: null } law => Law(
                "tested",
                ("rate", law.Rate),
                ("interval", law.Interval),
                ("firstTest", law.FirstTest),
                ("repairRate", law.RepairRate)
            ),
            ScaledLaw law => Mode(law.Total, share: 1, factor * law.Factor),
            TestedLaw or ExpressionLaw => Law("other"),
            _ => throw new ArgumentOutOfRangeException(nameof(failureLaw)),
        };
    }
}
