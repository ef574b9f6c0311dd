namespace SubsigGen.Core;

/// <summary>Array constructors that netstandard2.0 lacks.</summary>
internal static class Arrays
{
    public static T[] Of<T>(int length, Func<int, T> item)
    {
        var result = new T[length];
        for (int i = 0; i < length; i++)
        {
            result[i] = item(i);
        }

        return result;
    }

    public static T[] Filled<T>(int length, T value)
    {
        var result = new T[length];
        for (int i = 0; i < length; i++)
        {
            result[i] = value;
        }

        return result;
    }

    public static int[] Range(int length) => Of(length, i => i);

    /// <summary>The indexes below <paramref name="length"/> that pass the test.</summary>
    public static int[] Where(int length, Predicate<int> test) => Array.FindAll(Range(length), test);

    /// <summary>Whether each index below <paramref name="length"/> is one of <paramref name="members"/>.</summary>
    public static bool[] Indicator(int length, IEnumerable<int> members)
    {
        var result = new bool[length];
        foreach (int member in members)
        {
            result[member] = true;
        }

        return result;
    }

    /// <summary>A copy sorted by a key, in which ties keep their order.</summary>
    public static int[] SortedBy(int[] items, Func<int, double> key)
    {
        double[] keys = Array.ConvertAll(items, item => key(item));
        int[] positions = Range(items.Length);
        Array.Sort(positions, (a, b) => keys[a] != keys[b] ? keys[a].CompareTo(keys[b]) : a - b);
        return Array.ConvertAll(positions, position => items[position]);
    }

    /// <summary>The index of each of these distinct items.</summary>
    public static Dictionary<T, int> IndexesOf<T>(T[] items)
        where T : notnull
    {
        var indexes = new Dictionary<T, int>(items.Length);
        foreach (T item in items)
        {
            indexes.Add(item, indexes.Count);
        }

        return indexes;
    }

    public static int[] Inverse(int[] permutation)
    {
        var result = new int[permutation.Length];
        for (int i = 0; i < permutation.Length; i++)
        {
            result[permutation[i]] = i;
        }

        return result;
    }
}
