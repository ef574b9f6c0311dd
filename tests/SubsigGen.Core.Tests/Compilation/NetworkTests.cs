using System.Globalization;
using System.Text.Json.Nodes;

namespace SubsigGen.Core.Tests.Compilation;

/// <summary>Random graphs have loops, parallel and dangling links and unreachable parts. The reference is a search in each state.</summary>
public class NetworkTests
{
    [Theory]
    [InlineData(0.0, false)]
    [InlineData(0.0, true)]
    [InlineData(0.5, false)]
    [InlineData(1.0, true)]
    public void Networks_work_when_the_first_terminal_reaches_the_others(double directed, bool sharedComponents)
    {
        for (int seed = 0; seed < 120; seed++)
        {
            var random = new Random(seed);
            int vertices = random.Next(2, 8);
            int n = random.Next(1, 11);
            Link[] links =
            [
                .. Upto(n + (sharedComponents ? 3 : 0))
                    .Select(i => new Link(
                        $"{(i <= n ? i : random.Next(1, n + 1))}",
                        $"v{random.Next(vertices)}",
                        $"v{random.Next(vertices)}",
                        random.NextDouble() < directed
                    )),
            ];
            string[] terminals = [.. Enumerable.Range(0, Math.Min(vertices, random.Next(2, 5))).Select(v => $"v{v}")];
            Check(
                new Oracle(n, a => Reaches(terminals, links.Where(link => (a & Mask([link.Component])) != 0))),
                () => ReliabilitySystem.FromLinks(links, terminals)
            );
        }
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.6)]
    public void Block_diagrams_work_when_working_blocks_join_the_terminals(double directed)
    {
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            int n = random.Next(2, 10);
            string[] terminals = seed % 3 == 0 ? ["s", "t", "u"] : ["s", "t"];
            string[] points = [.. terminals, .. Upto(n).Select(j => $"{j}")];
            Connection[] wires =
            [
                .. points
                    .Concat(random.GetItems(points, n))
                    .Select(from => new Connection(from, points[random.Next(points.Length)], random.NextDouble() < directed)),
            ];
            bool Up(int a, string point) => terminals.Contains(point) || (a & Mask([point])) != 0;
            Check(
                new Oracle(
                    n,
                    a =>
                        Reaches(
                            terminals,
                            wires
                                .Where(wire => Up(a, wire.From) && Up(a, wire.To))
                                .Select(wire => new Link("", wire.From, wire.To, wire.Directed))
                        )
                ),
                () => ReliabilitySystem.FromConnections(wires, terminals)
            );
        }
    }

    [Fact]
    public void The_complete_graph_has_as_many_smallest_path_sets_as_Cayley_counts_trees()
    {
        Link[] links = [.. from a in Upto(9) from b in Upto(a - 1) select new Link($"{a}-{b}", $"{a}", $"{b}")];
        Assert.Equal(BigInteger.Pow(9, 7), ReliabilitySystem.FromLinks(links, Upto(9).Select(v => $"{v}")).CountMinimalPathSets());
    }

    [Fact]
    public void The_complete_graph_is_as_reliable_as_Gilberts_recurrence_says()
    {
        // The part that holds the first vertex has k vertices, and all k (n − k) links out of it have failed.
        List<Rational> connected = [0];
        foreach (int n in Upto(12))
        {
            connected.Add(
                Upto(n - 1)
                    .Aggregate(
                        Rational.One,
                        (rest, k) =>
                            (rest - connected[k] * new Rational(Binomial(n - 1, k - 1), BigInteger.Pow(10, k * (n - k)))).CanonicalForm
                    )
            );
        }

        Link[] links = [.. from a in Upto(12) from b in Upto(a - 1) select new Link($"{a}-{b}", $"{a}", $"{b}")];
        Assert.Equal(
            connected[12],
            ReliabilitySystem
                .FromLinks(links, Upto(12).Select(v => $"{v}"))
                .ReliabilityPolynomial()
                .Substitute("x", new Rational(9, 10))
                .ToRational()
        );
    }

    [Fact]
    public void A_grid_has_as_many_minimal_path_sets_as_self_avoiding_walks()
    {
        // 1, 2, 12, 184, 8512, 1262816: sequence A007764 of the OEIS.
        Link[] links =
        [
            .. from r in Upto(6)
            from c in Upto(5)
            from link in new Link[] { new($"h{r}{c}", $"{r}{c}", $"{r}{c + 1}"), new($"v{r}{c}", $"{c}{r}", $"{c + 1}{r}") }
            select link,
        ];
        Assert.Equal(1262816, ReliabilitySystem.FromLinks(links, ["11", "66"]).CountMinimalPathSets());
    }

    [Theory]
    [InlineData("Cogentco.graphml")]
    [InlineData("Kdl.graphml")]
    public void A_real_network_has_its_reference_reliability_and_a_small_diagram(string file)
    {
        JsonNode expected = JsonNode.Parse(File.ReadAllText(Folders.Data("real-files/expected.json")))[file];
        var options = new ModelOptions { Terminals = expected["terminals"].Strings() };
        var system = ReliabilitySystem.FromFiles([Folders.Data($"real-files/{file}")], options);
        Rational reliability = system.Reliability(Enumerable.Repeat(new Rational(9, 10), (int)expected["links"]).ToArray());
        long prime = long.Parse((string)expected["modulus"], CultureInfo.InvariantCulture);
        long residue = long.Parse((string)expected["reliabilityAtNineTenths"], CultureInfo.InvariantCulture);
        Assert.Equal(reliability.Numerator % prime, residue * reliability.Denominator % prime);

        // The tables of Kdl fit the default budget up to about half a million nodes.
        Assert.InRange(system.Compiled.Tree.NodeCount, 1, 200_000);
    }

    [Fact]
    public void Two_links_in_series_and_one_in_parallel_are_not_their_dual() =>
        Same(
            "0 2/3 1/3",
            ReliabilitySystem.FromLinks([new("a", "s", "m"), new("b", "m", "t"), new("c", "s", "t")], ["s", "t"]).Signature()
        );

    private static bool Reaches(string[] terminals, IEnumerable<Link> links)
    {
        HashSet<string> reached = [terminals[0]];
        Link[] all = [.. links];
        while (
            all.Any(link =>
                (reached.Contains(link.From) && reached.Add(link.To))
                || (!link.Directed && reached.Contains(link.To) && reached.Add(link.From))
            )
        ) { }

        return reached.IsSupersetOf(terminals);
    }

    private static void Check(Oracle oracle, Func<ReliabilitySystem> build)
    {
        if (!oracle.IsSemicoherent)
        {
            Error(oracle.Phi[0] ? "SSG002" : "SSG003", build);
            return;
        }

        ReliabilitySystem system = build();
        Assert.Equal(oracle.Phi, system.TruthTable());
        Same(oracle.BarlowProschan(), system.BarlowProschan());
        Assert.Equal(Size(oracle.All & ~oracle.Relevant), system.Findings.Count(finding => finding.Id == "SSG005"));
    }
}
