using SubsigGen.Core.Results;

namespace SubsigGen.Core;

/// <summary>What the entries of a figure are.</summary>
public enum FigureKind
{
    /// <summary>Exact fractions.</summary>
    Fraction,

    /// <summary>Small whole numbers.</summary>
    Count,

    /// <summary>Doubles, which are not exact.</summary>
    Number,

    /// <summary>Names or other text.</summary>
    Text,
}

/// <summary>What the entries of a figure are indexed by.</summary>
public enum FigureAxis
{
    /// <summary>Nothing: it is a single value. It has no entry if it could not be computed.</summary>
    None,

    /// <summary>The rank k of a failure, from 1.</summary>
    Rank,

    /// <summary>A number of failures, or a power, from 0.</summary>
    Count,

    /// <summary>The components.</summary>
    Component,

    /// <summary>The components, and then the common causes.</summary>
    Cause,

    /// <summary>A number of working components for each type; that of the last type varies fastest.</summary>
    TypeCounts,

    /// <summary>Every set of components, and each rank within it.</summary>
    SetAndRank,
}

/// <summary>How a figure is best shown to a person.</summary>
public enum FigureView
{
    /// <summary>A single value as a line of a summary, and a table as a chart.</summary>
    Prominent,

    /// <summary>As one column of a table, beside the others of its group.</summary>
    Column,

    /// <summary>Not at all: it is for programs.</summary>
    Hidden,
}

/// <summary>A named value, or a table of labelled ones.</summary>
public sealed class ResultFigure : ResultItem
{
    private readonly string? tableName;
    private readonly string? reading;

    internal ResultFigure(string key, string title, ResultValues values)
        : base(key, title)
    {
        Kind = values.Kind;
        Axis = values.Axis;
        Entries = values.Entries;
    }

    /// <summary>What its entries are.</summary>
    public FigureKind Kind { get; }

    /// <summary>What they are indexed by.</summary>
    public FigureAxis Axis { get; }

    /// <summary>The values.</summary>
    public IReadOnlyList<ResultEntry> Entries { get; }

    /// <summary>How it is best shown.</summary>
    public FigureView View { get; internal init; }

    /// <summary>Its name in a flat list such as CSV. Figures that differ only in their <see cref="SetName"/> share it.</summary>
    public string TableName
    {
        get => tableName ?? Key;
        internal init => tableName = value;
    }

    /// <summary>The subset, module or type that it is about; otherwise empty.</summary>
    public string SetName { get; internal init; } = "";

    /// <summary>A single value as a person reads it, with its unit or its meaning.</summary>
    public string Reading
    {
        get => reading ?? string.Join(", ", Entries.Select(entry => entry.Rounded));
        internal init => reading = value;
    }

    /// <summary>Whether generated code has it only among the exact fractions.</summary>
    internal bool IsExactOnly { get; init; }
}
