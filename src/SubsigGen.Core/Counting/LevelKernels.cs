using System.Runtime.CompilerServices;

namespace SubsigGen.Core.Counting;

/// <summary>The inner loops of a <see cref="Sweep"/>: one level of a diagram, at one block of points.</summary>
internal static class LevelKernels<TVector, TLanes>
    where TVector : struct
    where TLanes : struct, ILanes<TVector>
{
    /// <summary>h = low + x·(high − low) at each node. Where the plan has a sweep down, each high − low is kept for it.</summary>
    [MethodImpl(Hot.Loop)]
    public static void Up(in TLanes arithmetic, SweepPlan plan, SweepPlan.Level level, BlockArray values, BlockArray differences)
    {
        // Local copies stay in registers.
        TLanes lanes = arithmetic;
        SweepPlan.Node[] nodes = plan.Nodes;
        bool keepDifferences = plan.SweepsDown;
        int x = values.Start(level.Variable);
        int end = level.End;
        for (int node = level.Start; node < end; node++)
        {
            ref SweepPlan.Node slots = ref nodes[node];
            int own = values.Start(slots.Own);
            int low = values.Start(slots.Low);
            int high = values.Start(slots.High);
            for (int lane = 0; lane < values.BlockSize; lane += lanes.Count)
            {
                TVector ifFailed = lanes.Load(values, low + lane);
                TVector difference = lanes.Subtract(lanes.Load(values, high + lane), ifFailed);
                lanes.Store(lanes.MultiplyAdd(difference, lanes.Load(values, x + lane), ifFailed), values, own + lane);
                if (keepDifferences)
                {
                    lanes.Store(difference, differences, differences.Start(node) + lane);
                }
            }
        }
    }

    /// <summary>
    /// The weight of a node is the probability of reaching it. Each node hands its weight on to its children, and adds
    /// weight × (high − low) to the block of the level's variable, which so becomes ∂h/∂x. A weight lives in the same slot as the
    /// value did, for the same time run backwards, and is cleared once it has been handed on.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    public static void Down(
        in TLanes arithmetic,
        SweepPlan plan,
        SweepPlan.Level level,
        BlockArray values,
        BlockArray differences,
        BlockArray weights
    )
    {
        TLanes lanes = arithmetic;
        SweepPlan.Node[] nodes = plan.Nodes;
        int x = values.Start(level.Variable);
        int slope = weights.Start(level.Variable);
        int start = level.Start;
        for (int node = level.End - 1; node >= start; node--)
        {
            ref SweepPlan.Node slots = ref nodes[node];
            int own = weights.Start(slots.Own);
            int low = weights.Start(slots.Low);
            int high = weights.Start(slots.High);
            int kept = differences.Start(node);
            for (int lane = 0; lane < weights.BlockSize; lane += lanes.Count)
            {
                TVector weight = lanes.Load(weights, own + lane);
                TVector works = lanes.Load(values, x + lane);
                TVector failed = lanes.Subtract(lanes.One, works);
                TVector difference = lanes.Load(differences, kept + lane);
                lanes.Store(default, weights, own + lane);
                lanes.Store(lanes.MultiplyAdd(difference, weight, lanes.Load(weights, slope + lane)), weights, slope + lane);
                lanes.Store(lanes.MultiplyAdd(works, weight, lanes.Load(weights, high + lane)), weights, high + lane);
                lanes.Store(lanes.MultiplyAdd(failed, weight, lanes.Load(weights, low + lane)), weights, low + lane);
            }
        }
    }
}
