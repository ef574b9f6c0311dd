using Microsoft.CodeAnalysis.CSharp;

namespace SubsigGen.Generator.Tests.Parsing;

public class DeclarationTests
{
    [Fact]
    public void Attributes_spread_over_files_make_one_system()
    {
        var build = new Build(
            "[MinimalPathSet(1, 4), MinimalPathSet(2, 5)]" + S,
            "[MinimalPathSet(1, 3, 5), MinimalPathSet(2, 3, 4), MinimalCutSet(1, 2), MinimalCutSet(4, 5)]" + S,
            "[MinimalCutSet(1, 3, 5), MinimalCutSet(2, 3, 4)]" + S
        );
        Assert.Single(build.Generated);
        Run(build).Has("Signature", "0 1/5 3/5 1/5 0");
    }

    [Theory]
    [InlineData("[MinimalPathSet(1, 2)]" + S + "[MinimalPathSet(3)]" + S)]
    [InlineData("[Path(1, 2)]" + S + "[Path(3)]" + S)]
    [InlineData("[Path(1, 2)]" + S + "[MinimalPathSet(3)]" + S)]
    [InlineData("[MinimalPathSet(1, 2)]" + S + "[Path(3)]" + S)]
    [InlineData("[RequireFaultTolerance(1)]" + S + "[Path(1, 2), Path(3)]" + S)]
    [InlineData("[RequireFaultTolerance(1), Path(1, 2), Path(3)]" + S)]
    [InlineData("[Cut(1, 3), Cut(2, 3), Path(1, 2), Path(3)]" + S)]
    public void A_type_is_read_once_however_its_attributes_are_written(string source)
    {
        const string Aliases =
            "global using Path = SubsigGen.MinimalPathSetAttribute; global using Cut = SubsigGen.MinimalCutSetAttribute;";
        Run(Aliases, source).Has("Signature", "0 2/3 1/3");
    }

    [Fact]
    public void Types_with_like_names_get_files_of_their_own()
    {
        string[] types =
        [
            "namespace A { @ class Pump; }",
            "namespace B { @ class Pump; }",
            "@ class Pump;",
            "@ class PUMP;",
            "@ class Pump<T>;",
            "@ class Pump<T, U>;",
            "partial class C { @ class Pump; }",
        ];
        var build = new Build([.. types.Select(type => type.Replace("@", "[KOutOfN(1, 2)] partial"))]);
        Assert.Equal(types.Length, build.Load().GetTypes().Count(type => type.GetField("ComponentCount") is not null));
    }

    [Theory]
    [InlineData("# partial class @class;", "class")]
    [InlineData("namespace @event.plant { # partial struct @record; }", "event.plant.record")]
    [InlineData("partial class Outer<T> where T : new() { partial struct In { # private partial record S(int X); } }", "Outer`1+In+S")]
    [InlineData("partial interface I { partial record R { # static partial class S; } }", "I+R+S")]
    [InlineData("# readonly ref partial struct S;", "S")]
    [InlineData(
        "namespace Plant.System { class Math; class Array; class var; class ReadOnlySpan<T>; # partial class S { class System; class Exception; } }",
        "Plant.System.S"
    )]
    [InlineData("[KOutOfN(1, 2)] partial class B; # partial class S : B;", "S")]
    [InlineData("# partial class S { static bool IsOperational(bool a, bool b) => a; static int Subsignatures => 0; }", "S")]
    public void The_members_land_on_the_right_type(string source, string name) =>
        Assert.Equal(
            10,
            new Build(source.Replace("#", "[KOutOfN(30, 40)]"))
                .Load()
                .GetType(name, throwOnError: true)
                .GetField("FaultTolerance")
                .GetRawConstantValue()
        );

    [Fact]
    public void Arrays_constants_nameof_and_aliases_are_read()
    {
        CompiledType system = Run(
            """
            using Path = SubsigGen.MinimalPathSetAttribute;
            [Path((object)new[] { "a", nameof(S) })] [Path(new object[] { S.B, new[] { "a" + "" } })] [SubsigGen.MinimalPathSet(components: ["c"])]
            partial class S { const string B = "b"; }
            """
        );
        Assert.Equal(["S", "a", "b", "c"], system.Names);
        Run("[MinimalPathSet(new[] { 1, 2 })] [MinimalPathSet(3L, (byte)1)]" + S).Has("Signature", "1/3 2/3 0");
    }

    [Fact]
    public void Any_name_stays_text_and_gets_a_member_of_its_own()
    {
        string[] names =
        [
            "valve 1-A",
            "valve_1_A",
            "valve-1 A",
            "class",
            "Насос",
            "a<b&c",
            "*/",
            "\"",
            "\\",
            "x\ny",
            "x\u2028y",
            "x\u0085y",
            "\0",
            "\uD800",
            "😀",
            "1",
            "C1",
            "IndexOf",
            "Equals",
            "ToString",
            "Finalize",
            "a\u200Db",
            "ab",
            "</summary>",
            "]]>",
            "{0}",
            "\\u0041",
            "\uFFFF",
            new string('n', 2000),
            new string('n', 2001),
            "__arglist",
            "value__",
        ];
        IEnumerable<string> literals = names.Select(name => SymbolDisplay.FormatLiteral(name, quote: true));
        CompiledType system = Run(
            Sets("Components", [literals])
                + Sets("MinimalPathSet", literals.Select(name => new[] { name }))
                + Sets("ModularSet", literals.Chunk(8).Select((some, i) => some.Prepend($"\"M{i}\"")))
                + S
        );
        Assert.Equal(names, system.Names);
        Assert.Equal(
            Enumerable.Range(0, names.Length),
            system.Type.GetNestedType("IndexOf").GetFields().Select(field => (int)field.GetValue(null))
        );
        Assert.Equal((1, 16), (system.Get<int>("IndexOf.valve_1_A"), system.Get<int>("IndexOf.C1")));
    }

