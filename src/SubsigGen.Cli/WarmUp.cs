using SubsigGen.Core;
using SubsigGen.Core.Modules;
using SubsigGen.Core.Paper;
using SubsigGen.Core.Structures;

namespace SubsigGen.Cli;

/// <summary>
/// Most of a short run is spent compiling the engine to machine code. A second processor does that, by solving a toy
/// system, while the first reads the command line and the files.
/// </summary>
internal static class WarmUp
{
    private const int Components = 40;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(Solve) { IsBackground = true }.Start();
        }
    }

    /// <summary>A chain in which two neighbours must work. It is long enough to reach the tuned kernels.</summary>
    private static void Solve()
    {
        var builder = new FormulaBuilder();
        Formula chain = builder.Build(
            builder.Or(Arrays.Of(Components - 1, i => builder.And(builder.Component(i), builder.Component(i + 1))))
        );
        Work work = AnalysisOptions.Default.StartWork(CancellationToken.None);
        var system = new CompiledSystem(new string[Components], ModuleCompiler.Compile(chain, Components, work));
        system.BarlowProschan(work);
        system.Signature(work);
        _ = new MinimalSets(system.Tree.Dual(), work).List(CancellationToken.None).First();

        // The fingerprint needs a native library, which is slow to load.
        _ = System.Security.Cryptography.SHA256.HashData([]);
    }
}
