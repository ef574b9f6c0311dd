using Shutdown;

Console.WriteLine($"Average unavailability over ten years: {ShutdownFunction.Mission.AverageUnavailability:0.00e0}. The largest causes:");
double[] causes = ShutdownFunction.Mission.Causes.ToArray();
foreach ((double share, string name) in causes.Zip(ShutdownFunction.Mission.CauseNames).OrderDescending().Take(3))
{
    Console.WriteLine($"  {share:0.000} {name}");
}

Console.WriteLine(
    $"Survives any {ShutdownFunction.FaultTolerance} failure. With like components, which group defeats it, and at which failure:"
);
Show("Sensors", ShutdownFunction.Subsignatures.Sensors);
Show("Logic", ShutdownFunction.Subsignatures.Logic);
Show("Valves", ShutdownFunction.Subsignatures.Valves);
Console.WriteLine($"Failure probability at 1e-3 a component: {ShutdownFunction.Unreliability(1e-3):0.00e0}");
Console.WriteLine($"The same for the single channel that it replaces: {SingleChannel.Unreliability(1e-3):0.00e0}");

static void Show(string group, ReadOnlySpan<double> subsignature)
{
    double[] entries = subsignature.ToArray();
    Console.WriteLine($"  {group.PadRight(8)} {entries.Sum():0.000} = {string.Join(" + ", entries.Select(entry => $"{entry:0.000}"))}");
}
