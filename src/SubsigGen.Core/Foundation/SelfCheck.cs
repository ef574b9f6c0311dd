namespace SubsigGen.Core;

/// <summary>Identities that every correct result satisfies. They are checked in every build, before a result is given out.</summary>
internal static class SelfCheck
{
    public static void Require(bool holds, string identity)
    {
        if (!holds)
        {
            throw new InvalidOperationException($"SubsigGen failed its self-check that {identity}.");
        }
    }
}
