using SubsigGen.Core.Compilation;
using SubsigGen.Core.DecisionDiagrams;
using static SubsigGen.Core.Analysis.Evaluation.Evaluator;

namespace SubsigGen.Core.Analysis.Evaluation;

/// <summary>Writes the evaluators of a system from its diagrams. Each is null if it needs more steps than allowed.</summary>
internal sealed class EvaluatorBuilder
{
    // Sifting takes time in proportion to nodes times levels.
    private const int MostSiftingEffort = 3_000_000;

    private readonly ModuleTree tree;
    private readonly int mostSteps;
    private readonly WorkBudget work;
    private readonly List<Step> steps = [];
    private readonly Dictionary<Step, int> known = [];

    // The values for each component and module, and for each node of each module.
    private readonly Outcomes[] inputs;
    private readonly List<Outcomes[]> nodes = [];

    private EvaluatorBuilder(ModuleTree tree, int mostSteps, WorkBudget work)
    {
        this.tree = tree;
        this.mostSteps = mostSteps;
        this.work = work;
        inputs = tree.Fold(component => new Outcomes(Works(component), Failed(component)), AddModule);
    }

    public static (Evaluator? Reliability, Evaluator? Unreliability, Evaluator? Birnbaum) Build(
        ModuleTree tree,
        int mostSteps,
        WorkBudget work
    )
    {
        tree = new ModuleTree(tree.ComponentCount, Array.ConvertAll(tree.Modules, module => Shrunk(module, work)));
        if (tree.NodeCount - Diagram.FirstNode * tree.Modules.Length > mostSteps)
        {
            return default;
        }

        var builder = new EvaluatorBuilder(tree, mostSteps, work);
        Outcomes system = builder.inputs[builder.inputs.Length - 1];
        Evaluator? reliability = builder.Extract([system.Up]);
        Evaluator? unreliability = builder.Extract([system.Down]);
        int[]? derivatives = builder.Derivatives();
        return (reliability, unreliability, derivatives is null ? null : builder.Extract(derivatives));
    }

    /// <summary>Every node is code in the user's program, so a better order is worth more effort here than for the tables.</summary>
    private static Module Shrunk(Module module, WorkBudget work)
    {
        int size = module.Diagram.Size;
        int levels = module.Inputs.Length;
        bool mayShrink = module.Quorum == 0 && size > 2 * levels;
        if (!mayShrink || (long)size * levels > MostSiftingEffort)
        {
            return module;
        }

        (Diagram diagram, int[] oldLevels) = Sifting.Shrink(module.Diagram, work);
        return new Module(diagram, Array.ConvertAll(oldLevels, level => module.Inputs[level]), Quorum: 0);
    }

    private Outcomes AddModule(Module module, Outcomes[] x)
    {
        Outcomes[] values = module.Diagram.Fold(
            fails: new Outcomes(Zero, One),
            works: new Outcomes(One, Zero),
            (level, low, high) => new Outcomes(Branch(x[level], low.Up, high.Up), Branch(x[level], low.Down, high.Down))
        );
        nodes.Add(values);
        return values[module.Diagram.Root];
    }

    private int Branch(Outcomes x, int low, int high) => low == high ? low : SumOfProducts(x.Up, high, x.Down, low);

    /// <summary>The value a·b + c·d. It takes no step where the constants make that needless.</summary>
    private int SumOfProducts(int a, int b, int c, int d)
    {
        if (a == Zero || b == Zero)
        {
            return Product(c, d);
        }

        return c == Zero || d == Zero ? Product(a, b) : Intern(new Step(a, b, c, d));
    }

    private int Product(int a, int b)
    {
        if (a == Zero || b == Zero)
        {
            return Zero;
        }

        if (a == One)
        {
            return b;
        }

        return b == One ? a : Intern(new Step(a, b, Zero, Zero));
    }

    private int Intern(Step step)
    {
        work.Charge(CostModel.EvaluatorStep);
        if (!known.TryGetValue(step, out int value))
        {
            value = Works(tree.ComponentCount) + steps.Count;
            known.Add(step, value);
            steps.Add(step);
        }

        return value;
    }

