using System.IO.Compression;
using System.Security.Cryptography;

namespace SubsigGen.Package.Tests;

/// <summary>The blocks of the manual that need a clone or the packages.</summary>
public class ManualTests(Consumers consumers)
{
    private const string CommitWithOrigin = """
        git init -q
        git remote add origin https://github.com/example/fork
        git add .
        git -c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false commit -qm Clone
        """;

    private static readonly Block[] Readme = Manual.Blocks("README.md");

    /// <summary>All but "dotnet test", which is what runs this.</summary>
    [Fact]
    public void The_commands_of_the_README_work_in_a_fresh_clone_and_build_the_same_assemblies()
    {
        string clone = Clone("commands");
        Dictionary<string, string> environment = consumers.Environment;
        environment["DOTNET_CLI_HOME"] = consumers.Folder("home");
        environment["DOTNET_ADD_GLOBAL_TOOLS_TO_PATH"] = "false";

        // Neither the compiler's process nor the clone's origin may show in the bytes.
        environment["SharedCompilationId"] = Guid.NewGuid().ToString("N");
        Command.Run(clone, "sh", ["-ec", CommitWithOrigin]).Succeeded();
        foreach (Block block in Readme.Where(block => block.Language == "sh" && block.Text.StartsWith("dotnet ", StringComparison.Ordinal)))
        {
            string script = string.Join("\n", block.Text.Split('\n').Where(line => line != "dotnet test"));
            Manual.AssertShows(block.Output ?? "...\n", Command.Run(clone, "sh", ["-ec", script], environment).Succeeded());
        }

        string project = Path.Combine(clone, "../Plant");
        Block program = Readme.First(block => block.Language == "csharp");
        File.WriteAllText(Path.Combine(project, "Program.cs"), program.Text);
        Manual.AssertShows(program.Output, Command.Run(project, "dotnet", ["run"], environment).Succeeded());
        string tool = Path.Combine(environment["DOTNET_CLI_HOME"], ".dotnet/tools/subsig");
        Assert.Contains("\"11/30\"", Command.Run(project, tool, ["analyze", "Program.cs", "--format", "json"]).Succeeded());

        Assert.Equal(AssemblyHashes(Consumers.Packages), AssemblyHashes(Path.Combine(clone, "packages")));
    }

    [Fact]
    public void Every_project_fragment_of_the_manual_works_together_with_a_clone()
    {
        string folder = consumers.Create(
            "imports",
            "<ImplicitUsings>enable</ImplicitUsings>",
            string.Concat(
                Manual.Pages.SelectMany(Manual.Blocks).Where(block => block is { Language: "xml", Title: null }).Select(block => block.Text)
            ),
            [
                ("Program.cs", Readme.First(block => block.Language == "csharp").Text),
                .. Manual
                    .Pages.SelectMany(Manual.Blocks)
                    .Where(block => block.Title is not null && block.Language != "csharp")
                    .Select(block => (block.Title, block.Text)),
            ]
        );
        Clone("");
        Manual.AssertShows(Readme.First(block => block.Language == "csharp").Output, consumers.Dotnet(folder, "run").Succeeded());
        Assert.Single(Directory.GetFiles(Path.Combine(folder, "Generated"), "Bridge.*.cs", SearchOption.AllDirectories));
        consumers.Dotnet(folder, "build", "--no-incremental").Succeeded();
    }

    [Fact]
    public void The_lines_for_CI_verify_the_worked_case_with_the_packed_verifier()
    {
        Block program = Manual.Blocks("docs/worked-case.md").Single(block => block.Title == "Trip.cs");
        string folder = consumers.Create("App", "<ImplicitUsings>enable</ImplicitUsings>", Consumers.Reference, ("Trip.cs", program.Text));
        string tools = consumers.Folder("verifier");
        consumers.Dotnet(folder, "tool", "install", "SubsigGen.Verifier", "--source", Consumers.Packages, "--tool-path", tools).Succeeded();
        Dictionary<string, string> environment = consumers.Environment;
        environment["PATH"] = tools + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH");

        string script = Manual.Blocks("docs/embedding.md").Single(block => block.Language == "sh").Text;
        string output = Command.Run(folder, "sh", ["-ec", script], environment).Succeeded();

        Assert.Contains("CanClose", output);
        Assert.Contains("BarlowProschan", output);
    }

    [Fact]
    public void The_benchmark_command_runs()
    {
        string command = Manual.Blocks("docs/performance.md").Single(block => block.Language == "sh").Text.Trim();
        Assert.Contains(
            "| one subsignature",
            Command.Run(Clone("benchmark"), "sh", ["-ec", command + " -- formula"], consumers.Environment).Succeeded()
        );
    }

    private static List<string> AssemblyHashes(string packages)
    {
        List<string> hashes = [];
        foreach (string path in Directory.GetFiles(packages, "*.nupkg").Order(StringComparer.Ordinal))
        {
            using ZipArchive package = ZipFile.OpenRead(path);
            hashes.AddRange(
                package.OurAssemblies().Select(entry => $"{entry.FullName} {Convert.ToHexString(SHA256.HashData(entry.Open()))}")
            );
        }

        Assert.NotEmpty(hashes);
        return [.. hashes.Order(StringComparer.Ordinal)];
    }

    /// <summary>The tracked files as they are now, so that work in progress is what is tested.</summary>
    private string Clone(string parent)
    {
        _ = Consumers.Packages;
        string clone = consumers.Folder(Path.Combine(parent, "SubsigGen"));
        foreach (
            string file in Command
                .Run(Folders.Repository(), "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"])
                .Succeeded()
                .Split('\0')
                .Where(file => File.Exists(Folders.Repository(file)))
        )
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(clone, file)));
            File.Copy(Folders.Repository(file), Path.Combine(clone, file));
        }

        return clone;
    }
}
