namespace SubsigGen.Core.Formats.Fields;

/// <summary>What a heading says that its column holds. Each kind of table uses some of these, and passes the others over.</summary>
internal enum Field
{
    /// <summary>The column has no heading.</summary>
    None,
    Unknown,

    /// <summary>The label of a path set or a cut set; or its members, if no other column has them.</summary>
    Set,
    Component,

    /// <summary>The members of a set, under a name other than "components".</summary>
    Events,

    /// <summary>The number of a row or a set.</summary>
    Number,

    /// <summary>A figure that an export gives for a set, such as its share of the total or its size.</summary>
    Figure,

    /// <summary>A probability that does not say whether it is that of working or of failing.</summary>
    Probability,
    From,
    To,
    Source,
    Target,
    Directed,

    /// <summary>Something about the direction of a link, in words that we do not read.</summary>
    Direction,

    /// <summary>Gephi writes Directed or Undirected in this column.</summary>
    Type,

    /// <summary>The name of a link, under a heading other than "component".</summary>
    Name,
    Label,
    FailureProbability,
    Reliability,
    FailureRate,
    TestInterval,
    RepairTime,

    /// <summary>Reliability data that no law is read from.</summary>
    OtherData,
}

/// <summary>The heading of a column, or the name of a key of GraphML.</summary>
/// <param name="Cell">As it is written.</param>
/// <param name="Key">In small letters, without spaces, punctuation and its unit. "Minimal Path Sets" and "path_sets" have one key.</param>
/// <param name="Field">What it stands for.</param>
/// <param name="Unit">What follows the name of a law's field; empty if nothing does.</param>
internal sealed record Heading(Cell Cell, string Key, Field Field, string Unit = "")
{
    private const int LongestKey = 60;
    private const int ShortestKeyWithTwoSlips = 8;
    private const string CutSet = "cutset";
    private const string PathSet = "pathset";

    private static readonly Dictionary<string, Field> Fields = new (Field Field, string Keys)[]
    {
        (Field.Events, "event events basicevent basicevents eventname eventnames member members elements inputs"),
        (Field.Number, "# no no. nr nr. num number id index rank"),
        (Field.Figure, "prob/freq freq frequency % total% %total %oftotal percent percentage contribution contribution% order size value"),
        (Field.Probability, "probability prob prob. p"),
        (Field.From, "from"),
        (Field.To, "to"),
        (Field.Source, "source"),
        (Field.Target, "target"),
        (Field.Directed, "directed"),
        (Field.Direction, "direction directional oneway twoway bidirectional undirected isdirected"),
        (Field.Type, "type"),
        (Field.Name, "link links edge name linkname edgename linkid edgeid"),
        (Field.Label, "label labels"),
        (Field.OtherData, "beta β betafactor ccf commoncause coverage diagnosticcoverage testcoverage shape scale"),
        (Field.OtherData, "repairrate meantimetorepair mrt mdt firsttest prooftest testperiod inspectioninterval ti t1"),
    }
        .SelectMany(entry => entry.Keys.Split(' '), (entry, key) => (Key: key, entry.Field))
        .ToDictionary(entry => entry.Key, entry => entry.Field);

    /// <summary>The fields of laws, whose headings may go on with a unit. The first name of each is the one that messages use.</summary>
    private static readonly (string Name, Field Field)[] LawFields =
    [
        ("failure probability", Field.FailureProbability),
        ("probability of failure", Field.FailureProbability),
        ("reliability", Field.Reliability),
        ("failure rate", Field.FailureRate),
        ("test interval", Field.TestInterval),
        ("proof test interval", Field.TestInterval),
        ("repair time", Field.RepairTime),
        ("mttr", Field.RepairTime),
    ];

    private static readonly (string Key, Field Field)[] LawKeys = Array.ConvertAll(LawFields, entry => (KeyOf(entry.Name), entry.Field));

    public static string[] LawNames { get; } = [.. LawFields.GroupBy(entry => entry.Field, (_, names) => names.First().Name)];

    public bool IsLaw =>
        Field is Field.FailureProbability or Field.Reliability or Field.FailureRate or Field.TestInterval or Field.RepairTime;

    /// <summary>Whether its column holds numbers in a table of sets.</summary>
    public bool IsFigure => IsLaw || Field is Field.Figure or Field.Probability or Field.Number;

    public bool SpeaksOfCuts => Key.StartsWith(CutSet, StringComparison.Ordinal);

    public bool SpeaksOfSets => Field != Field.Unknown && (SpeaksOfCuts || Key.StartsWith(PathSet, StringComparison.Ordinal));

