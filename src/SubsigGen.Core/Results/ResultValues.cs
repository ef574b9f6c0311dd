namespace SubsigGen.Core.Results;

/// <summary>The entries of a figure, with their kind and their axis.</summary>
internal sealed record ResultValues(FigureKind Kind, FigureAxis Axis, ResultEntry[] Entries)
{
    public static ResultValues Of(Rational? value) =>
        new(FigureKind.Fraction, FigureAxis.None, value is { } known ? [new ResultEntry("", known)] : []);

    public static ResultValues Of(int value) => new(FigureKind.Count, FigureAxis.None, [new ResultEntry("", (Rational)value)]);

    public static ResultValues Of(double value) => new(FigureKind.Number, FigureAxis.None, [new ResultEntry("", value)]);

    public static ResultValues Of(string text) => new(FigureKind.Text, FigureAxis.None, [new ResultEntry("", text)]);

    public static ResultValues Of(Axis axis, IReadOnlyList<Rational> values) =>
        new(FigureKind.Fraction, axis.Kind, Arrays.Of(values.Count, i => new ResultEntry(axis.Label(i), values[i])));

    public static ResultValues Of(Axis axis, double[] values) =>
        new(FigureKind.Number, axis.Kind, Arrays.Of(values.Length, i => new ResultEntry(axis.Label(i), values[i])));

    public static ResultValues Of(Axis axis, string[] texts) =>
        new(FigureKind.Text, axis.Kind, Arrays.Of(texts.Length, i => new ResultEntry(axis.Label(i), texts[i])));
}

/// <summary>What a table is indexed by, and the label of each index.</summary>
internal sealed record Axis(FigureAxis Kind, Func<int, string> Label)
{
    public static Axis Ranks { get; } = new(FigureAxis.Rank, index => Prose.Digits(index + 1));

    public static Axis Counts { get; } = new(FigureAxis.Count, index => Prose.Digits(index));

    public static Axis Components(string[] names) => new(FigureAxis.Component, index => names[index]);
}
