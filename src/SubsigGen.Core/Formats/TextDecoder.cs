using System.Text;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Formats;

/// <summary>The one place where bytes become text. It follows what a file marks, and says so when it has to guess.</summary>
internal static class TextDecoder
{
    private const int BufferBytes = 1 << 16;
    private const int BytesPerMebibyte = 1 << 20;

    /// <summary>Reads a file from disk, unless it is too large.</summary>
    public static ModelText Load(string path, Encoding? fallback)
    {
        try
        {
            return Decode(path, ReadPastLimit(path), fallback);
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return Refusal(path, "The file does not exist.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return Refusal(path, Directory.Exists(path) ? "This is a folder, not a file." : $"The file cannot be read: {error.Message}");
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

        if (ForeignFormats.Advice(bytes) is { } advice)
        {
            return Refusal(path, advice);
        }

        if (Encodings.Marked(bytes) is { } marked)
        {
            return DecodeStrictly(path, bytes, marked, "is marked as");
        }

        if (Encodings.DeclaredName(bytes) is not { } name)
        {
            return DecodeUnmarked(path, bytes, fallback);
        }

        return Encodings.Find(name) switch
        {
            null => Refusal(path, $"The file declares the encoding {Prose.Quote(name)}, which is not known. Save it as UTF-8."),

            // A declaration that can be read byte by byte is not in these, whatever it says.
            UnicodeEncoding or UTF32Encoding => DecodeUnmarked(path, bytes, fallback),
            Encoding declared => DecodeStrictly(path, bytes, declared, "is marked as"),
        };
    }

    public static ModelText FromText(string path, string text)
    {
        if (text.Length > Limits.FileBytes)
        {
            return TooLarge(path);
        }

        if (text.Contains("\0"))
        {
            return Refusal(path, ForeignFormats.AdviceByName(path) ?? "This is not a text file. Save the model as CSV or XML, in UTF-8.");
        }

        // DOS ended its text files with this control character.
        return new ModelText(path, text.TrimStart('\uFEFF').TrimEnd('\u001A'));
    }

    public static ModelText Refusal(string path, string message) => Refusal(new FilePosition(path, 1, 1), message);

    public static ModelText TooLarge(string path) =>
        Refusal(path, $"The file is larger than the limit of {Prose.Number(Limits.FileBytes / BytesPerMebibyte)} MiB.");

    private static ModelText Refusal(FilePosition place, string message) =>
        new(place.File, "", new Finding(Rule.BadModelFile, place, message));

    /// <summary>The whole file, or just enough of it to show that it is too large. A pipe does not tell its length.</summary>
    private static byte[] ReadPastLimit(string path)
    {
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        using var content = new MemoryStream();
        var buffer = new byte[BufferBytes];
        while (content.Length <= Limits.FileBytes && stream.Read(buffer, 0, buffer.Length) is > 0 and int count)
        {
            content.Write(buffer, 0, count);
        }

        return content.ToArray();
    }

    private static ModelText DecodeUnmarked(string path, byte[] bytes, Encoding? fallback)
    {
        try
        {
            return FromText(path, Encodings.Utf8.GetString(bytes));
        }
        catch (DecoderFallbackException) when (fallback is not null)
        {
            return DecodeStrictly(path, bytes, Encodings.Strict(fallback), "is to be read as");
        }
        catch (DecoderFallbackException error)
        {
            const string Guess =
                "The file is not UTF-8 here, and was read as Windows-1252. "
                + "If names look wrong, save it as UTF-8, or give the tool --encoding.";
            ModelText text = FromText(path, Encodings.Windows1252.GetString(bytes));
            return text with { Remark = text.Remark ?? new Finding(Rule.GuessedEncoding, Position(path, bytes, error.Index), Guess) };
        }
    }

    /// <summary>If invalid bytes were replaced, two names could become one.</summary>
    private static ModelText DecodeStrictly(string path, byte[] bytes, Encoding encoding, string relation)
    {
        int invalidAt;
        try
        {
            string text = encoding.GetString(bytes);
            int undefined = Encodings.FirstUndefined(encoding, text);
            if (undefined < 0)
            {
                return FromText(path, text);
            }

            invalidAt = encoding.GetByteCount(text.Substring(0, undefined));
        }
        catch (DecoderFallbackException error)
        {
            invalidAt = error.Index;
        }

        return Refusal(
            Position(path, bytes, invalidAt),
            $"The file {relation} {encoding.WebName}, but is not valid in that encoding here."
        );
    }

    private static FilePosition Position(string path, byte[] bytes, int offset)
    {
        int before = Math.Max(0, Math.Min(bytes.Length, offset));
        int lineStart = before == 0 ? 0 : Array.LastIndexOf(bytes, (byte)'\n', before - 1) + 1;
        return new FilePosition(path, 1 + bytes.Take(before).Count(b => b == '\n'), 1 + before - lineStart);
    }
}
