using System.Text;

namespace SubsigGen.Core.Formats;

/// <summary>A cell, without its quotes and the spaces around it.</summary>
internal readonly record struct Cell(string Text, SourceReference Place);

/// <summary>
/// Splits text into rows and cells, with quotes as in RFC 4180. CSV libraries are not available inside the compiler,
/// and do not give the column of a cell.
/// </summary>
internal sealed class DelimitedText(string path, string text, char separator, int start, int line)
{
    private readonly StringBuilder cell = new();
    private int position = start;
    private int lineStart = start;

    public bool AtEnd => position >= text.Length;

    private SourceReference Here => new FilePosition(path, line, position - lineStart + 1);

    private bool AtCellEnd => AtEnd || text[position] == separator || text[position] is '\r' or '\n';

    public List<Cell> ReadRow()
    {
        var row = new List<Cell>();
        do
        {
            row.Add(ReadCell());
        } while (!AtEnd && Take() == separator);
        return row;
    }

    private static bool IsPadding(char c) => char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B';

    private Cell ReadCell()
    {
        SkipPadding();
        SourceReference place = Here;
        cell.Clear();
        if (!AtEnd && text[position] == '"')
        {
            ReadQuoted();
        }

        while (!AtCellEnd)
        {
            cell.Append(Take());
        }

        return new Cell(cell.Replace('\u00A0', ' ').ToString().Trim().Trim('\uFEFF', '\u200B').Trim(), place);
    }

    private void ReadQuoted()
    {
        SourceReference opening = Here;
        position++;
        while (true)
        {
            char c = AtEnd ? throw new ModelException(opening, "The quotation mark that opens this cell is never closed.") : Take();
            if (c == '"' && (AtEnd || text[position] != '"'))
            {
                break;
            }

            cell.Append(c == '"' ? Take() : c);
        }

        SkipPadding();
        if (!AtCellEnd)
        {
            throw new ModelException(
                Here,
                "Text follows the closing quotation mark of a cell. Inside quotes, write a quotation mark twice."
            );
        }
    }

    private void SkipPadding()
    {
        while (!AtCellEnd && IsPadding(text[position]))
        {
            position++;
        }
    }

    /// <summary>The next character; any line ending counts as one line feed.</summary>
    private char Take()
    {
        char c = text[position++];
        if (c is '\r' or '\n')
        {
            position += c == '\r' && !AtEnd && text[position] == '\n' ? 1 : 0;
            (c, line, lineStart) = ('\n', line + 1, position);
        }

        return c;
    }
}
