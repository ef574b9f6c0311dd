using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Analysis.Missions;

/// <summary>A lifetime whose cumulative hazard is a share of (age / scale)^shape.</summary>
internal sealed class WeibullCurve(WeibullLaw law, double share) : ModeCurve
{
    // Below this shape, a part of the failures that matters comes at ages too small for a double.
    private const double LeastShape = 0.05;

    // Above this one, the rounding of an age is magnified past the accuracy that is promised.
    private const double GreatestShape = 1000;

    // From this shape on, the failures crowd into a span that is short beside the scale.
    private const double SteepShape = 3;

    private static readonly double[] LandmarkHazards = [1e-13, 1e-3, 1, 36];

    public override IEnumerable<double> Breakpoints => [law.Location];

    public override IEnumerable<double> Landmarks => law.Shape >= SteepShape && share > 0 ? LandmarkHazards.Select(TimeOfHazard) : [];

    public override double FailureRate => 1 / law.Scale;

    public override double Horizon => share > 0 ? TimeOfHazard(CertainHazard) : 0;

    public static string ShapeRange => $"from {LawText.Number(LeastShape)} to {LawText.Number(GreatestShape)}";

    public static bool CanIntegrate(double shape) => shape is >= LeastShape and <= GreatestShape;

    public override CauseState At(double start, double offset)
    {
        double age = start - law.Location + offset;
        if (age <= 0 || share == 0)
        {
            return CauseState.Working;
        }

        double hazard = share * PortableMath.Exp(law.Shape * (PortableMath.Log(age) - PortableMath.Log(law.Scale)));
        CauseState state = CauseState.Surviving(hazard);
        return state.Up == 0 ? state : state with { Failing = law.Shape * hazard * state.Up / age };
    }

    private double TimeOfHazard(double hazard) => law.Location + law.Scale * PortableMath.Exp(PortableMath.Log(hazard / share) / law.Shape);
}
