namespace SubsigGen.Cli.Tests.Architecture;

/// <summary>These are the layers of docs/architecture.md.</summary>
public class LayerTests
{
    private static readonly Layering Core = new("src/SubsigGen.Core", "Foundation", "Algebra, DecisionDiagrams", "Formulas", "Definitions", "Formats", "Compilation", "Counting", "Analysis", "Validation", "Results", "Api")
    {
        GlobalUsings = "global using System.Numerics; global using Rationals;",
    };

    private static readonly Layering Generator = new("generator/SubsigGen.Generator", "Model", "Parsing, Emit", "Diagnostics");

    private static readonly Layering Tool = new("src/SubsigGen.Cli", "Host", "Inputs, Output", "Report", "Commands");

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

    private static void AssertNone(List<string> references) => Assert.True(references.Count == 0, string.Join("\n", references));
}
