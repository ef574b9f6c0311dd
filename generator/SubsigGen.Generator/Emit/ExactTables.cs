using SubsigGen.Core;
using SubsigGen.Core.Algebra;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Emit;

/// <summary>
/// Figures as fractions. A short table is a list of string literals. A long one is packed into constant data: an assembly
/// has only 16 MB for all its literals, and an array of strings needs code for every element.
/// </summary>
internal sealed class ExactTables(SourceFile file, WorkBudget work) : ITableForm
{
    private const int MostLiterals = 256;
    private const int MostLiteralCharacters = 16_000;
    private const int LongestInline = 60;
    private const int LineWidth = 120;
    private const int DigitsPerWord = 16;

    private const string Unpack = """
        // Each hexadecimal digit is one character: 0 to 9 as they are, A for '/' and B for '-'. C ends an entry.
        internal static string[] Unpack(int count, ulong[] words)
        {
            string[] entries = new string[count];
            global::System.Text.StringBuilder entry = new global::System.Text.StringBuilder();
            for (int position = 0, done = 0; done < count; position++)
            {
                int digit = (int)((words[position / 16] >> (60 - position % 16 * 4)) & 15);
                if (digit < 12)
                {
                    entry.Append("0123456789/-"[digit]);
                    continue;
                }

                entries[done++] = entry.ToString();
                entry.Clear();
            }

            return entries;
        }
        """;

    public string ListType => $"{SourceFile.List}<string>";

    public string EntryType => "string";

    public bool Has(ResultFigure figure) => figure.Kind == FigureKind.Fraction;

    public void Constant(ResultFigure figure)
    {
        file.Main.Member(FigureEmitter.Summary(figure));
        file.Main.Line($"public const string {figure.MemberName} = \"{figure.Entries[0].Text}\";");
    }

    public void Property(ResultFigure figure)
    {
        string name = figure.MemberName!;
        string[] entries = Texts(figure);
        file.Main.Member(FigureEmitter.Summary(figure));
        string declaration = $"public {Identifiers.Hiding(name)}static {ListType} {Identifiers.Member(name)} {{ get; }} = ";
        WriteArray(file.Main, declaration + "global::System.Array.AsReadOnly(", entries, Unpacker(entries), ");");
    }

    /// <summary>The table gets a class of its own, so that its strings are made only if they are asked for.</summary>
    public string Hidden(ResultFigure figure)
    {
        string[] entries = Texts(figure);
        string? unpacker = Unpacker(entries);
        string holder = file.Fresh($"Exact{figure.MemberName}");
        void Holder(CodeWriter code)
        {
            code.Open($"internal static class {holder}");
            WriteArray(code, "internal static readonly string[] Entries = ", entries, unpacker, ";");
            code.Close();
        }

        return $"{file.Use(holder, Holder)}.Entries";
    }

    public string Slice(string table, string start, string length)
    {
        string segment = $"new global::System.ArraySegment<string>({table}, {start}, {length})";
        return $"new global::System.Collections.ObjectModel.ReadOnlyCollection<string>({segment})";
    }

    private static void WriteArray(CodeWriter code, string before, string[] entries, string? unpacker, string after)
    {
        if (unpacker is not null)
        {
            string call = $"{unpacker}({Prose.Digits(entries.Length)}, new ulong[]";
            code.Elements(before + call, Pack(entries), SourceFile.ElementsPerLine, ")" + after);
            return;
        }

        string[] literals = Array.ConvertAll(entries, entry => $"\"{entry}\"");
        string inline = string.Join(", ", literals);
        if (inline.Length <= LongestInline)
        {
            code.Line($"{before}new string[] {{ {inline} }}{after}");
            return;
        }

        int widest = literals.Max(literal => literal.Length) + ", ".Length;
        code.Elements($"{before}new string[]", literals, Math.Max(1, LineWidth / widest), after);
    }

    /// <summary>The words that <see cref="Unpack"/> reads.</summary>
    private static string[] Pack(string[] entries)
    {
        string digits = string.Concat(entries.Select(entry => entry.Replace('/', 'A').Replace('-', 'B') + "C"));
        int words = (digits.Length + DigitsPerWord - 1) / DigitsPerWord;
        digits = digits.PadRight(words * DigitsPerWord, 'F');
        return Arrays.Of(words, word => "0x" + digits.Substring(word * DigitsPerWord, DigitsPerWord));
    }

    /// <summary>The method that unpacks a long table; null for a short one.</summary>
    private string? Unpacker(string[] entries) =>
        entries.Length <= MostLiterals && entries.Sum(entry => (long)entry.Length) <= MostLiteralCharacters
            ? null
            : file.Use("Unpack", Unpack);

    private string[] Texts(ResultFigure figure)
    {
        string Text(ResultEntry entry)
        {
            work.Charge(CostModel.ReduceFraction(Integers.BitLength(entry.Exact!.Value.Denominator)));
            return entry.Text;
        }

        return [.. figure.Entries.Select(Text)];
    }
}
