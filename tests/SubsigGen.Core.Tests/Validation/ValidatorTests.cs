using SubsigGen.Core.Definitions;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core.Tests.Validation;

public class ValidatorTests
{
    private static readonly SystemDefinition TwoOfThree = SystemDefinition.Of(new KOutOfN(2, 3, SourceReference.WholeSystem));

    [Fact]
    public void Random_functions_get_the_right_verdict_and_a_shortest_witness()
    {
        for (int seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            (Oracle monotone, int[] flips) = RandomSystem(seed, 7).Oracle is var start
                ? (start, random.GetItems([.. start.States], random.Next(3)))
                : default;
            var oracle = new Oracle(monotone.N, a => monotone.Phi[a] != flips.Contains(a));
            if (oracle.IsSemicoherent)
            {
                Assert.Equal(oracle.Phi, ReliabilitySystem.FromTruthTable(oracle.Phi).TruthTable());
                continue;
            }

            Finding[] findings = [.. Assert.Throws<InvalidSystemException>(() => ReliabilitySystem.FromTruthTable(oracle.Phi)).Findings];
            Assert.Equal(
                [!oracle.IsMonotone, oracle.Phi[0], !oracle.Phi[oracle.All]],
                Upto(3).Select(id => findings.Any(finding => finding.Id == $"SSG00{id}"))
            );
            if (!oracle.IsMonotone)
            {
                int Length(int a) => Math.Min(Size(a), oracle.N - Size(a));
                int state = Mask(findings[0].Witness);
                Assert.True(oracle.Phi[state] && !oracle.Phi[state | Mask([findings[0].Repaired])]);
                Assert.Equal(
                    oracle.States.Where(a => oracle.Phi[a] && Bits(oracle.All).Any(j => !oracle.Phi[a | (1 << j)])).Min(Length),
                    Length(state)
                );
            }
        }
    }

    [Fact]
    public void Sampling_finds_and_shortens_a_witness_in_a_large_formula()
    {
        var builder = new Formulas.FormulaBuilder();
        int[] x = [.. Enumerable.Range(0, 150).Select(builder.Component)];
        int[] pairs = [.. Enumerable.Range(0, 60).Select(i => builder.And(x[2 * i], x[2 * i + 1]))];
        Formulas.Formula formula = builder.Build(
            builder.Or(builder.AtLeast(55, pairs), builder.Choice(x[130], builder.Not(x[140]), builder.And(x[141], x[142])))
        );
        HarmfulRepair repair = HarmfulRepair.Sample(formula, 150, new WorkBudget(1000, 1, default));
        bool Works(Func<int, bool> s) =>
            Enumerable.Range(0, 60).Count(i => s(2 * i) && s(2 * i + 1)) >= 55 || (s(130) ? !s(140) : s(141) && s(142));
        Assert.True(Works(c => repair.State[c]) && !Works(c => repair.State[c] || c == repair.Component));
        Assert.InRange(Math.Min(repair.State.Count(works => works), repair.State.Count(works => !works)), 1, 7);
        Assert.Null(
            HarmfulRepair.Sample(
                builder.Build(builder.Or(x[0], builder.And(builder.Not(x[0]), x[70]))),
                150,
                new WorkBudget(1000, 1, default)
            )
        );
    }

