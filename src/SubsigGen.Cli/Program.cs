using System.Runtime.InteropServices;
using System.Text;
using SubsigGen.Cli.Commands;
using SubsigGen.Cli.Host;

namespace SubsigGen.Cli;

internal static class Program
{
    public static int Main(string[] args)
    {
        WarmUp.Start();
        using var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(
            PosixSignal.SIGINT,
            signal =>
            {
                // A second Ctrl+C ends the process at once.
                signal.Cancel = !stop.IsCancellationRequested;
                stop.Cancel();
            }
        );
        using TextWriter output = Open(Console.OpenStandardOutput(), Console.IsOutputRedirected, () => Console.Out);
        using TextWriter error = Open(Console.OpenStandardError(), Console.IsErrorRedirected, () => Console.Error);
        return (int)CommandLine.Run(args, new Terminal(output, error, ShowsProgress: !Console.IsErrorRedirected, stop.Token));
    }

    /// <summary>Files and pipes get UTF-8 and line feeds on every system.</summary>
    private static TextWriter Open(Stream stream, bool redirected, Func<TextWriter> console)
    {
        if (redirected)
        {
            return new StreamWriter(stream, new UTF8Encoding(false), 1 << 16) { NewLine = "\n", AutoFlush = true };
        }

        Console.OutputEncoding = new UTF8Encoding(false);
        return console();
    }
}
