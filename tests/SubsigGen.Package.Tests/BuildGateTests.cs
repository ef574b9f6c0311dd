using System.IO.Compression;
using System.Text.RegularExpressions;

namespace SubsigGen.Package.Tests;

/// <summary>What a real build reports, and what a library that uses SubsigGen passes on.</summary>
public class BuildGateTests(Consumers consumers)
{
    private const string Library = "<OutputType>Library</OutputType>";
    private const string Gate = """
        [SubsigGen.RequireFaultTolerance(1)]
        static partial class Gate
        {
            [SubsigGen.StructureFunction] public static bool Works(bool a, bool b) => a && b;
        }
        """;
    private const string Others = """
        [SubsigGen.KOutOfN(2, 3)] static partial class Valid { const int Size = ComponentCount; }
        [SubsigGen.ModelFile("broken.csv")] static partial class Filed { }
        #pragma warning disable SSG002
        [SubsigGen.MinimalPathSet] static partial class Excused { }
        """;

    [Fact]
    public void Each_error_fails_the_build_once_at_its_place_with_or_without_analyzers()
    {
        string folder = consumers.Create(
            "gate",
            Library,
            Consumers.Reference + """<ItemGroup><AdditionalFiles Include="broken.csv" /></ItemGroup>""",
            ("Gate.cs", Gate),
            ("Others.cs", Others),
            ("broken.csv", "component,from,to\nPump,s")
        );
        string[] expected = ["Gate.cs(1,2): error SSG011", "broken.csv(2,6): error SSG013"];
        Assert.Equal(expected, Errors(folder));
        Assert.Equal(expected, Errors(folder, "-p:RunAnalyzers=false", "--no-restore"));
        Assert.Empty(Errors(folder, "-p:NoWarn=SSG011%3BSSG013", "--no-restore"));

        File.WriteAllText(Path.Combine(folder, "Gate.cs"), "[SubsigGen.KOutOfN(3, Valid.ComponentCount)] partial class Late { }");
        Assert.Equal(["Gate.cs(1,29): error SSG024", expected[1]], Errors(folder, "-p:RunAnalyzersDuringBuild=false", "--no-restore"));

        // An error in a declaration stops the compiler before the analyzers.
        File.WriteAllText(Path.Combine(folder, "Gate.cs"), Gate + " class User { const int Size = Gate.ComponentCount; }");
        Assert.Equal(expected, Errors(folder, "--no-restore"));
    }

    [Fact]
    public void A_library_that_adds_the_package_does_not_pass_it_on()
    {
        string folder = consumers.Create(
            "Voting",
            Library,
            "",
            ("Vote.cs", "[SubsigGen.KOutOfN(2, 3)] public static partial class Vote { }")
        );
        consumers.Dotnet(folder, "add", "package", "SubsigGen").Succeeded();
        consumers.Dotnet(folder, "pack", "-o", "out").Succeeded();

        using ZipArchive package = ZipFile.OpenRead(Path.Combine(folder, "out", "Voting.1.0.0.nupkg"));
        using var manifest = new StreamReader(package.GetEntry("Voting.nuspec").Open());
        Assert.DoesNotContain("SubsigGen", manifest.ReadToEnd());
        Assert.Empty(Directory.GetFiles(Path.Combine(folder, "bin"), "SubsigGen*", SearchOption.AllDirectories));
        Assert.DoesNotContain("SubsigGen", File.ReadAllText(Path.Combine(folder, "bin/Release/net10.0/Voting.deps.json")));
    }

    /// <summary>The place and the id of each error of ours, as often as the compiler printed it.</summary>
    private string[] Errors(string folder, params string[] options)
    {
        // The console repeats every error in its summary, and this file does not.
        Command build = consumers.Dotnet(folder, ["build", "-flp:logfile=errors.log;errorsonly", .. options]);
        string[] lines = File.ReadAllLines(Path.Combine(folder, "errors.log"));
        Assert.Equal(lines.Length > 0, build.ExitCode != 0);
        return
        [
            .. lines
                .Select(line => Regex.Match(line, @"[\w.]+\(\d+,\d+\): error SSG\d+"))
                .Where(match => match.Success)
                .Select(match => match.Value)
                .Order(StringComparer.Ordinal),
        ];
    }
}
