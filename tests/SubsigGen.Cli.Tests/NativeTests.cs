namespace SubsigGen.Cli.Tests;

/// <summary>The native tool beside the portable one. All other tests of the tool run on it too, when it is named.</summary>
public class NativeTests : Tool
{
    private static string Executable => Folders.FromEnvironment("SUBSIGGEN_TOOL", "the full path of the native tool");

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
        string tool = Executable;
        string emulator = Command.Find("qemu-x86_64");
        Assert.SkipWhen(emulator is null, "Put qemu-x86_64 on the PATH.");
        Assert.SkipUnless(File.Exists(tool + "-avx2"), "Only the tool for linux-x64 has two builds.");

        // An emulator hands a new program to the real processor, so a wrong handover would go unseen with the real second build.
        File.Copy(tool, Folder["subsig"]);
        File.Copy(Command.Find("false"), Folder["subsig-avx2"]);
        Assert.All(
            [Arguments("analyze GRID --format json"), Arguments("analyze COOLING --format json")],
            arguments =>
                Assert.Equal(
                    RunPortable(arguments).Succeeded(),
                    Command.Run(Folder.Path, emulator, ["-cpu", processor, Folder["subsig"], .. arguments]).Succeeded()
                )
        );
    }

    [Fact]
    public void It_hands_over_to_the_faster_build_on_a_processor_with_AVX2()
    {
        Assert.SkipUnless(File.Exists(Executable + "-avx2"), "Only the tool for linux-x64 has two builds.");
        Assert.SkipUnless(System.Runtime.Intrinsics.X86.Avx2.IsSupported, "This processor has no AVX2.");
        File.Copy(Executable, Folder["subsig"]);
        File.Copy(Command.Find("echo"), Folder["subsig-avx2"]);
        Assert.Equal("check насос 1.csv\n", Command.Run(Folder.Path, Folder["subsig"], ["check", "насос 1.csv"]).Succeeded());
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
