using System.Diagnostics;

namespace SubsigGen;

/// <summary>The build fails unless the system survives any so many failures.</summary>
/// <param name="failures">The number of failures.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, Inherited = false)]
public sealed class RequireFaultToleranceAttribute(int failures) : Attribute
{
    /// <summary>The number of failures.</summary>
    public int Failures { get; } = failures;
}

/// <summary>The build fails if the probability that one of these components causes the failure exceeds the bound.</summary>
/// <param name="bound">A probability, taken as typed: 0.3 is exactly 3/10.</param>
/// <param name="components">Numbers from 1, names or enum members.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, AllowMultiple = true, Inherited = false)]
public sealed class RequireShareAtMostAttribute(double bound, params object[] components) : Attribute
{
    /// <summary>A probability, taken as typed: 0.3 is exactly 3/10.</summary>
    public double Bound { get; } = bound;

    /// <summary>Numbers from 1, names or enum members.</summary>
    public IReadOnlyList<object> Components { get; } = components;
}

/// <summary>The build fails unless the signature dominates that of the other system stochastically. Their sizes may differ.</summary>
/// <param name="other">A system in this project or in a referenced one.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, AllowMultiple = true, Inherited = false)]
public sealed class RequireAtLeastAsReliableAsAttribute(Type other) : Attribute
{
    /// <summary>A system in this project or in a referenced one.</summary>
    public Type Other { get; } = other;
}
