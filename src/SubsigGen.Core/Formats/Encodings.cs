using System.Text;

namespace SubsigGen.Core.Formats;

/// <summary>Finds encodings by their marks and names. All that it gives throw on invalid bytes.</summary>
internal static class Encodings
{
    private const int Utf7CodePage = 65000;
    private const int BytesSampled = 4096;
    private const int LongestDeclaration = 200;

    private static readonly Encoding Utf16 = new UnicodeEncoding(bigEndian: false, byteOrderMark: true, throwOnInvalidBytes: true);
    private static readonly Encoding Utf16BigEndian = new UnicodeEncoding(bigEndian: true, byteOrderMark: true, throwOnInvalidBytes: true);

    /// <summary>Names that Python, Java and editors write, in small letters and without punctuation.</summary>
    private static readonly Dictionary<string, string> Aliases = new()
    {
        ["utf8"] = "utf-8",
        ["utf8sig"] = "utf-8",
        ["utf8bom"] = "utf-8",
        ["utf16"] = "utf-16",
        ["utf16le"] = "utf-16",
        ["utf16be"] = "utf-16be",
        ["utf32"] = "utf-32",
        ["ucs2"] = "utf-16",
        ["usascii"] = "us-ascii",
        ["latin1"] = "iso-8859-1",
        ["isolatin1"] = "iso-8859-1",
        ["latin2"] = "iso-8859-2",
        ["latin9"] = "iso-8859-15",
        ["shiftjis"] = "shift_jis",
        ["windows31j"] = "shift_jis",
        ["eucjp"] = "euc-jp",
        ["euckr"] = "euc-kr",
        ["euccn"] = "gb2312",
        ["koi8r"] = "koi8-r",
        ["koi8u"] = "koi8-u",
        ["macroman"] = "macintosh",
    };

    private static readonly string[] CodePagePrefixes = ["windows", "win", "cp", "ms", "ibm", ""];

    public static Encoding Utf8 { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);

    public static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding("windows-1252")!;

    /// <summary>The encoding that a byte-order mark or a pattern of zero bytes shows; otherwise null.</summary>
    public static Encoding? Marked(byte[] bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(bigEndian: false, byteOrderMark: true, throwOnInvalidCharacters: true),
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true, throwOnInvalidCharacters: true),
            [0xEF, 0xBB, 0xBF, ..] => Utf8,
            [0xFF, 0xFE, ..] => Utf16,
            [0xFE, 0xFF, ..] => Utf16BigEndian,
            _ => UnmarkedUtf16(bytes),
        };

    /// <summary>The name in an XML declaration; otherwise null.</summary>
    public static string? DeclaredName(byte[] bytes)
    {
        byte[] start = [.. bytes.SkipWhile(b => b <= ' ').Take(LongestDeclaration)];
        string head = Encoding.ASCII.GetString(start).Split('>')[0];
        int at = head.IndexOf("encoding", StringComparison.Ordinal);
        if (at < 0 || !head.StartsWith("<?xml", StringComparison.Ordinal))
        {
            return null;
        }

        return head.Substring(at).Split('"', '\'') is [_, string name, _, ..] ? name : null;
    }

    /// <summary>The encoding with this name, or with a name that this is a usual spelling of; otherwise null.</summary>
    public static Encoding? Find(string name)
    {
        Encoding? encoding = Registered(name) ?? ByAlias(new string([.. name.ToLowerInvariant().Where(char.IsLetterOrDigit)]));

        // Only some runtimes have UTF-7, and every host must read a file alike.
        return encoding is null || encoding.CodePage == Utf7CodePage ? null : Strict(encoding);
    }

    public static Encoding Strict(Encoding encoding)
    {
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        return strict;
    }

    /// <summary>
    /// The place of the first character that stands for a byte which its code page leaves undefined; negative if there is none.
    /// .NET decodes such bytes without complaint: as private-use characters, or in the code pages of Windows as control characters.
    /// </summary>
    public static int FirstUndefined(Encoding encoding, string text)
    {
        if (encoding is UTF8Encoding or UnicodeEncoding or UTF32Encoding)
        {
            return -1;
        }

        bool hasControlCharacters = encoding.WebName.StartsWith("iso-", StringComparison.OrdinalIgnoreCase);
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] is >= '\uF700' and < '\uF8FF' || (text[i] is >= '\u0080' and <= '\u009F' && !hasControlCharacters))
            {
                return i;
            }
        }

        return -1;
    }

    private static Encoding? ByAlias(string plain)
    {
        const string Iso = "iso8859";
        if (Aliases.TryGetValue(plain, out string? name))
        {
            return Registered(name);
        }

        if (plain.StartsWith(Iso, StringComparison.Ordinal))
        {
            return Registered("iso-8859-" + plain.Substring(Iso.Length));
        }

        string prefix = Array.Find(CodePagePrefixes, candidate => plain.StartsWith(candidate, StringComparison.Ordinal))!;
        if (!ushort.TryParse(plain.Substring(prefix.Length), out ushort codePage) || codePage == 0)
        {
            return null;
        }

        return codePage == Utf8.CodePage ? Utf8 : CodePagesEncodingProvider.Instance.GetEncoding(codePage);
    }

    private static Encoding? Registered(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>Text in UTF-16 has zero bytes, nearly all on one side of their pair; text in other encodings has none.</summary>
    private static Encoding? UnmarkedUtf16(byte[] bytes)
    {
        const int BytesPerZero = 32;
        const int Imbalance = 8;
        int length = Math.Min(bytes.Length, BytesSampled);
        int evenZeros = Enumerable.Range(0, length).Count(i => i % 2 == 0 && bytes[i] == 0);
        int oddZeros = Enumerable.Range(0, length).Count(i => i % 2 == 1 && bytes[i] == 0);
        if (oddZeros > Math.Max(length / BytesPerZero, Imbalance * evenZeros))
        {
            return Utf16;
        }

        return evenZeros > Math.Max(length / BytesPerZero, Imbalance * oddZeros) ? Utf16BigEndian : null;
    }
}
