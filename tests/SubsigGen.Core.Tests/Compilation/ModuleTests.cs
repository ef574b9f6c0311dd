using DecisionDiagrams;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.DecisionDiagrams;

namespace SubsigGen.Core.Tests.Compilation;

public class ModuleTests
{
    [Fact]
    public void The_module_test_agrees_with_the_definition_and_the_theorem_holds()
    {
        int modules = 0;
        foreach ((ReliabilitySystem system, Oracle oracle, _) in RandomSystems(40, 6))
        {
            foreach (int members in Upto(oracle.All))
            {
                ModuleTest test = system.TestModule(Numbers(members));
                Assert.Equal(oracle.IsModular(members), test.IsModule);
                if (test.IsModule)
                {
                    modules += Size(members) > 1 && members != oracle.All ? 1 : 0;
                    Same(oracle.Subsignature(members), test.Chi.Signature().Zip(test.Weights, (s, weight) => (s * weight).CanonicalForm));
                    Assert.Equal(test.Weights, Marichal.ModuleWeights(test.Psi.BivariatePolynomial(["[M]"]), Size(members)));
                    Assert.All(
                        oracle.States,
                        a =>
                            Assert.Equal(
                                oracle.Phi[a],
                                test.Psi.Works(
                                    Numbers(a & ~members).Select(j => $"{j}").Concat(test.Chi.Works(Numbers(a & members)) ? ["[M]"] : [])
                                )
                            )
                    );
                }
                else if ((members & oracle.Relevant) != 0)
                {
                    int works = Mask(test.Witness.Value.Works);
                    int fails = Mask(test.Witness.Value.Fails);
                    Assert.True(
                        oracle.Phi[works]
                            && !oracle.Phi[fails]
                            && (works & members) == (fails & members)
                            && !oracle.Phi[works & ~members]
                            && oracle.Phi[fails | members]
                    );
                }
            }
        }

        Assert.True(modules > 50);
    }

    [Fact]
    public void The_modules_found_from_path_sets_are_those_that_overlap_no_other()
    {
        foreach ((_, Oracle oracle, _) in RandomSystems(80, 8))
        {
            int[] modular = [.. Upto(oracle.All).Where(set => (set & ~oracle.Relevant) == 0 && oracle.IsModular(set))];
            IEnumerable<int> strong = modular.Where(set =>
                Size(set) > 1
                && set != oracle.Relevant
                && modular.All(other => (set & other) is var both && (both == 0 || both == set || both == other))
            );
            Assert.Equal(strong, Build(oracle).FindModules().Select(Mask).Order());
        }
    }

    [Fact]
    public void A_large_module_is_factorized_where_the_direct_route_is_past_the_budget()
    {
        var system = ReliabilitySystem.FromStructure(
            Structure.And(Upto(40).Select(i => Structure.Of(Bridge, name => Structure.Component($"{i}.{name}")))),
            new AnalysisOptions { WorkBudget = 20 }
        );
        string[] half = [.. system.ComponentNames.Take(100)];
        Assert.Throws<LimitExceededException>(() => system.BivariatePolynomial(half));
        Assert.Equal(
            Marichal.Algorithm2(ReliabilitySystem.FromStructure(Structure.Of(system)).BivariatePolynomial(half), 100),
            system.Subsignature(half)
        );
    }

    [Fact]
    public void Minimal_sets_are_listed_smallest_first_and_counted()
    {
        foreach ((ReliabilitySystem system, Oracle oracle, _) in RandomSystems(60, 10))
        {
            int[] paths = [.. system.MinimalPathSets().Select(Mask)];
            Assert.Equal(oracle.MinimalPaths, paths.Order());
            Assert.Equal(paths.Select(Size).Order(), paths.Select(Size));
            Assert.Equal(oracle.Dual.MinimalPaths, system.MinimalCutSets().Select(Mask).Order());
            Assert.Equal(
                (oracle.MinimalPaths.Length, oracle.Dual.MinimalPaths.Length),
                (system.CountMinimalPathSets(), system.CountMinimalCutSets())
            );
            Assert.Equal(system.Signature().Reverse(), system.Dual().Signature());
        }
    }

