namespace SubsigGen.Core;

/// <summary>What came of analysing one <see cref="SystemModel"/>.</summary>
public sealed class ModelAnalysis
{
    internal ModelAnalysis(SystemModel model, IReadOnlyList<Finding> findings, SystemResults? results, AnalysisOptions options)
    {
        Model = model;
        Findings = findings;
        Results = results;
        System = results?.Source is { } source ? new ReliabilitySystem(source, findings, options) : null;
    }

    /// <summary>The system that was analysed.</summary>
    public SystemModel Model { get; }

    /// <summary>Its errors, warnings and notes.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>Null exactly when an error is among the findings.</summary>
    public SystemResults? Results { get; }

    /// <summary>The system, for further questions; null unless it is semicoherent and valid.</summary>
    public ReliabilitySystem? System { get; }
}
