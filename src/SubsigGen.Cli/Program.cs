using System.Runtime.InteropServices;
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
        try
        {
            using TextWriter output = StandardStreams.Output();
            using TextWriter error = StandardStreams.Error();
            return (int)CommandLine.Run(args, new Terminal(output, error, ShowsProgress: !Console.IsErrorRedirected, stop.Token));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Standard error itself cannot be written, so only the exit code can say so.
            return (int)ExitCode.WrongUsage;
        }
    }
}
