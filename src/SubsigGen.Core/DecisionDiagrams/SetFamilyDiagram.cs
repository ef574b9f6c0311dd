using System.Runtime.CompilerServices;

namespace SubsigGen.Core.DecisionDiagrams;

/// <summary>
/// A family of sets of levels, as Minato's zero-suppressed diagram. Each path to the working terminal is one set, whose members are
/// the levels at which it takes the high branch.
/// </summary>
internal sealed class SetFamilyDiagram
{
    private const int Pending = -1;
    private const int StepsPerReport = 1024;

    private readonly WorkBudget work;
    private long steps;

    private SetFamilyDiagram(WorkBudget work)
    {
        this.work = work;
        Nodes = new NodeTable(work);
    }

    public NodeTable Nodes { get; }

    public int Root { get; private set; }

    /// <summary>The minimal solutions of a monotone diagram, by Rauzy's method.</summary>
    public static SetFamilyDiagram OfMinimalSolutions(Diagram diagram, WorkBudget work)
    {
        work.Charge(CostModel.FamilyNodes(diagram.Size));
        var family = new SetFamilyDiagram(work);
        var stack = new Frame[diagram.Levels + 1];

        // A minimal solution of the high branch needs the variable, unless it solves the low branch too. By
        // monotonicity it is then minimal there as well, so a plain difference removes it.
        int Solutions(int level, int low, int high) => family.Node(level, low, family.Except(high, low, stack));
        family.Root = diagram.Fold(Diagram.Fails, Diagram.Works, Solutions)[diagram.Root];
        return family;
    }

    /// <summary>The sets that a state machine accepts. Its labels must ascend, and it may accept only in its last layer.</summary>
    public static SetFamilyDiagram OfAcceptedSets(LayeredDiagram layers, WorkBudget work)
    {
        work.Charge(CostModel.FamilyNodes(layers.StateCount));
        var family = new SetFamilyDiagram(work);
        family.Root = layers.Fold(family.Node);
        return family;
    }

    /// <summary>The number of sets, when each variable stands for so many alternatives.</summary>
    public BigInteger Count(BigInteger[] alternatives) =>
        Fold(BigInteger.Zero, BigInteger.One, (level, low, high) => low + alternatives[level] * high)[Root];

    /// <summary>For each node, the least that one of its sets costs.</summary>
    public long[] LeastCosts(long[] prices) => Fold(long.MaxValue, 0, (level, low, high) => Math.Min(low, prices[level] + high));

    /// <summary>
    /// Evaluates the nodes below the root, from the values of the family with no set and of that with just the empty set.
    /// </summary>
    private T[] Fold<T>(T noSet, T emptySet, Func<int, T, T, T> combine)
    {
        bool[] used = Nodes.Below([Root]);
        var values = new T[Nodes.Count];
        values[Diagram.Fails] = noSet;
        values[Diagram.Works] = emptySet;
        for (int node = Diagram.FirstNode; node <= Root; node++)
        {
            if (used[node])
            {
                values[node] = combine(Nodes[node].Level, values[Nodes[node].Low], values[Nodes[node].High]);
            }
        }

        return values;
    }

    private int Node(int level, int low, int high) => high == Diagram.Fails ? low : Nodes.Intern(level, low, high);

    /// <summary>
    /// The sets of one family that are not in another. This is a recursion on the low and then the high branches, with its own stack.
    /// </summary>
    [MethodImpl(Hot.Loop)]
    private int Except(int kept, int removed, Frame[] stack)
    {
        int depth = 0;
        while (true)
        {
            // No kept set has a member above the top of its family, so the removed sets that have one do not matter.
            while (kept != Diagram.Fails && Nodes[removed].Level < Nodes[kept].Level)
            {
                removed = Nodes[removed].Low;
            }

            int result = kept == removed ? Diagram.Fails : kept;
            bool isTrivial = result == Diagram.Fails || removed == Diagram.Fails;
            if (!isTrivial && !Nodes.Recall(kept, removed, 0, out result))
            {
                if (++steps % StepsPerReport == 0)
                {
                    work.Charge(StepsPerReport * CostModel.DiagramStep(Nodes.Count));
                }

                ref Frame frame = ref stack[depth++];
                frame.Kept = kept;
                frame.Removed = removed;
                frame.RemovedHigh = Diagram.Fails;
                frame.LowResult = Pending;
                if (Nodes[kept].Level == Nodes[removed].Level)
                {
                    frame.RemovedHigh = Nodes[removed].High;
                    removed = Nodes[removed].Low;
                }

                kept = Nodes[kept].Low;
                continue;
            }

            // The result completes each frame that has its low branch already.
            while (depth > 0 && stack[depth - 1].LowResult != Pending)
            {
                ref Frame done = ref stack[--depth];
                result = Node(Nodes[done.Kept].Level, done.LowResult, result);
                Nodes.Remember(done.Kept, done.Removed, 0, result);
            }

            if (depth == 0)
            {
                return result;
            }

            ref Frame waiting = ref stack[depth - 1];
            waiting.LowResult = result;
            kept = Nodes[waiting.Kept].High;
            removed = waiting.RemovedHigh;
        }
    }

    private struct Frame
    {
        public int Kept;
        public int Removed;
        public int RemovedHigh;
        public int LowResult;
    }
}
