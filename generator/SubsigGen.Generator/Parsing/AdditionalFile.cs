using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats;

namespace SubsigGen.Generator.Parsing;

/// <summary>A file that the host offers. It is read only if a system names it.</summary>
internal sealed record AdditionalFile(string Path, Func<ModelText> Load)
{
    public static IEnumerable<AdditionalFile> Of(IEnumerable<AdditionalText> texts, CancellationToken cancellation) =>
        texts.Select(text => new AdditionalFile(text.Path, () => Decode(text.Path, text.GetText(cancellation))));

    /// <summary>
    /// The compiler has decoded the file already: it ignores an XML declaration, and guesses by the machine where there is no
    /// mark. So the bytes are recovered from its text, and judged as the tool judges them. Where the compiler has lost some,
    /// different names may have become equal, and only the file itself can tell them apart.
    /// </summary>
    private static ModelText Decode(string path, SourceText? text)
    {
        if (text?.Length > Limits.FileBytes)
        {
            return TextDecoder.TooLarge(path);
        }

        if (text?.ToString() is not { } content || content.Contains("\uFFFD"))
        {
            return TextDecoder.Load(path, fallback: null);
        }

        // A buffer of an editor may have no encoding, or characters that its encoding does not have.
        if (text.Encoding is not { } encoding || Encode(content, encoding) is not { } bytes)
        {
            return TextDecoder.FromText(path, content);
        }

        // An encoding has a byte-order mark whether or not the file had one. The checksum is that of the file, so it tells.
        byte[][] candidates = [bytes, [.. encoding.GetPreamble(), .. bytes]];
        byte[]? original = Array.Find(candidates, candidate => HasChecksum(candidate, text));
        return original is null ? TextDecoder.Load(path, fallback: null) : TextDecoder.Decode(path, original, fallback: null);
    }

    /// <summary>Null if the bytes would not give the text back.</summary>
    private static byte[]? Encode(string content, Encoding encoding)
    {
        var lenient = (Encoding)encoding.Clone();
        lenient.EncoderFallback = EncoderFallback.ReplacementFallback;
        byte[] bytes = lenient.GetBytes(content);
        return lenient.GetString(bytes) == content ? bytes : null;
    }

    private static bool HasChecksum(byte[] bytes, SourceText text) =>
        SourceText.From(bytes, bytes.Length, checksumAlgorithm: text.ChecksumAlgorithm).GetChecksum().SequenceEqual(text.GetChecksum());
}
