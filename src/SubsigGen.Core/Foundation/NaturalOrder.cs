namespace SubsigGen.Core;

/// <summary>Ordinal order in which runs of digits compare as numbers: P2 before P10. It depends on no culture.</summary>
internal sealed class NaturalOrder : IComparer<string>
{
    public static readonly NaturalOrder Instance = new();

    public int Compare(string? x, string? y)
    {
        x ??= "";
        y ??= "";
        int i = 0;
        int j = 0;
        while (i < x.Length && j < y.Length)
        {
            int difference;
            if (IsDigit(x, i) && IsDigit(y, j))
            {
                difference = CompareNumbers(x, ref i, y, ref j);
            }
            else
            {
                difference = x[i] - y[j];
                i++;
                j++;
            }

            if (difference != 0)
            {
                return difference;
            }
        }

        if (i < x.Length)
        {
            return 1;
        }

        // Names that differ only in leading zeros are still different.
        return j < y.Length ? -1 : string.CompareOrdinal(x, y);
    }

    /// <summary>Compares the runs of digits that start at i and j, and moves past them.</summary>
    private static int CompareNumbers(string x, ref int i, string y, ref int j)
    {
        int xLength = SignificantDigits(x, ref i);
        int yLength = SignificantDigits(y, ref j);
        int difference = xLength != yLength ? xLength - yLength : string.CompareOrdinal(x, i, y, j, xLength);
        i += xLength;
        j += yLength;
        return difference;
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
