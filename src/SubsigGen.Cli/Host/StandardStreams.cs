using System.Text;
using Microsoft.Win32.SafeHandles;

namespace SubsigGen.Cli.Host;

/// <summary>Standard output and standard error. Files and pipes get UTF-8 and line feeds on every system.</summary>
internal static class StandardStreams
{
    private const int OutputDescriptor = 1;
    private const int BufferSize = 1 << 16;

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public static TextWriter Output()
    {
        if (Console.IsOutputRedirected)
        {
            return Writer(OutputPipe() ?? Console.OpenStandardOutput());
        }

        Console.OutputEncoding = Utf8;
        return Console.Out;
    }

    public static TextWriter Error()
    {
        if (Console.IsErrorRedirected)
        {
            return Writer(Console.OpenStandardError());
        }

        Console.OutputEncoding = Utf8;
        return Console.Error;
    }

    private static StreamWriter Writer(Stream stream) => new(stream, Utf8, BufferSize) { NewLine = "\n", AutoFlush = true };

    /// <summary>
    /// The console's stream says nothing when the reader of a pipe has gone, and a file stream does. A file is left to the
    /// console's stream, which alone moves the position that the next command of a script writes at.
    /// </summary>
    private static FileStream? OutputPipe()
    {
        if (OperatingSystem.IsWindows())
        {
            return null;
        }

        var stream = new FileStream(new SafeFileHandle(OutputDescriptor, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        if (stream.CanSeek)
        {
            stream.Dispose();
            return null;
        }

        return stream;
    }
}
