namespace SubsigGen.Cli.Host;

/// <summary>Results go to <paramref name="Output"/>, and all else to <paramref name="Error"/>.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error, bool ShowsProgress, CancellationToken Cancellation);

internal enum ExitCode
{
    Done = 0,
    InvalidModel = 1,
    WrongUsage = 2,
    PastLimit = 3,
    Interrupted = 130,
}

/// <summary>The command line asks for something that makes no sense.</summary>
internal sealed class UsageException(string message) : Exception(message);
