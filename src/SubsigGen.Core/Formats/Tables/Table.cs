using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats.Fields;

namespace SubsigGen.Core.Formats.Tables;

/// <summary>A header and the rows below it. A file may have several, since tables are sometimes pasted below one another.</summary>
internal sealed record Table(TableHeader Header, List<TableRow> Rows, char Separator)
{
    private const int MostLinesToHeader = 100;
    private const int LongestHeader = 100_000;
    private const string Separators = ",;\t|";

    public static bool IsIn(ModelText file) => FindHeader(file, new Findings()) is not null;

    /// <summary>The tables of a file that has a header, with only their rows of data.</summary>
    public static List<Table> Split(ModelText file, ReadingContext context)
    {
        DelimitedText text = FindHeader(file, context.Findings)!;
        var tables = new List<Table>();
        bool followsEmptyRow = false;
        while (!text.AtEnd)
        {
            List<Cell> cells = text.ReadRow();
            bool isEmpty = cells.TrueForAll(cell => cell.IsEmpty);
            Table? current = tables.LastOrDefault();

            // A short row is searched along the whole of its header too.
            int headerWidth = isEmpty || current is null ? 0 : current.Header.Headings.Length;
            context.Work.Charge(CostModel.TableCell * Math.Max(cells.Count, headerWidth));
            if (!isEmpty && TableHeader.Of(cells) is { } header && (current is null || current.EndsAt(header, followsEmptyRow)))
            {
                tables.Add(new Table(header, [], text.Separator));
            }
            else if (current is null)
            {
                throw cells[0].Error("A separator inside quotation marks makes this header ambiguous. Check its quotation marks.");
            }
            else if (!isEmpty)
            {
                current.Rows.Add(new TableRow(cells, followsEmptyRow));
            }

            followsEmptyRow = isEmpty;
        }

        tables = tables.ConvertAll(table => table.OnlyData(context.Findings));
        if (tables.TrueForAll(table => table.Rows.Count == 0))
        {
            throw new ModelException(new FilePosition(file.Path, 1, 1), "The table has a header, but no rows below it.");
        }

        return tables;
    }

    /// <summary>Spreadsheets separate cells with commas only where the point is the decimal mark.</summary>
    public LawFields NewLawFields(WorkBudget work)
    {
        string[] numbers = [.. Rows.SelectMany(Header.Fields).Where(field => field.Heading.IsLaw).Select(field => field.Cell.Text)];
        return new LawFields(NumberStyle.Of(Array.ConvertAll(numbers, FullWidth.ToAscii), pointIsUsual: Separator == ','), work);
    }

    /// <summary>A reader that stands at the header; null if there is none. Each separator is tried on each line from the top.</summary>
    private static DelimitedText? FindHeader(ModelText file, Findings findings)
    {
        var cursor = new TextCursor(file.Path, file.Text);
        FilePosition? nearMiss = null;
        while (!cursor.AtEnd && cursor.Here.Line <= MostLinesToHeader)
        {
            int start = cursor.Offset;
            FilePosition place = cursor.Here;
            string line = cursor.TakeLine();
            foreach (char separator in Separators.Where(separator => line.Length <= LongestHeader && line.IndexOf(separator) >= 0))
            {
                Cell[] cells = Array.ConvertAll(line.Split(separator), word => new Cell(word, place));
                if (TableHeader.Of(cells) is not null)
                {
                    WarnOfNearMiss(nearMiss, place, findings);
                    return new DelimitedText(file.Path, file.Text, separator, start, place.Line);
                }

                nearMiss ??= TableHeader.IsNearMiss(cells) ? place : null;
            }
        }

        return null;
    }

    private static void WarnOfNearMiss(FilePosition? nearMiss, FilePosition header, Findings findings)
    {
        if (nearMiss is not null && nearMiss.Line < header.Line)
        {
            findings.Add(
                Rule.LikelyTypo,
                nearMiss,
                "This line looks like a mistyped header. "
                    + "It was passed over as a title, with the lines that follow it up to the real header."
            );
        }
    }

    private Table OnlyData(Findings findings)
    {
        Table table = this with { Rows = Remarks.Without(this, findings) };
        table = Margins.WithoutUnitRow(table, findings);
        return Margins.WithoutRowNumbers(table, findings);
    }

    /// <summary>Whether a row below this header that could be a header is one. Many words of headings are likely names as well.</summary>
    private bool EndsAt(TableHeader other, bool followsEmptyRow)
    {
        if (Header.Headings.Select(heading => heading.Key).SequenceEqual(other.Headings.Select(heading => heading.Key)))
        {
            return true;
        }

        Heading[] filled = Array.FindAll(other.Headings, heading => heading.Field != Field.None);
        return other.Kind switch
        {
            TableKind.Edges => other.HasFromAndTo || Header.Kind == TableKind.Components,
            TableKind.Components => followsEmptyRow || filled[0].Field == Field.Component,
            TableKind.Sets => followsEmptyRow
                || (other.Has(Field.Set) && other.Has(Field.Component))
                || Array.TrueForAll(filled, heading => heading.Field != Field.Unknown),
            _ => throw new InvalidOperationException($"There is no table of the kind {other.Kind}."),
        };
    }
}
