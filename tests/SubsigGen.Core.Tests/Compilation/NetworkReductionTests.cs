using SubsigGen.Core.Analysis;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.Compilation.Networks;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Tests.Compilation;

/// <summary>
/// Networks as the compiler gets them, in which links and vertices may both fail. The reference is a search in each state.
/// </summary>
public class NetworkReductionTests
{
    private const int MostComponents = 11;

    private static WorkBudget Meter => new(5000, 1, default);

    [Theory]
    [InlineData(0.0, 0.0, 0.0)]
    [InlineData(0.0, 0.6, 0.3)]
    [InlineData(0.0, 1.0, 1.0)]
    [InlineData(0.3, 0.6, 0.3)]
    [InlineData(0.9, 0.6, 0.3)]
    public void Links_and_vertices_may_fail_together(double oneWayLinks, double failingVertices, double perfectLinks)
    {
        int nonConstant = 0;
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            Network network = RandomNetwork(random, oneWayLinks, failingVertices, perfectLinks);

            // Beyond the most components, inputs share them.
            int n = Math.Clamp(InputCount(network), 1, MostComponents);
            var oracle = new Oracle(n, state => Connects(network, input => ((state >> (input % n)) & 1) != 0));
            ModuleTree tree = Compile(network, input => input % n, n);
            Assert.Equal(oracle.Phi, oracle.States.Select(state => tree.Works(component => ((state >> component) & 1) != 0)));
            if (oracle.IsSemicoherent)
            {
                nonConstant++;
                IEnumerable<int> cuts = new MinimalSets(tree.Dual(), Meter).List(default).Select(set => set.Sum(member => 1 << member));
                Assert.Equal(oracle.Dual.MinimalPaths, cuts.Order());
            }
        }

