using System.Diagnostics;

namespace SubsigGen;

/// <summary>
/// A named part of the system, which is no component. In a path set, a cut set or another block, its name stands for its
/// state. In a subset, a type, a law or a requirement, it stands for its components.
/// </summary>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, AllowMultiple = true, Inherited = false)]
public sealed class BlockAttribute : Attribute
{
    /// <summary>A block that works while at least k of its members work.</summary>
    /// <param name="name">The name of the block.</param>
    /// <param name="k">How many members must work.</param>
    /// <param name="members">Components, or the names of other blocks.</param>
    public BlockAttribute(string name, int k, params object[] members)
    {
        Name = name;
        K = k;
        Members = members;
    }

    /// <summary>A copy of another system, with its laws. Its component Pump is named Name.Pump here.</summary>
    /// <param name="name">The name of the block.</param>
    /// <param name="copyOf">A system of this project.</param>
    public BlockAttribute(string name, Type copyOf)
    {
        Name = name;
        Members = [];
        CopyOf = copyOf;
    }

    /// <summary>The name of the block.</summary>
    public string Name { get; }

    /// <summary>How many members must work; 0 for a copy.</summary>
    public int K { get; }

    /// <summary>Components, or the names of other blocks; empty for a copy.</summary>
    public IReadOnlyList<object> Members { get; }

    /// <summary>The system that the block is a copy of, if it is one.</summary>
    public Type? CopyOf { get; }
}
