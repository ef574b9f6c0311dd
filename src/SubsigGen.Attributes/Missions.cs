using System.Diagnostics;

namespace SubsigGen;

/// <summary>A failure mode with a constant rate. Unless a property says otherwise, it is never repaired.</summary>
/// <param name="perHour">The failure rate.</param>
/// <param name="components">The components or blocks that have this law, each on its own.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, AllowMultiple = true, Inherited = false)]
public sealed class FailureRateAttribute(double perHour, params object[] components) : Attribute
{
    /// <summary>The failure rate.</summary>
    public double PerHour { get; } = perHour;

    /// <summary>The components or blocks that have this law, each on its own.</summary>
    public IReadOnlyList<object> Components { get; } = components;

    /// <summary>
    /// The mean time of a repair, in hours. It starts at once, or at the next test if there is a <see cref="TestInterval"/>.
    /// </summary>
    public double RepairTime { get; set; }

    /// <summary>The hours between proof tests. A failure stays until the next test.</summary>
    public double TestInterval { get; set; }

    /// <summary>The hour of the first proof test. The default is one interval.</summary>
    public double FirstTest { get; set; }

    /// <summary>The share of the hazard that belongs to one common cause, which fails all these components together.</summary>
    public double Beta { get; set; }
}

/// <summary>A failure mode that is survived for t hours with the probability exp(−(t / scale)^shape).</summary>
/// <param name="scale">The characteristic life, in hours.</param>
/// <param name="shape">Above 1 for wear, and below 1 for early failures.</param>
/// <param name="components">The components or blocks that have this law, each on its own.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, AllowMultiple = true, Inherited = false)]
public sealed class WeibullLifetimeAttribute(double scale, double shape, params object[] components) : Attribute
{
    /// <summary>The characteristic life, in hours.</summary>
    public double Scale { get; } = scale;

    /// <summary>Above 1 for wear, and below 1 for early failures.</summary>
    public double Shape { get; } = shape;

    /// <summary>The components or blocks that have this law, each on its own.</summary>
    public IReadOnlyList<object> Components { get; } = components;

    /// <summary>The share of the hazard that belongs to one common cause, which fails all these components together.</summary>
    public double Beta { get; set; }
}

/// <summary>A failure mode that is there from the start or never, such as a failure on demand.</summary>
/// <param name="probability">From 0 to 1. It is 0 for a component that cannot fail.</param>
/// <param name="components">The components or blocks that have this law, each on its own.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, AllowMultiple = true, Inherited = false)]
public sealed class FailureProbabilityAttribute(double probability, params object[] components) : Attribute
{
    /// <summary>From 0 to 1. It is 0 for a component that cannot fail.</summary>
    public double Probability { get; } = probability;

    /// <summary>The components or blocks that have this law, each on its own.</summary>
    public IReadOnlyList<object> Components { get; } = components;
}

/// <summary>Asks for the Mission tables. Every component then needs a failure law.</summary>
/// <param name="hours">The length of the mission. It may be infinite where nothing is repaired.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, Inherited = false)]
public sealed class MissionTimeAttribute(double hours) : Attribute
{
    /// <summary>The length of the mission. It may be infinite where nothing is repaired.</summary>
    public double Hours { get; } = hours;
}

/// <summary>The build fails unless the probability that the system is failed at the end of the mission is within the limit.</summary>
/// <param name="limit">A probability.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, Inherited = false)]
public sealed class RequireFailureProbabilityAtMostAttribute(double limit) : Attribute
{
    /// <summary>A probability.</summary>
    public double Limit { get; } = limit;
}

/// <summary>
/// The build fails unless the mean over the mission of the probability that the system is failed (PFDavg) is within the limit.
/// </summary>
/// <param name="limit">A probability.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, Inherited = false)]
public sealed class RequireAverageUnavailabilityAtMostAttribute(double limit) : Attribute
{
    /// <summary>A probability.</summary>
    public double Limit { get; } = limit;
}

/// <summary>The build fails unless the expected number of system failures for each hour of the mission (PFH) is within the limit.</summary>
/// <param name="perHour">A frequency.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, Inherited = false)]
public sealed class RequireFailureFrequencyAtMostAttribute(double perHour) : Attribute
{
    /// <summary>A frequency.</summary>
    public double PerHour { get; } = perHour;
}
