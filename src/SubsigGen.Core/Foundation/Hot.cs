using System.Runtime.CompilerServices;

namespace SubsigGen.Core;

internal static class Hot
{
    /// <summary>
    /// AggressiveOptimization, which netstandard2.0 cannot name. A compiler or a tool has often finished before
    /// tiered compilation would get round to optimizing an inner loop.
    /// </summary>
    public const MethodImplOptions Loop = (MethodImplOptions)512;
}
