using System.Text;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Formats;

/// <summary>The one place where bytes become text. It follows what a file marks, and says so when it has to guess.</summary>
internal static class TextDecoder
{
    private const int Windows1252 = 1252;

    private static readonly Encoding Utf8 = new UTF8Encoding(true, true);
    private static readonly Encoding Utf16 = new UnicodeEncoding(false, true, true);
    private static readonly Encoding Utf16BigEndian = new UnicodeEncoding(true, true, true);

    // The mark of UTF-32 begins with that of UTF-16, so it is tried first.
    private static readonly Encoding[] Marked =
    [
        new UTF32Encoding(false, true, true),
        new UTF32Encoding(true, true, true),
        Utf8,
        Utf16,
        Utf16BigEndian,
    ];

    /// <summary>Reads a file from disk, unless it is too large.</summary>
    public static ModelText Load(string path, Encoding? fallback)
    {
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            using var content = new MemoryStream();
            var buffer = new byte[1 << 16];
            for (int read; content.Length <= Limits.FileBytes && (read = stream.Read(buffer, 0, buffer.Length)) > 0; )
            {
                content.Write(buffer, 0, read);
            }

            return Decode(path, content.ToArray(), fallback);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return Refusal(
                path,
                error is FileNotFoundException or DirectoryNotFoundException ? "The file does not exist."
                    : Directory.Exists(path) ? "This is a folder, not a file."
                    : $"The file cannot be read: {error.Message}"
            );
        }
    }

    /// <param name="path">For messages.</param>
    /// <param name="bytes">The content.</param>
    /// <param name="fallback">The code page of a file that marks none and is not UTF-8.</param>
    public static ModelText Decode(string path, byte[] bytes, Encoding? fallback)
    {
        if (bytes.Length > Limits.FileBytes)
        {
            return TooLarge(path);
        }

        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x1F, 0x8B, ..])
        {
            return Refusal(path, "This is a workbook or an archive. Save the model as CSV or XML.");
        }

        Encoding? marked =
            Array.Find(Marked, encoding => bytes.Take(encoding.GetPreamble().Length).SequenceEqual(encoding.GetPreamble()))
            ?? UnmarkedUtf16(bytes);
        string? declared = marked is null ? DeclaredEncoding(bytes) : null;
        if (declared is not null && (marked = Find(declared)) is null)
        {
            return Refusal(path, $"The file declares the encoding {Prose.Quote(declared)}, which is not known. Save it as UTF-8.");
        }

        try
        {
            return FromText(path, (marked ?? Utf8).GetString(bytes));
        }
        catch (DecoderFallbackException error)
        {
            int before = Math.Max(0, Math.Min(bytes.Length, error.Index));
            SourceReference place = new FilePosition(
                path,
                1 + bytes.Take(before).Count(b => b == '\n'),
                1 + bytes.Take(before).Reverse().TakeWhile(b => b != '\n').Count()
            );
            if (marked is not null)
            {
                return new ModelText(
                    path,
                    "",
                    new Finding(
                        Rule.BadModelFile,
                        place,
                        $"The file is marked as {marked.WebName}, but is not valid in that encoding here."
                    )
                );
            }

            ModelText text = FromText(path, (fallback ?? CodePagesEncodingProvider.Instance.GetEncoding(Windows1252)!).GetString(bytes));
            const string Guess =
                "The file is not UTF-8 here, and was read as Windows-1252. If names look wrong, save it as UTF-8, or give the tool --encoding.";
            return fallback is null && text.Remark is null ? text with { Remark = new Finding(Rule.GuessedEncoding, place, Guess) } : text;
        }
    }

    public static ModelText FromText(string path, string text) =>
        text.Length > Limits.FileBytes ? TooLarge(path)
        : text.Contains("\0") ? Refusal(path, "This is not a text file. Save the model as CSV or XML, in UTF-8.")
        : new ModelText(path, text.TrimStart('\uFEFF').TrimEnd('\u001A'));

    public static ModelText Refusal(string path, string message) =>
        new(path, "", new Finding(Rule.BadModelFile, new FilePosition(path, 1, 1), message));

    /// <summary>The encoding with this name, or null.</summary>
    public static Encoding? Find(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name)
                ?? Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    public static ModelText TooLarge(string path) =>
        Refusal(path, $"The file is larger than the limit of {Prose.Number(Limits.FileBytes >> 20)} MiB.");

    /// <summary>Text in UTF-16 has zero bytes, nearly all on one side of their pair; text in other encodings has none.</summary>
    private static Encoding? UnmarkedUtf16(byte[] bytes)
    {
        int length = Math.Min(bytes.Length, 4096),
            least = length / 32;
        var zeros = new int[2];
        for (int i = 0; i < length; i++)
        {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }

        return zeros[1] > Math.Max(least, 8 * zeros[0]) ? Utf16
            : zeros[0] > Math.Max(least, 8 * zeros[1]) ? Utf16BigEndian
            : null;
    }

    /// <summary>A declaration that can be read byte by byte is not in UTF-16, whatever it says.</summary>
    private static string? DeclaredEncoding(byte[] bytes)
    {
        string head = Encoding.ASCII.GetString(bytes, 0, Math.Min(bytes.Length, 200)).TrimStart().Split('>')[0];
        int at = head.StartsWith("<?xml", StringComparison.Ordinal) ? head.IndexOf("encoding", StringComparison.Ordinal) : -1;
        return
            at >= 0
            && head.Substring(at).Split('"', '\'') is [_, string name, _, ..]
            && !name.StartsWith("utf-16", StringComparison.OrdinalIgnoreCase)
            ? name
            : null;
    }
}
