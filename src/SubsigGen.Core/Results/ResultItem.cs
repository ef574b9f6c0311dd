namespace SubsigGen.Core;

/// <summary>A figure or a group of figures. C#, text, JSON, CSV and HTML are all written from these.</summary>
public abstract class ResultItem
{
    private protected ResultItem(string key, string title)
    {
        Key = key;
        Title = title;
    }

    /// <summary>Its key in JSON, which is distinct within its group and stays the same in later releases.</summary>
    public string Key { get; }

    /// <summary>What a person calls it.</summary>
    public string Title { get; }

    /// <summary>What it means, as a phrase that can follow the title and a colon. It may be empty.</summary>
    public string Description { get; internal init; } = "";

    /// <summary>The name of its generated member. A figure without one is not generated, and a group without one is no class.</summary>
    internal string? MemberName { get; init; }
}

/// <summary>Figures that belong together.</summary>
public sealed class ResultGroup : ResultItem
{
    internal ResultGroup(string key, string title, IEnumerable<ResultItem> items)
        : base(key, title) => Items = [.. items];

    /// <summary>In the order of the JSON.</summary>
    public IReadOnlyList<ResultItem> Items { get; }

    /// <summary>Its figures, and those of the groups within it.</summary>
    public IEnumerable<ResultFigure> AllFigures =>
        Items.SelectMany(item => item is ResultGroup group ? group.AllFigures : [(ResultFigure)item]);

    /// <summary>The figure with this key in this group; null if there is none.</summary>
    public ResultFigure? Figure(string key) => Items.OfType<ResultFigure>().FirstOrDefault(figure => figure.Key == key);

    /// <summary>The group with this key in this group; null if there is none.</summary>
    public ResultGroup? Group(string key) => Items.OfType<ResultGroup>().FirstOrDefault(group => group.Key == key);
}
