namespace SubsigGen.Generator.Model;

/// <summary>The generated names that both the readers and the emitters know.</summary>
internal static class MemberNames
{
    public const string Exact = "Exact";
    public const string StateCounts = "WorkingStateCounts";

    /// <summary>The private class that holds whatever is not for the user.</summary>
    public const string Support = "SubsigGenSupport";
}
