using System.Text;
using SubsigGen.Core;

namespace SubsigGen.Cli.Host;

/// <summary>
/// Where a report or a certificate goes. It is checked before the work, so that a bad path costs no time, and is written in
/// one piece after it. It is written in place, not renamed into place, so links, pipes, devices, modes and owners stay as they are.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private readonly string path;
    private readonly string[] inputs;
    private readonly Terminal terminal;

    // A pipe stays open, because its reader would take a close for the end of the text.
    private readonly FileStream? pipe;

    public OutputFile(string path, string[] inputs, Terminal terminal)
    {
        this.path = path;
        this.inputs = inputs;
        this.terminal = terminal;
        try
        {
            pipe = IsStandardOutput ? null : Check();
        }
        catch (Exception error) when (Terminal.IsWriteFailure(error))
        {
            throw Failure(error);
        }
    }

    public bool IsStandardOutput => path == "-";

    public void Write(string text)
    {
        terminal.Cancellation.ThrowIfCancellationRequested();
        if (IsStandardOutput)
        {
            terminal.Output.Write(text);
            return;
        }

        try
        {
            byte[] bytes = Encoding.UTF8.GetBytes(text);
            if (pipe is null)
            {
                WriteWholeOrNothing(bytes);
            }
            else
            {
                pipe.Write(bytes);
            }
        }
        catch (Exception error) when (Terminal.IsWriteFailure(error))
        {
            throw Failure(error);
        }
    }

    public void Dispose() => pipe?.Dispose();

    private static void Overwrite(FileStream file, byte[] bytes)
    {
        file.Position = 0;
        file.Write(bytes);

        // A device has the length 0, and cannot be cut short.
        if (file.Length > bytes.Length)
        {
            file.SetLength(bytes.Length);
        }
    }

    private UsageException Failure(Exception error)
    {
        string reason = error is DirectoryNotFoundException ? "Its folder does not exist." : ResultText.OneLine(error.Message);
        return new UsageException($"Cannot write {ResultText.Quote(path)}. {reason}");
    }

    private FileStream Open(FileMode mode) => new(path, mode, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);

    /// <summary>Changes nothing, so a run that fails or is killed leaves nothing behind. Returns the stream of a pipe.</summary>
    private FileStream? Check()
    {
        if (Directory.Exists(path))
        {
            throw new IOException("It is a folder.");
        }

        ProtectedFiles.CheckName(path, inputs);
        FileStream file;
        try
        {
            file = Open(FileMode.Open);
        }
        catch (FileNotFoundException)
        {
            // A link to nowhere cannot be tried, since the trial would delete the link and leave the file.
            if (new FileInfo(path).LinkTarget is null)
            {
                Open(FileMode.CreateNew).Dispose();
                File.Delete(path);
            }

            return null;
        }

        if (!file.CanSeek)
        {
            return file;
        }

        using (file)
        {
            ReplaceableContent(file);
            return null;
        }
    }

    private byte[] ReplaceableContent(FileStream file)
    {
        byte[] content = file.Length == 0 ? [] : File.ReadAllBytes(path);
        ProtectedFiles.CheckContent(path, content, inputs);
        return content;
    }

    /// <summary>The content is judged again, since the work may have taken long. If the disk is full, it is put back.</summary>
    private void WriteWholeOrNothing(byte[] bytes)
    {
        bool isNew = !File.Exists(path);
        using FileStream file = Open(FileMode.OpenOrCreate);
        byte[] old = ReplaceableContent(file);
        try
        {
            Overwrite(file, bytes);
        }
        catch (Exception error) when (Terminal.IsWriteFailure(error))
        {
            Overwrite(file, old);
            if (isNew)
            {
                file.Dispose();
                File.Delete(path);
            }

            throw;
        }
    }
}
