using SubsigGen.Core;

namespace SubsigGen.Cli;

/// <summary>
/// Most of a short run is spent compiling our code to machine code. A second processor does that, by solving a toy
/// system, while the first reads the command line and the files.
/// </summary>
internal static class WarmUp
{
    private const int Components = 40;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1 && System.Runtime.CompilerServices.RuntimeFeature.IsDynamicCodeCompiled)
        {
            new Thread(Solve) { IsBackground = true }.Start();
        }
    }

    /// <summary>A chain in which two neighbours must work. It is long enough to reach the tuned kernels.</summary>
    private static void Solve()
    {
        IEnumerable<Structure> pairs = Enumerable
            .Range(1, Components - 1)
            .Select(i => Structure.Component($"c{i}") & Structure.Component($"c{i + 1}"));
        var chain = ReliabilitySystem.FromStructure(Structure.Or(pairs));

        // What every run needs comes first.
        chain.Results(ResultParts.Signature | ResultParts.BarlowProschan);
        chain.Results(ResultParts.All);
        chain.Mission(hours: 1, [FailureMode.Probability(0.5, chain.ComponentNames)]);
    }
}
