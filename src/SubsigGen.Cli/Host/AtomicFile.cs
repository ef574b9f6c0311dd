using System.Text;
using SubsigGen.Core;

namespace SubsigGen.Cli.Host;

/// <summary>A file that appears whole or not at all. It is opened before the work, so that a bad path costs no time.</summary>
internal sealed class AtomicFile : IDisposable
{
    private readonly string draft;

    public AtomicFile(string path, string[] inputs)
    {
        Path = path;
        draft = $"{path}.{Environment.ProcessId}.tmp";
        Attempt(() =>
        {
            if (
                inputs.Any(input =>
                    input.Length > 0
                    && System.IO.Path.GetFullPath(input).Equals(System.IO.Path.GetFullPath(path), StringComparison.OrdinalIgnoreCase)
                ) || Directory.Exists(path)
            )
            {
                throw new IOException(Directory.Exists(path) ? "It is a folder." : "It is one of the files to read.");
            }

            // Only a trial: a process that is killed during the work then leaves nothing behind.
            File.Create(draft, 1, FileOptions.DeleteOnClose).Dispose();
        });
    }

    public string Path { get; }

    public void Commit(string text, CancellationToken cancellation) =>
        Attempt(() =>
        {
            File.WriteAllText(draft, text, new UTF8Encoding(false));
            cancellation.ThrowIfCancellationRequested();
            File.Move(draft, Path, overwrite: true);
        });

    public void Dispose() => File.Delete(draft);

    private void Attempt(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException(
                $"Cannot write {ResultText.Quote(Path)}. {(error is DirectoryNotFoundException ? "Its folder does not exist." : ResultText.OneLine(error.Message))}"
            );
        }
    }
}
