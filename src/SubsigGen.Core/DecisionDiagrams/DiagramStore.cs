using System.Runtime.CompilerServices;

namespace SubsigGen.Core.DecisionDiagrams;

/// <summary>Boolean functions over one order of variables. Equal functions are the same node.</summary>
internal sealed class DiagramStore(int levels, WorkBudget work)
{
    /// <summary>What <see cref="Choose"/> returns once <see cref="StepLimit"/> is reached.</summary>
    public const int Interrupted = -1;

    private const int StepsPerReport = 1024;
    private const int Pending = -1;

    // Each frame is at least one level below the one before it.
    private readonly Frame[] stack = new Frame[levels + 1];

    public NodeTable Nodes { get; } = new(work);

    public long Steps { get; private set; }

    /// <summary>Lets a caller give up on an order of variables, or come back to it later.</summary>
    public long StepLimit { get; set; } = long.MaxValue;

    public int Variable(int level) => Node(level, Diagram.Fails, Diagram.Works);

    public int Node(int level, int low, int high) => low == high ? low : Nodes.Intern(level, low, high);

    public int Not(int f) => Choose(f, Diagram.Fails, Diagram.Works);

    public int And(int f, int g) => Choose(f, g, Diagram.Fails);

    public int Or(int f, int g) => Choose(f, Diagram.Works, g);

    public int AndNot(int f, int g) => Choose(g, Diagram.Fails, f);

    public int Xor(int f, int g) => Choose(f, Not(g), g);

    /// <summary>If f then g else h. An interrupted operand gives an interrupted result.</summary>
    /// <remarks>
    /// This is the if-then-else of Brace, Rudell and Bryant. It splits the operands at their top level, solves the low branches and
    /// then the high ones, and joins the two results in a node. Each turn of the loop is one call of that recursion.
    /// </remarks>
    [MethodImpl(Hot.Loop)]
    public int Choose(int f, int g, int h)
    {
        if (f == Interrupted || g == Interrupted || h == Interrupted)
        {
            return Interrupted;
        }

        NodeTable nodes = Nodes;
        Frame[] frames = stack;
        long started = Steps;
        int depth = 0;
        while (true)
        {
            Standardize(ref f, ref g, ref h);
            int result = f == Diagram.Fails ? h : g;
            bool isTrivial = f < Diagram.FirstNode || g == h;
            if (!isTrivial && !nodes.Recall(f, g, h, out result))
            {
                if (++Steps % StepsPerReport == 0 && !Report(Steps - started))
                {
                    return Interrupted;
                }

                ref readonly NodeTable.Node nodeF = ref nodes[f];
                ref readonly NodeTable.Node nodeG = ref nodes[g];
                ref readonly NodeTable.Node nodeH = ref nodes[h];
                int level = Math.Min(nodeF.Level, Math.Min(nodeG.Level, nodeH.Level));
                ref Frame frame = ref frames[depth++];
                frame.Level = level;
                frame.LowResult = Pending;
                f = Split(f, in nodeF, level, out frame.F);
                g = Split(g, in nodeG, level, out frame.G);
                h = Split(h, in nodeH, level, out frame.H);
                continue;
            }

            // The result completes each frame that has its low branch already.
            while (depth > 0 && frames[depth - 1].LowResult != Pending)
            {
                ref Frame done = ref frames[--depth];
                result = done.LowResult == result ? result : nodes.Intern(done.Level, done.LowResult, result);
                nodes.Remember(done.F.Whole, done.G.Whole, done.H.Whole, result);
            }

            if (depth == 0)
            {
                return result;
            }

            ref Frame waiting = ref frames[depth - 1];
            waiting.LowResult = result;
            f = waiting.F.High;
            g = waiting.G.High;
            h = waiting.H.High;
        }
    }

    /// <summary>The function of a diagram whose variables are replaced by functions of this store.</summary>
    public int Import(Diagram diagram, int[] operands)
    {
        work.Charge(CostModel.ImportNodes(diagram.Size));
        return diagram.Fold(Diagram.Fails, Diagram.Works, (level, low, high) => Choose(operands[level], high, low))[diagram.Root];
    }

    /// <summary>A compact copy of one function.</summary>
    [MethodImpl(Hot.Loop)]
    public Diagram Export(int root)
    {
        const int Unused = 0;
        const int Used = 1;
        work.Charge(CostModel.ExportNodes(root));

        // The first pass marks the nodes below the root, and counts them by level. The second replaces each mark by a new number.
        var position = new int[Math.Max(root + 1, Diagram.FirstNode)];
        var bounds = new int[levels + 1];
        position[root] = Used;
        for (int node = root; node >= Diagram.FirstNode; node--)
        {
            if (position[node] != Unused)
            {
                position[Nodes[node].Low] = Used;
                position[Nodes[node].High] = Used;
                bounds[Nodes[node].Level]++;
            }
        }

        bounds[levels] = Diagram.FirstNode;
        for (int level = levels - 1; level >= 0; level--)
        {
            bounds[level] += bounds[level + 1];
        }

        int[] nextAtLevel = Arrays.Of(levels, level => bounds[level + 1]);
        var low = new int[bounds[0]];
        var high = new int[bounds[0]];
        position[Diagram.Fails] = Diagram.Fails;
        position[Diagram.Works] = Diagram.Works;
        for (int node = Diagram.FirstNode; node <= root; node++)
        {
            if (position[node] != Unused)
            {
                int copy = nextAtLevel[Nodes[node].Level]++;
                position[node] = copy;
                low[copy] = position[Nodes[node].Low];
                high[copy] = position[Nodes[node].High];
            }
        }

        return new Diagram(low, high, bounds, position[root]);
    }

    /// <summary>Gives equal questions the same operands, so that the cache finds more of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Standardize(ref int f, ref int g, ref int h)
    {
        g = g == f ? Diagram.Works : g;
        h = h == f ? Diagram.Fails : h;

        // "f and g" and "f or h" do not depend on the order of their operands, so the lower number goes first.
        int condition = f;
        if (h == Diagram.Fails && g < f)
        {
            f = g;
            g = condition;
        }
        else if (g == Diagram.Works && h < f)
        {
            f = h;
            h = condition;
        }
    }

    /// <summary>
    /// Gives the low branch of a function at a level, and keeps the high one. A function that starts lower is both its branches.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Split(int function, in NodeTable.Node node, int level, out Operand operand)
    {
        operand.Whole = function;
        if (node.Level == level)
        {
            operand.High = node.High;
            return node.Low;
        }

        operand.High = function;
        return function;
    }

    /// <summary>Charges for the latest steps, and says whether more are allowed.</summary>
    private bool Report(long stepsOfOperation)
    {
        work.Charge(StepsPerReport * CostModel.DiagramStep(Nodes.Count));
        Nodes.WidenCache(stepsOfOperation);
        return Steps < StepLimit;
    }

    private struct Operand
    {
        public int Whole;
        public int High;
    }

    private struct Frame
    {
        public Operand F;
        public Operand G;
        public Operand H;
        public int Level;
        public int LowResult;
    }
}
