using SubsigGen;

Console.WriteLine($"Probability of losing cooling within 720 hours: {Cooling.Unreliability(Cooling.FailureProbabilities):0.000e0}");
Console.WriteLine($"Which pump failure loses it: {string.Join(", ", Cooling.Exact.Subsignatures.Pumps)}");

// By the layout the pumps matter least. With the laws of the fault tree, they cause most of the failures.
for (int i = 0; i < Cooling.ComponentCount; i++)
{
    string name = Cooling.ComponentNames[i].PadRight(10);
    Console.WriteLine($"  {name} by its laws {Cooling.Mission.Causes[i]:0.000}, by the layout {Cooling.BarlowProschan[i]:0.000}");
}

[ModelFile("cooling.xml")]
[MissionTime(720)]
[Subsignature("Pumps", "PumpA", "PumpB", "PumpC")]
[RequireFaultTolerance(1)]
internal static partial class Cooling;
