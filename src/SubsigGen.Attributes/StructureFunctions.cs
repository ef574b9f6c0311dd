using System.Diagnostics;

namespace SubsigGen;

/// <summary>The body of this method or property is the system. Each <see cref="bool"/> input is a component, true when it works.</summary>
[Conditional(Marker.Never)]
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Property, Inherited = false)]
public sealed class StructureFunctionAttribute : Attribute;

/// <summary>
/// True means failed for this input or result. On the structure function itself, it holds for the result and for every input.
/// </summary>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Inputs | AttributeTargets.Method | AttributeTargets.ReturnValue, Inherited = false)]
public sealed class TrueMeansFailedAttribute : Attribute;

/// <summary>This input of a structure function is no component. The analysis takes a constant for it.</summary>
/// <param name="value">The constant.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Inputs, Inherited = false)]
public sealed class AssumeAttribute(object value) : Attribute
{
    /// <summary>The constant.</summary>
    public object Value { get; } = value;
}
