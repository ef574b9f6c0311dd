using System.Diagnostics;
using SubsigGen.Cli.Host;
using SubsigGen.Cli.Output;
using SubsigGen.Core;

namespace SubsigGen.Cli.Tests;

/// <summary>What only a real process shows. The caps stop a runaway; they are not measurements.</summary>
public class ProcessTests : Tool
{
    public static TheoryData<string, int> Excesses =>
        new()
        {
            { "grid", 3 },
            { "random sets", 3 },
            { "components", 3 },
            { "vote", 3 },
            { "depth", 1 },
            { "tree", 3 },
        };

    /// <summary>Spending the whole default budget takes a minute in all, so that is left to the run on the native tool.</summary>
    [Theory]
    [MemberData(nameof(Excesses))]
    public void Far_past_a_limit_the_tool_refuses_within_a_bounded_heap(string excess, int code)
    {
        var random = new Random(1);
        IEnumerable<int> Upto(int count) => Enumerable.Range(1, count);
        string file = excess switch
        {
            "grid" => Grid(14),
            "random sets" => Folder.Write(
                "m.csv",
                "path set,components\n"
                    + string.Concat(Upto(3000).Select(i => $"{i},{string.Join(",", Upto(5).Select(_ => random.Next(300)))}\n"))
            ),
            "components" => Folder.Write(
                "m.csv",
                "cut set,components\n" + string.Concat(Upto(Native is null ? 20_000 : 300_000).Select(i => $"{i},c{i}\n"))
            ),
            "vote" => Folder.Write(
                "m.cs",
                $"partial class S {{ [StructureFunction] static bool F({string.Join(",", Upto(100).Select(i => $"bool x{i}"))}) => "
                    + $"{string.Join("+", Upto(100).Select(i => $"(x{i} ? {random.NextInt64(1L << 40)}L : 0)"))} > {25L << 40}; }}"
            ),
            "depth" => Folder.Write("m.xml", "<opsa-mef>" + string.Concat(Upto(3_000_000).Select(_ => "<and>"))),
            _ => Folders.Data("open-psa/aralia/nus9601.xml"),
        };
        string[] budget = Native is null ? ["--budget", "1000"] : [];
        long megabytes = Native is null ? 384 : 1536;
        Command run = Command.Run(
            Folder.Path,
            Program[0],
            [.. Program[1..], "analyze", file, .. budget],
            new() { ["DOTNET_GCHeapHardLimit"] = $"0x{megabytes << 20:X}" },
            seconds: 300
        );
        Assert.True(
            run.ExitCode == code && run.Error.Contains(code == 3 ? "error SSG012" : "error SSG013"),
            $"{run.ExitCode}: {run.Error[^Math.Min(500, run.Error.Length)..]}"
        );
    }

    [Fact]
    public void An_interrupt_stops_the_work_and_writes_nothing()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The test sends a POSIX signal.");

        // The tool opens a pipe to read it only after it has set its handler, and writing to the pipe waits for that.
        string model = File.ReadAllText(Grid(12));
        Command.Run(Folder.Path, "mkfifo", ["pipe.csv"]).Succeeded();
        using Process tool = Command.Start(
            Folder.Path,
            "env",
            ["--default-signal=INT", .. Program, "report", "pipe.csv", "--budget", "1000000", "-o", "report.html"]
        );
        Command
            .Run(Folder.Path, "sh", ["-c", $"printf '%s' \"$0\" > pipe.csv; sleep 1; kill -INT {tool.Id}", model], seconds: 120)
            .Succeeded();
        Assert.Contains("interrupted", tool.StandardError.ReadToEnd());
        tool.WaitForExit();
        Assert.Equal((130, 2), (tool.ExitCode, Directory.GetFiles(Folder.Path).Length));
    }

    [Fact]
    public void Progress_appears_for_long_work_and_is_wiped()
    {
        using var screen = new StringWriter();
        using (new ProgressLine(screen, "model", new AnalysisProgress()))
        {
            Assert.True(SpinWait.SpinUntil(() => screen.GetStringBuilder().Length > 0, TimeSpan.FromMinutes(1)));
        }

        Assert.Matches(@"^(\rmodel: \d+ s, 0% of the budget; Ctrl\+C stops *)+\r +\r$", screen.ToString());
    }
}
