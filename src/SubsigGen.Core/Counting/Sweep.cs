using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
#endif

namespace SubsigGen.Core.Counting;

/// <summary>Evaluates h and its gradient modulo a prime, at one block of points at a time. Each thread has its own.</summary>
internal sealed class Sweep
{
    // Wide blocks spread the cost of reading the plan. Narrow ones keep the values in a core's own cache, of about so many lines.
    private const int MostLinesPerBlock = 4;
    private const int CachedLines = 16_000;

    // The differences that are kept for a sweep down should likewise fit the cache that the cores share.
    private const int CachedDifferenceLines = 300_000;

    // Below so many nodes in all sweeps together, starting threads takes longer than they save.
    private const double FewestNodesForThreads = 1e7;

    // All threads together hold at most 640 MB, unless one alone needs more.
    private const long MostLinesOfAllThreads = 10_000_000;

    private readonly SweepPlan plan;
    private readonly CancellationToken cancellation;
    private readonly BlockArray values;
    private readonly BlockArray differences;
    private readonly BlockArray weights;

    private Sweep(SweepPlan plan, int blockSize, CancellationToken cancellation)
    {
        this.plan = plan;
        this.cancellation = cancellation;
        values = new BlockArray(plan.Slots, blockSize);
        values.Fill(SweepPlan.WorksSlot, _ => 1);
        if (plan.SweepsDown)
        {
            differences = new BlockArray(plan.Nodes.Length, blockSize);
            weights = new BlockArray(plan.Slots, blockSize);
        }
    }

    public int BlockSize => values.BlockSize;

    /// <summary>Calls <paramref name="visit"/> with each prime and the first point of each block, on several threads if allowed.</summary>
    public static void ForEachBlock(SweepPlan plan, int primes, int points, WorkBudget work, Action<Sweep, int, int> visit)
    {
        int lines = QuotientRoundedUp(points, BlockArray.Line);
        int blocks = QuotientRoundedUp(lines, MostLines(plan));
        int linesPerBlock = QuotientRoundedUp(lines, blocks);
        int lastTask = -1;
        void Run()
        {
            var sweep = new Sweep(plan, linesPerBlock * BlockArray.Line, work.Cancellation);
            for (int task = Interlocked.Increment(ref lastTask); task < primes * blocks; task = Interlocked.Increment(ref lastTask))
            {
                visit(sweep, task / blocks, task % blocks * sweep.BlockSize);
            }
        }

        long blocksOfThread = plan.SweepsDown ? 2L * plan.Slots + plan.Nodes.Length : plan.Slots;
        int threads = (int)Math.Min(work.Threads, MostLinesOfAllThreads / (blocksOfThread * linesPerBlock));
        if (threads <= 1 || (double)plan.Nodes.Length * points * primes < FewestNodesForThreads)
        {
            Run();
            return;
        }

        Parallel.For(0, threads, new ParallelOptions { CancellationToken = work.Cancellation }, _ => Run());
    }

    public void SetVariable(int group, Func<int, double> valueAtLane) => values.Fill(SweepPlan.FirstGroupSlot + group, valueAtLane);

    public double ResultAt(int lane) => values.Read(plan.Result, lane);

    /// <summary>Finds h at every node, from the bottom up.</summary>
    [MethodImpl(Hot.Loop)]
    public void Up(PrimeField field)
    {
        foreach (SweepPlan.Stage stage in plan.Stages)
        {
            cancellation.ThrowIfCancellationRequested();
            switch (stage)
            {
                case SweepPlan.Level level:
                    Up(field.Modulus, level);
                    break;
                case SweepPlan.Vote vote:
                    Up(field, vote);
                    break;
            }
        }
    }

    /// <summary>After a sweep up: for each component, the sum over the block of weight × ∂h/∂x, which is not reduced.</summary>
    [MethodImpl(Hot.Loop)]
    public long[] Down(PrimeField field, int componentCount, Func<int, double> weightAtLane)
    {
        weights.Fill(plan.Result, weightAtLane);
        var sums = new long[componentCount];
        for (int index = plan.Stages.Length - 1; index >= 0; index--)
        {
            cancellation.ThrowIfCancellationRequested();
            switch (plan.Stages[index])
            {
                case SweepPlan.Level level:
                    // The slope in a component is taken out, since its whole group shares the block. That in a module stays, as
                    // the weight of the module's root.
                    Down(field.Modulus, level);
                    if (level.Input < componentCount)
                    {
                        sums[level.Input] = weights.Drain(level.Variable);
                    }

                    break;
                case SweepPlan.Vote vote:
                    Down(field, vote);
                    long sum = weights.Drain(vote.Variable);
                    foreach (int component in vote.Components)
                    {
                        sums[component] = sum;
                    }

                    break;
            }
        }

        return sums;
    }

    private static int MostLines(SweepPlan plan)
    {
        int lines = Math.Min(MostLinesPerBlock, CachedLines / plan.Slots);
        if (plan.SweepsDown)
        {
            lines = Math.Min(lines, CachedDifferenceLines / (plan.Nodes.Length + 1));
        }

        return Math.Max(1, lines);
    }

    private static int QuotientRoundedUp(int dividend, int divisor) => (dividend + divisor - 1) / divisor;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Up(Modulus modulus, SweepPlan.Level level)
    {
#if NET
        if (WideLanes.IsSupported)
        {
            LevelKernels<Vector512<double>, WideLanes>.Up(new WideLanes(modulus), plan, level, values, differences);
            return;
        }
#endif
        LevelKernels<Vector<double>, Lanes>.Up(new Lanes(modulus), plan, level, values, differences);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Down(Modulus modulus, SweepPlan.Level level)
    {
#if NET
        if (WideLanes.IsSupported)
        {
            LevelKernels<Vector512<double>, WideLanes>.Down(new WideLanes(modulus), plan, level, values, differences, weights);
            return;
        }
#endif
        LevelKernels<Vector<double>, Lanes>.Down(new Lanes(modulus), plan, level, values, differences, weights);
    }

    [MethodImpl(Hot.Loop)]
    private void Up(PrimeField field, SweepPlan.Vote vote)
    {
        var lanes = new Lanes(field.Modulus);
        for (int lane = 0; lane < BlockSize; lane += lanes.Count)
        {
            Vector<double> x = lanes.Load(values, values.Start(vote.Variable) + lane);
            lanes.Store(ClosedForms.AtLeast(field, vote.Quorum, vote.Components.Length, x), values, values.Start(vote.Own) + lane);
        }
    }

    [MethodImpl(Hot.Loop)]
    private void Down(PrimeField field, SweepPlan.Vote vote)
    {
        var lanes = new Lanes(field.Modulus);
        for (int lane = 0; lane < BlockSize; lane += lanes.Count)
        {
            Vector<double> x = lanes.Load(values, values.Start(vote.Variable) + lane);
            Vector<double> weight = lanes.Load(weights, weights.Start(vote.Own) + lane);
            Vector<double> slope = lanes.Multiply(weight, ClosedForms.Pivotal(field, vote.Quorum, vote.Components.Length, x));
            lanes.Store(slope, weights, weights.Start(vote.Variable) + lane);
        }

        weights.Drain(vote.Own);
    }
}
