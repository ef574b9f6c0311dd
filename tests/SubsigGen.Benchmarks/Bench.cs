using System.Diagnostics;

namespace SubsigGen.Benchmarks;

/// <summary>One run of a process. The peak is of resident memory, sampled as it runs.</summary>
internal sealed record Run(double Seconds, double Megabytes, int ExitCode, string Output)
{
    public override string ToString() => $"{Seconds:F2} s, {Megabytes:F0} MB{(ExitCode == 0 ? "" : $", exit code {ExitCode}")}";
}

/// <summary>A folder to work in, and the ways to measure. Rivals take turns, and medians are reported, because machines are noisy.</summary>
internal sealed class Bench : IDisposable
{
    private static readonly string Tool = Path.GetFullPath(
        Path.Combine(AppContext.BaseDirectory, "../../../../../src/SubsigGen.Cli/bin/Release/net10.0/SubsigGen.Cli.dll")
    );

    public string Folder { get; } = Directory.CreateTempSubdirectory("subsiggen-").FullName;

    public static string[] Subsig(params string[] arguments) => ["dotnet", Tool, "analyze", .. arguments, "--format", "json"];

    public static double Median(IEnumerable<double> values) => values.Order().ToArray() is var sorted ? sorted[sorted.Length / 2] : 0;

    public static double Milliseconds(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    public static void Table(params string[] headings) =>
        Console.WriteLine($"\n| {string.Join(" | ", headings)} |\n|{string.Concat(headings.Select(_ => "---|"))}");

    public static void Row(params object[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public string Write(string name, string text)
    {
        string path = Path.Combine(Folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, text);
        return path;
    }

    /// <summary>The median run of each command that is not null. Every run must succeed.</summary>
    public Run[] Race(int rounds, params string[][] commands)
    {
        Run[][] runs =
        [
            .. Enumerable.Range(0, rounds).Select(_ => commands.Select(command => command is null ? null : Succeed(command)).ToArray()),
        ];
        return [.. commands.Select((_, i) => runs.Select(round => round[i]).OrderBy(run => run?.Seconds).ElementAt(rounds / 2))];
    }

    public Run Succeed(string[] command) =>
        Measure(command) is var run && run.ExitCode == 0
            ? run
            : throw new InvalidOperationException($"{string.Join(" ", command)}: {run.Output}");

    public Run Measure(string[] command)
    {
        var clock = Stopwatch.StartNew();
        using Process process = Command.Start(Folder, command[0], command[1..]);
        (Task<string> output, Task<string> error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        long peak = 0;
        while (!process.WaitForExit(20))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It has just ended.
            }
        }

        return new Run(
            clock.Elapsed.TotalSeconds,
            peak / 1e6,
            process.ExitCode,
            process.ExitCode == 0 ? output.Result : error.Result + output.Result
        );
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
