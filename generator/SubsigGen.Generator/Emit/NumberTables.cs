using System.Numerics;
using Rationals;
using SubsigGen.Core;
using SubsigGen.Core.Algebra;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Emit;

/// <summary>Tables of doubles: constant data, one entry to a line, each beside its exact value.</summary>
internal sealed class NumberTables(SourceFile file, WorkBudget work) : ITableForm
{
    private const int MostOnHover = 12;
    private const int LongestFractionBits = 200;

    private readonly Dictionary<(BigInteger, BigInteger), string> literals = [];

    public string ListType => file.Table;

    public string EntryType => "double";

    public void Property(Table table) => Property(table.Name, [table.Summary, Hover(table.Values)], Rows(table));

    /// <summary>A table whose doubles are the values themselves.</summary>
    public void Given(string name, string summary, double[] values, string[] components) =>
        Property(name, [summary], values.Select((value, c) => (Decimals.RoundTrip(value), Prose.Quote(components[c]))));

    public string Hidden(Table table) => Hidden(table.Name, Rows(table));

    public string Slice(string table, string start, string length) =>
        file.HasSpans
            ? $"{table}.Slice({start}, {length})"
            : $"new global::System.Collections.ObjectModel.ReadOnlyCollection<double>(new global::System.ArraySegment<double>({table}, {start}, {length}))";

    private static bool IsShort(Rational value, int bits) => Integers.BitLength(value.Denominator) <= bits;

    private static string Hover(Rational[] values) =>
        $"Values: {string.Join(", ", values.Take(MostOnHover).Select(value => IsShort(value, 20) ? Fractions.Text(value) : Decimals.Text(value, 6)))}{(values.Length > MostOnHover ? ", ..." : ".")}";

    private static void Write(CodeWriter code, string header, IEnumerable<(string Literal, string Comment)> rows, string after)
    {
        List<(string Literal, string Comment)> all = [.. rows];
        int width = all.Max(row => row.Literal.Length) + 1;
        code.Block(header, () => all.ForEach(row => code.Line($"{(row.Literal + ",").PadRight(width)} // {row.Comment}")), after);
    }

    private IEnumerable<(string, string)> Rows(Table table) =>
        table.Values.Select(
            (value, i) =>
                (Literal(value), $"{table.Label(i)}: {(IsShort(value, LongestFractionBits) ? Fractions.Text(value) : "a long fraction")}")
        );

    private string Literal(Rational value)
    {
        if (!literals.TryGetValue((value.Numerator, value.Denominator), out string? literal))
        {
            work.Charge(5000);
            literals.Add((value.Numerator, value.Denominator), literal = Decimals.RoundTrip(value.ToDouble()));
        }

        return literal;
    }

    private void Property(string name, string[] summary, IEnumerable<(string, string)> rows)
    {
        string header = $"public {Identifiers.Hiding(name)}static {ListType} {Identifiers.Member(name)} =>";
        file.Main.Member(summary);
        if (file.HasSpans)
        {
            Write(file.Main, $"{header} new double[]", rows, ";");
            return;
        }

        string field = file.Fresh($"{name}Table");
        string list = file.Use(
            field,
            code => Write(code, $"internal static readonly {ListType} {field} = global::System.Array.AsReadOnly(new double[]", rows, ");")
        );
        file.Main.Line($"{header} {list};");
    }

    private string Hidden(string name, IEnumerable<(string, string)> rows)
    {
        string field = file.Fresh($"{name}Data");
        return file.Use(
            field,
            code =>
                Write(
                    code,
                    file.HasSpans ? $"internal static {ListType} {field} => new double[]" : $"internal static readonly double[] {field} =",
                    rows,
                    ";"
                )
        );
    }
}
