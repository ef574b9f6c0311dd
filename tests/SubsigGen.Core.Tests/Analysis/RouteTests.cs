namespace SubsigGen.Core.Tests.Analysis;

/// <summary>Seeded random systems, on which every route must lead to what the definition gives.</summary>
public class RouteTests
{
    [Fact]
    public void The_engine_agrees_with_the_definition_and_formula_1_up_to_14_components()
    {
        foreach ((ReliabilitySystem system, Oracle oracle, Random random) in RandomSystems(80, 14))
        {
            int members = random.Next(1, oracle.All + 1);
            Same(oracle.Subsignature(oracle.All), system.Signature());
            Same(oracle.BarlowProschan(), system.BarlowProschan());
            Same(oracle.Subsignature(members), system.Subsignature(Numbers(members)));
            Same(oracle.Subsignature(members), ExplicitFormulas.Formula1(system, Numbers(members)));
            Assert.Equal(oracle.RemainingFaultTolerance(oracle.All), system.FaultTolerance);
        }
    }

    [Fact]
    public void All_routes_to_a_subsignature_agree()
    {
        foreach ((ReliabilitySystem system, Oracle oracle, Random random) in RandomSystems(60, 8))
        {
            int members = random.Next(1, oracle.All + 1),
                m = Size(members);
            string[] expected = oracle.Subsignature(members);
            Polynomial h = system.BivariatePolynomial(Numbers(members)),
                g = h.Derivative("x");
            Same(expected, ExplicitFormulas.Formula2(system, Numbers(members)));
            Same(expected, Marichal.Algorithm2(Polynomial.Parse(h.ToString()), m));
            Same(expected, Upto(m).Select(k => Marichal.Algorithm3(h, m).Coefficient("x", k).ToRational()));
            Same(expected, Upto(m).Select(k => Marichal.CoefficientAroundOne(g, m, k).Integrate("z", m - k, k - 1).ToRational()));
            Same(expected, Upto(m).Select(k => Marichal.CoefficientAroundZero(g, m, k).Integrate("z", m - k, k - 1).ToRational()));
            Assert.Equal(expected.Select(text => Rational.Parse(text)).Aggregate((a, b) => a + b), Marichal.Share(g));
            Same(oracle.Subsignature(oracle.All), ExplicitFormulas.Boland(system));
            Same(oracle.BarlowProschan(), Upto(oracle.N).Select(j => ExplicitFormulas.ShapleyShubik(system, j)));
        }
    }

    [Fact]
    public void The_multilinear_form_converts_both_ways_and_gives_Owens_integral()
    {
        foreach ((ReliabilitySystem system, Oracle oracle, _) in RandomSystems(30, 6))
        {
            long[] phi = [.. oracle.Phi.Select(works => works ? 1L : 0)];
            long[] d =
            [
                .. oracle.States.Select(a => oracle.States.Where(b => (b & ~a) == 0).Sum(b => (Size(a ^ b) % 2 == 0 ? 1 : -1) * phi[b])),
            ];
            Assert.Equal(oracle.Phi, system.TruthTable());
            Assert.Equal(d, Multilinear.CoefficientsFromValues(phi));
            Assert.Equal(phi, Multilinear.ValuesFromCoefficients(d));
            Polynomial h = system.MultilinearPolynomial(),
                form = Marichal.BarlowProschanForm(h);
            Same(oracle.BarlowProschan(), Upto(oracle.N).Select(j => Marichal.Owen(h, $"x{j}")));
            Same(oracle.BarlowProschan(), Upto(oracle.N).Select(j => form.Coefficient($"x{j}", 1).ToRational()));
        }

        Assert.Throws<ArgumentException>(() => Multilinear.ToPolynomial([1, 2, 3]));
        Assert.Throws<ArgumentException>(() => Multilinear.ToPolynomial([]));
        Assert.Equal("7", Multilinear.ToPolynomial([7]).ToString());
    }

