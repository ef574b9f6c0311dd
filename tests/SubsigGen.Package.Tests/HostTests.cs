using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Text.Json.Nodes;

namespace SubsigGen.Package.Tests;

public class HostTests(Consumers consumers)
{
    private const string Modern =
        "<Nullable>enable</Nullable><ImplicitUsings>enable</ImplicitUsings><InvariantGlobalization>true</InvariantGlobalization>";
    private const string Strict =
        "<GenerateDocumentationFile>true</GenerateDocumentationFile><AnalysisMode>All</AnalysisMode><NoWarn>CA1303;CA1515</NoWarn><WarningLevel>9999</WarningLevel>";

    // C# 7.3, with every kind of generated member, both kinds of evaluator, and a static initializer that reads a table.
    private const string Library = """
        using System;
        using SubsigGen;

        [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Friend")]

        namespace Plant
        {
            /// <summary>The bridge.</summary>
            [MinimalPathSet(1, 4), MinimalPathSet(2, 5), MinimalPathSet(1, 3, 5), MinimalPathSet(2, 3, 4), AllSubsignatures]
            [Subsignature("Inlet", 1, 2, 3), ModularSet("Middle", 3), ComponentType("sides", 1, 2, 4, 5), ComponentType("middle", 3)]
            public static partial class Bridge
            {
                internal static readonly double Early = Signature[2];
            }

            [KOutOfN(2, 300)]
            internal static partial class Vote
            {
                internal static string Check()
                {
                    double[] q = new double[ComponentCount], slopes = new double[ComponentCount];
                    q[0] = 1;
                    Birnbaum(q, slopes);
                    return FormattableString.Invariant($"{Bridge.Early} {Bridge.Exact.Subsignatures.Inlet[1]} {Bridge.Subsignature(7)[2] * 6} {Bridge.SurvivalSignature(sides: 3, middle: 1)} ")
                        + FormattableString.Invariant($"{Bridge.Unreliability(1e-9):0.000000000e0} {Bridge.Reliability(new[] { 1, 0, 0, 0.25, 0 })} {Exact.Signature[298]} {slopes[1]} {Unreliability(q)} {IsOperational(new bool[300])}");
                }
            }
        }
        """;

    private const string Program =
        "internal static class Program { private static void Main() { System.Console.WriteLine(Plant.Vote.Check()); } }";
    private const string Expected = "0.6 11/30 1 1 2.000000002e-18 0.25 1 1 0 False\n";

    /// <summary>
    /// The SDK passes over an older toolset package unless RoslynCompilerType is set, so the test asks which compiler ran.
    /// </summary>
    [Theory]
    [InlineData("net10", Modern + Strict + "<IsAotCompatible>true</IsAotCompatible>", "")]
    [InlineData("net8", Modern + Strict + "<TargetFramework>net8.0</TargetFramework><RollForward>Major</RollForward>", "")]
    [InlineData(
        "older",
        Modern
            + "<RoslynCompilerType>Custom</RoslynCompilerType><TargetFramework>net8.0</TargetFramework><RollForward>Major</RollForward><EnableNETAnalyzers>false</EnableNETAnalyzers>",
        """<ItemGroup><PackageReference Include="Microsoft.Net.Compilers.Toolset" Version="4.14.0" /></ItemGroup>"""
    )]
    public void A_program_builds_without_a_warning_and_runs_with_nothing_of_ours_beside_it(string name, string properties, string items)
    {
        string folder = consumers.Create(
            name,
            properties,
            Consumers.Reference + items,
            ("Library.cs", Library),
            ("Program.cs", Program),
            ("Version.cs", "#if VERSION\n#error version\n#endif")
        );
        Assert.Equal(Expected, consumers.Dotnet(folder, "run").Succeeded());
        Assert.Empty(Directory.GetFiles(Path.Combine(folder, "bin"), "SubsigGen*", SearchOption.AllDirectories));
        Assert.Equal(
            name == "older",
            consumers.Dotnet(folder, "build", "-p:DefineConstants=VERSION").Output.Contains("Compiler version: '4.14.0")
        );
    }

