using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using SubsigGen.Generator;
using SubsigGen.Generator.Model;
using SubsigGen.Generator.Parsing;
using static SubsigGen.Benchmarks.Bench;

namespace SubsigGen.Benchmarks;

/// <summary>What SubsigGen adds to a build and to an edit. Every round has new systems, so no cache can answer.</summary>
internal static class CompilerSuite
{
    private static readonly string[] Analyzers = ["SubsigGen.Generator", "SubsigGen.Core", "Rationals"];

    public static void Builds(Bench bench)
    {
        string Project(string name, string items) =>
            bench.Write(
                $"{name}/{name}.csproj",
                $"""
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
                  <ItemGroup><Reference Include="{AppContext.BaseDirectory}SubsigGen.Attributes.dll" />{items}</ItemGroup>
                </Project>
                """
            );
        string[] projects =
        [
            Project(
                "generating",
                string.Concat(Analyzers.Select(name => $"<Analyzer Include=\"{AppContext.BaseDirectory}{name}.dll\" />"))
            ),
            Project("checked-in", ""),
        ];
        Array.ForEach(projects, project => bench.Succeed(["dotnet", "restore", project]));
        Table("100 systems of 20 components", "with the generator", "files checked in", "ratio");
        var random = new Random(1);
        foreach (bool server in new[] { true, false })
        {
            double[][] rounds =
            [
                .. Models
                    .Upto(7)
                    .Select(_ =>
                    {
                        string source = string.Concat(
                            Models.Upto(100).Select(i => Models.Class($"S{i}", Models.PathSets(random, 20, 20, 4, 8)))
                        );
                        Array.ForEach(["generating", "checked-in"], name => bench.Write($"{name}/Systems.cs", source));
                        new Build(source)
                            .Generated.ToList()
                            .ForEach(tree => bench.Write($"checked-in/{Path.GetFileName(tree.FilePath)}", tree.ToString()));
                        return Array.ConvertAll(
                            projects,
                            project =>
                                bench.Succeed(["dotnet", "build", project, "--no-restore", $"-p:UseSharedCompilation={server}"]).Seconds
                        );
                    })
                    .Skip(2),
            ];
            Row(
                server ? "warm compiler server" : "new compiler process",
                $"{Median(rounds.Select(r => r[0])):F2} s",
                $"{Median(rounds.Select(r => r[1])):F2} s",
                $"{Median(rounds.Select(r => r[0] / r[1])):F2}"
            );
        }
    }

    public static void Edits()
    {
        var random = new Random(1);
        Table("after an edit to", "compiler alone", "generator and analyzer");
        Edit("50 components, 500 path sets: four subsystems in series", 1, () => Models.Class("S", Models.Plant(random)));
        Edit("50 components, 500 path sets: each within 8 neighbours", 1, () => Models.Class("S", Models.PathSets(random, 50, 500, 4, 8)));
        Edit("a 64-channel vote in a loop", 1, () => VoteInLoop(random));
        Edit("30 components with proof tests over ten years", 1, () => TestedPlant(random));
        string large = Models.Class("S", Models.Plant(random)),
            many = string.Concat(Models.Upto(100).Select(i => Models.Class($"S{i}", Models.PathSets(random, 20, 20, 4, 8))));
        Edit("another file, beside that first system", 1, () => $"class C{random.Next()};", large);
        Edit("another file, for each of 100 systems of 20 components", 100, () => $"class C{random.Next()};", many);
    }

    /// <summary>How long the default budget lets the compiler be held, on models that pass and on models that cannot.</summary>
    public static void Budget(string data)
    {
        Table("system", "time in the compiler", "outcome");
        static (double Seconds, string Outcome) Time(string source, string model = "")
        {
            Compilation compilation = new Build(source).Input();
            GeneratorInput request = SystemReader
                .Read(compilation.GetTypeByMetadataName("S"), compilation, default)
                .GeneratorInput.In(BuildOptions.Default, AdditionalFile.Of([new Build.Text("m", model)], default));
            GeneratorOutput outcome = null;
            return (
                Milliseconds(() => outcome = GeneratorOutput.Compute(request, default)) / 1000,
                outcome.Source is null ? outcome.Findings[^1].Id : "tables"
            );
        }

        static void Show(string name, (double Seconds, string Outcome) result) => Row(name, $"{result.Seconds:F2} s", result.Outcome);
        const string Filed = "[ModelFile(\"m\")] partial class S;";
        (double Seconds, string Outcome)[] trees =
        [
            .. ToolSuite.CoherentTrees(data).Select(file => Time(Filed, File.ReadAllText(file))).OrderBy(tree => tree.Seconds),
        ];
        if (data is not null)
        {
            Show("the median of the coherent trees", trees[trees.Length / 2]);
            Show("the slowest of them", (trees[^1].Seconds, string.Join(", ", trees.Select(tree => tree.Outcome).Distinct())));
            Show("nus9601", Time(Filed, File.ReadAllText(Path.Combine(data, "open-psa/aralia/nus9601.xml"))));
        }

        Show("500-out-of-1000", Time("[KOutOfN(500, 1000)] partial class S;"));
        Show("chain of 400 bridges", Time(Filed, Models.Table(Models.Bridges(400))));
        Array.ForEach([9, 10, 11, 14], size => Show($"{size}×{size} grid", Time(Filed, Models.Table(Models.Grid(size, size)))));
        Show(
            "all subsignatures of 14 components",
            Time("[AllSubsignatures]" + Models.Class("S", Models.PathSets(new Random(1), 14, 30, 5, 14)))
        );
        Show("500 path sets drawn at random from 50 components", Time(Models.Class("S", Models.PathSets(new Random(1), 50, 500, 5, 50))));
    }

