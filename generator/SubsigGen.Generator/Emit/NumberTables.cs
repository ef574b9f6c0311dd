using System.Numerics;
using Rationals;
using SubsigGen.Core;
using SubsigGen.Core.Algebra;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator.Emit;

/// <summary>Figures as doubles. A table is constant data, one entry to a line, each beside its exact value if it has one.</summary>
internal sealed class NumberTables(SourceFile file, WorkBudget work) : ITableForm
{
    private const int MostOnHover = 12;
    private const int LongestFractionOnHoverBits = 20;
    private const int LongestFractionBits = 200;

    private readonly Dictionary<(BigInteger Numerator, BigInteger Denominator), string> literals = [];

    public string ListType => file.Table;

    public string EntryType => "double";

    public bool Has(ResultFigure figure) => !figure.IsExactOnly;

    public void Constant(ResultFigure figure)
    {
        ResultEntry entry = figure.Entries[0];
        file.Main.Member(FigureEmitter.Summary(figure), $"Value: {Identifiers.Xml(figure.Reading)}.");
        string declaration = figure.Kind switch
        {
            FigureKind.Count => $"int {figure.MemberName} = {entry.Text}",
            FigureKind.Text => $"string {figure.MemberName} = {Identifiers.Literal(entry.Text)}",
            FigureKind.Fraction or FigureKind.Number => $"double {figure.MemberName} = {Literal(entry)}",
            _ => throw new ArgumentOutOfRangeException(nameof(figure)),
        };
        file.Main.Line($"public const {declaration};");
    }

    public void Property(ResultFigure figure)
    {
        string name = figure.MemberName!;
        string Header(string type) => $"public {Identifiers.Hiding(name)}static {type} {Identifiers.Member(name)} =>";
        file.Main.Member(FigureEmitter.Summary(figure), Identifiers.Xml(Hover(figure)));
        if (figure.Kind == FigureKind.Text)
        {
            string texts = file.Texts(file.Fresh($"{name}List"), figure.Entries.Select(entry => entry.Text));
            file.Main.Line($"{Header($"{SourceFile.List}<string>")} {texts};");
        }
        else if (file.HasSpans)
        {
            Rows(file.Main, $"{Header(ListType)} new double[]", figure, ";");
        }
        else
        {
            string field = file.Fresh($"{name}Table");
            string declaration = $"internal static readonly {ListType} {field} = global::System.Array.AsReadOnly(new double[]";
            file.Main.Line($"{Header(ListType)} {file.Use(field, code => Rows(code, declaration, figure, ");"))};");
        }
    }

    public string Hidden(ResultFigure figure)
    {
        string field = file.Fresh($"{figure.MemberName}Data");
        string declaration = file.HasSpans
            ? $"internal static {ListType} {field} => new double[]"
            : $"internal static readonly double[] {field} =";
        return file.Use(field, code => Rows(code, declaration, figure, ";"));
    }

    public string Slice(string table, string start, string length)
    {
        if (file.HasSpans)
        {
            return $"{table}.Slice({start}, {length})";
        }

        string segment = $"new global::System.ArraySegment<double>({table}, {start}, {length})";
        return $"new global::System.Collections.ObjectModel.ReadOnlyCollection<double>({segment})";
    }

    private static bool IsShortFraction(ResultEntry entry, int bits) =>
        entry.Exact is { } exact && Integers.BitLength(exact.Denominator) <= bits;

    private static string Hover(ResultFigure figure)
    {
        IEnumerable<string> values = figure
            .Entries.Take(MostOnHover)
            .Select(entry => IsShortFraction(entry, LongestFractionOnHoverBits) ? entry.Text : entry.Rounded);
        string separator = figure.Kind == FigureKind.Text ? "; " : ", ";
        return $"Values: {string.Join(separator, values)}{(figure.Entries.Count > MostOnHover ? ", ..." : ".")}";
    }

    private static string Comment(FigureAxis axis, ResultEntry entry)
    {
        string label = axis switch
        {
            FigureAxis.Rank => $"failure {entry.Label}",
            FigureAxis.Count => $"after {entry.Label} {(entry.Label == "1" ? "failure" : "failures")}",
            FigureAxis.Component or FigureAxis.Cause => Prose.Quote(entry.Label),
            FigureAxis.TypeCounts => $"({entry.Label}) working",
            _ => entry.Label,
        };
        if (entry.Exact is null)
        {
            return label;
        }

        return $"{label}: {(IsShortFraction(entry, LongestFractionBits) ? entry.Text : "a long fraction")}";
    }

    private void Rows(CodeWriter code, string header, ResultFigure figure, string after)
    {
        string[] elements = [.. figure.Entries.Select(entry => Literal(entry) + ",")];
        int width = elements.Max(element => element.Length);
        code.Open(header);
        for (int i = 0; i < elements.Length; i++)
        {
            code.Line($"{elements[i].PadRight(width)} // {Comment(figure.Axis, figure.Entries[i])}");
        }

        code.Close(after);
    }

    private string Literal(ResultEntry entry)
    {
        if (entry.Exact is null && double.IsInfinity(entry.Value))
        {
            return "double.PositiveInfinity";
        }

        // Like components have equal entries, and finding the digits is the dearest step.
        Rational value = entry.Exact ?? Rounding.ToRational(entry.Value);
        if (!literals.TryGetValue((value.Numerator, value.Denominator), out string? literal))
        {
            work.Charge(CostModel.DoubleLiteral);
            literal = Decimals.RoundTrip(entry.Value);
            literals.Add((value.Numerator, value.Denominator), literal);
        }

        return literal;
    }
}