    [Fact]
    public void Minimal_sets_are_listed_by_falling_probability()
    {
        foreach ((ReliabilitySystem system, Oracle oracle, Random random) in RandomSystems(60, 10))
        {
            double[] probabilities = [.. Upto(oracle.N).Select(_ => new[] { 0, 1e-30, 0.01, 0.3, 0.5, 1 }[random.Next(6)])];
            double Probability(int set) => Numbers(set).Aggregate(1.0, (product, number) => product * probabilities[number - 1]);
            int[] listed =
            [
                .. new MinimalSets(system.Compiled.Tree, new WorkBudget(1000, 1, default))
                    .ListLikeliest(probabilities, default)
                    .Select(set => set.Sum(member => 1 << member)),
            ];
            Assert.Equal(oracle.MinimalPaths, listed.Order());
            Assert.Equal(
                oracle.MinimalPaths.Select(Probability).OrderDescending(),
                listed.Select(Probability),
                (a, b) => Math.Abs(a - b) <= 1e-12 * a
            );
        }
    }

    [Fact]
    public void Astronomically_many_sets_are_counted_and_listed_lazily()
    {
        var system = ReliabilitySystem.KOutOfN(40, 100);
        Assert.Equal((Binomial(100, 40), Binomial(100, 61)), (system.CountMinimalPathSets(), system.CountMinimalCutSets()));
        Assert.Equal(
            50,
            system.MinimalCutSets().Take(50).Where(set => set.Count == 61).Select(set => string.Join(",", set)).Distinct().Count()
        );
    }

    [Fact]
    public void Sifting_keeps_the_function_and_untangles_a_bad_order()
    {
        var work = new WorkBudget(1000, 1, default);
        foreach ((ReliabilitySystem system, Oracle oracle, _) in RandomSystems(60, 11))
        {
            var flat = new FlatDiagram(system.Compiled.Tree, work);
            (Diagram before, int[] components) = flat.Export(flat.Add(system.Compiled.Tree));
            (Diagram after, int[] levels) = Sifting.Shrink(before, work);
            Assert.Equal(oracle.Phi, oracle.States.Select(a => after.Holds(level => ((a >> components[levels[level]]) & 1) != 0)));
            Assert.InRange(after.Size, 3, before.Size);
        }

        // Eight pairs need 510 nodes when each is split across the order, and 16 when it is together.
        var store = new DiagramStore(16, work);
        Diagram split = store.Export(
            Enumerable.Range(0, 8).Select(i => store.And(store.Variable(i), store.Variable(i + 8))).Aggregate(store.Or)
        );
        Assert.Equal((510, 16), (split.Size - 2, Sifting.Shrink(split, work).Diagram.Size - 2));
    }

    [Fact]
    public void Composed_systems_may_share_components()
    {
        foreach ((ReliabilitySystem inner, Oracle oracle, _) in RandomSystems(20, 7).Where(entry => entry.Oracle.N >= 5))
        {
            var composed = ReliabilitySystem.FromStructure(
                Structure.Of(Bridge, name => name == "3" ? Structure.Of(inner.Dual()) & Part(3) : Structure.Component(name))
            );
            IReadOnlyList<bool> bridge = Bridge.TruthTable();
            Assert.Equal(
                new Oracle(oracle.N, a => bridge[a & (oracle.Phi[oracle.All & ~a] ? 0b11011 : 0b11111)]).Phi,
                composed.TruthTable()
            );
        }
    }

    [Fact]
    public void Larger_random_systems_have_as_many_working_states_as_another_diagram_package_counts()
    {
        for (int seed = 0; seed < 8; seed++)
        {
            var random = new Random(seed);
            int[][] sets = [.. Upto(44).Select(i => Upto(3).Select(_ => (i + random.Next(9)) % 44 + 1).Append(i).Distinct().ToArray())];
            var manager = new DDManager<BDDNode>();
            VarBool<BDDNode>[] variables = [.. Upto(44).Select(_ => manager.CreateBool())];
            DD function = sets.Select(set => set.Select(j => variables[j - 1].Id()).Aggregate(manager.And)).Aggregate(manager.Or);
            Rational half = ReliabilitySystem.FromPathSets(sets).ReliabilityPolynomial().Substitute("x", new Rational(1, 2)).ToRational();
            Assert.Equal(manager.SatCount(function), (half * (1L << 44)).ToDouble());
        }
    }
}
