using System.Text.RegularExpressions;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Formats.Tables;

/// <summary>Takes apart the members that an export of sets has put in one cell.</summary>
internal static class MemberLists
{
    private static readonly Regex Separator = new(@"[,;*&|·\t\n]| [+.] | AND |(?<=\w)\+(?=\w)", RegexOptions.CultureInvariant);

    /// <summary>The members of each row. Spaces separate them only in a table in which nothing else does.</summary>
    public static List<List<Cell>> Split(List<List<Cell>> rows, Findings findings)
    {
        List<List<Cell>> split = rows.ConvertAll(row =>
            row.SelectMany(cell => Parts(cell, Separator.Split(Unwrapped(cell.Text)))).ToList()
        );
        List<Cell> spaced = [.. split.SelectMany(row => row).Where(cell => cell.Text.Contains(" "))];
        if (spaced.Count == 0 || split.Exists(row => row.Count > 1))
        {
            return split;
        }

        string example = Prose.Quote(spaced[0].Text);
        if (!spaced.TrueForAll(cell => AreWholeNames(Lookalikes.Words(cell.Text))))
        {
            string message = $"{example} counts as one component. If it is a list, separate its members with commas.";
            findings.Add(Rule.LikelyTypo, spaced[0].Place, message);
            return split;
        }

        // Words such as those of "Main Pump" could be one name as well, so they get a warning.
        bool isSure = spaced.TrueForAll(cell => Lookalikes.Doubt(cell.Text) is not null || !cell.Text.Any(char.IsLower));
        findings.Add(
            isSure ? Rule.PassedOver : Rule.LikelyTypo,
            spaced[0].Place,
            $"Spaces are taken to separate members, as in {example}. If a name has spaces, separate the members with commas."
        );
        return split.ConvertAll(row => row.SelectMany(cell => Parts(cell, Lookalikes.Words(cell.Text))).ToList());
    }

    /// <summary>False where some words only number another, as in "Pump A", or go on from it, as in "Main pump".</summary>
    public static bool AreWholeNames(string[] words)
    {
        static bool IsNumbering(string word) => word.Length == 1 || char.IsDigit(word[0]) && !word.Any(char.IsLetter);
        return words.Select(word => (IsNumbering(word), char.IsLower(word[0]))).Distinct().Count() == 1;
    }

    /// <summary>Without the brackets of a set. A brace may be alone in its cell, where commas have split the set.</summary>
    private static string Unwrapped(string text) =>
        text is ['[', .., ']'] or ['(', .., ')'] ? text.Substring(1, text.Length - 2) : text.Trim('{', '}');

    private static IEnumerable<Cell> Parts(Cell cell, string[] parts) =>
        parts.Select(part => cell with { Text = Unquoted(part.Trim()) }).Where(part => !part.IsEmpty);

    private static string Unquoted(string name) =>
        name is ['\'', .., '\''] or ['"', .., '"'] ? name.Substring(1, name.Length - 2).Trim() : name;
}
