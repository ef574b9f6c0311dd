namespace SubsigGen.Cli.Tests;

/// <summary>The native tool beside the portable one. All other tests of the tool run on it too, when it is named.</summary>
public class NativeTests : Tool
{
    private static string Executable => Folders.FromEnvironment("SUBSIGGEN_TOOL", "the full path of the native tool");

    private static string OlderBuild => Executable + "-x86-64-v2";

    [Theory]
    [InlineData("--version")]
    [InlineData("analyze --help")]
    [InlineData("analyse BRIDGE")]
    [InlineData("analyze BRIDGE --subset Вход=1,2")]
    [InlineData("analyze GRID --format json")]
    [InlineData("analyze GRID --budget 1")]
    [InlineData("analyze COOLING --format csv")]
    [InlineData("analyze COOLING --certificate -")]
    [InlineData("analyze SHUTDOWN --format json")]
    [InlineData("analyze BROKEN")]
    [InlineData("check SHUTDOWN")]
    [InlineData("check BRIDGE --terminals s,x --format json")]
    [InlineData("compare BRIDGE COOLING")]
    [InlineData("report SHUTDOWN -o -")]
    [InlineData("report COOLING -o -")]
    [InlineData("report GRID -o -")]
    public void Its_output_is_that_of_the_portable_tool(string line)
    {
        string[] arguments = Arguments(line);
        Command native = Command.Run(Folder.Path, Executable, arguments);
        Assert.Equal(Command.Run(Folder.Path, "dotnet", [Assembly, .. arguments]), native);
    }

    [Theory]
    [InlineData("Nehalem")]
    [InlineData("SandyBridge")]
    public void It_gives_the_same_results_on_a_processor_without_AVX2(string processor)
    {
        // An emulator hands a new program to the real processor, so the older build is also started by name.
        foreach (string[] arguments in new[] { Arguments("analyze GRID --format json"), Arguments("analyze COOLING --format json") })
        {
            string output = Emulate(processor, Executable, arguments).Succeeded();
            Assert.Equal(RunPortable(arguments).Succeeded(), output);
            Assert.Equal(output, Emulate(processor, OlderBuild, arguments).Succeeded());
        }
    }

    [Fact]
    public void Only_an_old_processor_hands_over_and_it_finds_the_older_build_through_a_link()
    {
        Assert.SkipUnless(System.Runtime.Intrinsics.X86.Avx2.IsSupported, "This processor has no AVX2.");
        Directory.CreateDirectory(Folder["tool"]);
        File.Copy(Executable, Folder["tool/subsig"]);
        File.Copy(Command.Find("echo"), Folder["tool/subsig-x86-64-v2"]);
        File.CreateSymbolicLink(Folder["link"], Folder["tool/subsig"]);
        Assert.Equal("check насос 1.csv\n", Emulate("Nehalem", Folder["link"], ["check", "насос 1.csv"]).Succeeded());
        Assert.Equal(RunPortable(["check", Bridge]).Succeeded(), Command.Run(Folder.Path, Folder["link"], ["check", Bridge]).Succeeded());
    }

    [Fact]
    public void Without_the_older_build_an_old_processor_gets_a_message()
    {
        File.Copy(Executable, Folder["subsig"]);
        Command run = Emulate("Nehalem", Folder["subsig"], ["--version"]);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("subsig-x86-64-v2 must be in the folder", run.Error);
    }

    private Command Emulate(string processor, string program, string[] arguments)
    {
        string emulator = Command.Find("qemu-x86_64");
        Assert.SkipWhen(emulator is null, "Put qemu-x86_64 on the PATH.");
        Assert.SkipUnless(File.Exists(OlderBuild), "Only the tool for linux-x64 has two builds.");
        return Command.Run(Folder.Path, emulator, ["-cpu", processor, program, .. arguments]);
    }

    private string[] Arguments(string line)
    {
        var files = new Dictionary<string, string>
        {
            ["BRIDGE"] = Bridge,
            ["GRID"] = Grid(6),
            ["COOLING"] = Cooling,
            ["SHUTDOWN"] = Shutdown,
            ["BROKEN"] = Folder.Write("broken.cs", "partial class S { [StructureFunction] static bool F(bool a) => a && b; }"),
        };
        return [.. line.Split(' ').Select(word => files.GetValueOrDefault(word, word))];
    }
}