    [Fact]
    public void A_net48_program_runs_under_Mono()
    {
        string folder = consumers.Create(
            "net48",
            Strict + "<TargetFramework>net48</TargetFramework>",
            Consumers.Reference,
            ("Library.cs", Library),
            ("Program.cs", Program)
        );
        consumers.Dotnet(folder, "build", "-o", "out").Succeeded();
        Assert.SkipWhen(Command.Find("mono") is null, "Put mono on the PATH.");
        Assert.Equal(Expected, Command.Run(folder, "mono", ["out/net48.exe"]).Succeeded());
    }

    [Fact]
    public void A_netstandard_library_shows_its_internals_to_a_friend_that_states_a_requirement_against_it()
    {
        consumers.Create(
            "Plant",
            "<TargetFramework>netstandard2.0</TargetFramework><OutputType>Library</OutputType><ProduceReferenceAssembly>true</ProduceReferenceAssembly>",
            Consumers.Reference,
            ("Library.cs", Library)
        );
        string Friend(int k) =>
            consumers.Create(
                "Friend",
                Modern,
                Consumers.Reference + """<ItemGroup><ProjectReference Include="../Plant/Plant.csproj" /></ItemGroup>""",
                (
                    "Program.cs",
                    $"{Program} [SubsigGen.KOutOfN({k}, 5), SubsigGen.RequireAtLeastAsReliableAs(typeof(Plant.Bridge))] partial class Mine;"
                )
            );
        Assert.Equal(Expected, consumers.Dotnet(Friend(2), "run").Succeeded());
        Assert.Contains("error SSG011", consumers.Dotnet(Friend(3), "build").Output);
    }

    [Fact]
    public void Settings_of_the_project_are_honoured()
    {
        const string Source = "System.Console.Write(S.Exact.Signature[0]); [SubsigGen.MinimalPathSet(1, 300)] partial class S;";
        string folder = consumers.Create("settings", Modern, Consumers.Reference, ("Program.cs", Source));
        Assert.Contains("error SSG005", consumers.Dotnet(folder, "build").Output);
        File.WriteAllText(Path.Combine(folder, ".editorconfig"), "[*.cs]\ndotnet_diagnostic.SSG005.severity = none\n");
        Assert.Equal("1/150", consumers.Dotnet(folder, "run").Succeeded());
        Assert.Contains("error SSG012", consumers.Dotnet(folder, "build", "-p:SubsigGenWorkBudget=1").Output);
    }

    [Fact]
    public void A_tree_of_458_events_builds_under_the_default_budget()
    {
        JsonNode expected = Folders.Cases("open-psa/aralia.json").Single(tree => (string)tree["name"] == "edf9202");
        string folder = consumers.Create(
            "tree",
            Modern + "<NoWarn>SSG005</NoWarn>",
            Consumers.Reference
                + $"""<ItemGroup><AdditionalFiles Include="{Path.GetFullPath(Folders.Data("open-psa/aralia/edf9202.xml"))}" /></ItemGroup>""",
            (
                "Program.cs",
                """Console.Write($"{S.Unreliability(S.FailureProbabilities):F12} {string.Join(" ", S.Exact.Signature)}"); [SubsigGen.ModelFile("edf9202.xml")] partial class S;"""
            )
        );
        Assert.Equal(
            FormattableString.Invariant($"{(double)expected["probability"]:F12} {string.Join(" ", expected["signature"].Strings())}"),
            consumers.Dotnet(folder, "run").Succeeded()
        );
    }

    [Fact]
    public void A_model_file_in_a_code_page_gives_the_same_names_as_in_the_tool()
    {
        string folder = consumers.Create(
            "codepage",
            Modern,
            Consumers.Reference + """<ItemGroup><AdditionalFiles Include="m.xml" /></ItemGroup>""",
            ("Program.cs", """Console.Write(S.ComponentNames[0] == "Насос"); [SubsigGen.ModelFile("m.xml")] partial class S;""")
        );
        File.WriteAllBytes(
            Path.Combine(folder, "m.xml"),
            System
                .Text.CodePagesEncodingProvider.Instance.GetEncoding(1251)
                .GetBytes(
                    "<?xml version='1.0' encoding='windows-1251'?><opsa-mef><define-fault-tree name='F'><define-gate name='g'><basic-event name='Насос'/></define-gate></define-fault-tree></opsa-mef>"
                )
        );
        Assert.Equal("True", consumers.Dotnet(folder, "run").Succeeded());
    }

