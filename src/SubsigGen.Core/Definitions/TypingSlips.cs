namespace SubsigGen.Core.Definitions;

/// <summary>
/// Finds names that are another name with a letter dropped, doubled or swapped, or in the plural. Only the letters of a word
/// count. Digits, single capitals and short abbreviations are what tells the members of a family of tags apart.
/// </summary>
internal static class TypingSlips
{
    private const int ShortestWord = 4;

    // Abbreviations of four capitals are common, and often differ by one.
    private const int ShortestWordInCapitals = 5;

    /// <summary>For each name that is probably a slip, the name that was meant.</summary>
    /// <param name="names">Distinct, in the order of their first use.</param>
    /// <param name="mayBeSlip">Whether nothing else shows that a name is meant as it is written.</param>
    public static Dictionary<string, string> Find(string[] names, Func<string, bool> mayBeSlip)
    {
        HashSet<string> all = [.. names];
        var earlier = new HashSet<string>();
        var meant = new Dictionary<string, string>();
        void Blame(string likelier, string other)
        {
            if (meant.ContainsKey(likelier) || meant.ContainsKey(other))
            {
                return;
            }

            if (mayBeSlip(likelier))
            {
                meant.Add(likelier, other);
            }
            else if (mayBeSlip(other))
            {
                meant.Add(other, likelier);
            }
        }

        var shortenings = new List<Shortening>();
        foreach (string name in names.Where(name => name.Length <= Spelling.LongestCompared))
        {
            foreach (Word word in Words(name))
            {
                shortenings.AddRange(Shortenings(word).Where(shortening => all.Contains(shortening.Shorter)));
                foreach (string swapped in Swaps(word).Where(earlier.Contains))
                {
                    Blame(name, swapped);
                }
            }

            earlier.Add(name);
        }

        // Several names with different letters in the same place are a family, such as PUMPN and PUMPS beside PUMP.
        foreach (IGrouping<(string, int), Shortening> family in shortenings.GroupBy(entry => (entry.Shorter, entry.Position)))
        {
            if (family.ToList() is not [Shortening only])
            {
                continue;
            }

            if (only.LongerIsLikelierSlip)
            {
                Blame(only.Longer, only.Shorter);
            }
            else
            {
                Blame(only.Shorter, only.Longer);
            }
        }

        return meant;
    }

    /// <summary>The runs of small letters, each with the capital before it, and the long runs of capitals that can be pronounced.</summary>
    private static IEnumerable<Word> Words(string name)
    {
        int start = 0;
        while (start < name.Length)
        {
            bool inCapitals = IsCapitalOfRun(name, start);
            int end = start + 1;
            while (char.IsLetter(name[start]) && end < name.Length && (inCapitals ? IsCapitalOfRun(name, end) : char.IsLower(name[end])))
            {
                end++;
            }

            string letters = name.Substring(start, end - start).ToUpperInvariant();
            bool isLongEnough = letters.Length >= (inCapitals ? ShortestWordInCapitals : ShortestWord);
            bool isPronounceable = !inCapitals || letters.Skip(1).Any(letter => letter is 'A' or 'E' or 'I' or 'O' or 'U');
            bool isRomanNumeral = letters.All(letter => letter is 'I' or 'V' or 'X');
            if (isLongEnough && isPronounceable && !isRomanNumeral)
            {
                yield return new Word(name, start, end, inCapitals);
            }

            start = end;
        }
    }

    /// <summary>A capital that does not start a word in small letters.</summary>
    private static bool IsCapitalOfRun(string name, int i) => char.IsUpper(name[i]) && !(i + 1 < name.Length && char.IsLower(name[i + 1]));

    /// <summary>In a word without a change of case, the last letters may number it, as in PUMPB, pumpb, TRAINII and LINKAB.</summary>
    private static bool MayBeNumbering(Word word, int i)
    {
        char letter = char.ToUpperInvariant(word.Name[i]);
        bool hasOneCase = word.InCapitals || char.IsLower(word.Name[word.Start]);
        return hasOneCase && i == word.End - 1 && letter is 'A' or 'B' or 'C' or 'I';
    }

    private static IEnumerable<Shortening> Shortenings(Word word)
    {
        string name = word.Name;
        for (int i = word.Start; i < word.End; i++)
        {
            bool isPrefix = word.InCapitals && i == word.Start && name[i] != name[i + 1];
            bool isFirstOfPair = i + 1 < word.End && name[i] == name[i + 1];
            if (!isPrefix && !isFirstOfPair && !MayBeNumbering(word, i))
            {
                bool isDoubled = i > word.Start && char.ToUpperInvariant(name[i]) == char.ToUpperInvariant(name[i - 1]);
                bool isPlural = i == word.End - 1 && name[i] is 's' or 'S';
                yield return new Shortening(name, name.Remove(i, 1), i, isDoubled || isPlural);
            }
        }

        foreach ((string plural, string singular) in (ValueTuple<string, string>[])[("es", ""), ("ies", "y"), ("ES", ""), ("IES", "Y")])
        {
            int position = word.End - plural.Length;
            if (string.CompareOrdinal(name, position, plural, 0, plural.Length) == 0)
            {
                yield return new Shortening(name, name.Remove(position, plural.Length).Insert(position, singular), position, true);
            }
        }
    }

    private static IEnumerable<string> Swaps(Word word)
    {
        string name = word.Name;
        for (int i = word.Start; i + 1 < word.End; i++)
        {
            if (name[i] != name[i + 1] && !MayBeNumbering(word, i + 1))
            {
                string swapped = name.Remove(i, 1).Insert(i + 1, name[i].ToString());
                yield return swapped;
                if (i == word.Start && char.IsUpper(name[i]) && !word.InCapitals)
                {
                    // The hand that swaps the first two letters still gives the capital to the first.
                    yield return name.Remove(i, 2).Insert(i, $"{char.ToUpperInvariant(name[i + 1])}{char.ToLowerInvariant(name[i])}");
                }
            }
        }
    }

    /// <summary>The letters of a name from Start up to End.</summary>
    private sealed record Word(string Name, int Start, int End, bool InCapitals);

    /// <summary>A name, and what is left of it without a letter or a plural ending at a position.</summary>
    private sealed record Shortening(string Longer, string Shorter, int Position, bool LongerIsLikelierSlip);
}
