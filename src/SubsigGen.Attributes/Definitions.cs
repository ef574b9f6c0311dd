using System.Diagnostics;

namespace SubsigGen;

/// <summary>The system works when all components of some path set work.</summary>
/// <param name="components">Numbers from 1, names or enum members.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, AllowMultiple = true, Inherited = false)]
public sealed class MinimalPathSetAttribute(params object[] components) : Attribute
{
    /// <summary>Numbers from 1, names or enum members.</summary>
    public IReadOnlyList<object> Components { get; } = components;
}

/// <summary>The system fails when all components of some cut set have failed.</summary>
/// <param name="components">Numbers from 1, names or enum members.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, AllowMultiple = true, Inherited = false)]
public sealed class MinimalCutSetAttribute(params object[] components) : Attribute
{
    /// <summary>Numbers from 1, names or enum members.</summary>
    public IReadOnlyList<object> Components { get; } = components;
}

/// <summary>The system works while at least k of its n components work.</summary>
/// <param name="k">How many must work.</param>
/// <param name="n">How many there are.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, Inherited = false)]
public sealed class KOutOfNAttribute(int k, int n) : Attribute
{
    /// <summary>How many must work.</summary>
    public int K { get; } = k;

    /// <summary>How many there are.</summary>
    public int N { get; } = n;
}

/// <summary>One link of a network: a component that joins two junctions, which never fail.</summary>
/// <param name="component">A number from 1, a name or an enum member.</param>
/// <param name="from">One junction.</param>
/// <param name="to">The other junction.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, AllowMultiple = true, Inherited = false)]
public sealed class LinkAttribute(object component, object from, object to) : Attribute
{
    /// <summary>A number from 1, a name or an enum member.</summary>
    public object Component { get; } = component;

    /// <summary>One junction.</summary>
    public object From { get; } = from;

    /// <summary>The other junction.</summary>
    public object To { get; } = to;

    /// <summary>Whether it leads only from the first point to the second.</summary>
    public bool Directed { get; set; }
}

/// <summary>One wire of a block diagram. It never fails, and joins components or terminals.</summary>
/// <param name="from">One component or terminal.</param>
/// <param name="to">The other component or terminal.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, AllowMultiple = true, Inherited = false)]
public sealed class ConnectionAttribute(object from, object to) : Attribute
{
    /// <summary>One component or terminal.</summary>
    public object From { get; } = from;

    /// <summary>The other component or terminal.</summary>
    public object To { get; } = to;

    /// <summary>Whether it leads only from the first point to the second.</summary>
    public bool Directed { get; set; }
}

/// <summary>
/// The points that must stay connected: the first must reach all the others. Without this attribute they are "s" and "t".
/// </summary>
/// <param name="terminals">Two or more points. They never fail, and are no components.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, Inherited = false)]
public sealed class TerminalsAttribute(params object[] terminals) : Attribute
{
    /// <summary>Two or more points. They never fail, and are no components.</summary>
    public IReadOnlyList<object> Terminals { get; } = terminals;
}

/// <summary>The system is in model files that are AdditionalFiles of the project.</summary>
/// <param name="paths">The ending of the path of each file.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types, Inherited = false)]
public sealed class ModelFileAttribute(params string[] paths) : Attribute
{
    /// <summary>The ending of the path of each file.</summary>
    public IReadOnlyList<string> Paths { get; } = paths;

    /// <summary>The top gate of a fault tree. It is needed only when there are several.</summary>
    public string? Top { get; set; }

    /// <summary>The value of system-mission-time, in hours.</summary>
    public double MissionTime { get; set; } = 8760;

    /// <summary>
    /// What fails in a graph: "links", "nodes" or "both". By default it is the nodes of a table headed from,to, and otherwise the links.
    /// </summary>
    public string? Failing { get; set; }
}

/// <summary>
/// The full list of components, in the order of every table. On an array or a span that a structure function takes, it
/// gives the length, and the name of each element.
/// </summary>
/// <param name="components">Numbers from 1, names or enum members.</param>
[Conditional(Marker.Never)]
[AttributeUsage(Marker.Types | Marker.Inputs, Inherited = false)]
public sealed class ComponentsAttribute(params object[] components) : Attribute
{
    /// <summary>Numbers from 1, names or enum members.</summary>
    public IReadOnlyList<object> Components { get; } = components;
}
