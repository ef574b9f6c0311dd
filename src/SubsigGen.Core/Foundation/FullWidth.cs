namespace SubsigGen.Core;

/// <summary>East Asian keyboards type letters, digits and signs in forms of their own, which mean the same as in ASCII.</summary>
internal static class FullWidth
{
    private const char First = '\uFF01';
    private const char Last = '\uFF5E';

    public static char ToAscii(char c) => c is >= First and <= Last ? (char)(c - First + '!') : c;

    public static string ToAscii(string text) => new(Array.ConvertAll(text.ToCharArray(), ToAscii));
}
