using System.Runtime.CompilerServices;

namespace SubsigGen.Core.DecisionDiagrams;

/// <summary>The minimal solutions of a monotone diagram, as a zero-suppressed diagram: each path to the working terminal is one set.</summary>
internal sealed class SetFamilyDiagram
{
    private const int Pending = -1;

    private readonly WorkBudget work;
    private readonly Frame[] stack;
    private long steps;

    public SetFamilyDiagram(Diagram diagram, WorkBudget work)
    {
        (this.work, Nodes, stack) = (work, new NodeTable(work), new Frame[diagram.Levels + 1]);
        work.Charge(40.0 * diagram.Size);

        // A minimal solution of the high branch needs the variable, unless it solves the low branch too. By
        // monotonicity it is then minimal there as well, so a plain difference removes it.
        Root = diagram.Fold(Diagram.Fails, Diagram.Works, (level, low, high) => Node(level, low, Except(high, low)))[diagram.Root];
    }

    public NodeTable Nodes { get; }

    public int Root { get; }

    /// <summary>The number of sets, when each variable stands for so many alternatives.</summary>
    public BigInteger Count(BigInteger[] alternatives) =>
        Fold(BigInteger.Zero, BigInteger.One, (level, low, high) => low + alternatives[level] * high)[Root];

    /// <summary>For each node, the least that one of its sets costs.</summary>
    public long[] LeastCosts(long[] prices) => Fold(long.MaxValue, 0, (level, low, high) => Math.Min(low, prices[level] + high));

    private T[] Fold<T>(T none, T empty, Func<int, T, T, T> combine)
    {
        var used = new bool[Nodes.Count];
        used[Root] = true;
        for (int node = Root; node >= Diagram.FirstNode; node--)
        {
            used[Nodes[node].Low] |= used[node];
            used[Nodes[node].High] |= used[node];
        }

        var values = new T[Nodes.Count];
        (values[Diagram.Fails], values[Diagram.Works]) = (none, empty);
        for (int node = Diagram.FirstNode; node <= Root; node++)
        {
            values[node] = used[node] ? combine(Nodes[node].Level, values[Nodes[node].Low], values[Nodes[node].High]) : none;
        }

        return values;
    }

    private int Node(int level, int low, int high) => high == Diagram.Fails ? low : Nodes.Intern(level, low, high);

    [MethodImpl(Hot.Loop)]
    private int Except(int a, int b)
    {
        for (int depth = 0; ; )
        {
            while (a != Diagram.Fails && Nodes[b].Level < Nodes[a].Level)
            {
                b = Nodes[b].Low;
            }

            int result = a == b ? Diagram.Fails : a;
            if (a != b && a != Diagram.Fails && b != Diagram.Fails && !Nodes.Recall(a, b, 0, out result))
            {
                if (++steps % 1024 == 0)
                {
                    work.Charge(1024 * Nodes.OperationsPerStep);
                }

                bool both = Nodes[a].Level == Nodes[b].Level;
                stack[depth++] = new Frame
                {
                    A = a,
                    B = b,
                    HighB = both ? Nodes[b].High : Diagram.Fails,
                    Low = Pending,
                };
                (a, b) = (Nodes[a].Low, both ? Nodes[b].Low : b);
                continue;
            }

            for (; depth > 0 && stack[depth - 1].Low != Pending; depth--)
            {
                Frame done = stack[depth - 1];
                result = Node(Nodes[done.A].Level, done.Low, result);
                Nodes.Remember(done.A, done.B, 0, result);
            }

            if (depth == 0)
            {
                return result;
            }

            (stack[depth - 1].Low, a, b) = (result, Nodes[stack[depth - 1].A].High, stack[depth - 1].HighB);
        }
    }

    private struct Frame
    {
        public int A,
            B,
            HighB,
            Low;
    }
}
