using System.Diagnostics;

namespace SubsigGen.Benchmarks;

/// <summary>One run of a process. The peak is of resident memory, sampled as it runs.</summary>
internal sealed record Run(double Seconds, double Megabytes, int ExitCode, string Output)
{
    public override string ToString() => $"{Seconds:F3} s, {Megabytes:F0} MB{(ExitCode == 0 ? "" : $", exit code {ExitCode}")}";
}

/// <summary>
/// A folder to work in, and the ways to measure. Rivals take turns, and medians are reported, because machines are noisy.
/// </summary>
/// <param name="tool">The command of the tool, or null for the portable Release build.</param>
/// <param name="rounds">How many times each command runs, or null for the number that suits each suite.</param>
internal sealed class Bench(string tool, int? rounds) : IDisposable
{
    private const int SampleMilliseconds = 20;

    private static readonly string PortableTool = Path.GetFullPath(
        Path.Combine(AppContext.BaseDirectory, "../../../../../src/SubsigGen.Cli/bin/Release/net10.0/SubsigGen.Cli.dll")
    );

    public string Folder { get; } = Directory.CreateTempSubdirectory("subsiggen-").FullName;

    /// <summary>The words of a command. Commands run in another folder, so a word that names a file becomes its full path.</summary>
    public static string[] Words(string command) =>
        [.. command.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => File.Exists(word) ? Path.GetFullPath(word) : word)];

    public string[] Subsig(params string[] arguments)
    {
        string[] command = tool is null ? ["dotnet", PortableTool] : Words(tool);
        return [.. command, "analyze", .. arguments, "--format", "json"];
    }

    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return sorted[sorted.Length / 2];
    }

    public static double GeometricMean(IEnumerable<double> ratios) => Math.Exp(ratios.Average(Math.Log));

    public static double Milliseconds(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    public static void Table(params string[] headings) =>
        Console.WriteLine($"\n| {string.Join(" | ", headings)} |\n|{string.Concat(headings.Select(_ => "---|"))}");

    public static void Row(params object[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public int Rounds(int usual) => rounds ?? usual;

    public string Write(string name, string text)
    {
        string path = Path.Combine(Folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, text);
        return path;
    }

    /// <summary>The median run of each command that is not null. Every run must succeed.</summary>
    public Run[] Race(int usualRounds, params string[][] commands)
    {
        List<Run>[] runs = Array.ConvertAll(commands, _ => new List<Run>());
        for (int round = 0; round < Rounds(usualRounds); round++)
        {
            for (int i = 0; i < commands.Length; i++)
            {
                if (commands[i] is not null)
                {
                    runs[i].Add(Succeed(commands[i]));
                }
            }
        }

        return Array.ConvertAll(runs, list => list.OrderBy(run => run.Seconds).ElementAtOrDefault(list.Count / 2));
    }

    public Run Succeed(string[] command)
    {
        Run run = Measure(command);
        if (run.ExitCode != 0)
        {
            throw new InvalidOperationException($"{string.Join(" ", command)}: {run.Output}");
        }

        return run;
    }

    public Run Measure(string[] command)
    {
        var clock = Stopwatch.StartNew();
        using Process process = Command.Start(Folder, command[0], command[1..]);
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(SampleMilliseconds))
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

        double seconds = clock.Elapsed.TotalSeconds;
        return new Run(seconds, peak / 1e6, process.ExitCode, process.ExitCode == 0 ? output.Result : error.Result + output.Result);
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
