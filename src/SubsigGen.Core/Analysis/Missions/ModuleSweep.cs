using System.Runtime.CompilerServices;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.DecisionDiagrams;

namespace SubsigGen.Core.Analysis.Missions;

/// <summary>
/// One module's part of a <see cref="ProbabilitySweep"/>. The importance of an input is the sum, over its nodes, of the
/// probability of reaching the node times the gap between its children: the probability that the high one works while
/// the low one fails. A gap is a difference of probabilities. Where that would lose too many digits, both children are
/// followed down together, as a sum of terms that are never negative, until what is left can be subtracted safely.
/// </summary>
internal sealed class ModuleSweep
{
    // The relative error that a difference may have at worst.
    private const double AllowedError = 2e-11;
    private const double RoundingsPerLevel = 3;
    private const double UnitRoundoff = 1.1102230246251565e-16;

    private const int NotExpanded = -1;

    private readonly Diagram diagram;
    private readonly int[] inputs;
    private readonly WorkBudget work;
    private readonly double allowedLoss;
    private readonly double[] works;
    private readonly double[] fails;
    private readonly double[] reach;
    private readonly double[] upAtLevel;
    private readonly double[] downAtLevel;

    // The pairs of nodes that have been followed in any evaluation so far.
    private readonly Dictionary<long, int> pairIndexes = [];
    private readonly Stack<int> pending = new();
    private Pair[] pairs = [];
    private int[]? nodeLevels;
    private int evaluation;

    public ModuleSweep(Module module, WorkBudget work)
    {
        diagram = module.Diagram;
        inputs = module.Inputs;
        this.work = work;
        allowedLoss = AllowedError / (RoundingsPerLevel * UnitRoundoff * (inputs.Length + 1));
        works = new double[diagram.Size];
        fails = new double[diagram.Size];
        reach = new double[diagram.Size];
        upAtLevel = new double[inputs.Length];
        downAtLevel = new double[inputs.Length];
        works[Diagram.Works] = 1;
        fails[Diagram.Fails] = 1;
    }

    [MethodImpl(Hot.Loop)]
    public CauseState Evaluate(double[] upOfInput, double[] downOfInput)
    {
        evaluation++;
        int[] low = diagram.Low;
        int[] high = diagram.High;
        for (int level = inputs.Length - 1; level >= 0; level--)
        {
            double up = upOfInput[inputs[level]];
            double down = downOfInput[inputs[level]];
            upAtLevel[level] = up;
            downAtLevel[level] = down;
            int end = diagram.End(level);
            for (int node = diagram.Start(level); node < end; node++)
            {
                works[node] = up * works[high[node]] + down * works[low[node]];
                fails[node] = up * fails[high[node]] + down * fails[low[node]];
            }
        }

        return new CauseState(works[diagram.Root], fails[diagram.Root]);
    }

    /// <summary>Writes the importance of each input for the system, given that of the module.</summary>
    [MethodImpl(Hot.Loop)]
    public void ShareOut(double ownImportance, double[] importance)
    {
        int[] low = diagram.Low;
        int[] high = diagram.High;
        Array.Clear(reach, 0, reach.Length);
        reach[diagram.Root] = 1;
        for (int level = 0; level < inputs.Length; level++)
        {
            double sum = 0;
            double magnitudes = 0;
            int end = diagram.End(level);
            for (int node = diagram.Start(level); node < end; node++)
            {
                sum += reach[node] * Difference(high[node], low[node], out double magnitude);
                magnitudes += reach[node] * magnitude;
                reach[high[node]] += reach[node] * upAtLevel[level];
                reach[low[node]] += reach[node] * downAtLevel[level];
            }

            importance[inputs[level]] = ownImportance * (magnitudes <= allowedLoss * sum ? sum : CarefulSum(level));
        }
    }

    /// <summary>The gap by whichever of its two differences has the smaller operands, and the size of those.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Difference(int better, int worse, out double magnitude)
    {
        if (fails[worse] <= works[better])
        {
            magnitude = fails[worse];
            return magnitude - fails[better];
        }

        magnitude = works[better];
        return magnitude - works[worse];
    }

    [MethodImpl(Hot.Loop)]
    private double CarefulSum(int level)
    {
        double sum = 0;
        for (int node = diagram.Start(level); node < diagram.End(level); node++)
        {
            double gap = Difference(diagram.High[node], diagram.Low[node], out double magnitude);
            if (reach[node] > 0 && magnitude > allowedLoss * gap)
            {
                gap = Follow(PairOf(diagram.High[node], diagram.Low[node]));
            }

            sum += reach[node] * gap;
        }

        return sum;
    }

    [MethodImpl(Hot.Loop)]
    private double Follow(int first)
    {
        int steps = 0;
        pending.Push(first);
        while (pending.Count > 0)
        {
            steps++;
            int index = pending.Peek();
            if (pairs[index].Evaluation == evaluation || TrySettle(index))
            {
                pending.Pop();
            }
        }

        work.Charge(CostModel.GapStep * steps);
        return pairs[first].Gap;
    }

    /// <summary>Gives a pair its gap if that can be done now. Otherwise the two pairs below it are put on the stack.</summary>
    [MethodImpl(Hot.Loop)]
    private bool TrySettle(int index)
    {
        Pair pair = pairs[index];
        double gap = Difference(pair.Better, pair.Worse, out double magnitude);
        if (pair.Better != pair.Worse && magnitude > allowedLoss * gap)
        {
            if (pair.Level == NotExpanded)
            {
                pair = Expanded(pair);
                pairs[index] = pair;
            }

            if (pairs[pair.IfUp].Evaluation != evaluation || pairs[pair.IfDown].Evaluation != evaluation)
            {
                pending.Push(pair.IfUp);
                pending.Push(pair.IfDown);
                return false;
            }

            gap = upAtLevel[pair.Level] * pairs[pair.IfUp].Gap + downAtLevel[pair.Level] * pairs[pair.IfDown].Gap;
        }

        pairs[index] = pair with { Gap = gap, Evaluation = evaluation };
        return true;
    }

    private Pair Expanded(Pair pair)
    {
        int[] levels = nodeLevels ??= diagram.NodeLevels();
        int level = Math.Min(levels[pair.Better], levels[pair.Worse]);
        int Child(int node, int[] branch) => levels[node] == level ? branch[node] : node;
        return pair with
        {
            Level = level,
            IfUp = PairOf(Child(pair.Better, diagram.High), Child(pair.Worse, diagram.High)),
            IfDown = PairOf(Child(pair.Better, diagram.Low), Child(pair.Worse, diagram.Low)),
        };
    }

    private int PairOf(int better, int worse)
    {
        // Equal nodes have no gap, whichever they are.
        long key = better == worse ? 0 : (long)better * diagram.Size + worse;
        if (pairIndexes.TryGetValue(key, out int index))
        {
            return index;
        }

        index = pairIndexes.Count;
        work.Charge(CostModel.NewNodePair);
        work.Hold(CostModel.NodesPerPair * index);
        if (index == pairs.Length)
        {
            Array.Resize(ref pairs, 2 * index + 1);
        }

        pairIndexes.Add(key, index);
        pairs[index] = new Pair(better, worse, NotExpanded);
        return index;
    }

    /// <summary>Two nodes of which the worse implies the better. The gap is that of the evaluation with the given number.</summary>
    private readonly record struct Pair(int Better, int Worse, int Level, int IfUp = 0, int IfDown = 0, int Evaluation = 0, double Gap = 0);
}
