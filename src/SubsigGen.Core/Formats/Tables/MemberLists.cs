using System.Text.RegularExpressions;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Formats.Tables;

/// <summary>
/// Takes apart the members that an export of sets has put in one cell. Commas and their like always separate them. Names such as
/// "I&amp;C" and "Main pump" hold the other signs, so those separate members only in a table in which nothing else does.
/// </summary>
internal static class MemberLists
{
    private static readonly Regex SureSign = new(@"[,;*|·\t\n]| \. | AND ", RegexOptions.CultureInvariant);
    private static readonly Regex DoubtfulSign = new(@"&| \+ |(?<=\w)\+(?=\w)", RegexOptions.CultureInvariant);
    private static readonly Regex Abbreviation = new(@"\b[A-Z]&[A-Z]\b", RegexOptions.CultureInvariant);

    /// <summary>The members of each set, from its cells.</summary>
    public static List<List<Cell>> Split(List<List<Cell>> sets, Findings findings)
    {
        WarnOfListBesideCells(sets, findings);
        List<List<Cell>> members = SplitEach(sets, text => SureSign.Split(Unwrapped(text)));
        if (AreAllSingle(members))
        {
            members = SplitAtDoubtfulSigns(members, findings);
        }

        if (AreAllSingle(members))
        {
            members = SplitAtSpaces(members, findings);
        }

        CheckNames([.. members.SelectMany(set => set)], findings);
        return members;
    }

    /// <summary>How many members a text has if it is a list.</summary>
    public static int Count(string text) => SureSign.Split(text).Length;

    /// <summary>False where some words only number another, as in "Pump A", or go on from it, as in "Main pump".</summary>
    public static bool AreWholeNames(string[] words)
    {
        static bool IsNumbering(string word) => word.Length == 1 || (char.IsDigit(word[0]) && !word.Any(char.IsLetter));
        return words.Select(word => (IsNumbering(word), char.IsLower(word[0]))).Distinct().Count() == 1;
    }

    private static bool AreAllSingle(List<List<Cell>> sets) => sets.TrueForAll(set => set.Count <= 1);

    private static List<List<Cell>> SplitEach(List<List<Cell>> sets, Func<string, string[]> split) =>
        sets.ConvertAll(set => set.SelectMany(cell => Parts(cell, split(cell.Text))).ToList());

    /// <summary>Among members of one letter each, "A&amp;B" is a list. Among longer names, "I&amp;C" may well be one of them.</summary>
    private static List<List<Cell>> SplitAtDoubtfulSigns(List<List<Cell>> sets, Findings findings)
    {
        List<List<Cell>> members = SplitEach(sets, DoubtfulSign.Split);
        if (members.SelectMany(set => set).All(member => member.Text.Length == 1))
        {
            return members;
        }

        foreach (Cell cell in sets.SelectMany(set => set).Where(cell => Abbreviation.IsMatch(cell.Text)).Take(1))
        {
            findings.Add(
                Rule.LikelyTypo,
                cell.Place,
                $"In {Prose.Quote(cell.Text)}, '&' is taken to separate members. If it is part of a name, write the name without it."
            );
        }

        return members;
    }

    private static List<List<Cell>> SplitAtSpaces(List<List<Cell>> sets, Findings findings)
    {
        List<Cell> spaced = [.. sets.SelectMany(set => set).Where(cell => cell.Text.Contains(" "))];
        if (spaced.Count == 0)
        {
            return sets;
        }

        string example = Prose.Quote(spaced[0].Text);
        if (!spaced.TrueForAll(cell => AreWholeNames(Lookalikes.Words(cell.Text))))
        {
            string message = $"{example} counts as one component. If it is a list, separate its members with commas.";
            findings.Add(Rule.LikelyTypo, spaced[0].Place, message);
            return sets;
        }

        // Words such as those of "MAIN PUMP" could be one name as well, so they get a warning.
        bool isSure = spaced.TrueForAll(cell => Lookalikes.Doubt(cell.Text) is not null);
        findings.Add(
            isSure ? Rule.PassedOver : Rule.LikelyTypo,
            spaced[0].Place,
            $"Spaces are taken to separate members, as in {example}. If a name has spaces, separate the members with commas."
        );
        return SplitEach(sets, Lookalikes.Words);
    }

    /// <summary>Where members have cells or rows of their own, "Pump, north" is as likely to be one name as two.</summary>
    private static void WarnOfListBesideCells(List<List<Cell>> sets, Findings findings)
    {
        if (AreAllSingle(sets))
        {
            return;
        }

        foreach (Cell cell in sets.SelectMany(set => set).Where(cell => Count(cell.Text) > 1).Take(1))
        {
            findings.Add(
                Rule.LikelyTypo,
                cell.Place,
                $"{Prose.Quote(cell.Text)} is taken for a list, though other members have a cell each. "
                    + "If it is one name, write it without the separator."
            );
        }
    }

    /// <summary>Reports each name that may have been cut in the wrong place, or not at all.</summary>
    private static void CheckNames(List<Cell> members, Findings findings)
    {
        HashSet<string> names = [.. members.Select(member => member.Text)];
        var seen = new HashSet<string>();
        foreach (Cell member in members.Where(member => seen.Add(member.Text)))
        {
            string name = member.Text;
            if (name.Count(c => c is '(' or '[') != name.Count(c => c is ')' or ']'))
            {
                string message = $"{Prose.Quote(name)} counts as one component, but its brackets do not match. It may be part of a name.";
                findings.Add(Rule.LikelyTypo, member.Place, message);
            }
            else if (DoubtfulSign.IsMatch(name))
            {
                bool hasOtherSigns = DoubtfulSign.IsMatch(Abbreviation.Replace(name, ""));
                bool looksLikeList = hasOtherSigns || DoubtfulSign.Split(name).Any(names.Contains);
                string message = $"{Prose.Quote(name)} counts as one component, since this table separates its members in another way.";
                findings.Add(looksLikeList ? Rule.LikelyTypo : Rule.PassedOver, member.Place, message);
            }
        }
    }

    /// <summary>Without the brackets of a set. A brace may be alone in its cell, where commas have split the set.</summary>
    private static string Unwrapped(string text) =>
        text is ['[', .., ']'] or ['(', .., ')'] ? text.Substring(1, text.Length - 2) : text.Trim('{', '}');

    private static IEnumerable<Cell> Parts(Cell cell, string[] parts) =>
        parts.Select(part => cell with { Text = Unquoted(part.Trim()) }).Where(part => !part.IsEmpty);

    private static string Unquoted(string name) =>
        name is ['\'', .., '\''] or ['"', .., '"'] ? name.Substring(1, name.Length - 2).Trim() : name;
}