    [Fact]
    public void Reliability_and_structural_importance_agree_with_sums_over_states()
    {
        foreach ((ReliabilitySystem system, Oracle oracle, Random random) in RandomSystems(40, 8))
        {
            Rational[] p = [.. Upto(oracle.N).Select(_ => new Rational(random.Next(13), 12))];
            Same(Texts([oracle.Reliability(p)]), [system.Reliability(p)]);
            double[] q = [.. Upto(oracle.N).Select(_ => Math.Pow(10, -random.Next(0, 20)))];
            Assert.Equal(
                1,
                system.Unreliability(q) / (1 - oracle.Reliability([.. q.Select(probability => 1 - Exactly(probability))])).ToDouble(),
                1e-14
            );
            Same(
                Texts(
                    Bits(oracle.All)
                        .Select(j =>
                            new Rational(
                                oracle.States.Count(a => !oracle.Phi[a] && oracle.Phi[a | (1 << j)]),
                                1 << (oracle.N - 1)
                            ).CanonicalForm
                        )
                ),
                system.StructuralBirnbaum()
            );
            Assert.All(oracle.States, a => Assert.Equal(oracle.Phi[a], system.Works(Numbers(a))));
        }
    }

    [Fact]
    public void Survival_signatures_agree_with_counting_states()
    {
        foreach ((ReliabilitySystem system, Oracle oracle, Random random) in RandomSystems(40, 10))
        {
            int[][] types = [.. Upto(oracle.N).GroupBy(_ => random.Next(3), (_, type) => type.ToArray())];
            int[] masks = [.. types.Select(type => type.Sum(j => 1 << (j - 1)))];
            SurvivalSignature survival = system.SurvivalSignature(types);
            foreach (var alike in oracle.States.GroupBy(a => string.Join(",", masks.Select(mask => Size(a & mask)))))
            {
                Same(
                    Texts([new Rational(alike.Count(a => oracle.Phi[a]), alike.Count()).CanonicalForm]),
                    [survival[[.. masks.Select(mask => Size(alike.First() & mask))]]]
                );
            }

            Rational[] p = [.. types.Select(_ => new Rational(random.Next(8), 7))];
            Same(
                Texts([oracle.Reliability([.. Upto(oracle.N).Select(j => p[Array.FindIndex(types, type => type.Contains(j))])])]),
                [survival.Reliability(p)]
            );
        }
    }

    [Fact]
    public void Questions_with_bad_arguments_say_what_is_wrong()
    {
        SurvivalSignature survival = Bridge.SurvivalSignature([
            [1, 2],
            [3, 4, 5],
        ]);
        (string, Action)[] cases =
        [
            ("no component '6'", () => Bridge.Subsignature([1, 6])),
            ("'2' twice", () => Bridge.Subsignature([2, 1, 2])),
            ("no members", () => Bridge.Subsignature<int>([])),
            (
                "none for '5'",
                () =>
                    Bridge.SurvivalSignature([
                        [1, 2],
                        [3, 4],
                    ])
            ),
            (
                "overlap",
                () =>
                    Bridge.SurvivalSignature([
                        [1, 2],
                        [2, 3, 4, 5],
                    ])
            ),
            ("at least one type", () => Bridge.SurvivalSignature<int>([])),
            ("2 types", () => _ = survival[1]),
            ("2 types", () => survival.Reliability(1)),
            ("2 components", () => _ = survival[3, 0]),
            ("3 components", () => _ = survival[0, -1]),
            ("between 0 and 1", () => survival.Reliability(1, 2)),
            ("5 components", () => Bridge.Reliability([1, 1])),
            ("'3'", () => Bridge.Reliability([1, 1, -1, 1, 1])),
            ("'2'", () => Bridge.Reliability([1, default, 1, 1, 1])),
            ("'5'", () => Bridge.Unreliability([0, 0, 0, 0, double.NaN])),
            ("negative", () => Structure.WeightedVote(1, (Part(1), -1))),
        ];
        Assert.All(cases, test => Assert.Contains(test.Item1, Assert.ThrowsAny<ArgumentException>(test.Item2).Message));
    }
}
