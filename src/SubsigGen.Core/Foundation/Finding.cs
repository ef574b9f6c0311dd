namespace SubsigGen.Core;

/// <summary>How much a finding matters.</summary>
public enum FindingSeverity
{
    /// <summary>Worth knowing.</summary>
    Info,

    /// <summary>The results are right for the system as written, which may not be the one that was meant.</summary>
    Warning,

    /// <summary>There are no results.</summary>
    Error,
}

/// <summary>Something that the checks found in a definition.</summary>
public sealed class Finding : IEquatable<Finding>
{
    internal Finding(Rule rule, SourceReference place, string message)
    {
        Rule = rule;
        Place = place;
        Message = message;
    }

    /// <summary>The id of the diagnostic, such as SSG001.</summary>
    public string Id => Rule.Id();

    /// <summary>How much it matters.</summary>
    public FindingSeverity Severity => Rule.Severity();

    /// <summary>The cause, with the names of the components involved.</summary>
    public string Message { get; }

    /// <summary>The model file, if the finding is in one.</summary>
    public string? File => (Place as FilePosition)?.File;

    /// <summary>The line in <see cref="File"/>, from 1; otherwise 0.</summary>
    public int Line => (Place as FilePosition)?.Line ?? 0;

    /// <summary>The column in <see cref="File"/>, from 1; otherwise 0.</summary>
    public int Column => (Place as FilePosition)?.Column ?? 0;

    /// <summary>The components that work in the state which shows the fault, if there is such a state.</summary>
    public IReadOnlyList<string>? Witness { get; internal init; }

    /// <summary>For SSG001, the component whose repair in the state <see cref="Witness"/> makes the system fail.</summary>
    public string? Repaired { get; internal init; }

    internal Rule Rule { get; }

    internal SourceReference Place { get; }

    /// <summary>What a code fix should write at the place; empty to remove what is there.</summary>
    internal string? Replacement { get; init; }

    /// <summary>Whether two findings say the same thing about the same place.</summary>
    public bool Equals(Finding? other) => other is not null && (Rule, Place, Message) == (other.Rule, other.Place, other.Message);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Finding);

    /// <inheritdoc/>
    public override int GetHashCode() => (Rule, Place, Message).GetHashCode();

    /// <summary>One line, in the form that compilers use.</summary>
    public override string ToString() => Describe((Place as FilePosition)?.ToString());

    internal string Describe(string? position) =>
        $"{(position is null ? "" : position + ": ")}{Severity.ToString().ToLowerInvariant()} {Id}: {Message}";
}
