namespace SubsigGen.Core;

/// <summary>Ordinal order in which runs of digits compare as numbers: P2 before P10. It depends on no culture.</summary>
internal sealed class NaturalOrder : IComparer<string>
{
    public static readonly NaturalOrder Instance = new();

    public int Compare(string? x, string? y)
    {
        (x, y) = (x ?? "", y ?? "");
        int i = 0,
            j = 0;
        while (i < x.Length && j < y.Length)
        {
            int difference = x[i] - y[j],
                xLength = 1,
                yLength = 1;
            if (IsDigit(x, i) && IsDigit(y, j))
            {
                (xLength, yLength) = (SignificantDigits(x, ref i), SignificantDigits(y, ref j));
                difference = xLength != yLength ? xLength - yLength : string.CompareOrdinal(x, i, y, j, xLength);
            }

            if (difference != 0)
            {
                return difference;
            }

            (i, j) = (i + xLength, j + yLength);
        }

        return i < x.Length ? 1
            : j < y.Length ? -1
            : string.CompareOrdinal(x, y);
    }

    private static bool IsDigit(string text, int index) => index < text.Length && text[index] is >= '0' and <= '9';

    private static int SignificantDigits(string text, ref int start)
    {
        while (start < text.Length && text[start] == '0')
        {
            start++;
        }

        int length = 0;
        while (IsDigit(text, start + length))
        {
            length++;
        }

        return length;
    }
}
