using SubsigGen;

namespace Shutdown;

/// <summary>Closes the inlet on high pressure: 2oo3 sensors, 1oo2 logic solvers, and two trains of a solenoid and a valve.</summary>
[Block("Sensors", 2, "pt1", "pt2", "pt3")]
[Block("Logic", 1, "logicA", "logicB")]
[Block("TrainA", 2, "solenoidA", "valveA")]
[Block("TrainB", 2, "solenoidB", "valveB")]
[Block("Valves", 1, "TrainA", "TrainB")]
[MinimalPathSet("Sensors", "Logic", "Valves")]
[ModularSet("Sensors", "Sensors")]
[ModularSet("Logic", "Logic")]
[ModularSet("Valves", "Valves")]
// The rates are made up. Some failures stay hidden until a proof test, and diagnostics find the others at once.
[FailureRate(3e-7, "Sensors", TestInterval = 8760, RepairTime = 8, Beta = 0.05)]
[FailureRate(1e-6, "Sensors", RepairTime = 8)]
[FailureRate(5e-7, "Logic", RepairTime = 8, Beta = 0.02)]
[FailureRate(6e-7, "solenoidA", "solenoidB", TestInterval = 8760, RepairTime = 24)]
[FailureRate(2e-6, "valveA", "valveB", TestInterval = 8760, RepairTime = 24, Beta = 0.1)]
[MissionTime(87600)]
[RequireAverageUnavailabilityAtMost(2e-3)]
[RequireFaultTolerance(1)]
[RequireShareAtMost(0.2, "Logic")]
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
