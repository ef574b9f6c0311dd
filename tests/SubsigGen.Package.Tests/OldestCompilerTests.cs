namespace SubsigGen.Package.Tests;

/// <summary>Hosts the packed generator and analyzer in Roslyn 4.8, on .NET and, as Visual Studio does, on the .NET Framework.</summary>
public class OldestCompilerTests(Consumers consumers)
{
    private const string Systems = """
        using SubsigGen;

        [MinimalPathSet(1, 4), MinimalPathSet(2, 5)]
        public static partial class Bridge { }

        [MinimalPathSet(1, 3, 5), MinimalPathSet(2, 3, 4), Subsignature("Inlet", 1, 2, 3)]
        public static partial class Bridge { }

        [Link(1, "s", "a"), Link(2, "s", "b"), Link(3, "a", "b"), Link(4, "a", "t"), Link(5, "b", "t"), AllSubsignatures]
        public static partial class Network { }

        [KOutOfN(40, 120), RequireShareAtMost(0.3, 1)]
        public static partial class Vote { }

        [ModelFile("cooling.xml")]
        public static partial class Cooling { }

        public static partial class Wrong
        {
            [StructureFunction]
            public static bool Works(bool a, bool b, bool c) => a || (b && !c);
        }
        """;

    // Prints the analyzer's errors and a value from the compiled tables, and writes the generated files to the given folder.
    private const string Host = """
        using System;
        using System.Collections.Generic;
        using System.Collections.Immutable;
        using System.IO;
        using System.Linq;
        using System.Reflection;
        using System.Threading;
        using Microsoft.CodeAnalysis;
        using Microsoft.CodeAnalysis.CSharp;
        using Microsoft.CodeAnalysis.Diagnostics;
        using Microsoft.CodeAnalysis.Text;

        string package = args[0];
        var ours = new AnalyzerFileReference(package + "/analyzers/dotnet/roslyn4.8/cs/SubsigGen.Generator.dll", new Loader());
        ours.AnalyzerLoadFailed += (_, failure) => Console.WriteLine(failure.Message);
        ImmutableArray<AdditionalText> files = ImmutableArray.Create<AdditionalText>(new Model());
        Compilation input = CSharpCompilation.Create(
            "Plant",
            new[] { CSharpSyntaxTree.ParseText(File.ReadAllText("Systems.txt")) },
            Directory.GetFiles(args[1], "*.dll").Append(package + "/ref/netstandard2.0/SubsigGen.Attributes.dll").Select(path => MetadataReference.CreateFromFile(path)),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));
        GeneratorDriver driver = CSharpGeneratorDriver.Create(ours.GetGenerators(LanguageNames.CSharp), files).RunGeneratorsAndUpdateCompilation(input, out Compilation output, out _);
        foreach (GeneratedSourceResult source in driver.GetRunResult().Results.Single().GeneratedSources)
        {
            File.WriteAllText(Path.Combine(Directory.CreateDirectory(args[2]).FullName, source.HintName), source.SourceText.ToString());
        }

        var image = new MemoryStream();
        IEnumerable<Diagnostic> findings = output.Emit(image).Diagnostics.Concat(await output.WithAnalyzers(ours.GetAnalyzers(LanguageNames.CSharp), new AnalyzerOptions(files)).GetAnalyzerDiagnosticsAsync());
        var inlet = (IReadOnlyList<string>)Assembly.Load(image.ToArray()).GetType("Bridge+Exact+Subsignatures").GetProperty("Inlet").GetValue(null);
        Console.Write($"{typeof(Compilation).Assembly.GetName().Version} {string.Join(" ", findings.Where(finding => finding.Severity >= DiagnosticSeverity.Warning).Select(finding => finding.Id))} {inlet[1]}");

        class Loader : IAnalyzerAssemblyLoader
        {
            public void AddDependencyLocation(string fullPath) { }

            public Assembly LoadFromPath(string fullPath) => Assembly.LoadFrom(fullPath);
        }

        class Model : AdditionalText
        {
            public override string Path => "cooling.xml";

            public override SourceText GetText(CancellationToken cancellationToken) => SourceText.From(File.ReadAllText(Path));
        }
        """;

    [Fact]
    public void Roslyn_4_8_generates_the_same_bytes_on_NET_and_under_Mono()
    {
        Assert.SkipWhen(Command.Find("mono") is null, "Put mono on the PATH.");
        string folder = consumers.Create(
            "oldest",
            "<TargetFramework></TargetFramework><TargetFrameworks>net10.0;net48</TargetFrameworks><LangVersion>12</LangVersion>",
            Consumers.Reference
                + """
                <ItemGroup>
                  <PackageReference Include="Microsoft.CodeAnalysis.CSharp" Version="4.8.0" />
                  <PackageDownload Include="NETStandard.Library" Version="[2.0.3]" />
                </ItemGroup>
                """,
            ("Program.cs", Host),
            ("Systems.txt", Systems),
            ("cooling.xml", File.ReadAllText(Folders.Repository("samples/Cooling/cooling.xml")))
        );
        consumers.Dotnet(folder, "build").Succeeded();
        string cache = consumers.Environment["NUGET_PACKAGES"];
        string[] Generate(string runtime, string host)
        {
            string[] arguments =
            [
                host,
                Directory.GetDirectories(Path.Combine(cache, "subsiggen")).Single(),
                Path.Combine(cache, "netstandard.library/2.0.3/build/netstandard2.0/ref"),
                runtime,
            ];
            Assert.Equal("4.8.0.0 SSG001 11/30", Command.Run(folder, runtime, arguments).Succeeded());
            return [.. Directory.GetFiles(Path.Combine(folder, runtime)).Order(StringComparer.Ordinal).Select(File.ReadAllText)];
        }

        string[] files = Generate("dotnet", "bin/Debug/net10.0/oldest.dll");
        Assert.Equal(4, files.Length);
        Assert.Equal(files, Generate("mono", "bin/Debug/net48/oldest.exe"));
    }
}
