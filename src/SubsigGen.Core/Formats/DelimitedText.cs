using System.Text;

namespace SubsigGen.Core.Formats;

/// <summary>A cell, without its quotes and the spaces around it.</summary>
internal readonly record struct Cell(string Text, SourceReference Place)
{
    public bool IsEmpty => Text.Length == 0;

    public ModelException Error(string message) => new(Place, message);
}

/// <summary>
/// Splits text into rows and cells, with quotes as in RFC 4180. CSV libraries are not available inside the compiler,
/// and do not give the column of a cell.
/// </summary>
internal sealed class DelimitedText(string path, string text, char separator, int start, int line)
{
    private const char Quote = '"';

    private readonly StringBuilder cell = new();
    private readonly TextCursor cursor = new(path, text, start, line);

    public bool AtEnd => cursor.AtEnd;

    public char Separator => separator;

    private bool AtCellEnd => AtEnd || cursor.Current == separator || cursor.Current is '\r' or '\n';

    public List<Cell> ReadRow()
    {
        var row = new List<Cell>();
        do
        {
            row.Add(ReadCell());
        } while (!AtEnd && cursor.Take() == separator);
        return row;
    }

    private static bool IsPadding(char c) => char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B';

    private Cell ReadCell()
    {
        SkipPadding();
        SourceReference place = cursor.Here;
        cell.Clear();
        if (cursor.IsAt(Quote))
        {
            ReadQuoted();
        }

        while (!AtCellEnd)
        {
            cell.Append(cursor.Take());
        }

        return new Cell(cell.Replace('\u00A0', ' ').ToString().Trim().Trim('\uFEFF', '\u200B').Trim(), place);
    }

    private void ReadQuoted()
    {
        SourceReference opening = cursor.Here;
        cursor.Take();
        while (true)
        {
            if (AtEnd)
            {
                throw new ModelException(opening, "The quotation mark that opens this cell is never closed.");
            }

            char c = cursor.Take();
            if (c == Quote && !cursor.IsAt(Quote))
            {
                break;
            }

            cell.Append(c == Quote ? cursor.Take() : c);
        }

        SkipPadding();
        if (!AtCellEnd)
        {
            throw new ModelException(
                cursor.Here,
                "Text follows the closing quotation mark of a cell. Inside quotes, write a quotation mark twice."
            );
        }
    }

    private void SkipPadding()
    {
        while (!AtCellEnd && IsPadding(cursor.Current))
        {
            cursor.Take();
        }
    }
}
