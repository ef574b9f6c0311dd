using SubsigGen.Core.Algebra;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core;

/// <summary>Names that are probably meant to be the same.</summary>
internal static class Spelling
{
    public const int MostSuggestions = 50;

    private const int LongestCompared = 100;

    /// <summary>The candidate that takes the fewest edits, unless most of the name would have to change.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates)
    {
        (string? best, int least) = (null, Math.Min(4, (name.Length + 1) / 2 + 1));
        foreach (string candidate in candidates.Where(candidate => Math.Abs(candidate.Length - name.Length) < 4))
        {
            int distance = Distance(Key(name), Key(candidate));
            (best, least) = distance < least ? (candidate, distance) : (best, least);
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

        int[] row = Arrays.Range(b.Length + 1);
        for (int i = 1; i <= a.Length; i++)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                (diagonal, row[j]) = (row[j], Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (a[i - 1] == b[j - 1] ? 0 : 1)));
            }
        }

        return row[b.Length];
    }

    /// <summary>Warns where two names differ only in case, spacing or final punctuation, by two swapped letters, or in how a number or an accent is written. The rarer one is blamed.</summary>
    public static void CheckLookalikes(IEnumerable<NameReference> mentions, string noun, Findings findings)
    {
        var uses = new Dictionary<string, int>(StringComparer.Ordinal);
        var firsts = new List<NameReference>();
        foreach (NameReference mention in mentions.Where(mention => mention.Kind is NameKind.Name or NameKind.Text))
        {
            if (!uses.TryGetValue(mention.Text, out int count))
            {
                firsts.Add(mention);
            }

            uses[mention.Text] = count + 1;
        }

        var usual = new Dictionary<string, string>(StringComparer.Ordinal);
        foreach (int index in Arrays.SortedBy(Arrays.Range(firsts.Count), i => -uses[firsts[i].Text]))
        {
            NameReference mention = firsts[index];
            string? other =
                usual.TryGetValue(Key(mention.Text), out string? same) ? same
                : firsts.Count <= Limits.Components && mention.Text.Any(IsAccent)
                    ? firsts.Find(first => IsDecomposed(mention.Text, first.Text)).Text
                : uses[mention.Text] == 1
                    ? Transpositions(mention.Text).FirstOrDefault(swapped => usual.ContainsKey(Key(swapped)) && uses.ContainsKey(swapped))
                : null;
            if (other is not null)
            {
                findings.Add(
                    Rule.LikelyTypo,
                    mention.Place,
                    $"{Prose.Quote(mention.Text)} and {Prose.Quote(other)} look alike, but count as two {noun}s.",
                    other
                );
            }
            else
            {
                usual.Add(Key(mention.Text), mention.Text);
            }
        }
    }

    /// <summary>What a name looks like, if that is something other than one component.</summary>
    public static string? Doubt(string name)
    {
        string[] parts = name.Split(',', ';', '\t', '*');
        return Decimals.Parse(name.Replace(',', '.')) is { } number && !number.IsZero && number < 1 ? "a probability"
            : (parts.Length > 1 && Array.TrueForAll(parts, part => part.Any(char.IsLetterOrDigit)))
            || (name.Trim().Contains(" ") && !name.Any(char.IsLetter))
                ? "a list"
            : name.ToLowerInvariant() is "-" or "–" or "—" or "?" or "n/a" or "nan" or "none" or "null" ? "a placeholder"
            : name.Contains("\uFFFD") ? "text that has lost a character"
            : null;
    }

    /// <summary>Whether an identifier such as pumpFailed or SystemFails is true on failure.</summary>
    public static bool SpeaksOfFailure(string identifier)
    {
        string name = identifier.Replace("_", "").ToLowerInvariant();
        return Array.Exists(
            ["failed", "fails", "failure", "fault", "faulty", "broken"],
            word =>
                name.EndsWith(word, StringComparison.Ordinal)
                && !Array.Exists(["not", "no", "un", "never", "de"], negation => name.EndsWith(negation + word, StringComparison.Ordinal))
        );
    }

    /// <summary>The name with two neighbouring small letters exchanged. Capitals and digits are left: LinkAB is not LinkBA.</summary>
    private static IEnumerable<string> Transpositions(string name) =>
        Arrays
            .Where(
                name.Length is >= 5 and <= LongestCompared ? name.Length - 1 : 0,
                i => name[i] != name[i + 1] && char.IsLower(name[i]) && char.IsLower(name[i + 1])
            )
            .Select(i => name.Remove(i, 1).Insert(i + 1, name[i].ToString()));

    /// <summary>Whether two names differ only in that one has a letter and a separate accent where the other has one character.</summary>
    private static bool IsDecomposed(string name, string other)
    {
        int i = 0,
            j = 0;
        for (; i < name.Length && j < other.Length; j++)
        {
            int start = i++;
            while (i < name.Length && IsAccent(name[i]))
            {
                i++;
            }

            if (i - start > 1 ? other[j] < '\u00C0' : other[j] != name[start])
            {
                return false;
            }
        }

        return i == name.Length && j == other.Length;
    }

    private static bool IsAccent(char c) => c is (>= '\u0300' and <= '\u036F') or '\u3099' or '\u309A';

    /// <summary>Without case, spaces, invisible characters, full-width forms and final punctuation; a whole number is in its plain form.</summary>
    private static string Key(string name)
    {
        char[] visible = Array.FindAll(
            name.ToCharArray(),
            c => !char.IsWhiteSpace(c) && c is not ((>= '\u200B' and <= '\u200F') or '\uFEFF' or '\u00AD')
        );
        string key = new string(Array.ConvertAll(visible, c => c is >= '\uFF01' and <= '\uFF5E' ? (char)(c - 0xFEE0) : c))
            .ToUpperInvariant()
            .TrimEnd('.', ',', ';', ':');

        // 1E2 may be a tag, and 1.10 a section; 1.0E+02 is a spreadsheet's number.
        bool isOtherForm = key.Contains("E")
            ? key.Contains("E+")
            : key.StartsWith("0", StringComparison.Ordinal) || key.EndsWith("0", StringComparison.Ordinal);
        return isOtherForm && Decimals.Parse(key) is { Denominator.IsOne: true } number ? Fractions.Text(number) : key;
    }
}
