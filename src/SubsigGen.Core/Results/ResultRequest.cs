namespace SubsigGen.Core.Results;

/// <summary>Which results are wanted, and by whom.</summary>
/// <param name="Parts">The results.</param>
/// <param name="Options">The budget that each optional result may have, and how the user raises it.</param>
/// <param name="IsForCode">Whether they become generated code, where a mission exists only if an attribute asks for it.</param>
internal sealed record ResultRequest(ResultParts Parts, AnalysisOptions Options, bool IsForCode = false)
{
    public bool Has(ResultParts parts) => (Parts & parts) != 0;
}
