using SubsigGen.Core.Algebra;

namespace SubsigGen.Core.Definitions;

/// <summary>Names that are probably not what was meant: two spellings of one name, or something other than a name.</summary>
internal static class Lookalikes
{
    private const string NegationMarks = "/~!¬\\";

    /// <summary>Warns of each name that looks like another, or like several others. Of two names, the rarer is blamed.</summary>
    /// <param name="references">Every use of every name.</param>
    /// <param name="noun">What the names stand for.</param>
    /// <param name="findings">Receives the warnings.</param>
    /// <param name="declared">Names that have a declaration of their own, and so are no slips of the hand.</param>
    public static void Check(IEnumerable<NameReference> references, string noun, Findings findings, IEnumerable<string>? declared = null)
    {
        var uses = new Dictionary<string, int>(StringComparer.Ordinal);
        var firsts = new List<NameReference>();
        foreach (NameReference reference in references.Where(reference => reference.Kind is NameKind.Name or NameKind.Text))
        {
            if (!uses.TryGetValue(reference.Text, out int count))
            {
                firsts.Add(reference);
            }

            uses[reference.Text] = count + 1;
        }

        HashSet<string> intended = [.. declared ?? []];
        string[] names = [.. firsts.Select(first => first.Text)];
        Dictionary<string, string> slips = TypingSlips.Find(names, name => uses[name] == 1 && !intended.Contains(name));
        var usualByKey = new Dictionary<string, string>(StringComparer.Ordinal);
        foreach (NameReference reference in firsts.OrderByDescending(first => uses[first.Text]))
        {
            string name = reference.Text;
            string? other = usualByKey.TryGetValue(Key(name), out string? usual) ? usual : Composed(name, names);
            if (other is not null || slips.TryGetValue(name, out other))
            {
                string message = $"{Prose.Quote(name)} and {Prose.Quote(other)} look alike, but count as two {noun}s.";
                findings.Add(Rule.LikelyTypo, reference.Place, message, other);
                continue;
            }

            usualByKey.Add(Key(name), name);
            if (!intended.Contains(name) && DoubtAmong(name, uses.ContainsKey) is { } doubt && Doubt(name) is null)
            {
                findings.Add(Rule.LikelyTypo, reference.Place, $"{Prose.Quote(name)} counts as one {noun}, but it looks like {doubt}.");
            }
        }
    }

    /// <summary>What a name looks like, if that is something other than one component.</summary>
    public static string? Doubt(string name)
    {
        if (Decimals.Parse(name.Replace(',', '.')) is { } number && !number.IsZero && number < 1)
        {
            return "a probability";
        }

        if (HasComment(name))
        {
            return "a comment, which needs a row of its own";
        }

        if (IsList(name))
        {
            return "a list";
        }

        if (Negated(name) is { } negated)
        {
            return Negation(negated);
        }

        if (name.ToLowerInvariant() is "-" or "–" or "—" or "?" or "n/a" or "nan" or "none" or "null")
        {
            return "a placeholder";
        }

        return name.Contains("\uFFFD") ? "text that has lost a character" : null;
    }

    /// <summary>The words of a name, without the signs that stand between the members of a set.</summary>
    public static string[] Words(string name) =>
        Array.FindAll(
            name.Split([' '], StringSplitOptions.RemoveEmptyEntries),
            word => word is not ("+" or "&" or "." or "·" or "AND" or "and")
        );

    /// <summary>What a name looks like beside the others. A leading hyphen alone is no negation: IEC 81346 tags have one.</summary>
    private static string? DoubtAmong(string name, Func<string, bool> isName)
    {
        if (name is ['-', _, ..] && isName(name.Substring(1)) && name.Any(char.IsLetter))
        {
            return Negation(name.Substring(1));
        }

        string[] words = Words(name);
        return words.Length > 1 && words.All(isName) ? "a list" : null;
    }

    private static string Negation(string name) => $"the negation 'not {Prose.OneLine(name)}', which a path set or a cut set cannot hold";