    [Fact]
    public void Definitions_that_disagree_show_a_shortest_state_on_which_they_do()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            Oracle first = Oracle.Random(random, 6),
                second = seed % 4 == 0 ? first : Oracle.Random(random, 6);
            Finding[] findings = Validate(
                SystemDefinition.Of(Family(false, first.MinimalPaths), Family(true, second.Dual.MinimalPaths)) with
                {
                    Components = List(63),
                }
            );
            int[] differences = [.. first.States.Where(a => first.Phi[a] != second.Phi[a])];
            Finding disagreement = findings.SingleOrDefault(finding => finding.Id == "SSG008");
            Assert.Equal(differences.Length > 0, disagreement is not null);
            if (disagreement is not null)
            {
                int state = Mask(disagreement.Witness);
                Assert.Contains(state, differences);
                Assert.Equal(differences.Min(a => Math.Min(Size(a), 6 - Size(a))), Math.Min(Size(state), 6 - Size(state)));
                Assert.Contains($"works according to the {(first.Phi[state] ? "path" : "cut")} sets", disagreement.Message);
            }
        }
    }

    [Fact]
    public void Redundant_sets_irrelevant_components_and_single_points_are_exactly_those_of_the_definition()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            int[] sets = [.. Upto(random.Next(1, 9)).Select(_ => random.Next(1, 64))];
            var oracle = new Oracle(6, a => sets.Any(set => (a & set) == set));
            Finding[] findings = Validate(SystemDefinition.Of(Family(false, sets)) with { Components = List(63) });
            Assert.Equal(
                Enumerable.Range(0, sets.Length).Where(i => !oracle.MinimalPaths.Contains(sets[i]) || Array.IndexOf(sets, sets[i]) < i),
                findings.Where(finding => finding.Id == "SSG004").Select(finding => ((CodeReference)finding.Place).Item).Order()
            );
            int Named(string id) =>
                Mask(
                    Upto(6)
                        .Select(j => $"{j}")
                        .Where(name => findings.Any(finding => finding.Id == id && finding.Message.Contains($"'{name}'")))
                );
            Assert.Equal(oracle.All & ~oracle.Relevant, Named("SSG005"));
            Assert.Equal(Bits(63).Where(j => !oracle.Phi[63 ^ (1 << j)]).Sum(j => 1 << j), Named("SSG018"));
        }
    }

    [Fact]
    public void Components_are_in_natural_order()
    {
        string[] ordered = ["02", "2", "10", "P", "P02", "P2", "P2a", "P10", "P99999999999999999999", "Q", "p"];
        Assert.Equal(ordered, ReliabilitySystem.FromPathSets([Enumerable.Reverse(ordered)]).ComponentNames);
    }

    [Theory]
    [InlineData("PumpA", "pumpA", true)]
    [InlineData("PumpA", "PumpA ", true)]
    [InlineData("PumpA", "Pump\u200BA", true)]
    [InlineData("7", "07", true)]
    [InlineData("7", "7.0", true)]
    [InlineData("10", "1.00E+01", true)]
    [InlineData("P1", "Ｐ１", true)]
    [InlineData("Pümpe", "Pu\u0308mpe", true)]
    [InlineData("Pumpe", "Pu\u0308mpe", false)]
    [InlineData("Pümpe", "Pu\u0308mp", false)]
    [InlineData("Pümpe", "Pu\u0308mpa", false)]
    [InlineData("Valve", "Vlave", true)]
    [InlineData("LinkAB", "LinkBA", false)]
    [InlineData("1.1", "1.10", false)]
    [InlineData("100", "1E2", false)]
    [InlineData("PumpA", "PumpB", false)]
    public void A_rare_name_that_looks_like_a_usual_one_is_a_likely_typo(string usual, string rare, bool warns) =>
        Assert.Equal(
            warns ? [usual] : [],
            ReliabilitySystem
                .FromPathSets([
                    [rare, "x"],
                    [usual, "y"],
                    [usual, "z"],
                ])
                .Findings.Where(f => f.Id == "SSG017")
                .Select(f => f.Replacement)
        );

    [Fact]
    public void Suggestions_are_near()
    {
        Assert.Equal(
            [3, 1, 0, 2],
            new[] { ("kitten", "sitting"), ("", "a"), ("a", "a"), ("ab", "ba") }.Select(pair => Spelling.Distance(pair.Item1, pair.Item2))
        );
        Assert.Equal("PumpA", Spelling.Nearest("PmpA", ["Valve", "PumpAB", "PumpA"]));
        Assert.Null(Spelling.Nearest("Tank", ["Valve", "PumpA"]));
    }

    [Fact]
    public void Invalid_definitions_name_their_fault()
    {
        (string Id, string Words, Func<ReliabilitySystem> Build)[] cases =
        [
            (
                "SSG002",
                "path set is empty",
                () =>
                    ReliabilitySystem.FromPathSets([
                        [1],
                        [],
                    ])
            ),
            (
                "SSG003",
                "cut set is empty",
                () =>
                    ReliabilitySystem.FromCutSets([
                        [1],
                        [],
                    ])
            ),
            ("SSG003", "every component working", () => ReliabilitySystem.FromPathSets<int>([])),
            ("SSG002", "0-out-of-3", () => ReliabilitySystem.KOutOfN(0, 3)),
            ("SSG003", "4-out-of-3", () => ReliabilitySystem.KOutOfN(4, 3)),
            ("SSG006", "at least one component", () => ReliabilitySystem.KOutOfN(1, 0)),
            (
                "SSG006",
                "so 0 is not",
                () =>
                    ReliabilitySystem.FromPathSets([
                        [0, 1],
                    ])
            ),
            (
                "SSG006",
                "so -2 is not",
                () =>
                    ReliabilitySystem.FromPathSets([
                        [-2, 1],
                    ])
            ),
            (
                "SSG006",
                "blank",
                () =>
                    ReliabilitySystem.FromPathSets([
                        ["a", " "],
                    ])
            ),
            (
                "SSG006",
                "is null",
                () =>
                    ReliabilitySystem.FromPathSets([
                        ["a", null],
                    ])
            ),
            (
                "SSG006",
                "are numbers, and names such as 'a'",
                () =>
                    ReliabilitySystem.FromPathSets<object>([
                        ["a", 1, 2],
                    ])
            ),
            (
                "SSG006",
                "a Double",
                () =>
                    ReliabilitySystem.FromPathSets([
                        [1.5],
                    ])
            ),
            ("SSG006", "junction", () => ReliabilitySystem.FromLinks([new("a", "s", "t"), new("b", "s", " ")], ["s", "t"])),
            ("SSG006", "terminal", () => ReliabilitySystem.FromLinks([new("a", "s", "t")], ["s", null])),
            ("SSG003", "terminal 'T' is nowhere", () => ReliabilitySystem.FromLinks([new("a", "s", "t")], ["s", "T"])),
            (
                "SSG003",
                "nothing leads from 's' to 't'",
                () => ReliabilitySystem.FromLinks([new("a", "t", "s", Directed: true)], ["s", "t"])
            ),
            ("SSG009", "two or more", () => ReliabilitySystem.FromLinks([new("a", "s", "t")], ["s"])),
            ("SSG009", "all different", () => ReliabilitySystem.FromLinks([new("a", "s", "t")], ["s", "t", "s"])),
        ];
        Assert.All(cases, test => Assert.Contains(test.Words, Error(test.Id, test.Build).Message));
    }

    [Fact]
    public void Lists_and_requirements_are_decided_exactly()
    {
        static SystemDefinition Sets(params NamedSet[] sets) => TwoOfThree with { NamedSets = sets };
        static SystemDefinition Needs(Requirement requirement, int k = 2, int n = 3) =>
            SystemDefinition.Of(new KOutOfN(k, n, SourceReference.WholeSystem)) with
            {
                Requirements = new[] { requirement },
            };
        static DominanceRequirement AtLeast(int k, int n) =>
            new("Other", SystemDefinition.Of(new KOutOfN(k, n, SourceReference.WholeSystem)), null, SourceReference.WholeSystem);
        (string Expected, SystemDefinition Definition)[] cases =
        [
            ("", Sets(new(SetRole.Subset, "A", List(3)), new(SetRole.Type, "A", List(7)), new(SetRole.Module, "B", List(7)))),
            ("SSG009: There is already a subset named 'A'", Sets(new(SetRole.Subset, "A", List(3)), new(SetRole.Module, "A", List(7)))),
            ("SSG009: The type 'A' has no members", Sets(new(SetRole.Type, "A", List(0)), new(SetRole.Type, "B", List(7)))),
            (
                "SSG009: The types 'A' and 'B' overlap: both have '2'",
                Sets(new(SetRole.Type, "B", List(6)), new(SetRole.Type, "A", List(3)))
            ),
            ("SSG009: Every component needs a type, and there is none for '1'", Sets(new NamedSet(SetRole.Type, "A", List(6)))),
            ("SSG006: There is no component '4'", Sets(new NamedSet(SetRole.Type, "A", List(15)))),
            ("SSG010: 'A' is not a module", Sets(new NamedSet(SetRole.Module, "A", List(3)))),
            ("SSG009: Terminals are given", TwoOfThree with { Terminals = List(3) }),
            ("SSG006: n is 3, but the system has 4", TwoOfThree with { Components = List(15) }),
            ("SSG006: There is no component '2' in [Components]", SystemDefinition.Of(Family(false, [3])) with { Components = List(5) }),
            ("SSG003: Nothing says when", SystemDefinition.Of()),
            ("", Needs(new FaultToleranceRequirement(2, SourceReference.WholeSystem), 2, 4)),
            ("", Needs(new FaultToleranceRequirement(0, SourceReference.WholeSystem))),
            (
                "SSG011: The system must survive any 2 failures, but the cut set {",
                Needs(new FaultToleranceRequirement(2, SourceReference.WholeSystem), 3, 4)
            ),
            ("SSG011: The number of failures", Needs(new FaultToleranceRequirement(-1, SourceReference.WholeSystem))),
            ("", Needs(new ShareRequirement(0.3, List(7)), 2, 10)),
            ("", Needs(new ShareRequirement(1, List(7)))),
            ("is 3/10 (0.3), above the bound 0.2999999999999999", Needs(new ShareRequirement(0.2999999999999999, List(7)), 2, 10)),
            ("above the bound 0.", Needs(new ShareRequirement(0, List(1)))),
            ("SSG011: The bound on a share", Needs(new ShareRequirement(30, List(7)))),
            ("SSG009: The requirement lists no", Needs(new ShareRequirement(0.5, List(0)))),
            ("", Needs(AtLeast(2, 2))),
            ("", Needs(AtLeast(2, 3))),
            ("", Needs(new DominanceRequirement("Other", null, "0 0 1", SourceReference.WholeSystem))),
            (
                "after 2 failures among 3 components it works with probability 0, and 'Other' with probability 1/3 (0.333333). The signatures cross at 2",
                Needs(AtLeast(1, 1))
            ),
            (
                "after 2 failures among 3 components it works with probability 0, and 'Other' with probability 1.",
                Needs(new DominanceRequirement("Other", null, "0 3 3 1", SourceReference.WholeSystem))
            ),
            ("SSG011: The system cannot be compared", Needs(AtLeast(4, 3))),
            ("SSG011: The system cannot be compared", Needs(new DominanceRequirement("Other", null, null, SourceReference.WholeSystem))),
        ];
        Assert.All(
            cases,
            test =>
            {
                Finding[] errors = [.. Validate(test.Definition).Where(finding => finding.Severity == FindingSeverity.Error)];
                Assert.Equal(test.Expected.Length == 0 ? 0 : 1, errors.Length);
                Assert.All(errors, error => Assert.Contains(test.Expected, error.ToString()));
            }
        );
    }

    [Fact]
    public void A_host_gets_a_finding_for_a_limit_or_a_failure_but_not_for_cancellation()
    {
        var findings = new Findings();
        findings.Guard(
            "Raise it",
            () =>
                Validator.Validate(
                    SystemDefinition.Of(new KOutOfN(500, 1000, SourceReference.WholeSystem)),
                    findings,
                    new WorkBudget(1, 1, default)
                )
        );
        findings.Guard<string>("Raise it", () => throw new InvalidOperationException("broken"));
        Assert.Throws<OperationCanceledException>(() => findings.Guard<string>("", () => throw new OperationCanceledException()));
        Assert.Equal(["SSG012", "SSG016"], findings.All.Select(finding => finding.Id));
        Assert.EndsWith("Raise it.", findings.All[0].Message);
    }

    private static NameList List(int set, int item = 0) =>
        new(Numbers(set).Select(j => NameReference.Of(j, new CodeReference(item, j))).ToArray(), new CodeReference(item));

    private static SetFamily Family(bool cuts, int[] sets) => new(cuts, sets.Select(List).ToArray(), SourceReference.WholeSystem);

    private static Finding[] Validate(SystemDefinition definition)
    {
        var findings = new Findings();
        Assert.Equal(Validator.Validate(definition, findings, new WorkBudget(1000, 1, default)) is null, findings.HasErrors);
        return [.. findings.All];
    }
}
