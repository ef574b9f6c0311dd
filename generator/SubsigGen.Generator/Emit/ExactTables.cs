using System.Text;
using SubsigGen.Core;
using SubsigGen.Core.Algebra;
using SubsigGen.Core.Results;
using SubsigGen.Core.Validation;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Emit;

/// <summary>
/// Tables of fractions. A short one is a list of string literals. A long one is packed into constant data: an assembly
/// has only 16 MB for all its literals, and an array of strings needs code for every element.
/// </summary>
internal sealed class ExactTables(SourceFile file, WorkBudget work) : ITableForm
{
    private const int MostLiterals = 256;
    private const int MostLiteralCharacters = 16_000;

    public string ListType => $"{SourceFile.List}<string>";

    public string EntryType => "string";

    public static void Write(SourceFile file, SystemTables tables, WorkBudget work)
    {
        var form = new ExactTables(file, work);
        CodeWriter code = file.Main;
        TableLayout.Write(file, tables, form);
        form.Property(
            new Table(
                "ReliabilityPolynomial",
                "The integer coefficients of h(x); the index is the power.",
                tables.ReliabilityPolynomial,
                _ => ""
            )
        );
        code.Member("The mean lifetime times the failure rate.");
        code.Line($"public const string MeanLifetimeFactor = \"{Fractions.Text(tables.MeanLifetimeFactor)}\";");
        code.Member("How many working states have 0, 1, ... working components. Requirements in other assemblies read it.");
        code.Line("[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]");
        code.Line(
            $"public const string {MemberNames.StateCounts} = \"{RequirementChecks.StateCountsText(tables.Source.System.Counts(work))}\";"
        );
    }

    public void Property(Table table)
    {
        file.Main.Member(table.Summary);
        Array(
            file.Main,
            $"public {Identifiers.Hiding(table.Name)}static {ListType} {Identifiers.Member(table.Name)} {{ get; }} = global::System.Array.AsReadOnly(",
            Texts(table),
            ");"
        );
    }

    public string Hidden(Table table)
    {
        // A class of its own, so that the strings are made only if they are asked for.
        (string holder, (string[] Entries, string? Unpack) texts) = (file.Fresh($"Exact{table.Name}"), Texts(table));
        return file.Use(
                holder,
                code =>
                    code.Block(
                        $"internal static class {holder}",
                        () => Array(code, "internal static readonly string[] Entries = ", texts, ";")
                    )
            ) + ".Entries";
    }

    public string Slice(string table, string start, string length) =>
        $"new global::System.Collections.ObjectModel.ReadOnlyCollection<string>(new global::System.ArraySegment<string>({table}, {start}, {length}))";

    private static void Array(CodeWriter code, string before, (string[] Entries, string? Unpack) texts, string after)
    {
        if (texts.Unpack is not null)
        {
            string digits = string.Concat(texts.Entries.Select(entry => entry.Replace('/', 'A').Replace('-', 'B') + "C"));
            digits = new StringBuilder(digits).Append('F', (16 - digits.Length % 16) % 16).ToString();
            code.Elements(
                $"{before}{texts.Unpack}({Prose.Digits(texts.Entries.Length)}, new ulong[]",
                Arrays.Of(digits.Length / 16, i => "0x" + digits.Substring(16 * i, 16)),
                8,
                ")" + after
            );
            return;
        }

        string[] literals = System.Array.ConvertAll(texts.Entries, entry => $"\"{entry}\"");
        if (literals.Sum(literal => literal.Length + 2) <= 60)
        {
            code.Line($"{before}new string[] {{ {string.Join(", ", literals)} }}{after}");
            return;
        }

        code.Elements($"{before}new string[]", literals, Math.Max(1, 120 / (literals.Max(literal => literal.Length) + 2)), after);
    }

    private (string[] Entries, string? Unpack) Texts(Table table)
    {
        string[] entries = System.Array.ConvertAll(
            table.Values,
            value =>
            {
                work.Charge(Fractions.Cost(Integers.BitLength(value.Denominator)));
                return Fractions.Text(value);
            }
        );
        return (
            entries,
            entries.Length <= MostLiterals && entries.Sum(entry => (long)entry.Length) <= MostLiteralCharacters
                ? null
                : file.Use(
                    "Unpack",
                    """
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
                    """
                )
        );
    }
}
