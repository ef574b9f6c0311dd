using System.Globalization;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats.Fields;

namespace SubsigGen.Core.Formats.Tables;

/// <summary>Looks for signs that a table of sets is laid out differently from how it has been read.</summary>
internal static class SetChecks
{
    private const int LettersOfStem = 4;
    private const int FewestWordsOfRemark = 3;

    /// <summary>Members must not be lost to a column that is passed over, nor be joined by a separator that we do not know.</summary>
    public static void RefuseLostMembers(Table table, SetColumns columns, List<ListedSet> read)
    {
        RefuseSpilledMembers(table, columns, read);
        RefuseLabelsAsMembers(table.Header, columns, read);
        RequireStatedSizes(table.Header, read);
    }

    /// <summary>Without a column of labels, each row would lose its first component. Labels that count up are beyond doubt.</summary>
    public static void CheckLabels(List<NameReference> labels, List<ListedSet> sets, Findings findings)
    {
        static string Stem(string name) => name.Substring(0, Math.Min(LettersOfStem, name.Length));

        // Each label of a table with a row for each set is used once, so that shows no slip of the hand.
        bool labelsRepeat = labels.Select(label => label.Text).Distinct().Count() < labels.Count;
        Lookalikes.Check(labels, "set", findings, labelsRepeat ? null : labels.Select(label => label.Text));
        WarnOfClosingRemark(labels, findings);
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

    /// <summary>A set that has more members than the header has columns for them would lose the rest to the next column.</summary>
    private static void RefuseSpilledMembers(Table table, SetColumns columns, List<ListedSet> read)
    {
        HashSet<string> names = [.. read.SelectMany(set => set.Members).Select(member => member.Text)];
        bool allAreSingle = read.TrueForAll(set => set.Members.Count == 1);
        foreach (int column in columns.AfterMembers().Where(column => column != columns.Label))
        {
            Heading heading = table.Header.Headings[column];
            bool holdsFigures = heading.IsLaw || heading.Field is Field.Figure or Field.Probability or Field.Number;
            foreach (Cell cell in table.Rows.Select(row => row.At(column)).Where(cell => !LawFields.IsBlank(cell.Text)))
            {
                bool mayBeMember = names.Contains(cell.Text) || (allAreSingle && !cell.Text.Contains(" "));
                if (holdsFigures ? !Remarks.IsFigure(cell.Text) : mayBeMember)
                {
                    throw cell.Error(
                        $"{Prose.Quote(cell.Text)} may be a member of this set, but stands in the column {heading.Quoted}, "
                            + "which is not read. Put that column before the members, or the members in one cell."
                    );
                }
            }
        }
    }

    /// <summary>If the column of the sets only numbers them, their members are under a heading that we do not know.</summary>
    private static void RefuseLabelsAsMembers(TableHeader header, SetColumns columns, List<ListedSet> read)
    {
        if (!header.Has(Field.Set) || !columns.HoldsMembers(header.Column(Field.Set)) || read.Exists(set => set.Members.Count > 1))
        {
            return;
        }

        Heading? unknown = Array.Find(header.Headings, heading => heading.Field is Field.Unknown or Field.Name);
        List<NameReference> members = read.ConvertAll(set => set.Members[0]);
        if (unknown is not null && members.Count > 0 && CountUp(members))
        {
            throw unknown.Cell.Error(
                $"The column of the sets seems to hold only their labels. If {unknown.Quoted} holds their members, head it 'components'."
            );
        }
    }

    private static void RequireStatedSizes(TableHeader header, List<ListedSet> read)
    {
        // "Order" can also be the rank of a set, which then counts up from the first row to the last.
        int column = Array.FindIndex(header.Headings, heading => heading.Key is "order" or "size");
        List<Cell> sizes = read.ConvertAll(set => set.FirstRow.At(column));
        if (sizes.Select(size => size.Text).SequenceEqual(Enumerable.Range(1, sizes.Count).Select(rank => Prose.Digits(rank))))
        {
            return;
        }

        for (int i = 0; i < read.Count; i++)
        {
            int count = read[i].Members.Count;
            if (int.TryParse(sizes[i].Text, NumberStyles.None, CultureInfo.InvariantCulture, out int size) && size != count)
            {
                throw sizes[i]
                    .Error(
                        $"This says that the set has {Prose.Count(size, "member")}, but it has {Prose.Number(count)} as it is read. "
                            + "Separate the members with commas."
                    );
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

    /// <summary>Whether names differ only in a final number, or are single characters.</summary>
    private static bool CountUp(List<NameReference> names) =>
        names.Select(name => name.Text.Length == 1 ? "" : name.Text.TrimEnd("0123456789".ToCharArray())).Distinct().Count() <= 1;
}
