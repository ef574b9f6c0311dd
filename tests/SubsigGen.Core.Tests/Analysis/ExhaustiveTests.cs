namespace SubsigGen.Core.Tests.Analysis;

public class ExhaustiveTests
{
    [Fact]
    public void Every_subset_of_every_semicoherent_structure_on_5_components_agrees_with_the_failure_orders()
    {
        int[][] orders = [.. Permutations([0, 1, 2, 3, 4])];
        Oracle[] structures = [.. Semicoherent(5)];
        Assert.Equal(7579, structures.Length);
        Parallel.ForEach(
            structures,
            oracle =>
            {
                // For each order, the components that have failed when the system does, and the last of them.
                (int Failed, int Last)[] fatal =
                [
                    .. orders.Select(order =>
                    {
                        int failed = 0,
                            last = order.First(j => !oracle.Phi[oracle.All & ~(failed |= 1 << j)]);
                        return (failed, last);
                    }),
                ];
                ReliabilitySystem system = Build(oracle);
                for (int members = 1; members < 32; members++)
                {
                    var counts = new int[Size(members)];
                    foreach ((int failed, _) in fatal.Where(end => ((members >> end.Last) & 1) != 0))
                    {
                        counts[Size(failed & members) - 1]++;
                    }

                    Same(Texts(counts.Select(count => new Rational(count, 120).CanonicalForm)), system.Subsignature(Numbers(members)));
                }
            }
        );
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 2)]
    [InlineData(3, 5)]
    [InlineData(4, 20)]
    [InlineData(5, 180)]
    public void Coherent_systems_up_to_relabelling(int n, int expected)
    {
        int[][] relabellings = [.. Permutations([.. Enumerable.Range(0, n)])];
        IEnumerable<uint> classes = Semicoherent(n)
            .Select(oracle => ReliabilitySystem.FromTruthTable(oracle.Phi))
            .Where(system => system.Findings.All(finding => finding.Id != "SSG005"))
            .Select(system => system.MinimalPathSets().Select(set => Bits(Mask(set))).ToArray())
            .Select(sets => relabellings.Min(label => sets.Aggregate(0u, (family, set) => family | (1u << set.Sum(j => 1 << label[j])))));
        Assert.Equal(expected, classes.Distinct().Count());
    }

    private static IEnumerable<Oracle> Semicoherent(int n) =>
        MonotoneFunctions(n)
            .Select(table => new Oracle(n, a => ((table >> a) & 1) != 0))
            .Where(oracle => !oracle.Phi[0] && oracle.Phi[oracle.All]);
}
