using System.Diagnostics;
using System.Text;

namespace SubsigGen.Testing;

/// <summary>A finished process.</summary>
internal sealed record Command(int ExitCode, string Output, string Error)
{
    public static Command Run(
        string folder,
        string program,
        string[] arguments,
        Dictionary<string, string> environment = null,
        int seconds = 600
    )
    {
        using Process process = Start(folder, program, arguments, environment);
        process.StandardInput.Close();

        // The reader of the process would drop a byte-order mark, which is a part of the output.
        using var reader = new StreamReader(process.StandardOutput.BaseStream, new UTF8Encoding(), detectEncodingFromByteOrderMarks: false);
        Task<string> output = reader.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromSeconds(seconds)))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"{program} {string.Join(" ", arguments)} was stopped after {seconds} s.");
        }

        return new Command(process.ExitCode, output.Result.ReplaceLineEndings("\n"), error.Result.ReplaceLineEndings("\n"));
    }

    public static Process Start(string folder, string program, string[] arguments, Dictionary<string, string> environment = null)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach ((string name, string value) in environment ?? [])
        {
            start.Environment[name] = value;
        }

        return Process.Start(start);
    }

    /// <summary>The program on the PATH, or null.</summary>
    public static string Find(string program) =>
        Environment
            .GetEnvironmentVariable("PATH")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, program))
            .FirstOrDefault(File.Exists);

    public string Succeeded() => ExitCode == 0 ? Output : throw new InvalidOperationException($"Exit code {ExitCode}\n{Output}\n{Error}");
}
