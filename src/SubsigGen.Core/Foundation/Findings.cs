namespace SubsigGen.Core;

/// <summary>The findings about one definition, in the order in which they were made.</summary>
internal sealed class Findings
{
    private readonly List<Finding> all = [];

    public IReadOnlyList<Finding> All => all;

    public bool HasErrors { get; private set; }

    public void Add(Finding finding)
    {
        all.Add(finding);
        HasErrors |= finding.Severity == FindingSeverity.Error;
    }

    public void AddRange(IEnumerable<Finding> findings)
    {
        foreach (Finding finding in findings)
        {
            Add(finding);
        }
    }

    public void Add(Rule rule, SourceReference place, string message, string? replacement = null) =>
        Add(new Finding(rule, place, message) { Replacement = replacement });

    /// <summary>Runs an analysis for a host that must not crash: a limit becomes SSG012, and a failure SSG016.</summary>
    public T? Guard<T>(string howToRaiseBudget, Func<T?> analysis)
        where T : class
    {
        try
        {
            return analysis();
        }
        catch (LimitExceededException limit)
        {
            Add(Rule.PastLimit, limit.Place, limit.Explain(howToRaiseBudget) + ".");
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            Add(Failure(failure));
        }

        return null;
    }

    public static Finding Failure(Exception failure) =>
        new(
            Rule.InternalFailure,
            SourceReference.WholeSystem,
            $"No tables were made because of a fault in SubsigGen; please report it. {failure.GetType().Name}: {Prose.OneLine(failure.Message)}"
        );
}
