using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SubsigGen.Docs.Tests;

/// <summary>Compiles or runs every block of the manual. Those that need the packages are left to the package tests.</summary>
public partial class ManualTests
{
    public static TheoryData<string> Pages => [.. Manual.Pages];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_block_does_what_the_page_says(string page)
    {
        using var folder = new Scratch();
        Block[] blocks = Manual.Blocks(page);
        (string Path, string Text)[] files =
        [
            .. blocks.Where(block => block.Title is not null).Select(block => (folder.Write(block.Title, block.Text), block.Text)),
        ];
        Build latest = null;
        foreach (Block block in blocks)
        {
            if (block.Language == "csharp")
            {
                latest = Compile(block, files, folder);
            }
            else if (block.Language == "cs")
            {
                Manual.AssertShows($"...\n{block.Text}...\n", latest.Generated[0].ToString());
            }
            else if (block.Language == "sh" && block.Text.StartsWith("subsig", StringComparison.Ordinal))
            {
                string output = string.Concat(block.Text.TrimEnd().Split('\n').Select(line => RunTool(line, folder)));
                Manual.AssertShows(block.Output ?? "...\n", output);
            }
            else
            {
                bool isUsedFile = block.Title is not null && blocks.Any(other => other.Text.Contains(block.Title));
                bool isForPackageTests =
                    (block.Language == "sh" && block.Text.StartsWith("dotnet ", StringComparison.Ordinal))
                    || (block.Language == "xml" && block.Title is null);
                bool isForLayerTests = block.Language == "mermaid" && page == "docs/architecture.md";
                Assert.True(isUsedFile || isForPackageTests || isForLayerTests, $"Nothing runs this block:\n{block.Text}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_leads_to_a_file_and_a_heading(string page)
    {
        foreach (Match link in Link().Matches(File.ReadAllText(Folders.Repository(page))))
        {
            string target =
                link.Groups[1].Length == 0
                    ? Folders.Repository(page)
                    : Folders.Repository(Path.GetDirectoryName(page), link.Groups[1].Value);
            Assert.True(Path.Exists(target), link.Value);
            Assert.True(
                !link.Groups[2].Success
                    || File.ReadLines(target)
                        .Any(line =>
                            line.StartsWith('#')
                            && line.TrimStart('#', ' ').Replace(' ', '-').Equals(link.Groups[2].Value, StringComparison.OrdinalIgnoreCase)
                        ),
                link.Value
            );
        }
    }

    private static string RunTool(string line, Scratch folder)
    {
        string[] words = line.Split(' ');
        string assembly = words[0] == "subsig-verify" ? "SubsigGen.Verifier.dll" : "SubsigGen.Cli.dll";
        return Command.Run(folder.Path, "dotnet", [Path.Combine(AppContext.BaseDirectory, assembly), .. words.Skip(1)]).Succeeded();
    }

    /// <summary>
    /// A block must cause the diagnostic of its heading, or the error shown below it. Any other must be clean, and print what is shown.
    /// </summary>
    private static Build Compile(Block block, (string, string)[] files, Scratch folder)
    {
        bool isProgram = CSharpSyntaxTree.ParseText(block.Text).GetRoot().ChildNodes().OfType<GlobalStatementSyntax>().Any();
        string[] libraries = [typeof(Core.ReliabilitySystem).Assembly.Location, typeof(Rationals.Rational).Assembly.Location];
        var build = new Build(block.Text, "global using System; global using System.Collections.Generic; global using System.Linq;")
        {
            Files = files,
            Kind = isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
            References = Basic.Reference.Assemblies.Net100.References.All.Concat(
                libraries.Select(path => MetadataReference.CreateFromFile(path))
            ),
        };
        if (block.Heading is ['S', 'S', 'G', ..])
        {
            Assert.All(build.Problems, problem => Assert.Equal(block.Heading, problem.Id));
            Manual.AssertShows(
                block.Output.ReplaceLineEndings(" ").Trim(),
                build.All.First(diagnostic => diagnostic.Id == block.Heading).GetMessage()
            );
            return build;
        }

        if (block.Output?.StartsWith("error ", StringComparison.Ordinal) == true)
        {
            Diagnostic error = Assert.Single(build.Problems);
            Assert.Equal(block.Output.ReplaceLineEndings(" ").Trim(), $"error {error.Id}: {error.GetMessage()}");
            return build;
        }

        Assert.Empty(build.Problems);
        folder.Write("block.dll", build.Emit());
        if (isProgram)
        {
            Array.ForEach(libraries, path => File.Copy(path, folder[Path.GetFileName(path)], overwrite: true));
            folder.Write(
                "block.runtimeconfig.json",
                """{ "runtimeOptions": { "framework": { "name": "Microsoft.NETCore.App", "version": "10.0.0" }, "configProperties": { "System.Globalization.Invariant": true } } }"""
            );
            Manual.AssertShows(block.Output ?? "", Command.Run(folder.Path, "dotnet", ["block.dll"]).Succeeded());
        }

        return build;
    }

    [GeneratedRegex(@"\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)")]
    private static partial Regex Link();
}