    /// <summary>The channels get new names each time, so that no cache can answer.</summary>
    private static string VoteInLoop(Random random)
    {
        int tag = random.Next();
        return $$"""
            using SubsigGen;

            static partial class S
            {
                [StructureFunction]
                static bool Works([Components({{string.Join(", ", Models.Upto(64).Select(i => $"\"c{tag}_{i}\""))}})] bool[] channels)
                {
                    int working = 0;
                    for (int i = 0; i < channels.Length; i++)
                    {
                        if (channels[i]) working++;
                    }

                    return working >= {{random.Next(28, 37)}};
                }
            }
            """;
    }

    /// <summary>Ten 2-out-of-3 blocks in series, each with a common cause, and tested every year or every half year.</summary>
    private static string TestedPlant(Random random)
    {
        string Block(int i) =>
            $"[Block(\"B{i}\", 2, \"a{i}\", \"b{i}\", \"c{i}\")] [FailureRate({random.Next(100, 500)}e-8, \"B{i}\", "
            + $"TestInterval = {(i % 2 == 0 ? 8760 : 4380)}, RepairTime = 8, Beta = 0.1)]\n";
        string series = string.Join(", ", Models.Upto(10).Select(i => $"\"B{i}\""));
        string blocks = string.Concat(Models.Upto(10).Select(Block));
        return $"using SubsigGen; {blocks}[MinimalPathSet({series})] [MissionTime(87600)] static partial class S;";
    }

    /// <summary>The compiler binds the edited code first, as it must anyway; the rest is ours. Early rounds only warm both up.</summary>
    private static void Edit(string name, int systems, Func<string> edited, string other = "")
    {
        var build = new Build(edited(), other);
        Compilation compilation = build.Input();
        GeneratorDriver driver = Microsoft.CodeAnalysis.CSharp.CSharpGeneratorDriver.Create(new SystemGenerator());
        (double Own, double Ours)[] rounds =
        [
            .. Models
                .Upto(300)
                .Select(_ =>
                {
                    SyntaxTree tree = compilation.SyntaxTrees.First();
                    SourceText text = SourceText.From(edited());
                    double own = Milliseconds(() =>
                        (compilation = compilation.ReplaceSyntaxTree(tree, tree.WithChangedText(text))).GetDiagnostics()
                    );
                    double generator = Milliseconds(() => driver = driver.RunGenerators(compilation));

                    // An editor analyses the file that is open, against a compilation that has the generated files.
                    Compilation whole = compilation.AddSyntaxTrees(driver.GetRunResult().GeneratedTrees);
                    CompilationWithAnalyzers analysis = whole.WithAnalyzers(
                        [new SystemAnalyzer()],
                        new CompilationWithAnalyzersOptions(
                            build.Options(),
                            null,
                            concurrentAnalysis: false,
                            logAnalyzerExecutionTime: true
                        )
                    );
                    AnalysisResult result = analysis
                        .GetAnalysisResultAsync(analysis.Compilation.GetSemanticModel(whole.SyntaxTrees.First()), null, default)
                        .GetAwaiter()
                        .GetResult();
                    return driver.GetRunResult().GeneratedTrees.Length == systems
                        ? (own, generator + result.AnalyzerTelemetryInfo.Values.Single().ExecutionTime.TotalMilliseconds)
                        : throw new InvalidOperationException($"{name}: {result.GetAllDiagnostics().FirstOrDefault()}");
                })
                .Skip(200),
        ];
        Row(
            name,
            $"{Median(rounds.Select(round => round.Own)) / systems:F2} ms",
            $"{Median(rounds.Select(round => round.Ours)) / systems:F2} ms"
        );
    }
}
