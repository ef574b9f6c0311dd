using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace SubsigGen.Cli.Host;

/// <summary>
/// A native program is compiled for one instruction set. Ours is for the oldest, and counts several times more slowly than
/// AVX2 and fused multiply-add allow. So on Linux a second build lies beside it, which takes its place where it can run.
/// </summary>
internal static class FasterBuild
{
    private const string FileName = "subsig-avx2";

    // The leaves of CPUID, and the bits in them that make up the level x86-64-v3.
    private const int BasicLeaf = 1;
    private const int Fma = 1 << 12;
    private const int Movbe = 1 << 22;
    private const int OsXsave = 1 << 27;
    private const int Avx = 1 << 28;
    private const int F16C = 1 << 29;

    private const int StructuredLeaf = 7;
    private const int Bmi1 = 1 << 3;
    private const int Avx2Bit = 1 << 5;
    private const int Bmi2 = 1 << 8;

    private const int ExtendedLeaf = unchecked((int)0x80000001);
    private const int Lzcnt = 1 << 5;

    /// <summary>Returns only if this process is to do the work itself.</summary>
    public static void HandOver(string[] args)
    {
        // In native code, Avx2.IsSupported tells what the program was compiled for, and not what the processor has.
        if (RuntimeFeature.IsDynamicCodeCompiled || !OperatingSystem.IsLinux() || !X86Base.IsSupported || Avx2.IsSupported)
        {
            return;
        }

        string path = Path.Combine(AppContext.BaseDirectory, FileName);
        if (path != Environment.ProcessPath && File.Exists(path) && ProcessorIsNewEnough() && KernelAllowsAvx2())
        {
            // The process keeps its id, its streams and its signals. If the call fails, this build gives the same results.
            _ = Execute(path, [path, .. args, null]);
        }
    }

    private static bool ProcessorIsNewEnough()
    {
        static bool HasAll(int register, int bits) => (register & bits) == bits;
        int lastLeaf = X86Base.CpuId(0, 0).Eax;
        return lastLeaf >= StructuredLeaf
            && HasAll(X86Base.CpuId(BasicLeaf, 0).Ecx, Fma | Movbe | OsXsave | Avx | F16C)
            && HasAll(X86Base.CpuId(StructuredLeaf, 0).Ebx, Bmi1 | Avx2Bit | Bmi2)
            && HasAll(X86Base.CpuId(ExtendedLeaf, 0).Ecx, Lzcnt);
    }

    /// <summary>A kernel can switch the wide registers off, and CPUID does not show that.</summary>
    private static bool KernelAllowsAvx2()
    {
        try
        {
            string? flags = File.ReadLines("/proc/cpuinfo").FirstOrDefault(line => line.StartsWith("flags", StringComparison.Ordinal));
            return flags is not null && flags.Split(' ').Contains("avx2");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    // On Linux, the runtime passes strings as UTF-8.
    [DllImport("libc", EntryPoint = "execv", CharSet = CharSet.Ansi, BestFitMapping = false, ThrowOnUnmappableChar = true)]
    private static extern int Execute(string path, string?[] arguments);
}