    /// <summary>The name after the mark with which cut-set exports say that an event has not occurred; otherwise null.</summary>
    private static string? Negated(string name)
    {
        const string Word = "not ";
        string rest = "";
        if (name.StartsWith(Word, StringComparison.Ordinal) || name.StartsWith(Word.ToUpperInvariant(), StringComparison.Ordinal))
        {
            rest = name.Substring(Word.Length).Trim();
        }
        else if (name.Length > 1 && NegationMarks.IndexOf(name[0]) >= 0)
        {
            rest = name.Substring(1).Trim();
        }

        // With a further slash, the name is a path.
        return rest.Length > 0 && char.IsLetterOrDigit(rest[0]) && rest.IndexOfAny(['/', '\\']) < 0 ? rest : null;
    }

    /// <summary>"Pump # 2" and "Pump # A" are names.</summary>
    private static bool HasComment(string name)
    {
        string[] words = Words(name);
        int mark = Array.FindIndex(words, word => word is "#" or "//");
        return mark >= 0 && words.Skip(mark + 1).Any(word => word.Length > 1 && word.All(char.IsLetter));
    }

    private static bool IsList(string name)
    {
        string[] parts = name.Split(',', ';', '\t', '*');
        if (parts.Length > 1 && Array.TrueForAll(parts, part => part.Any(char.IsLetterOrDigit)))
        {
            return true;
        }

        if (name.Trim().Contains(" ") && !name.Any(char.IsLetter))
        {
            return true;
        }

        string[] words = Words(name);
        return words.Length > 1
            && (words.All(IsTag) || words.All(word => word.Length == 1 && word[0] is (>= 'A' and <= 'Z') or (>= 'a' and <= 'z')));
    }

    /// <summary>Whether a word is a whole name, such as PumpA, P1 or MOV-A, rather than one word of a name such as "Main pump 2".</summary>
    private static bool IsTag(string word)
    {
        bool hasInnerCapital = Enumerable.Range(1, word.Length - 1).Any(i => char.IsLower(word[i - 1]) && char.IsUpper(word[i]));
        bool isJoined = word.Contains("_") || (word.Contains("-") && !word.Any(char.IsLower));
        return char.IsLetter(word[0]) && (hasInnerCapital || isJoined || word.Any(char.IsDigit));
    }

    /// <summary>The name that has single characters where this one has letters with separate accents; null if there is none.</summary>
    private static string? Composed(string name, string[] names)
    {
        if (names.Length > Limits.Components || name.Length > Spelling.LongestCompared || !name.Any(IsAccent))
        {
            return null;
        }

        return Array.Find(names, other => IsDecomposed(name, other));
    }

    private static bool IsDecomposed(string name, string other)
    {
        const char FirstAccentedLetter = '\u00C0';
        int position = 0;
        foreach (char composed in other)
        {
            if (position == name.Length)
            {
                return false;
            }

            char letter = name[position];
            int accents = Enumerable.Range(position + 1, name.Length - position - 1).TakeWhile(i => IsAccent(name[i])).Count();
            if (accents > 0 ? composed < FirstAccentedLetter : composed != letter)
            {
                return false;
            }

            position += 1 + accents;
        }

        return position == name.Length;
    }

    private static bool IsAccent(char c) => c is (>= '\u0300' and <= '\u036F') or '\u3099' or '\u309A';

    /// <summary>The same for names that differ only in case, spacing or final punctuation, or in how a whole number is written.</summary>
    private static string Key(string name)
    {
        string key = Spelling.Fold(name);

        // 1E2 may be a tag, and 1.10 a section; 1.0E+02 is a spreadsheet's number.
        bool isOtherForm = key.Contains("E") ? key.Contains("E+") : key is ['0', ..] or [.., '0'];
        return isOtherForm && Decimals.Parse(key) is { Denominator.IsOne: true } number ? Fractions.Text(number) : key;
    }
}