        Assert.InRange(nonConstant, 20, 200);
    }

    [Fact]
    public void The_direct_search_for_cut_sets_agrees_with_the_diagram()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            Network network = Ring(random, vertices: 24, chords: 16, span: 24, terminals: random.Next(2, 25));
            ModuleTree dual = Compile(network, input => input, network.Arcs.Count).Dual();
            var withoutSources = new ModuleTree(
                dual.ComponentCount,
                Array.ConvertAll(dual.Modules, module => module with { Source = null })
            );
            Assert.Contains(dual.Modules, module => module.Source.AsNetwork() is { } core && CutSetSearch.Find(core, Meter) is not null);
            Assert.Equal(new MinimalSets(withoutSources, Meter).Count(), new MinimalSets(dual, Meter).Count());
        }
    }

    [Fact]
    public void A_complete_graph_has_a_minimal_cut_set_for_each_way_to_split_its_vertices()
    {
        Arc[] arcs =
        [
            .. Upto(9).SelectMany(a => Upto(a).Select(b => (a, b - 1))).Select((ends, i) => new Arc(ends.a, ends.Item2, false, i)),
        ];
        var network = new Network(Arrays.Filled(10, Network.Perfect), arcs, Arrays.Range(10));
        Assert.Equal((1 << 9) - 1, new MinimalSets(Compile(network, input => input, arcs.Length).Dual(), Meter).Count());
    }

    [Fact]
    public void A_large_sparse_network_agrees_with_a_search_in_sampled_states()
    {
        var random = new Random(1);
        Network network = Ring(random, vertices: 400, chords: 70, span: 70, terminals: 2);
        ModuleTree tree = Compile(network, input => input, network.Arcs.Count);
        var outcomes = new HashSet<bool>();
        for (int trial = 0; trial < 200; trial++)
        {
            bool[] state = Arrays.Of(network.Arcs.Count, _ => random.Next(10) != 0);
            bool works = Connects(network, input => state[input]);
            Assert.Equal(works, tree.Works(component => state[component]));
            outcomes.Add(works);
        }

        Assert.Equal(2, outcomes.Count);
    }

    [Fact]
    public void A_long_chain_of_parallel_pairs_needs_no_stack_and_little_work()
    {
        const int Pairs = 4000;
        Arc[] arcs = Arrays.Of(2 * Pairs, link => new Arc(link / 2, link / 2 + 1, Directed: false, link));
        Formula formula = ToFormula(new Network(Arrays.Filled(Pairs + 1, Network.Perfect), arcs, new[] { 0, Pairs }), input => input);
        double failure = Hosts.OnSmallStack(() => Probabilities.OfFailure(formula, Arrays.Filled(2 * Pairs, 0.01), Meter));
        Assert.Equal(1 - Math.Pow(1 - 1e-4, Pairs), failure, 1e-10);
    }

    [Fact]
    public void A_packed_partition_follows_a_plain_one()
    {
        var random = new Random(1);
        Partition packed = Partition.AllApart;
        int[] group = Arrays.Range(Partition.Slots);
        for (int step = 0; step < 5000; step++)
        {
            int a = random.Next(Partition.Slots);
            int b = random.Next(Partition.Slots);
            int oldGroup = group[a];
            if (random.Next(3) == 0)
            {
                packed = packed.Join(Math.Min(packed.LeaderOf(a), packed.LeaderOf(b)), Math.Max(packed.LeaderOf(a), packed.LeaderOf(b)));
                group = Array.ConvertAll(group, name => name == oldGroup ? group[b] : name);
            }
            else
            {
                packed = packed.Without(a, out int leader);
                group[a] = Partition.Slots + step;
                Assert.Equal(Array.IndexOf(group, oldGroup), leader);
            }

            Assert.Equal(group.Select(name => Array.IndexOf(group, name)), Arrays.Of(Partition.Slots, packed.LeaderOf));
        }
    }

    /// <summary>Such graphs have loops, parallel and dangling links, isolated vertices and unreachable parts.</summary>
    private static Network RandomNetwork(Random random, double oneWayLinks, double failingVertices, double perfectLinks)
    {
        int vertices = random.Next(2, 9);
        int terminals = Math.Min(vertices, random.Next(3) == 0 ? random.Next(2, 9) : 2);
        int inputs = 0;
        int NextInputIf(bool fails) => fails ? inputs++ : Network.Perfect;
        int[] vertexInputs = Arrays.Of(vertices, vertex => NextInputIf(vertex >= terminals && random.NextDouble() < failingVertices));
        Arc RandomArc(int _) =>
            new(
                random.Next(vertices),
                random.Next(vertices),
                random.NextDouble() < oneWayLinks,
                NextInputIf(random.NextDouble() >= perfectLinks)
            );
        return new Network(vertexInputs, Arrays.Of(random.Next(1, 3 * vertices), RandomArc), Arrays.Range(terminals));
    }

    private static Network Ring(Random random, int vertices, int chords, int span, int terminals)
    {
        Arc Link(int i)
        {
            int from = i < vertices ? i : random.Next(vertices);
            int distance = i < vertices ? 1 : random.Next(span);
            return new Arc(from, (from + distance) % vertices, Directed: false, i);
        }

        int[] shuffled = Arrays.Range(vertices);
        random.Shuffle(shuffled);
        return new Network(Arrays.Filled(vertices, Network.Perfect), Arrays.Of(vertices + chords, Link), shuffled[..terminals]);
    }

    private static int InputCount(Network network) => network.VertexInputs.Concat(network.Arcs.Select(arc => arc.Input)).Max() + 1;

    private static Formula ToFormula(Network network, Func<int, int> componentOf)
    {
        var builder = new FormulaBuilder();
        int[] inputs = Arrays.Of(InputCount(network), input => builder.Component(componentOf(input)));
        return builder.Build(builder.Like(new Gate(GateKind.Network) { Network = network }, inputs));
    }

    private static ModuleTree Compile(Network network, Func<int, int> componentOf, int n) =>
        ModuleCompiler.Compile(ToFormula(network, componentOf), n, Meter);

    private static bool Connects(Network network, Func<int, bool> inputWorks)
    {
        bool Works(int input) => input == Network.Perfect || inputWorks(input);
        var reached = new bool[network.VertexCount];
        reached[network.Terminals[0]] = true;
        bool Cross(int from, int to)
        {
            bool isNew = reached[from] && !reached[to] && Works(network.VertexInputs[to]);
            reached[to] |= isNew;
            return isNew;
        }

        bool grew = true;
        while (grew)
        {
            grew = false;
            foreach (Arc arc in network.Arcs.Items)
            {
                grew |= Works(arc.Input) && (Cross(arc.From, arc.To) || (!arc.Directed && Cross(arc.To, arc.From)));
            }
        }

        return network.Terminals.All(terminal => reached[terminal]);
    }
}
