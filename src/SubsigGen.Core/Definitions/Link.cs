namespace SubsigGen.Core;

/// <summary>A component that joins two junctions, which never fail.</summary>
/// <param name="Component">The name of the component. Several links may share one.</param>
/// <param name="From">One junction.</param>
/// <param name="To">The other.</param>
/// <param name="Directed">Whether the link leads only from the first to the second.</param>
public readonly record struct Link(string Component, string From, string To, bool Directed = false);

/// <summary>A perfect wire between two components or terminals of a block diagram.</summary>
/// <param name="From">One component or terminal.</param>
/// <param name="To">The other.</param>
/// <param name="Directed">Whether the wire leads only from the first to the second.</param>
public readonly record struct Connection(string From, string To, bool Directed = false);
