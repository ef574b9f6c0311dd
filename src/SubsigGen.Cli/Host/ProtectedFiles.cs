using System.Text;
using System.Text.RegularExpressions;

namespace SubsigGen.Cli.Host;

/// <summary>
/// The files that the tool never writes over: its inputs, and whatever looks like a model or like source code. The readers
/// are not asked, because a model that has errors, or is only a part of one, is worth as much as a valid one.
/// </summary>
internal static partial class ProtectedFiles
{
    private const int JudgedBytes = 1 << 16;

    private static readonly string[] ModelExtensions = [".cs", ".csv", ".tsv", ".xml", ".opsa", ".graphml", ".dft", ".gml", ".xlsx"];

    /// <exception cref="IOException">The path is that of an input.</exception>
    public static void CheckName(string path, string[] inputs)
    {
        string full = Path.GetFullPath(path);
        if (Array.Exists(inputs, input => input.Length > 0 && Path.GetFullPath(input) == full))
        {
            throw new IOException("It is one of the files to read.");
        }
    }

    /// <exception cref="IOException">What the file holds must not be lost.</exception>
    public static void CheckContent(string path, byte[] content, string[] inputs)
    {
        if (content.Length == 0)
        {
            return;
        }

        // Every other name of a file has its bytes: a hard link, a symbolic link, or a spelling in another case.
        if (Array.Exists(inputs, input => Holds(input, content)))
        {
            throw new IOException("It is one of the files to read, or a copy of one.");
        }

        string start = AsciiOf(content);
        if (!EarlierOutput().IsMatch(start) && (HasModelExtension(path) || ModelText().IsMatch(start) || IsTable(start)))
        {
            throw new IOException("It looks like a model or a source file. Choose another name, or delete it first.");
        }
    }

    private static FileInfo Target(string path) => (FileInfo?)File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path);

    /// <summary>The lengths are compared first. That of a pipe is 0, so an input that can be read only once is not read here.</summary>
    private static bool Holds(string path, byte[] content) =>
        File.Exists(path)
        && Target(path) is { Exists: true } file
        && file.Length == content.Length
        && File.ReadAllBytes(path).AsSpan().SequenceEqual(content);

    private static bool HasModelExtension(string path) =>
        ModelExtensions.Intersect([Path.GetExtension(path), Target(path).Extension], StringComparer.OrdinalIgnoreCase).Any();

    /// <summary>What is left without zeros and without bytes past ASCII is the same in every encoding that is read.</summary>
    private static string AsciiOf(byte[] content) =>
        Encoding.ASCII.GetString([.. content.Take(JudgedBytes).Where(value => value != 0 && Ascii.IsValid(value))]);

    /// <summary>Two rows that have one separator, among the first few lines.</summary>
    private static bool IsTable(string text)
    {
        const int JudgedLines = 20;
        string[] lines = [.. text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Take(JudgedLines)];
        return ",;\t".Any(separator => lines.Count(line => line.Contains(separator)) > 1);
    }

    [GeneratedRegex("""^\s*(<!doctype html|<html|(\[\s*)?\{\s*")""", RegexOptions.IgnoreCase)]
    private static partial Regex EarlierOutput();

    [GeneratedRegex(
        """
            <(\?xml|opsa-mef|open-psa|graphml|define-|model-data)      # Open-PSA and GraphML
            | ^[ \t]*toplevel\s                                        # Galileo
            | ^[ \t"]*((minimal\ )?(path|cut)[ _-]?sets?|component|from|source)"?[ \t]*[,;\t]   # The header of a table
            | ^[ \t]*(global\ )?using\ [\w.\ =]+;                      # C#
            | \b(class|struct|record|enum|namespace)\s+@?[\w.]+\s*[{;:(<]
            """,
        RegexOptions.IgnoreCase | RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex ModelText();
}