    [Fact]
    public void The_monitor_publishes_with_Native_AOT_and_no_warning()
    {
        string folder = consumers.Create(
            "monitor",
            Modern + "<PublishAot>true</PublishAot><IlcTreatWarningsAsErrors>true</IlcTreatWarningsAsErrors>",
            Consumers.Reference,
            ("Program.cs", File.ReadAllText(Folders.Repository("samples/Monitor/Program.cs")))
        );
        Assert.DoesNotContain("warning", consumers.Dotnet(folder, "publish", "-o", "out").Succeeded());
        Assert.Empty(Directory.GetFiles(Path.Combine(folder, "out"), "*.dll"));
        Assert.Contains("Grid   lost: DOWN", Command.Run(folder, Path.Combine(folder, "out", "monitor"), []).Succeeded());
    }

    [Theory]
    [InlineData("net10.0")]
    [InlineData("net48")]
    public void The_library_works_beside_the_generator(string framework)
    {
        const string Source = """
            using SubsigGen.Core;
            internal static class Program
            {
                private static void Main() => System.Console.Write(ReliabilitySystem.FromText("from,to\ns,a\na,t\ns,b\nb,t", null, new AnalysisOptions { WorkBudget = 9 }).BarlowProschan()[0] + S.Exact.Signature[1]);
            }
            [SubsigGen.KOutOfN(1, 2)] internal static partial class S { }
            """;
        string folder = consumers.Create(
            $"library-{framework}",
            $"<TargetFramework>{framework}</TargetFramework>",
            Consumers.Reference + """<ItemGroup><PackageReference Include="SubsigGen.Core" Version="*" /></ItemGroup>""",
            ("Program.cs", Source)
        );
        consumers.Dotnet(folder, "build", "-o", "out").Succeeded();
        Assert.SkipWhen(framework == "net48" && Command.Find("mono") is null, "Put mono on the PATH.");
        Assert.Equal(
            "1/21",
            (
                framework == "net48"
                    ? Command.Run(folder, "mono", ["out/library-net48.exe"])
                    : consumers.Dotnet(folder, "out/library-net10.0.dll")
            ).Succeeded()
        );
    }

    [Fact]
    public void There_are_four_packages_with_a_readme_docs_and_symbols()
    {
        string[] packages = [.. Directory.GetFiles(Consumers.Packages, "*.nupkg").Order(StringComparer.Ordinal)];
        string version = Path.GetFileNameWithoutExtension(packages[0])["SubsigGen.".Length..];
        Assert.Equal(
            [$"SubsigGen.{version}", $"SubsigGen.Cli.{version}", $"SubsigGen.Core.{version}", $"SubsigGen.Verifier.{version}"],
            packages.Select(Path.GetFileNameWithoutExtension)
        );
        Assert.All(
            packages,
            path =>
            {
                using ZipArchive package = ZipFile.OpenRead(path);
                Assert.All(["README.md", "THIRD-PARTY-NOTICES.md"], name => Assert.NotNull(package.GetEntry(name)));
                Assert.All(
                    package.OurAssemblies(),
                    entry =>
                    {
                        using var bytes = new MemoryStream();
                        entry.Open().CopyTo(bytes);
                        using var image = new PEReader(new MemoryStream(bytes.ToArray()));
                        Assert.Superset(
                            new HashSet<DebugDirectoryEntryType>
                            {
                                DebugDirectoryEntryType.Reproducible,
                                DebugDirectoryEntryType.EmbeddedPortablePdb,
                            },
                            image.ReadDebugDirectory().Select(debug => debug.Type).ToHashSet()
                        );
                        Assert.StartsWith("SubsigGen", image.ReadCodeViewDebugDirectoryData(image.ReadDebugDirectory()[0]).Path);
                        Assert.True(
                            entry.FullName.StartsWith("analyzers", StringComparison.Ordinal)
                                || package.GetEntry(Path.ChangeExtension(entry.FullName, "xml")) is not null,
                            entry.FullName
                        );
                    }
                );
            }
        );
    }
}
