using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Formats.Tables;

/// <summary>A row in which some cell is not empty.</summary>
internal sealed class TableRow(List<Cell> cells, bool followsEmptyRow)
{
    public List<Cell> Cells => cells;

    public bool FollowsEmptyRow => followsEmptyRow;

    public IEnumerable<Cell> Filled => cells.Where(cell => !cell.IsEmpty);

    public Cell First => cells.Find(cell => !cell.IsEmpty);

    public int FirstColumn => cells.FindIndex(cell => !cell.IsEmpty);

    public static bool IsSpreadsheetError(string text) => text is ['#', .., '!'] or "#N/A" or "#NAME?";

    public static NameReference NameIn(Cell cell)
    {
        if (cell.Text.Contains("\n"))
        {
            throw cell.Error("A name runs over more than one line. Put each name in a cell of its own, and check the quotation marks.");
        }

        if (IsSpreadsheetError(cell.Text))
        {
            throw cell.Error($"The cell holds the spreadsheet error {Prose.Quote(cell.Text)}.");
        }

        return new NameReference(NameKind.Text, cell.Text, cell.Place);
    }

    /// <summary>A column that the row or the table does not have is an empty cell at the end of the row.</summary>
    public Cell At(int column) => column >= 0 && column < cells.Count ? cells[column] : new Cell("", cells[cells.Count - 1].Place);

    public NameReference RequiredName(int column, string what)
    {
        if (At(column).IsEmpty)
        {
            throw At(column).Error($"This row has no {what}.");
        }

        return NameIn(At(column));
    }

    public void RefuseStrayCells(Func<int, bool> belongs)
    {
        for (int column = 0; column < cells.Count; column++)
        {
            if (!cells[column].IsEmpty && !belongs(column))
            {
                throw cells[column].Error($"{Prose.Quote(cells[column].Text)} is in a column that has no heading.");
            }
        }
    }
}
