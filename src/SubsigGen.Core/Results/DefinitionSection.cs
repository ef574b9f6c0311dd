namespace SubsigGen.Core;

/// <summary>One part of a definition in words: a sentence, and the sets, links, gates or laws that it speaks of.</summary>
public sealed class DefinitionSection
{
    internal DefinitionSection(string heading, IEnumerable<string> lines)
    {
        Heading = heading;
        Lines = [.. lines];
    }

    /// <summary>The sentence.</summary>
    public string Heading { get; }

    /// <summary>One line for each item.</summary>
    public IReadOnlyList<string> Lines { get; }

    /// <summary>Whether the heading only says where the lines came from, which is no part of the system.</summary>
    internal bool HeadingNamesSource { get; init; }
}
