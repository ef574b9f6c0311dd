namespace SubsigGen;

internal static class Marker
{
    /// <summary>No program defines this symbol, so the compiler drops the attributes and the reference to this assembly.</summary>
    public const string Never = "SUBSIGGEN_KEEP_ATTRIBUTES";

    public const AttributeTargets Types = AttributeTargets.Class | AttributeTargets.Struct;

    /// <summary>What a structure function can read.</summary>
    public const AttributeTargets Inputs = AttributeTargets.Parameter | AttributeTargets.Field | AttributeTargets.Property;
}
