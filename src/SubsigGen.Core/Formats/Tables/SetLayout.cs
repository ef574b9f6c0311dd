using System.Globalization;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats.Fields;

namespace SubsigGen.Core.Formats.Tables;

/// <summary>Refuses a table of sets that shows signs of being laid out differently from how it has been read.</summary>
internal static class SetLayout
{
    public static void RefuseDoubts(Table table, SetColumns columns, List<ListedSet> read)
    {
        RefuseSpilledMembers(table, columns, read);
        RefuseLabelsAsMembers(table.Header, columns, read);
        RefuseSizesAsMembers(read);
        RefuseSharedNumbers(table.Header, columns, read);
        RefuseUnnumberedContinuation(table, columns, read);
        RequireStatedSizes(table.Header, read);
    }

    /// <summary>A set that has more members than the header has columns for them would lose the rest to the next column.</summary>
    private static void RefuseSpilledMembers(Table table, SetColumns columns, List<ListedSet> read)
    {
        HashSet<string> names = [.. read.SelectMany(set => set.Members).Select(member => member.Text)];
        bool allAreSingle = read.TrueForAll(set => set.Members.Count == 1);
        foreach (int column in columns.AfterMembers().Where(column => column != columns.Label))
        {
            Heading heading = table.Header.Headings[column];
            foreach (Cell cell in table.Rows.Select(row => row.At(column)).Where(cell => !LawFields.IsBlank(cell.Text)))
            {
                bool mayBeMember = names.Contains(cell.Text) || (allAreSingle && !cell.Text.Contains(" "));
                if (heading.IsFigure ? !Remarks.IsFigure(cell.Text) : mayBeMember)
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
        if (unknown is not null && members.Count > 0 && SetChecks.CountUp(members))
        {
            throw unknown.Cell.Error(
                $"The column of the sets seems to hold only their labels. If {unknown.Quoted} holds their members, head it 'components'."
            );
        }
    }

    /// <summary>Under "cut set,events", the first column may list the members, and the second only count them.</summary>
    private static void RefuseSizesAsMembers(List<ListedSet> read)
    {
        static int Size(ListedSet set) => MemberLists.Count(set.Label.Text);
        static bool HasSizeAsMember(ListedSet set) => set.Members is [NameReference only] && only.Text == Prose.Digits(Size(set));
        if (read.TrueForAll(HasSizeAsMember) && read.Find(set => Size(set) > 1) is { } listed)
        {
            throw new ModelException(
                listed.Members[0].Place,
                $"This seems to count the members in {Prose.Quote(listed.Label.Text)}, and not to be one. Head its column 'size'."
            );
        }
    }

    /// <summary>
    /// Rows with one number are one set in a table that has a row for each member. In any other, they are more probably sets of equal
    /// rank, or come from two lists that both start at 1.
    /// </summary>
    private static void RefuseSharedNumbers(TableHeader header, SetColumns columns, List<ListedSet> read)
    {
        if (columns.Label < 0 || header.FieldAt(columns.Label) != Field.Number)
        {
            return;
        }

        bool isRank = header.Headings[columns.Label].Key.EndsWith("rank", StringComparison.Ordinal);
        if (!isRank && read.TrueForAll(set => set.Members.Count <= set.Rows.Count))
        {
            return;
        }

        if (read.SelectMany(set => set.Rows.Skip(1)).FirstOrDefault(row => !columns.ContinuesSet(row)) is { } repeated)
        {
            Cell number = repeated.At(columns.Label);
            throw number.Error(
                $"An earlier row has the number {Prose.Quote(number.Text)} too. "
                    + "Give each set a number of its own, and none to a row that continues the set above it."
            );
        }
    }

    /// <summary>Without numbers, each row is a set. But a table with a row for each member gives the figures of a set only once.</summary>
    private static void RefuseUnnumberedContinuation(Table table, SetColumns columns, List<ListedSet> read)
    {
        if (columns.Label >= 0 || read.Count == 0 || read.Exists(set => set.Members.Count > 1))
        {
            return;
        }

        Heading[] headings = table.Header.Headings;
        foreach (int column in Arrays.Where(headings.Length, column => headings[column].IsFigure && !table.Rows[0].At(column).IsEmpty))
        {
            if (table.Rows.Find(row => row.At(column).IsEmpty) is { } bare)
            {
                throw bare.First.Error(
                    $"This row has no {headings[column].Quoted}, so it could continue the set above it. Number the sets in a column 'no'."
                );
            }
        }
    }

    private static void RequireStatedSizes(TableHeader header, List<ListedSet> read)
    {
        // "Order" can also be the rank of a set, which then counts up from the first row to the last.
        int column = Array.FindIndex(header.Headings, heading => heading.Key is "order" or "size");
        List<Cell> sizes = read.ConvertAll(set => set.Rows[0].At(column));
        if (sizes.Select(size => size.Text).SequenceEqual(Enumerable.Range(1, sizes.Count).Select(rank => Prose.Digits(rank))))
        {
            return;
        }

        for (int i = 0; i < read.Count; i++)
        {
            int count = read[i].Members.Count;
            if (int.TryParse(sizes[i].Text, NumberStyles.None, CultureInfo.InvariantCulture, out int size) && size != count)
            {
                throw new ModelException(
                    sizes[i].Place,
                    $"This says that the set has {Prose.Count(size, "member")}, but it has {Prose.Number(count)} as it is read. "
                        + "Separate the members with commas."
                );
            }
        }
    }
}
