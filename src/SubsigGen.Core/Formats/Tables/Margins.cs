using SubsigGen.Core.Formats.Fields;

namespace SubsigGen.Core.Formats.Tables;

/// <summary>What stands at the edges of the data: a row of units above them, and the numbers of the rows beside them.</summary>
internal static class Margins
{
    /// <summary>Moves a row of units into the header above it.</summary>
    public static Table WithoutUnitRow(Table table, Findings findings)
    {
        if (table.Rows is not [TableRow row, _, ..] || !IsUnitRow(row, table.Header))
        {
            return table;
        }

        findings.Add(Rule.PassedOver, row.First.Place, "This row is taken for the units of the columns, and not for data.");
        Heading[] headings = [.. table.Header.Headings];
        for (int column = 0; column < headings.Length; column++)
        {
            if (headings[column].IsLaw && !GivesNoUnit(row.At(column)))
            {
                headings[column] = headings[column].WithUnit(row.At(column));
            }
        }

        return table with
        {
            Header = new TableHeader(table.Header.Kind, headings),
            Rows = [.. table.Rows.Skip(1)],
        };
    }

    /// <summary>Pandas numbers the rows from 0, in a first column without a heading. Numbers from 1 could be the names of links.</summary>
    public static Table WithoutRowNumbers(Table table, Findings findings)
    {
        bool areNumbered = table.Rows.Select((row, index) => row.Cells[0].Text == Prose.Digits(index)).All(isNumber => isNumber);
        if (table.Header.FieldAt(0) != Field.None || table.Rows.Count == 0 || !areNumbered)
        {
            return table;
        }

        findings.Add(Rule.PassedOver, table.Rows[0].First.Place, "The first column was passed over, since it only numbers the rows.");
        static TableRow Unnumbered(TableRow row) => new([row.Cells[0] with { Text = "" }, .. row.Cells.Skip(1)], row.FollowsEmptyRow);
        return table with { Rows = [.. table.Rows.Select(Unnumbered).Where(row => row.Filled.Any())] };
    }

    /// <summary>Such a row names no part of the system and has no number, so it cannot be data.</summary>
    private static bool IsUnitRow(TableRow row, TableHeader header)
    {
        List<Cell> underQuantities = [.. row.Cells.Where((cell, column) => !cell.IsEmpty && MayBeQuantity(header, column))];
        IEnumerable<Cell> others = row.Cells.Where((_, column) => !MayBeQuantity(header, column));
        return underQuantities.Count > 0 && !underQuantities.Exists(cell => Remarks.IsFigure(cell.Text)) && others.All(GivesNoUnit);
    }

    private static bool MayBeQuantity(TableHeader header, int column) =>
        header.FieldAt(column) switch
        {
            Field.None => false,
            Field.Figure or Field.Probability or Field.OtherData or Field.Unknown => true,
            _ => header.Headings[column].IsLaw,
        };

    private static bool GivesNoUnit(Cell cell)
    {
        string text = cell.Text.Trim('(', ')', '[', ']', ':').ToLowerInvariant();
        return LawFields.IsBlank(text) || text is "unit" or "units";
    }
}
