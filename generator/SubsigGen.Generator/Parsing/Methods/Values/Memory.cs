namespace SubsigGen.Generator.Parsing.Methods.Values;

/// <summary>One piece of storage: a variable of one call, an array or an object. What it holds is in a <see cref="Memory"/>.</summary>
/// <param name="number">Cells are numbered in the order of their creation.</param>
/// <param name="initial">What it holds until it is written.</param>
internal sealed class Cell(int number, Value initial)
{
    public int Number => number;

    public Value Initial => initial;

    /// <summary>The scope that a variable ends with. Arrays and objects have none.</summary>
    public Scope? Scope { get; init; }

    /// <summary>The explanation of a refusal, if the code may not write to it.</summary>
    public string? WhyReadOnly { get; init; }

    /// <summary>How often it has been written, in any branch.</summary>
    public int Writes { get; set; }
}

/// <summary>What the cells that have been written hold, at one point of one branch.</summary>
internal sealed class Memory
{
    private readonly Dictionary<Cell, Entry> entries;
    private int nextRank;

    public Memory() => entries = [];

    private Memory(Memory original)
    {
        entries = new Dictionary<Cell, Entry>(original.entries);
        nextRank = original.nextRank;
    }

    public int Count => entries.Count;

    public Value this[Cell cell]
    {
        get => entries.TryGetValue(cell, out Entry entry) ? entry.Value : cell.Initial;
        set => entries[cell] = new Entry(value, entries.TryGetValue(cell, out Entry entry) ? entry.Rank : nextRank++);
    }

    public Memory Copy() => new(this);

    /// <summary>Drops the variables that no code can reach any more, so that they are not copied and merged for ever.</summary>
    public void ForgetEnded()
    {
        foreach (Cell cell in entries.Keys.Where(cell => cell.Scope is { HasEnded: true, IsCaptured: false }).ToList())
        {
            entries.Remove(cell);
        }
    }

    public bool HoldsSameAs(Memory other) => entries.Keys.Concat(other.entries.Keys).All(cell => ReferenceEquals(this[cell], other[cell]));

    /// <summary>
    /// The memory after two branches meet. Cells are merged in the order in which they were first written. That decides the
    /// order of the gates, which fingerprints depend on.
    /// </summary>
    public static Memory Choose(int condition, Memory then, Memory otherwise, ValueMerger merger)
    {
        bool Differs(Cell cell) => !ReferenceEquals(then[cell], otherwise[cell]) || !otherwise.entries.ContainsKey(cell);
        IEnumerable<Cell> changed = then.InOrder(Differs).Concat(otherwise.InOrder(cell => !then.entries.ContainsKey(cell)));
        Memory merged = otherwise.Copy();
        foreach (Cell cell in changed)
        {
            merged[cell] = merger.Choose(condition, then[cell], otherwise[cell]);
        }

        return merged;
    }

    private IEnumerable<Cell> InOrder(Func<Cell, bool> filter) => entries.Keys.Where(filter).OrderBy(cell => entries[cell].Rank);

    private readonly record struct Entry(Value Value, int Rank);
}
