using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats.Fields;

namespace SubsigGen.Core.Formats.Tables;

/// <summary>Warns of labels and members of sets that were probably meant as something else.</summary>
internal static class SetChecks
{
    private const int LettersOfStem = 4;
    private const int FewestWordsOfRemark = 3;

    /// <summary>Without a column of labels, each row would lose its first component. Labels that count up are beyond doubt.</summary>
    public static void CheckLabels(List<NameReference> labels, List<ListedSet> sets, Findings findings)
    {
        static string Stem(string name) => name.Substring(0, Math.Min(LettersOfStem, name.Length));

        // Each label of a table with a row for each set is used once, so that shows no slip of the hand.
        bool labelsRepeat = labels.Select(label => label.Text).Distinct().Count() < labels.Count;
        Lookalikes.Check(labels, "set", findings, labelsRepeat ? null : labels.Select(label => label.Text));
        WarnOfClosingRemark(labels, findings);
        WarnOfMistypedHeader(labels, findings);
        if (CountUp(labels))
        {
            return;
        }

        HashSet<string> stems = [.. sets.SelectMany(set => set.Members).Select(member => Stem(member.Text))];
        if (labels.Find(label => stems.Contains(Stem(label.Text))) is { Text: not null } doubtful)
        {
            findings.Add(
                Rule.LikelyTypo,
                doubtful.Place,
                $"{Prose.Quote(doubtful.Text)} looks like a component, but the first cell of a row is the label of its set. "
                    + "Number the rows in that column."
            );
        }
    }

    /// <summary>Where every set is one cell, and cells have words in common, those words are probably the members.</summary>
    public static void WarnOfListsInCells(List<ListedSet> ofFile, Findings findings)
    {
        if (ofFile.Exists(set => set.Members.Count > 1))
        {
            return;
        }

        List<NameReference> members = ofFile.ConvertAll(set => set.Members[0]);
        HashSet<string> names = [.. members.Select(member => member.Text)];
        ILookup<string, string> uses = names.SelectMany(name => Lookalikes.Words(name).Distinct()).ToLookup(word => word);
        foreach (NameReference member in members.Where(member => Lookalikes.Doubt(member.Text) is null))
        {
            // The validator warns of a name whose words are all components.
            string[] words = Lookalikes.Words(member.Text);
            if (
                words.Length > 1
                && MemberLists.AreWholeNames(words)
                && words.Any(word => uses[word].Count() > 1)
                && !words.All(names.Contains)
            )
            {
                string message = $"{Prose.Quote(member.Text)} counts as one component, but it looks like a list. Give each member a cell.";
                findings.Add(Rule.LikelyTypo, member.Place, message);
            }
        }
    }

    /// <summary>Whether names differ only in a final number, or are single characters.</summary>
    public static bool CountUp(List<NameReference> names) =>
        names.Select(name => name.Text.Length == 1 ? "" : name.Text.TrimEnd("0123456789".ToCharArray())).Distinct().Count() <= 1;

    /// <summary>The header of a further table is a valid row if it is misspelt, and the rows below it then join this table.</summary>
    private static void WarnOfMistypedHeader(List<NameReference> labels, Findings findings)
    {
        foreach (NameReference label in labels.Where(label => label.Text != labels[0].Text))
        {
            if (Heading.Of(new Cell(label.Text, label.Place)) is { Field: Field.Set } or { Key: "component" or "components" })
            {
                string message = $"{Prose.Quote(label.Text)} counts as the label of a set, but this row looks like a mistyped header.";
                findings.Add(Rule.LikelyTypo, label.Place, message);
            }
        }
    }

    /// <summary>A sentence below the table that has a comma in it is a valid row.</summary>
    private static void WarnOfClosingRemark(List<NameReference> labels, Findings findings)
    {
        if (labels is not [_, .., NameReference last] || labels.Count(label => label.Text.Contains(" ")) > 1)
        {
            return;
        }

        if (Lookalikes.Words(last.Text).Length >= FewestWordsOfRemark)
        {
            string message =
                $"{Prose.Quote(last.Text)} counts as the label of a set, but it looks like a remark. Start a remark with '# '.";
            findings.Add(Rule.LikelyTypo, last.Place, message);
        }
    }
}
