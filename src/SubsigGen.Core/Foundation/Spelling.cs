namespace SubsigGen.Core;

/// <summary>Finds the name that was probably meant.</summary>
internal static class Spelling
{
    public const int MostSuggestions = 50;
    public const int LongestCompared = 100;

    private const int MostEdits = 3;

    /// <summary>The candidate that takes the fewest edits, unless most of the name would have to change.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates)
    {
        string key = Fold(name);
        string? best = null;
        int allowed = Math.Min(MostEdits, (name.Length + 1) / 2);
        foreach (string candidate in candidates.Where(candidate => Math.Abs(candidate.Length - name.Length) <= MostEdits))
        {
            int distance = Distance(key, Fold(candidate));
            if (distance <= allowed)
            {
                best = candidate;
                allowed = distance - 1;
            }
        }

        return best;
    }

    public static string Suggestion(string? nearest) => nearest is null ? "" : $" Did you mean {Prose.Quote(nearest)}?";

    /// <summary>Edits in Levenshtein's sense. Very long names count as far apart unless they are equal.</summary>
    public static int Distance(string a, string b)
    {
        if (Math.Max(a.Length, b.Length) > LongestCompared)
        {
            return a == b ? 0 : LongestCompared;
        }

        // Entry j is the distance from the first i characters of a to the first j of b.
        int[] row = Arrays.Range(b.Length + 1);
        for (int i = 1; i <= a.Length; i++)
        {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                int bySubstitution = diagonal + (a[i - 1] == b[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(bySubstitution, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[b.Length];
    }

    /// <summary>A name without its case, spaces, invisible characters, full-width forms and final punctuation.</summary>
    public static string Fold(string name)
    {
        char[] visible = Array.FindAll(name.ToCharArray(), c => !char.IsWhiteSpace(c) && !IsInvisible(c));
        return new string(Array.ConvertAll(visible, FullWidth.ToAscii)).ToUpperInvariant().TrimEnd('.', ',', ';', ':');
    }

    private static bool IsInvisible(char c) => c is (>= '\u200B' and <= '\u200F') or '\uFEFF' or '\u00AD';
}
