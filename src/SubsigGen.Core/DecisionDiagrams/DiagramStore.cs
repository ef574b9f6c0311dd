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
    [MethodImpl(Hot.Loop)]
    public int Choose(int f, int g, int h)
    {
        if ((f | g | h) < 0)
        {
            return Interrupted;
        }

        NodeTable nodes = Nodes;
        Frame[] frames = stack;
        long started = Steps;
        for (int depth = 0; ; )
        {
            g = g == f ? Diagram.Works : g;
            h = h == f ? Diagram.Fails : h;
            if (h == Diagram.Fails && g < f)
            {
                (f, g) = (g, f);
            }
            else if (g == Diagram.Works && h < f)
            {
                (f, h) = (h, f);
            }

            int result = f == Diagram.Fails ? h : g;
            if (f >= Diagram.FirstNode && g != h && !nodes.Recall(f, g, h, out result))
            {
                if (++Steps % StepsPerReport == 0 && !Report(Steps - started))
                {
                    return Interrupted;
                }

                ref readonly NodeTable.Node a = ref nodes[f],
                    b = ref nodes[g],
                    c = ref nodes[h];
                int level = Math.Min(a.Level, Math.Min(b.Level, c.Level));
                ref Frame frame = ref frames[depth++];
                (frame.F, frame.G, frame.H, frame.Level, frame.Low) = (f, g, h, level, Pending);
                (f, frame.HighF) = a.Level == level ? (a.Low, a.High) : (f, f);
                (g, frame.HighG) = b.Level == level ? (b.Low, b.High) : (g, g);
                (h, frame.HighH) = c.Level == level ? (c.Low, c.High) : (h, h);
                continue;
            }

            for (; depth > 0 && frames[depth - 1].Low != Pending; depth--)
            {
                ref Frame done = ref frames[depth - 1];
                result = done.Low == result ? result : nodes.Intern(done.Level, done.Low, result);
                nodes.Remember(done.F, done.G, done.H, result);
            }

            if (depth == 0)
            {
                return result;
            }

            ref Frame waiting = ref frames[depth - 1];
            (waiting.Low, f, g, h) = (result, waiting.HighF, waiting.HighG, waiting.HighH);
        }
    }

    /// <summary>The function of a diagram whose variables are replaced by functions of this store.</summary>
    public int Import(Diagram diagram, int[] operands)
    {
        work.Charge(diagram.Size * 10.0);
        return diagram.Fold(Diagram.Fails, Diagram.Works, (level, low, high) => Choose(operands[level], high, low))[diagram.Root];
    }

    /// <summary>A compact copy of one function.</summary>
    [MethodImpl(Hot.Loop)]
    public Diagram Export(int root)
    {
        work.Charge(root * 4.0);
        var position = new int[Math.Max(root + 1, Diagram.FirstNode)];
        var bounds = new int[levels + 1];
        position[root] = 1;
        for (int node = root; node >= Diagram.FirstNode; node--)
        {
            if (position[node] != 0)
            {
                position[Nodes[node].Low] = position[Nodes[node].High] = 1;
                bounds[Nodes[node].Level]++;
            }
        }

        bounds[levels] = Diagram.FirstNode;
        for (int level = levels - 1; level >= 0; level--)
        {
            bounds[level] += bounds[level + 1];
        }

        int[] next = [.. bounds],
            low = new int[bounds[0]],
            high = new int[bounds[0]];
        (position[Diagram.Fails], position[Diagram.Works]) = (Diagram.Fails, Diagram.Works);
        for (int node = Diagram.FirstNode; node <= root; node++)
        {
            if (position[node] != 0)
            {
                int copy = position[node] = next[Nodes[node].Level + 1]++;
                (low[copy], high[copy]) = (position[Nodes[node].Low], position[Nodes[node].High]);
            }
        }

        return new Diagram(low, high, bounds, position[root]);
    }

    private bool Report(long stepsOfOperation)
    {
        work.Charge(StepsPerReport * Nodes.OperationsPerStep);
        Nodes.WidenCache(stepsOfOperation);
        return Steps < StepLimit;
    }

    private struct Frame
    {
        public int F,
            G,
            H,
            HighF,
            HighG,
            HighH,
            Level,
            Low;
    }
}
