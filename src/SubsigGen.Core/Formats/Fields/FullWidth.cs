namespace SubsigGen.Core.Formats.Fields;

/// <summary>East Asian keyboards type digits, signs and brackets in forms of their own, which mean the same in a number or a unit.</summary>
internal static class FullWidth
{
    private const char First = '\uFF01';
    private const char Last = '\uFF5E';

    public static string ToAscii(string text) => new([.. text.Select(c => c is >= First and <= Last ? (char)(c - First + '!') : c)]);
}
