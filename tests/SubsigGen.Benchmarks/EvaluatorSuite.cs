using System.Runtime.CompilerServices;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Benchmarks;

/// <summary>The generated code under BenchmarkDotNet, and under the JIT's disassembler.</summary>
internal static class EvaluatorSuite
{
    public const string FoldingProbe = "--read-constant-entry";

    public static void Run(Bench bench)
    {
        Job job = Job
            .Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(Perfolizer.Horology.TimeInterval.FromMilliseconds(200))
            .WithWarmupCount(5)
            .WithIterationCount(21);
        Summary summary = BenchmarkRunner.Run<Evaluators>(
            ManualConfig.CreateEmpty().AddJob(job).AddLogger(NullLogger.Instance).WithArtifactsPath(bench.Folder)
        );
        double Time(string method) =>
            summary.Reports.Single(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name == method).ResultStatistics.Median;
        Bench.Table("call", "time", "against the hand-written one", "allocated");
        foreach (BenchmarkReport report in summary.Reports)
        {
            string method = report.BenchmarkCase.Descriptor.WorkloadMethod.Name;
            string ratio = typeof(Evaluators).GetMethod(method + "ByHand") is null ? "" : $"{Time(method) / Time(method + "ByHand"):F2}";
            Bench.Row(method, $"{Time(method):F2} ns", ratio, $"{report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase)} B");
        }

        Console.WriteLine("\nThe machine code of Bridge.Signature[2]:");
        Console.WriteLine(
            Command
                .Run(
                    bench.Folder,
                    "dotnet",
                    [typeof(Bench).Assembly.Location, FoldingProbe],
                    new() { ["DOTNET_TieredCompilation"] = "0", ["DOTNET_JitDisasm"] = nameof(ReadConstantEntry) }
                )
                .Succeeded()
        );
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static double ReadConstantEntry() => Bridge.Signature[2];
}

/// <summary>Each call is made on many different inputs, so that neither the JIT nor the processor can know its result.</summary>
[MemoryDiagnoser]
public class Evaluators
{
    private const int Calls = 256;

    private readonly double[] p = [.. Enumerable.Range(0, Calls + 64).Select(i => 0.5 + i * 7 % 400 / 1000.0)];
    private readonly bool[] working = [.. Enumerable.Range(0, Calls + 64).Select(i => i % 7 != 0)];
    private readonly double[] result = new double[64];

    private interface ICall
    {
        static abstract double Make(Evaluators on, int i);
    }

    [Benchmark(OperationsPerInvoke = Calls)]
    public double BridgeReliability() => Sum<Each>();

    [Benchmark(OperationsPerInvoke = Calls)]
    public double BridgeReliabilityByHand() => Sum<EachByHand>();

    [Benchmark(OperationsPerInvoke = Calls)]
    public double BridgeCommonReliability() => Sum<Common>();

    [Benchmark(OperationsPerInvoke = Calls)]
    public double BridgeCommonReliabilityByHand() => Sum<CommonByHand>();

    [Benchmark(OperationsPerInvoke = Calls)]
    public double EveryEvaluatorOfTheBridge() => Sum<AllOfBridge>();

    [Benchmark(OperationsPerInvoke = Calls)]
    public double EveryEvaluatorOf20OutOf40() => Sum<AllOfVote>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Checked(double probability) => probability >= 0 && probability <= 1 ? probability : throw Refusal();

    private static ArgumentException Refusal() => new("Not a probability.");

    private double Sum<TCall>()
        where TCall : struct, ICall
    {
        double sum = 0;
        for (int i = 0; i < Calls; i++)
        {
            sum += TCall.Make(this, i);
        }

        return sum;
    }

    private struct Each : ICall
    {
        [MethodImpl(MethodImplOptions.NoInlining)]
        public static double Make(Evaluators on, int i) => Bridge.Reliability(on.p.AsSpan(i, 5));
    }

    private struct EachByHand : ICall
    {
        [MethodImpl(MethodImplOptions.NoInlining)]
        public static double Make(Evaluators on, int i) => Reliability(on.p.AsSpan(i, 5));

        /// <summary>The textbook's pivot on the middle link, in 15 operations.</summary>
        private static double Reliability(ReadOnlySpan<double> p)
        {
            (double a, double b, double c, double d, double e) =
                p.Length == 5 ? (Checked(p[0]), Checked(p[1]), Checked(p[2]), Checked(p[3]), Checked(p[4])) : throw Refusal();
            double upper = a * d,
                lower = b * e,
                apart = upper + lower - upper * lower;
            return apart + c * ((a + b - a * b) * (d + e - d * e) - apart);
        }
    }

    private struct Common : ICall
    {
        [MethodImpl(MethodImplOptions.NoInlining)]
        public static double Make(Evaluators on, int i) => Bridge.Reliability(on.p[i]);
    }

    private struct CommonByHand : ICall
    {
        [MethodImpl(MethodImplOptions.NoInlining)]
        public static double Make(Evaluators on, int i) => Reliability(on.p[i]);

        /// <summary>Horner's rule in the power basis, in 8 operations.</summary>
        private static double Reliability(double p) => Checked(p) * p * (2 + p * (2 + p * (2 * p - 5)));
    }

    private struct AllOfBridge : ICall
    {
        public static double Make(Evaluators on, int i)
        {
            Bridge.Birnbaum(on.p.AsSpan(i, 5), on.result.AsSpan(0, 5));
            return Bridge.Reliability(on.p.AsSpan(i, 5))
                + Bridge.Unreliability(on.p.AsSpan(i, 5))
                + Bridge.Reliability(on.p[i])
                + Bridge.Unreliability(on.p[i])
                + Bridge.RemainingFaultTolerance(on.working.AsSpan(i, 5))
                + (Bridge.IsOperational(on.working.AsSpan(i, 5)) ? Bridge.Signature[i % 5] : 0);
        }
    }

    private struct AllOfVote : ICall
    {
        public static double Make(Evaluators on, int i)
        {
            Vote.Birnbaum(on.p.AsSpan(i, 40), on.result.AsSpan(0, 40));
            return Vote.Reliability(on.p.AsSpan(i, 40))
                + Vote.Unreliability(on.p.AsSpan(i, 40))
                + Vote.Reliability(on.p[i])
                + Vote.Unreliability(on.p[i])
                + Vote.RemainingFaultTolerance(on.working.AsSpan(i, 40))
                + (Vote.IsOperational(on.working.AsSpan(i, 40)) ? Vote.Signature[i % 40] : 0);
        }
    }
}

[MinimalPathSet(1, 4), MinimalPathSet(2, 5), MinimalPathSet(1, 3, 5), MinimalPathSet(2, 3, 4)]
internal static partial class Bridge;

[KOutOfN(20, 40)]
internal static partial class Vote;
