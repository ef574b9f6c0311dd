using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core.Tests.Validation;

/// <summary>Definitions of the kinds that only the generator's reader writes.</summary>
public class DefinitionTests
{
    private static readonly StructureFunction BothMethod = Method("b a", (builder, x) => builder.And(x));

    [Fact]
    public void The_order_is_that_of_the_list_then_the_method_then_the_enum()
    {
        SetFamily ofEnum = Paths(List("A", NameKind.EnumMember));
        EnumMember[] members = [new("Z", default), new("A", default)];
        Assert.Equal("b a", Names(SystemDefinition.Of(Paths(List("a b")), BothMethod)));
        Assert.Equal("a b", Names(SystemDefinition.Of(BothMethod) with { Components = List("a b") }));
        Assert.Equal("Z A", Names(SystemDefinition.Of(ofEnum) with { EnumMembers = members }));
        Assert.Equal("Z A", Names(SystemDefinition.Of(new KOutOfN(1, 2, SourceReference.WholeSystem)) with { EnumMembers = members }));
        Assert.Equal("2 7", Names(SystemDefinition.Of(Paths(List("7 2", NameKind.Number)), Paths(List("2 7", NameKind.Text)))));
        Assert.Equal("a", Names(SystemDefinition.Of(Paths(List("a"))) with { Components = List("a a") }));
    }

    [Fact]
    public void Each_fault_has_its_finding_at_its_place()
    {
        var blocks = new Wiring(
            FailingParts.Links,
            new[] { Link("a", "s", "mid"), Link("b", "mid", "t"), Link("c", "Mid", "t") },
            new CodeReference(7)
        );
        var throwing = BothMethod with
        {
            Throws = new[]
            {
                new ThrowPoint(Method("b a", (builder, x) => builder.And(x[0], builder.Not(x[1]))).Formula, new CodeReference(8)),
            },
        };
        var neverThrowing = BothMethod with
        {
            Throws = new[]
            {
                new ThrowPoint(Method("b a", (builder, x) => builder.And(x[0], builder.Not(builder.Or(x)))).Formula, new CodeReference(8)),
            },
        };
        SystemDefinition both = SystemDefinition.Of(Paths(List("a b")));
        (string Expected, SystemDefinition Definition)[] cases =
        [
            ("SSG004 0.2", SystemDefinition.Of(Paths(List("a b a")))),
            ("SSG004 0.1", SystemDefinition.Of(Paths(List("a"))) with { Components = List("a a") }),
            ("SSG004 1.-1", SystemDefinition.Of(Paths(List("a b"), List("b a", item: 1)))),
            ("SSG005 0.1", SystemDefinition.Of(Method("a b", (_, x) => x[0]))),
            ("SSG005 9.-1", SystemDefinition.Of(Paths(List("2", NameKind.Number)))),
            ("SSG006 0.1", SystemDefinition.Of(Paths(List("a"))) with { Components = List("a ") }),
            ("SSG006 0.0 SSG006 0.1", SystemDefinition.Of(Paths(List("1 2", NameKind.Number))) with { Components = List("a") }),
            ("SSG006 0.1", both with { NamedSets = new NamedSet[] { new(SetRole.Type, "T", List("a z")) } }),
            ("SSG017 0.0", both with { NamedSets = new NamedSet[] { new(SetRole.Subset, "a", List("b")) } }),
            ("", both with { NamedSets = new NamedSet[] { new(SetRole.Subset, "a", List("a")), new(SetRole.Module, "b", List("a")) } }),
            ("SSG017 0.0 SSG005 0.0", SystemDefinition.Of(blocks)),
            (
                "SSG003 3.-1",
                SystemDefinition.Of(new Wiring(FailingParts.Links, new[] { Link("a", "s", "t") }, new CodeReference(7))) with
                {
                    Terminals = List("s u", item: 3),
                }
            ),
            ("SSG014 8.-1", SystemDefinition.Of(throwing)),
            ("", SystemDefinition.Of(neverThrowing)),
            ("SSG001 0.1 SSG003 9.-1", SystemDefinition.Of(Method("a b", (builder, x) => builder.And(x[0], builder.Not(x[1]))))),
            ("SSG007 5.-1", both with { Findings = new Finding[] { new(Rule.NotExtensible, new CodeReference(5), "") } }),
        ];
        Assert.All(
            cases,
            test =>
            {
                var findings = new Findings();
                Assert.Equal(Validator.Validate(test.Definition, findings, new WorkBudget(100, 1, default)) is null, findings.HasErrors);
                Assert.Equal(
                    test.Expected,
                    string.Join(
                        " ",
                        findings
                            .All.Where(f => f.Severity > FindingSeverity.Info)
                            .Select(f =>
                                $"{f.Id} {(f.Place as CodeReference)?.Item ?? -1}.{(f.Place as CodeReference)?.ArgumentIndex ?? -1}"
                            )
                    )
                );
            }
        );
    }

