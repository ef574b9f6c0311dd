using SubsigGen;

Console.WriteLine($"Probability of losing cooling within 720 hours: {Cooling.Unreliability(Cooling.FailureProbabilities):0.000e0}");
Console.WriteLine($"Which pump failure loses it: {string.Join(", ", Cooling.Exact.Subsignatures.Pumps)}");
for (int i = 0; i < Cooling.ComponentCount; i++)
{
    Console.WriteLine(
        $"  {Cooling.ComponentNames[i], -10} importance {Cooling.BarlowProschan[i]:0.000}, fails with probability {Cooling.FailureProbabilities[i]:0.00e0}"
    );
}

[ModelFile("cooling.xml", MissionTime = 720)]
[Subsignature("Pumps", "PumpA", "PumpB", "PumpC")]
[RequireFaultTolerance(1)]
internal static partial class Cooling;
