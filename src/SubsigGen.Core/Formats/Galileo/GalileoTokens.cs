using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Formats.Galileo;

/// <summary>A word, an equals sign, or a name in quotation marks, which are left off.</summary>
internal sealed record Token(string Text, bool IsQuoted, FilePosition Place)
{
    public string Quoted => Prose.Quote(Text);

    /// <summary>In small letters if it can be a keyword, and otherwise empty.</summary>
    public string Keyword => IsQuoted ? "" : Text.ToLowerInvariant();

    public bool IsEquals => !IsQuoted && Text == "=";

    public ModelException Error(string message) => new(Place, message);
}

/// <summary>Splits a Galileo file into statements, which end in semicolons, and drops its comments.</summary>
internal sealed class GalileoTokens(ModelText file, WorkBudget work)
{
    private readonly TextCursor cursor = new(file.Path, file.Text);

    private bool AtWordEnd =>
        cursor.AtEnd || IsSpace(cursor.Current) || cursor.Current is ';' or '=' or '"' || cursor.IsAt("//") || cursor.IsAt("/*");

    public IEnumerable<Token[]> Statements()
    {
        var statement = new List<Token>();
        while (SkipToToken())
        {
            work.Charge(CostModel.GalileoToken);
            if (!cursor.IsAt(';'))
            {
                statement.Add(ReadToken());
                continue;
            }

            cursor.Take();
            if (statement.Count > 0)
            {
                yield return [.. statement];
                statement.Clear();
            }
        }

        // The file may have been cut off, in the middle of a gate or a number.
        if (statement.Count > 0)
        {
            throw statement[0].Error("This statement does not end with a semicolon.");
        }
    }

    private static bool IsSpace(char c) => char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B';

    /// <summary>False at the end of the file.</summary>
    private bool SkipToToken()
    {
        while (!cursor.AtEnd)
        {
            if (IsSpace(cursor.Current))
            {
                cursor.Take();
            }
            else if (cursor.IsAt("//") || cursor.IsAt('#'))
            {
                cursor.TakeLine();
            }
            else if (cursor.IsAt("/*"))
            {
                SkipBlockComment();
            }
            else
            {
                return true;
            }
        }

        return false;
    }

    private void SkipBlockComment()
    {
        const string Close = "*/";
        int end = file.Text.IndexOf(Close, cursor.Offset + Close.Length, StringComparison.Ordinal);
        if (end < 0)
        {
            throw new ModelException(cursor.Here, "This comment is never closed.");
        }

        while (cursor.Offset < end + Close.Length)
        {
            cursor.Take();
        }
    }

    private Token ReadToken()
    {
        FilePosition place = cursor.Here;
        int start = cursor.Offset;
        char first = cursor.Take();
        if (first == '"')
        {
            return ReadQuoted(place);
        }

        while (first != '=' && !AtWordEnd)
        {
            cursor.Take();
        }

        return new Token(file.Text.Substring(start, cursor.Offset - start), IsQuoted: false, place);
    }

    private Token ReadQuoted(FilePosition place)
    {
        int start = cursor.Offset;
        while (!cursor.IsAt('"'))
        {
            if (cursor.AtEnd || cursor.Take() == '\n')
            {
                throw new ModelException(place, "The quotation mark that opens this name is not closed on its line.");
            }
        }

        string name = file.Text.Substring(start, cursor.Offset - start);
        cursor.Take();
        return new Token(name, IsQuoted: true, place);
    }
}
