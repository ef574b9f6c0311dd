using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using SubsigGen.Generator.Model;
using SubsigGen.Generator.Parsing;

namespace SubsigGen.Generator.Tests;

public class IncrementalTests
{
    private const string Voter =
        "[Subsignature(\"X\", \"a\")] partial class Voter { [StructureFunction] static bool F(bool a, bool b) => Logic.Both(a, b); }";
    private const string Logic = "static class Logic { public static bool Both(bool a, bool b) => a && b; static int Unrelated() => 1; }";
    private const string Table = "cut set,components\n1,a\n2,b";

    private readonly List<string> analysed = [];
    private readonly Build build = new(Bridge + S, Voter, Logic, "[ModelFile(\"m.csv\")] partial class Filed;")
    {
        Files = [("m.csv", Table), ("other.txt", "")],
    };
    private Compilation compilation;
    private GeneratorDriver driver;

    public IncrementalTests()
    {
        compilation = build.Input();
        driver = build
            .NewDriver(
                new SystemGenerator(
                    (request, cancellation) =>
                    {
                        analysed.Add(request.Target.Name);
                        return GeneratorOutput.Compute(request, cancellation);
                    }
                )
            )
            .RunGenerators(compilation);
        analysed.Clear();
    }

    [Theory]
    [InlineData(2, "=> 1", "=> 2 + 3")]
    [InlineData(0, "[MinimalPathSet(1, 4)]", "\n// A comment.\n\n[System.Obsolete] [MinimalPathSet(1,    4)]")]
    [InlineData(0, "{ }", "{ static int Added; }")]
    [InlineData(1, "[Subsignature", "/* A comment. */ [Subsignature")]
    [InlineData(2, "a && b", "(a) & b")]
    public void An_unrelated_edit_recomputes_nothing(int file, string before, string after)
    {
        GeneratorRunResult result = Edit(file, before, after);
        Assert.Empty(analysed);
        Assert.Equal(3, result.GeneratedSources.Length);
        Assert.All(
            result.TrackedOutputSteps.SelectMany(step => step.Value).SelectMany(step => step.Outputs),
            output => Assert.Equal(IncrementalStepRunReason.Cached, output.Reason)
        );
    }

    [Fact]
    public void Editing_a_called_method_updates_just_its_system()
    {
        string source = Edit(2, "a && b", "a || b")
            .GeneratedSources.Single(generated => generated.HintName.StartsWith("Voter", StringComparison.Ordinal))
            .SourceText.ToString();
        Assert.Equal(["Voter"], analysed);
        Assert.Contains("FaultTolerance = 1;", source);
    }

    [Theory]
    [InlineData("[KOutOfN(Quorum.K, 3)]")]
    [InlineData("[Vote(Quorum.K, 3)]")]
    public void A_constant_in_another_file_updates_the_tables(string attribute)
    {
        var voting = new Build(attribute + S, "global using Vote = SubsigGen.KOutOfNAttribute; class Quorum { public const int K = 3; }");
        compilation = voting.Input();
        driver = voting.NewDriver().RunGenerators(compilation);
        Assert.Contains("FaultTolerance = 2;", Edit(1, "K = 3", "K = 1").GeneratedSources.Single().SourceText.ToString());
        Assert.Empty(Edit(1, "K = 1", "L = 1").GeneratedSources);
        Assert.Contains("FaultTolerance = 1;", Edit(1, "L = 1", "K = 2").GeneratedSources.Single().SourceText.ToString());
        Assert.Empty(Edit(0, attribute, "").GeneratedSources);
    }

    [Fact]
    public void Editing_a_model_file_updates_just_its_system()
    {
        driver = driver
            .ReplaceAdditionalTexts([new Build.Text("m.csv", Table), new Build.Text("other.txt", "changed")])
            .RunGenerators(compilation);
        Assert.Empty(analysed);
        driver.ReplaceAdditionalTexts([new Build.Text("m.csv", Table + ",c")]).RunGenerators(compilation);
        Assert.Equal(["Filed"], analysed);
    }

    [Fact]
    public void The_cache_keeps_finished_outcomes_only_and_only_so_many()
    {
        GeneratorInput Read(string name) => SystemReader.Read(compilation.GetTypeByMetadataName(name), compilation, default).GeneratorInput;
        using var stop = new CancellationTokenSource();
        var cache = new OutputCache(
            (request, cancellation) =>
            {
                analysed.Add(request.Target.Name);
                stop.Cancel();
                return GeneratorOutput.Compute(request, cancellation);
            },
            capacity: 1
        );
        Assert.Throws<OperationCanceledException>(() => cache.Get(Read("S"), stop.Token));
        Assert.Contains("3/5", cache.Get(Read("S"), default).Source);
        cache.Get(Read("S"), default);
        cache.Get(Read("Voter"), default);
        cache.Get(Read("S"), default);
        Assert.Equal(["S", "S", "Voter", "S"], analysed);
    }

    private GeneratorRunResult Edit(int file, string before, string after)
    {
        SyntaxTree tree = compilation.SyntaxTrees.ElementAt(file);
        Assert.Contains(before, tree.ToString());
        compilation = compilation.ReplaceSyntaxTree(tree, tree.WithChangedText(SourceText.From(tree.ToString().Replace(before, after))));
        return (driver = driver.RunGenerators(compilation)).GetRunResult().Results[0];
    }
}