    [Theory]
    [InlineData("class")]
    [InlineData("pumps")]
    [InlineData("ToString")]
    [InlineData("Exact")]
    [InlineData("ComponentCount")]
    [InlineData("Names")]
    [InlineData("S")]
    public void A_set_can_have_any_identifier_as_its_name(string name)
    {
        CompiledType system = Run($"[MinimalPathSet(1, 2)] [ModularSet(\"{name}\", 1)] [ComponentType(\"{name}\", 1, 2)]" + S);
        system.Has($"Subsignatures.{name}", "1/2");
        system.Has($"Modules.{name}.Weights", "1/2");
    }

    [Fact]
    public void The_label_of_an_event_stays_text_in_its_doc_comment()
    {
        const string Tree = """
            <opsa-mef><define-fault-tree name='F'>
            <define-gate name='g'><or><event name='b'/><event name='a'/></or></define-gate>
            <define-basic-event name='a'/>
            <define-basic-event name='b'><label>&lt;/summary> &amp;&#10;int x;&#x2028;int y;</label></define-basic-event>
            </define-fault-tree></opsa-mef>
            """;
        var build = new Build("[ModelFile(\"m.xml\")]" + S) { Files = [("m.xml", Tree)] };
        Assert.Equal(["a", "b"], Run(build).Names);
        Assert.Equal(
            ["Component 'a'.", @"Component 'b'. Its failure: </summary> & int x;\u2028int y;"],
            build
                .Output.GetTypeByMetadataName("S+IndexOf")
                .GetMembers()
                .Select(member => System.Xml.Linq.XElement.Parse(member.GetDocumentationCommentXml()).Element("summary").Value)
        );
    }

    [Fact]
    public void An_enum_gives_its_order_and_its_aliases_are_one_component()
    {
        CompiledType system = Run(
            "enum P : byte { Z = 40, A = 7, Main = Z, M = 200 } [MinimalPathSet(P.Main, P.A)] [MinimalPathSet(P.Z, P.M)]" + S
        );
        Assert.Equal(["Z", "A", "M"], system.Names);
        Assert.Equal([0, 1, 0, 2], new[] { "Z", "A", "Main", "M" }.Select(name => system.Get<int>($"IndexOf.{name}")));
        system.Has("BarlowProschan", "2/3 1/6 1/6");
    }

    [Theory]
    [InlineData("[MinimalPathSet(\"P10\", \"P2\")]" + S, "P2 P10")]
    [InlineData("[MinimalPathSet(3)]" + S, "1 2 3")]
    [InlineData("[Connection(1, 2), Connection(2, 3), Connection(3, 4), Terminals(1, 4)]" + S, "2 3")]
    [InlineData("[Connection(1, 2), Connection(2, 3), Connection(3, 4), Terminals(1, 4), KOutOfN(2, 2)]" + S, "2 3")]
    [InlineData("[Link(1, 1, 2), Link(2, 2, 3), Terminals(1, 3)]" + S, "1 2")]
    [InlineData("enum P { s, A, t } [Connection(P.s, P.A), Connection(P.A, P.t)]" + S, "A")]
    [InlineData("[MinimalPathSet(7, 5000)] [Components(5000, 7)]" + S, "5000 7")]
    [InlineData("[MinimalPathSet(\"a\", \"b\")] partial class S { [StructureFunction] static bool F(bool b, bool a) => a & b; }", "b a")]
    [InlineData("[Components(\"a\", \"b\")] partial class S { [StructureFunction] static bool F(bool b, bool a) => a & b; }", "a b")]
    [InlineData("enum P { B, A } [KOutOfN(1, 2)] [Subsignature(\"X\", P.A)]" + S, "B A")]
    public void The_order_of_components(string source, string expected) => Assert.Equal(expected, string.Join(" ", Run(source).Names));

    [Fact]
    public void A_series_of_2000_needs_no_more_than_a_small_stack()
    {
        var build = new Build(Sets("MinimalPathSet", [Upto(2000)]) + S);
        CSharpCompilation input = build.Input();
        string source = Hosts.OnSmallStack(() =>
            build
                .NewDriver(new SystemGenerator(GeneratorOutput.Compute))
                .RunGenerators(input)
                .GetRunResult()
                .Results[0]
                .GeneratedSources.Single()
                .SourceText.ToString()
        );
        Assert.Contains("0.0005, // '2000': 1/2000", source);
    }

    [Fact]
    public void The_compiled_program_does_not_refer_to_the_attributes() =>
        Assert.All(new Build(Bridge + S).Load().GetReferencedAssemblies(), reference => Assert.StartsWith("System.", reference.Name));
}
