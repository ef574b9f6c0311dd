using SubsigGen;

namespace Shutdown;

/// <summary>Closes the inlet on high pressure: 2oo3 sensors, 1oo2 logic solvers, and two trains of a solenoid and a valve.</summary>
[MinimalPathSet("pt1", "pt2", "logicA", "solenoidA", "valveA")]
[MinimalPathSet("pt1", "pt2", "logicA", "solenoidB", "valveB")]
[MinimalPathSet("pt1", "pt2", "logicB", "solenoidA", "valveA")]
[MinimalPathSet("pt1", "pt2", "logicB", "solenoidB", "valveB")]
[MinimalPathSet("pt1", "pt3", "logicA", "solenoidA", "valveA")]
[MinimalPathSet("pt1", "pt3", "logicA", "solenoidB", "valveB")]
[MinimalPathSet("pt1", "pt3", "logicB", "solenoidA", "valveA")]
[MinimalPathSet("pt1", "pt3", "logicB", "solenoidB", "valveB")]
[MinimalPathSet("pt2", "pt3", "logicA", "solenoidA", "valveA")]
[MinimalPathSet("pt2", "pt3", "logicA", "solenoidB", "valveB")]
[MinimalPathSet("pt2", "pt3", "logicB", "solenoidA", "valveA")]
[MinimalPathSet("pt2", "pt3", "logicB", "solenoidB", "valveB")]
[ModularSet("Sensors", "pt1", "pt2", "pt3")]
[ModularSet("Logic", "logicA", "logicB")]
[ModularSet("Valves", "solenoidA", "valveA", "solenoidB", "valveB")]
[RequireFaultTolerance(1)]
[RequireShareAtMost(0.2, "logicA", "logicB")]
[RequireAtLeastAsReliableAs(typeof(SingleChannel))]
internal static partial class ShutdownFunction
{
    /// <summary>The code that ships. Put a ! anywhere in it, or change the 2 to a 1, and the build fails.</summary>
    [StructureFunction]
    public static bool CanShutDown(
        bool pt1,
        bool pt2,
        bool pt3,
        bool logicA,
        bool logicB,
        bool solenoidA,
        bool valveA,
        bool solenoidB,
        bool valveB
    )
    {
        if (Votes(pt1, pt2, pt3) < 2)
        {
            return false;
        }

        bool canClose = (solenoidA && valveA) || (solenoidB && valveB);
        return (logicA || logicB) && canClose;
    }

    private static int Votes(bool a, bool b, bool c) => (a ? 1 : 0) + (b ? 1 : 0) + (c ? 1 : 0);
}

/// <summary>The design that this one replaces.</summary>
[MinimalPathSet("pt", "barrier", "relay", "solenoid", "valve")]
internal static partial class SingleChannel;