    /// <summary>
    /// ∂h/∂x is the probability of reaching a node of x, times the probability that its high branch works and its low one fails.
    /// </summary>
    private int[]? Derivatives()
    {
        var slopes = new int[inputs.Length];
        slopes[slopes.Length - 1] = One;
        for (int index = tree.Modules.Length - 1; index >= 0; index--)
        {
            (Diagram diagram, int[] variables, _) = tree.Modules[index];
            if (Gaps(index) is not { } gap)
            {
                return null;
            }

            var reach = new int[diagram.Size];
            reach[diagram.Root] = slopes[tree.ComponentCount + index];
            for (int level = 0; level < variables.Length; level++)
            {
                int x = variables[level];
                for (int node = diagram.Start(level); node < diagram.End(level); node++)
                {
                    int low = diagram.Low[node];
                    int high = diagram.High[node];
                    slopes[x] = SumOfProducts(reach[node], gap(high, low), slopes[x], One);
                    reach[high] = SumOfProducts(reach[node], inputs[x].Up, reach[high], One);
                    reach[low] = SumOfProducts(reach[node], inputs[x].Down, reach[low], One);
                }
            }
        }

        return Arrays.Of(tree.ComponentCount, component => slopes[component]);
    }

    /// <summary>
    /// The probability that node u works and node v fails, for the two children of every node. It equals h(u) − h(v), but
    /// comes from descending both together, since that difference would cancel when components are reliable.
    /// </summary>
    private Func<int, int, int>? Gaps(int index)
    {
        (Diagram diagram, int[] variables, _) = tree.Modules[index];
        int[] levels = diagram.NodeLevels();
        List<(int U, int V)>[] pairsAt = Arrays.Of(diagram.Levels, _ => new List<(int, int)>());
        var gaps = new Dictionary<(int, int), int>();
        int Child(int node, int level, int[] branch) => levels[node] == level ? branch[node] : node;
        int Gap(int u, int v)
        {
            if (u == v)
            {
                return Zero;
            }

            if (v == Diagram.Fails)
            {
                return nodes[index][u].Up;
            }

            return u == Diagram.Works ? nodes[index][v].Down : gaps[(u, v)];
        }

        void Request(int u, int v)
        {
            if (u != v && v != Diagram.Fails && u != Diagram.Works && !gaps.ContainsKey((u, v)))
            {
                gaps.Add((u, v), Zero);
                pairsAt[Math.Min(levels[u], levels[v])].Add((u, v));
            }
        }

        for (int node = Diagram.FirstNode; node < diagram.Size; node++)
        {
            Request(diagram.High[node], diagram.Low[node]);
        }

        for (int level = 0; level < diagram.Levels; level++)
        {
            if (gaps.Count > mostSteps)
            {
                return null;
            }

            foreach ((int u, int v) in pairsAt[level])
            {
                Request(Child(u, level, diagram.Low), Child(v, level, diagram.Low));
                Request(Child(u, level, diagram.High), Child(v, level, diagram.High));
            }
        }

        for (int level = diagram.Levels - 1; level >= 0; level--)
        {
            foreach ((int u, int v) in pairsAt[level])
            {
                int low = Gap(Child(u, level, diagram.Low), Child(v, level, diagram.Low));
                int high = Gap(Child(u, level, diagram.High), Child(v, level, diagram.High));
                gaps[(u, v)] = Branch(inputs[variables[level]], low, high);
            }
        }

        return Gap;
    }

    /// <summary>The steps that these results need.</summary>
    private Evaluator? Extract(int[] results)
    {
        int first = Works(tree.ComponentCount);
        bool[] needed = Arrays.Indicator(first + steps.Count, results);
        int count = 0;
        for (int i = steps.Count - 1; i >= 0; i--)
        {
            if (needed[first + i])
            {
                count++;
                for (int position = 0; position < Step.Operands; position++)
                {
                    needed[steps[i][position]] = true;
                }
            }
        }

        if (count > mostSteps)
        {
            return null;
        }

        int[] number = Arrays.Range(needed.Length);
        var kept = new List<Step>(count);
        for (int i = 0; i < steps.Count; i++)
        {
            if (needed[first + i])
            {
                number[first + i] = first + kept.Count;
                kept.Add(new Step(number[steps[i].A], number[steps[i].B], number[steps[i].C], number[steps[i].D]));
            }
        }

        return new Evaluator(tree.ComponentCount, [.. kept], Array.ConvertAll(results, result => number[result]));
    }

    /// <summary>The values that hold the probability of working and that of having failed.</summary>
    private readonly record struct Outcomes(int Up, int Down);
}
