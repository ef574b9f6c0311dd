namespace SubsigGen.Core;

/// <summary>What fails in a graph. Terminals never do.</summary>
public enum FailingParts
{
    /// <summary>The links are the components.</summary>
    Links,

    /// <summary>The nodes other than the terminals are the components.</summary>
    Nodes,

    /// <summary>Both are.</summary>
    Both,
}
