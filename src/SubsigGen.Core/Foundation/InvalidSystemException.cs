namespace SubsigGen.Core;

/// <summary>A definition is malformed, or is not that of a semicoherent system.</summary>
public sealed class InvalidSystemException : Exception
{
    internal InvalidSystemException(IReadOnlyList<Finding> findings)
        : base(string.Join(Environment.NewLine, findings.Where(finding => finding.Severity == FindingSeverity.Error).Take(10))) =>
        Findings = findings;

    /// <summary>Everything that was found. At least one is an error.</summary>
    public IReadOnlyList<Finding> Findings { get; }
}
