namespace SubsigGen.Cli.Tests.Architecture;

/// <summary>The layers are read from the diagram in docs/architecture.md, so that it stays true.</summary>
public class LayerTests
{
    private static readonly Layering Core = new("src/SubsigGen.Core", Layers("Core"))
    {
        GlobalUsings = "global using System.Numerics; global using Rationals;",
    };

    private static readonly Layering Generator = new("generator/SubsigGen.Generator", Layers("Generator"));

    private static readonly Layering Tool = new("src/SubsigGen.Cli", Layers("Tool"));

    [Fact]
    public void Core_keeps_its_layers() => AssertNone(Core.WrongWayReferences());

    [Fact]
    public void The_generator_keeps_its_layers() => AssertNone(Generator.WrongWayReferences());

    [Fact]
    public void The_tool_keeps_its_layers() => AssertNone(Tool.WrongWayReferences());

    [Fact]
    public void The_tool_uses_internals_only_to_load_CSharp() => AssertNone(Tool.InternalReferences("Inputs/CSharp"));

    [Theory]
    [InlineData("Foundation", "SubsigGen.Core.Validation.CheckedSystem")]
    [InlineData("Algebra", "SubsigGen.Core.DecisionDiagrams.Diagram")]
    public void A_reference_upwards_or_sideways_is_found(string folder, string type)
    {
        Layering spoilt = Core with { Addition = ($"{folder}/Wrong.cs", $"class Wrong {{ object Use() => typeof({type}); }}") };
        Assert.Equal([$"{folder}/Wrong.cs uses {type}"], spoilt.WrongWayReferences());
    }

    [Fact]
    public void A_use_of_an_internal_type_is_found()
    {
        Layering spoilt = Tool with { Addition = ("Output/Wrong.cs", "class Wrong { object Use() => typeof(SubsigGen.Core.Prose); }") };
        Assert.Equal(["Output/Wrong.cs uses SubsigGen.Core.Prose"], spoilt.InternalReferences("Inputs/CSharp"));
    }

    /// <summary>From the lowest to the highest.</summary>
    private static string[] Layers(string project)
    {
        string chain = File.ReadLines(Folders.Repository("docs/architecture.md"))
            .SkipWhile(line => line.Trim() != $"subgraph {project}")
            .ElementAt(1);
        return [.. Enumerable.Reverse(chain.Trim().Split(" --> "))];
    }

    private static void AssertNone(List<string> references) => Assert.True(references.Count == 0, string.Join("\n", references));
}
