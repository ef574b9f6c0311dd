namespace SubsigGen.Core.Formats;

/// <summary>Walks through a text, and knows its line and column. It starts at the beginning of a line.</summary>
internal sealed class TextCursor(string path, string text, int start = 0, int line = 1)
{
    private int lineStart = start;

    public int Offset { get; private set; } = start;

    public bool AtEnd => Offset >= text.Length;

    public char Current => text[Offset];

    public FilePosition Here => new(path, line, Offset - lineStart + 1);

    public bool IsAt(char c) => !AtEnd && Current == c;

    public bool IsAt(string word) => string.CompareOrdinal(text, Offset, word, 0, word.Length) == 0;

    /// <summary>The next character. Any line ending counts as one line feed.</summary>
    public char Take()
    {
        char c = text[Offset++];
        if (c is not ('\r' or '\n'))
        {
            return c;
        }

        if (c == '\r' && IsAt('\n'))
        {
            Offset++;
        }

        line++;
        lineStart = Offset;
        return '\n';
    }

    /// <summary>The rest of the line, without its ending, which is passed too.</summary>
    public string TakeLine()
    {
        int end = text.IndexOfAny(['\r', '\n'], Offset);
        string rest = end < 0 ? text.Substring(Offset) : text.Substring(Offset, end - Offset);
        Offset += rest.Length;
        if (!AtEnd)
        {
            Take();
        }

        return rest;
    }
}