    /// <summary>The law that an unknown heading such as "mean repair time" speaks of. "Reliability" is too common a word to tell.</summary>
    public Field? MentionedLaw =>
        LawKeys.Where(law => law.Field != Field.Reliability && Key.Contains(law.Key)).Select(law => (Field?)law.Field).FirstOrDefault();

    public string Quoted => Prose.Quote(Cell.Text);

    /// <summary>The headings of one table. Without failure rates, a mean time to repair belongs to data that are not read.</summary>
    public static Heading[] Of(IEnumerable<Cell> cells)
    {
        Heading[] headings = [.. cells.Select(Of)];
        bool hasRates = Array.Exists(headings, heading => heading.Field == Field.FailureRate);
        return Array.ConvertAll(
            headings,
            heading => heading.Key == "mttr" && !hasRates ? heading with { Field = Field.OtherData } : heading
        );
    }

    public static Heading Of(Cell cell)
    {
        string key = KeyOf(cell.Text);
        foreach ((string lawKey, Field field) in LawKeys)
        {
            if (key.StartsWith(lawKey, StringComparison.Ordinal) && Units.LooksLikeUnit(key.Substring(lawKey.Length)))
            {
                return new Heading(cell, lawKey, field, key.Substring(lawKey.Length));
            }
        }

        return new Heading(cell, key, FieldOf(key));
    }

    /// <summary>The heading of a law, with the unit that a cell below it gives.</summary>
    public Heading WithUnit(Cell unit)
    {
        Heading joined = this with { Cell = unit with { Text = $"{Cell.Text} {unit.Text}" }, Unit = KeyOf(unit.Text) };
        if (Unit.Length > 0 && Units.Factor(joined) != Units.Factor(this))
        {
            throw unit.Error($"The unit {Prose.Quote(unit.Text)} is not the one in the heading {Quoted}.");
        }

        return joined;
    }

    /// <summary>The name that an unknown heading is probably a misspelling or a shortening of; otherwise null.</summary>
    public string? Resembles(IEnumerable<string> names) =>
        Field == Field.Unknown ? names.FirstOrDefault(name => IsNear(KeyOf(name))) : null;

    private static string KeyOf(string text)
    {
        const string Minimal = "minimal";
        string key = new([.. text.Where(c => !char.IsWhiteSpace(c) && c is not ('_' or '-' or '"' or '\uFEFF' or '\u200B'))]);
        key = FullWidth.ToAscii(key).ToLowerInvariant();
        return key.StartsWith(Minimal, StringComparison.Ordinal) ? key.Substring(Minimal.Length) : key;
    }

    /// <summary>"Component 2" is a heading, but "Cut set 2" is the label of a row.</summary>
    private static Field FieldOf(string key)
    {
        if (key.Length == 0)
        {
            return Field.None;
        }

        if (key.TrimEnd("s0123456789".ToCharArray()) == "component")
        {
            return Field.Component;
        }

        if (key.TrimEnd('s') is CutSet or PathSet)
        {
            return Field.Set;
        }

        if (Array.Find([CutSet, PathSet], set => key.StartsWith(set, StringComparison.Ordinal)) is { } prefix)
        {
            Field ofSet = Listed(key.Substring(prefix.Length));
            return ofSet is Field.Number or Field.Figure or Field.Probability ? ofSet : Field.Unknown;
        }

        return Listed(key.TrimEnd("0123456789".ToCharArray())) == Field.Events ? Field.Events : Listed(key);
    }

    /// <summary>The unit of a quantity that is never read does not matter, as in "frequency (1/year)".</summary>
    private static Field Listed(string key)
    {
        if (Fields.TryGetValue(key, out Field field))
        {
            return field;
        }

        // "P (MW)" is a power, and no probability.
        string name = key.Split('(', '[')[0];
        Fields.TryGetValue(name, out Field quantity);
        return name != "p" && quantity is Field.Figure or Field.Probability or Field.OtherData ? quantity : Field.Unknown;
    }

    private bool IsNear(string wanted)
    {
        // The unit, a number and a plural are no part of the spelling.
        string key = Key.Split('(', '[', '/')[0].TrimEnd("s.0123456789".ToCharArray());
        if (key.Length > LongestKey)
        {
            return false;
        }

        int distance = Spelling.Distance(key, wanted);
        bool hasSameLetters = key.OrderBy(c => c).SequenceEqual(wanted.OrderBy(c => c));
        bool isShortened = key.Length > ShortestKeyWithTwoSlips && wanted.StartsWith(key, StringComparison.Ordinal);
        return distance <= 1 || (distance == 2 && (hasSameLetters || wanted.Length >= ShortestKeyWithTwoSlips)) || isShortened;
    }
}
