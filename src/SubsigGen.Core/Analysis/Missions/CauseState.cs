namespace SubsigGen.Core.Analysis.Missions;

/// <summary>A cause at one instant. Both probabilities are kept, since neither can be had from the other when that is near 1.</summary>
/// <param name="Up">The probability that it has not occurred.</param>
/// <param name="Down">The probability that it has.</param>
/// <param name="Failing">How often it occurs, per hour: its unconditional failure intensity.</param>
/// <param name="Restoring">How often it is repaired, per hour.</param>
internal readonly record struct CauseState(double Up, double Down, double Failing = 0, double Restoring = 0)
{
    public static CauseState Working => new(1, 0);

    /// <summary>After this cumulative hazard, without repair.</summary>
    public static CauseState Surviving(double hazard)
    {
        if (hazard < 1)
        {
            double down = PortableMath.OneLessExp(hazard);
            return new CauseState(1 - down, down);
        }

        double up = PortableMath.Exp(-hazard);
        return new CauseState(up, 1 - up);
    }

    /// <summary>The state of a cause that occurs when this or another, independent one does.</summary>
    public CauseState Or(CauseState other) =>
        new(Up * other.Up, Down + Up * other.Down, Failing * other.Up + other.Failing * Up, Restoring * other.Up + other.Restoring * Up);
}
