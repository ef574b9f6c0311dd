namespace SubsigGen.Core;

/// <summary>Sets of components, as ascending arrays of their indexes.</summary>
internal static class IndexSets
{
    /// <summary>Smaller sets first, and those of one size as in a dictionary.</summary>
    public static Comparer<int[]> Order { get; } = Comparer<int[]>.Create(Compare);

    private static int Compare(int[] first, int[] second)
    {
        if (first.Length != second.Length)
        {
            return first.Length - second.Length;
        }

        for (int i = 0; i < first.Length; i++)
        {
            if (first[i] != second[i])
            {
                return first[i] - second[i];
            }
        }

        return 0;
    }
}
