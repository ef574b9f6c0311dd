namespace SubsigGen.Cli.Host;

/// <summary>Results go to <paramref name="Output"/>, and all else to <paramref name="Error"/>.</summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error, bool ShowsProgress, CancellationToken Cancellation)
{
    /// <summary>The runtime reports a bad path, and a file past the largest allowed size, as a bad argument.</summary>
    public static bool IsWriteFailure(Exception error) => error is IOException or UnauthorizedAccessException or ArgumentException;
}

internal enum ExitCode
{
    Done = 0,
    InvalidModel = 1,
    WrongUsage = 2,
    PastLimit = 3,
    Interrupted = 130,
}

/// <summary>The command line asks for something that makes no sense, or names an output that cannot be written.</summary>
internal sealed class UsageException(string message) : Exception(message);
