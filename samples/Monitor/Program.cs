using SubsigGen;

// The probability that each healthy part fails in the next shift, and the changes of health that the plant reports.
ReadOnlySpan<double> failureProbabilities = [1e-3, 2e-2, 5e-4, 1e-4, 1e-4, 2e-3];
ReadOnlySpan<(Part Part, bool Healthy)> reports =
[
    (Part.Diesel, false),
    (Part.UpsA, false),
    (Part.Grid, false),
    (Part.Grid, true),
    (Part.Diesel, true),
];

// All the memory that the loop needs. The evaluators allocate none.
Span<bool> healthy = stackalloc bool[PowerSupply.ComponentCount];
Span<double> q = stackalloc double[PowerSupply.ComponentCount],
    p = stackalloc double[PowerSupply.ComponentCount],
    importance = stackalloc double[PowerSupply.ComponentCount];
healthy.Fill(true);
foreach ((Part part, bool isHealthy) in reports)
{
    healthy[(int)part] = isHealthy;
    for (int i = 0; i < q.Length; i++)
    {
        q[i] = healthy[i] ? failureProbabilities[i] : 1;
        p[i] = 1 - q[i];
    }

    // A repair lowers the risk by the part's Birnbaum importance times the reliability that it regains.
    PowerSupply.Birnbaum(p, importance);
    string first = "nothing";
    double best = 0;
    for (int i = 0; i < q.Length; i++)
    {
        double gain = importance[i] * (q[i] - failureProbabilities[i]);
        if (gain > best)
        {
            first = PowerSupply.ComponentNames[i];
            best = gain;
        }
    }

    string state = PowerSupply.IsOperational(healthy) ? $"survives {PowerSupply.RemainingFaultTolerance(healthy)} more" : "DOWN";
    string change = $"{part.ToString().PadRight(6)} {(isHealthy ? "back" : "lost")}";
    Console.WriteLine($"{change}: {state.PadRight(15)} risk {PowerSupply.Unreliability(q):0.00e0}, repair {first} first");
}

internal enum Part
{
    Grid,
    Diesel,
    Tie,
    UpsA,
    UpsB,
    Bypass,
}

/// <summary>Two sources, two buses with a tie between them, and three ways from a bus to the load.</summary>
[Link(Part.Grid, "source", "bus A")]
[Link(Part.Diesel, "source", "bus B")]
[Link(Part.Tie, "bus A", "bus B")]
[Link(Part.UpsA, "bus A", "load", Directed = true)]
[Link(Part.UpsB, "bus B", "load", Directed = true)]
[Link(Part.Bypass, "bus A", "load", Directed = true)]
[Terminals("source", "load")]
[RequireFaultTolerance(1)]
internal static partial class PowerSupply;
