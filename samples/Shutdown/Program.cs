using Shutdown;

Console.WriteLine($"Survives any {ShutdownFunction.FaultTolerance} failure. Which group defeats it, and at which of its own failures:");
Show("Sensors", ShutdownFunction.Subsignatures.Sensors);
Show("Logic", ShutdownFunction.Subsignatures.Logic);
Show("Valves", ShutdownFunction.Subsignatures.Valves);
Console.WriteLine(
    $"Chance of failure at 1e-3 a component: {ShutdownFunction.Unreliability(1e-3):0.00e0}, against {SingleChannel.Unreliability(1e-3):0.00e0} for one channel"
);

static void Show(string group, ReadOnlySpan<double> subsignature)
{
    double[] chances = subsignature.ToArray();
    Console.WriteLine($"  {group, -8} {chances.Sum():0.000} = {string.Join(" + ", chances.Select(chance => $"{chance:0.000}"))}");
}
