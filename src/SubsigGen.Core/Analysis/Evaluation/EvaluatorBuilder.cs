using SubsigGen.Core.Compilation;
using SubsigGen.Core.DecisionDiagrams;
using static SubsigGen.Core.Analysis.Evaluation.Evaluator;

namespace SubsigGen.Core.Analysis.Evaluation;

/// <summary>Writes the evaluators of a system from its diagrams. Each is null if it needs more steps than allowed.</summary>
internal sealed class EvaluatorBuilder
{
    private const int MostSiftingEffort = 3_000_000;

    private readonly ModuleTree tree;
    private readonly int mostSteps;
    private readonly WorkBudget work;
    private readonly List<Step> steps = [];
    private readonly Dictionary<Step, int> known = [];

    // The chance of working and of having failed: for each component and module, and for each node of each module.
    private readonly Chance[] inputs;
    private readonly List<Chance[]> nodes = [];

    private EvaluatorBuilder(ModuleTree tree, int mostSteps, WorkBudget work)
    {
        (this.tree, this.mostSteps, this.work) = (tree, mostSteps, work);
        inputs = tree.Fold(
            component => new Chance(Works(component), Failed(component)),
            (module, x) =>
            {
                nodes.Add(
                    module.Diagram.Fold(
                        new Chance(Zero, One),
                        new Chance(One, Zero),
                        (level, low, high) => new Chance(Branch(x[level], low.Up, high.Up), Branch(x[level], low.Down, high.Down))
                    )
                );
                return nodes[nodes.Count - 1][module.Diagram.Root];
            }
        );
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
        Chance system = builder.inputs[builder.inputs.Length - 1];
        return (
            builder.Extract([system.Up]),
            builder.Extract([system.Down]),
            builder.Derivatives() is { } derivatives ? builder.Extract(derivatives) : null
        );
    }

    /// <summary>Every node is code in the user's program, so a better order is worth more effort here than for the tables.</summary>
    private static Module Shrunk(Module module, WorkBudget work)
    {
        int size = module.Diagram.Size,
            levels = module.Inputs.Length;
        return
            module.Quorum == 0
            && size > 2 * levels
            && (long)size * levels <= MostSiftingEffort
            && Sifting.Shrink(module.Diagram, work) is var (diagram, labels)
            ? new Module(diagram, Array.ConvertAll(labels, level => module.Inputs[level]), 0)
            : module;
    }

    private int Branch(Chance x, int low, int high) => low == high ? low : Add(x.Up, high, x.Down, low);

    private int Add(int a, int b, int c, int d)
    {
        (a, b, c, d) =
            a == Zero || b == Zero ? (c, d, Zero, Zero)
            : c == Zero || d == Zero ? (a, b, Zero, Zero)
            : (a, b, c, d);
        if (c == Zero && (a <= One || b <= One))
        {
            return a == Zero || b == Zero ? Zero
                : a == One ? b
                : a;
        }

        work.Charge(150);
        var step = new Step(a, b, c, d);
        if (!known.TryGetValue(step, out int value))
        {
            known.Add(step, value = Works(tree.ComponentCount) + steps.Count);
            steps.Add(step);
        }

        return value;
    }

    /// <summary>∂h/∂x is the chance of reaching a node of x, times the chance that its high branch works and its low one fails.</summary>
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
                for (int node = diagram.Start(level), x = variables[level]; node < diagram.End(level); node++)
                {
                    (int low, int high) = (diagram.Low[node], diagram.High[node]);
                    slopes[x] = Add(reach[node], gap(high, low), slopes[x], One);
                    reach[high] = Add(reach[node], inputs[x].Up, reach[high], One);
                    reach[low] = Add(reach[node], inputs[x].Down, reach[low], One);
                }
            }
        }

        return Arrays.Of(tree.ComponentCount, component => slopes[component]);
    }

    /// <summary>
    /// The chance that node u works and node v fails, for the two children of every node. It equals h(u) − h(v), but
    /// comes from descending both together, since that difference would cancel when components are reliable.
    /// </summary>
    private Func<int, int, int>? Gaps(int index)
    {
        (Diagram diagram, int[] variables, _) = tree.Modules[index];
        int[] levels = diagram.NodeLevels();
        List<(int U, int V)>[] pairsAt = Arrays.Of(diagram.Levels, _ => new List<(int, int)>());
        var gaps = new Dictionary<(int, int), int>();
        int Child(int node, int level, int[] branch) => levels[node] == level ? branch[node] : node;
        int Gap(int u, int v) =>
            u == v ? Zero
            : v == Diagram.Fails ? nodes[index][u].Up
            : u == Diagram.Works ? nodes[index][v].Down
            : gaps[(u, v)];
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
                int low = Gap(Child(u, level, diagram.Low), Child(v, level, diagram.Low)),
                    high = Gap(Child(u, level, diagram.High), Child(v, level, diagram.High));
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
                needed[steps[i].A] = needed[steps[i].B] = needed[steps[i].C] = needed[steps[i].D] = true;
                count++;
            }
        }

        if (count > mostSteps)
        {
            return null;
        }

        int[] number = Arrays.Range(needed.Length);
        var kept = new Step[count];
        for (int i = 0, next = 0; next < count; i++)
        {
            if (needed[first + i])
            {
                number[first + i] = first + next;
                kept[next++] = new Step(number[steps[i].A], number[steps[i].B], number[steps[i].C], number[steps[i].D]);
            }
        }

        return new Evaluator(tree.ComponentCount, kept, Array.ConvertAll(results, result => number[result]));
    }

    private readonly record struct Chance(int Up, int Down);
}
