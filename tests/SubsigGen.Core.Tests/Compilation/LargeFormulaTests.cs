using SubsigGen.Core.Analysis;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Tests.Compilation;

/// <summary>Other orders for counting, and the bare probability of formulas that have no tables.</summary>
public class LargeFormulaTests
{
    private const int Events = 12_000;

    private static WorkBudget Meter => new(5000, 1, default);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Reordering_keeps_the_function_and_never_adds_nodes(bool dual)
    {
        int shrunk = 0;
        for (int seed = 0; seed < 40; seed++)
        {
            const int N = 12;
            Formula formula = RandomFormula(new Random(seed), N, negation: false);
            ModuleTree tree = ModuleCompiler.Compile(formula, N, Meter);
            tree = dual ? tree.Dual() : tree;
            ModuleTree reordered = tree.Reordered(operationsPerNode: 1e7, Meter);
            Oracle oracle = dual ? OracleOf(formula, N).Dual : OracleOf(formula, N);
            Assert.Equal(oracle.Phi, oracle.States.Select(state => reordered.Works(component => ((state >> component) & 1) != 0)));
            Assert.InRange(reordered.NodeCount, 0, tree.NodeCount);
            shrunk += reordered.NodeCount < tree.NodeCount ? 1 : 0;
        }

        Assert.InRange(shrunk, 5, 40);
    }

    [Fact]
    public void The_probability_of_a_formula_with_negation_is_the_sum_over_its_states()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            int n = random.Next(1, 10);
            Formula formula = RandomFormula(random, n, negation: true);
            double[] q = Arrays.Of(n, _ => random.NextDouble());
            Oracle oracle = OracleOf(formula, n);
            double Weight(int state) => Arrays.Of(n, c => ((state >> c) & 1) != 0 ? 1 - q[c] : q[c]).Aggregate((a, b) => a * b);
            Assert.Equal(oracle.States.Where(state => !oracle.Phi[state]).Sum(Weight), Probabilities.OfFailure(formula, q, Meter), 1e-13);
        }
    }

    [Fact]
    public void Parts_with_negation_are_modules_for_a_probability()
    {
        // It fails when exactly one of some pair has.
        var builder = new FormulaBuilder();
        int Agree(int pair) => builder.Not(builder.Xor(builder.Component(2 * pair), builder.Component(2 * pair + 1)));
        Formula formula = builder.Build(builder.And(Arrays.Of(Events / 2, Agree)));
        ModuleTree tree = ModuleCompiler.Compile(formula, Events, CompilationGoal.Probability, Meter);
        Assert.InRange(tree.Modules.Length, Events / 2, 2 * Events);
        Assert.Equal(
            1 - Math.Pow(1 - 2 * 1e-5 * (1 - 1e-5), Events / 2),
            Probabilities.Unreliability(tree, Arrays.Filled(Events, 1e-5)),
            1e-10
        );
    }

    [Fact]
    public void A_huge_formula_without_modules_fits_a_small_budget()
    {
        // It fails when two neighbours have. The reference follows the probabilities of working with the last event up and down.
        const double Q = 0.007;
        var builder = new FormulaBuilder();
        Formula formula = builder.Build(
            builder.And(Arrays.Of(Events - 1, i => builder.Or(builder.Component(i), builder.Component(i + 1))))
        );
        double lastUp = 1;
        double lastDown = 0;
        for (int i = 0; i < Events; i++)
        {
            double works = lastUp + lastDown;
            lastDown = lastUp * Q;
            lastUp = works * (1 - Q);
        }

        Assert.Equal(
            1 - lastUp - lastDown,
            Probabilities.OfFailure(formula, Arrays.Filled(Events, Q), new WorkBudget(100, 1, default)),
            1e-10
        );
    }

    /// <summary>Each gate reads two or three earlier ones, so most are shared.</summary>
    private static Formula RandomFormula(Random random, int n, bool negation)
    {
        var builder = new FormulaBuilder();
        List<int> gates = [.. Arrays.Of(n, builder.Component)];
        for (int i = 0; i < 2 * n; i++)
        {
            int[] inputs = Arrays.Of(random.Next(2, 4), _ => gates[random.Next(gates.Count)]);
            int gate = random.Next(negation ? 5 : 3) switch
            {
                0 => builder.And(inputs),
                1 => builder.Or(inputs),
                2 => builder.AtLeast(2, inputs),
                3 => builder.Not(inputs[0]),
                _ => builder.Xor(inputs[0], inputs[1]),
            };
            gates.Add(gate);
        }

        int[] last = [.. gates.TakeLast(negation ? 3 : n)];
        return builder.Build(builder.AtLeast((last.Length + 1) / 2, last));
    }

    private static Oracle OracleOf(Formula formula, int n)
    {
        var simulation = new Simulation(formula, Meter);
        return new Oracle(n, state => simulation.Works(Arrays.Of(n, component => ((state >> component) & 1) != 0)));
    }
}