    [Fact]
    public void A_witness_is_sampled_where_the_diagram_is_out_of_reach()
    {
        var random = new Random(1);
        StructureFunction tangle = Method(
            string.Join(" ", Upto(120)),
            (builder, x) => builder.Xor(x[0], builder.Or([.. Upto(300).Select(_ => builder.And(random.GetItems(x[1..], 5)))]))
        );
        var findings = new Findings();
        Assert.Null(Validator.Validate(SystemDefinition.Of(tangle), findings, new WorkBudget(20, 1, default)));
        Assert.Equal("SSG001", findings.All[0].Id);
    }

    [Fact]
    public void Subsets_and_types_are_kept_apart_with_their_members_ascending()
    {
        NamedSet[] sets = [new(SetRole.Type, "T", List("b a")), new(SetRole.Subset, "S", List("b"))];
        CheckedSystem system = Check(SystemDefinition.Of(Paths(List("a b"))) with { NamedSets = sets });
        Assert.Equal([1], system.Subsets.Single().Members);
        Assert.Equal([0, 1], system.Types.Single().Members);
    }

    [Fact]
    public void The_restatement_does_not_depend_on_the_order_of_sets_or_links()
    {
        string Lines(Description description) =>
            string.Join("; ", Results.Restatement.Structure(Check(SystemDefinition.Of(description))).Single().Lines);
        Assert.Equal("{e}; {a, b}; {a, c}; {b, c}; {c, d}", Lines(Paths(List("d c"), List("c a"), List("c b"), List("e"), List("b a"))));
        Wire[] wires =
        [
            Link("b", "t", "s"),
            Link("a", "t", "u"),
            Link("a", "u", "s") with
            {
                Directed = true,
            },
            Link("a", "s", "v"),
            Link("a", "s", "u"),
            Link("b", "s", "t"),
        ];
        Assert.Equal(
            "a: s with u; a: s with v; a: t with u; a: u to s; b: s with t",
            Lines(new Wiring(FailingParts.Links, wires, SourceReference.WholeSystem))
        );
    }

    [Fact]
    public void Derived_systems_that_differ_have_different_fingerprints()
    {
        var ring = ReliabilitySystem.FromPathSets(Upto(5).Select(first => new[] { first, (first % 5) + 1 }));
        Assert.NotEqual(ring.Dual().Fingerprint, ring.Dual().Dual().Fingerprint);
        Assert.Equal(ring.Dual().Fingerprint, ring.Dual().Fingerprint);
    }

    [Fact]
    public void Findings_are_equal_only_if_they_say_the_same_at_the_same_place()
    {
        var finding = new Finding(Rule.Redundant, new CodeReference(1), "text");
        Finding[] others =
        [
            new(Rule.Redundant, new CodeReference(1), "text"),
            new(Rule.Irrelevant, new CodeReference(1), "text"),
            new(Rule.Redundant, new CodeReference(2), "text"),
            null,
        ];
        Assert.Equal([true, false, false, false], others.Select(finding.Equals));
        Assert.Equal((0, 0, "warning SSG004: text"), (finding.Line, finding.Column, finding.ToString()));
    }

    private static NameList List(string names, NameKind kind = NameKind.Name, int item = 0) =>
        new(
            names.Split(' ').Select((name, i) => new NameReference(kind, name, new CodeReference(item, i))).ToArray(),
            new CodeReference(item)
        );

    private static SetFamily Paths(params NameList[] sets) => new(AreCuts: false, sets, new CodeReference(9));

    private static Wire Link(string component, string from, string to) =>
        new(List(component).Members[0], List(from).Members[0], List(to).Members[0], Directed: false);

    private static StructureFunction Method(string parameters, Func<FormulaBuilder, int[], int> body)
    {
        var builder = new FormulaBuilder();
        NameList inputs = List(parameters);
        int root = body(builder, [.. Enumerable.Range(0, inputs.Members.Count).Select(builder.Component)]);
        return new StructureFunction("the method", inputs.Members, builder.Build(root), new CodeReference(9));
    }

    private static CheckedSystem Check(SystemDefinition definition) =>
        Validator.Validate(definition, new Findings(), new WorkBudget(100, 1, default));

    private static string Names(SystemDefinition definition) => string.Join(" ", Check(definition).System.Names);
}
