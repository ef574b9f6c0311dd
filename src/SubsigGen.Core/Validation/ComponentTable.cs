using System.Globalization;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Validation;

/// <summary>The components of a system and their order, which never depends on the order of attributes or files.</summary>
internal sealed class ComponentTable
{
    private readonly Dictionary<string, int> indexOf = new(StringComparer.Ordinal);
    private readonly Findings findings;
    private readonly string authority = "in this system";
    private int suggestions;

    public ComponentTable(SystemDefinition definition, ICollection<string> terminals, Findings findings)
    {
        this.findings = findings;
        Logic? method = definition.Descriptions.OfType<StructureFunction>().FirstOrDefault();
        KOutOfN? rule = definition.Descriptions.OfType<KOutOfN>().FirstOrDefault();
        NameReference[]? declared = (definition.Components?.Members ?? method?.Inputs)?.Items;
        var all = new List<NameReference>(declared ?? []);
        foreach (Description description in definition.Descriptions.Items)
        {
            all.AddRange(description.Components(terminals));
        }

        Kind = all.Count == 0 && definition.EnumMembers.Count > 0 ? NameKind.EnumMember : CommonKind(declared ?? [.. all]);
        List<NameReference> valid = all.FindAll(mention => Objection(mention) is null);
        if (declared is not null)
        {
            authority = definition.Components is null ? $"among the parameters of {method!.Title}" : "in [Components]";
            Names = Distinct(Array.FindAll(declared, mention => Objection(mention) is null), reportRepeats: true);
        }
        else if (Kind == NameKind.Number)
        {
            Names = Numbered(
                valid,
                rule,
                definition.Descriptions.Any(description => description is Wiring { NodesFail: true }) ? terminals : []
            );
        }
        else
        {
            Names =
                Kind == NameKind.EnumMember
                    ? [.. definition.EnumMembers.Select(member => member.Name)]
                    : Distinct([.. valid], reportRepeats: false);
            if (Kind != NameKind.EnumMember)
            {
                Array.Sort(Names, NaturalOrder.Instance);
            }
        }

        Limits.Require(Names.Length, Limits.Components, "components");
        FirstMentions = new SourceReference?[Names.Length];
        for (int i = 0; i < Names.Length; i++)
        {
            indexOf.Add(Names[i], i);
        }

        foreach (NameReference mention in all.Skip(definition.Components is null ? declared?.Length ?? 0 : 0))
        {
            if (Resolve(mention) is int component)
            {
                FirstMentions[component] ??= mention.Place;
            }
        }

        if (declared is null)
        {
            Spelling.CheckLookalikes(valid, "component", findings);
            foreach (
                int component in Arrays.Where(
                    Kind == NameKind.Number ? 0 : Names.Length,
                    component => Spelling.Doubt(Names[component]) is not null
                )
            )
            {
                findings.Add(
                    Rule.LikelyTypo,
                    FirstMentions[component] ?? SourceReference.WholeSystem,
                    $"{Prose.Quote(Names[component])} counts as one component, but it looks like {Spelling.Doubt(Names[component])}."
                );
            }
        }

        if (rule is not null && (Kind == NameKind.Number && declared is null ? rule.N < 1 : rule.N != Names.Length))
        {
            findings.Add(
                Rule.BadComponent,
                rule.Place.Argument(1),
                rule.N < 1
                    ? $"A system needs at least one component, so n cannot be {Prose.Digits(rule.N)}."
                    : $"n is {Prose.Digits(rule.N)}, but the system has {Prose.Count(Names.Length, "component")}: {Prose.Names(Names)}."
            );
        }
    }

    public NameKind Kind { get; }

    public string[] Names { get; }

    public SourceReference?[] FirstMentions { get; }

    /// <summary>For mentions that have been resolved without an error.</summary>
    public int this[NameReference mention] => indexOf[mention.Text];

    /// <summary>The index of a component, or null and a finding.</summary>
    public int? Resolve(NameReference mention)
    {
        if (Objection(mention) is { } objection)
        {
            findings.Add(Rule.BadComponent, mention.Place, objection);
            return null;
        }

        if (indexOf.TryGetValue(mention.Text, out int index))
        {
            return index;
        }

        string? nearest =
            mention.Kind is NameKind.Name or NameKind.Text && suggestions++ < Spelling.MostSuggestions
                ? Spelling.Nearest(mention.Text, Names)
                : null;
        string hint = nearest is null ? $" The components are {Prose.Names(Names, 12)}." : Spelling.Suggestion(nearest);
        findings.Add(Rule.BadComponent, mention.Place, $"There is no component {Prose.Quote(mention.Text)} {authority}.{hint}", nearest);
        return null;
    }

    /// <summary>The distinct members of a list, ascending; null if one is no component. A repeat is a warning.</summary>
    public int[]? Resolve(NameList list, string noun)
    {
        var members = new List<int>(list.Members.Count);
        var seen = new bool[Names.Length];
        bool valid = true;
        foreach (NameReference mention in list.Members.Items)
        {
            if (Resolve(mention) is not int index)
            {
                valid = false;
            }
            else if (seen[index])
            {
                findings.Add(Rule.Redundant, mention.Place, $"This {noun} names {Prose.Quote(mention.Text)} twice.", replacement: "");
            }
            else
            {
                seen[index] = true;
                members.Add(index);
            }
        }

        members.Sort();
        return valid ? [.. members] : null;
    }

    private static NameKind CommonKind(NameReference[] mentions)
    {
        var counts = new int[(int)NameKind.Invalid + 1];
        Array.ForEach(mentions, mention => counts[(int)mention.Kind]++);
        counts[(int)NameKind.Invalid] = 0;
        return counts[(int)NameKind.Text] > 0 ? NameKind.Text : (NameKind)Array.IndexOf(counts, counts.Max());
    }

    /// <summary>1 to the largest number, and as many as a rule asks for, without the numbers that are terminals of a block diagram.</summary>
    private static string[] Numbered(List<NameReference> mentions, KOutOfN? rule, ICollection<string> terminals)
    {
        (double largest, SourceReference place) = (rule?.N ?? 0, rule?.Place ?? SourceReference.WholeSystem);
        foreach (NameReference mention in mentions)
        {
            double number = double.Parse(mention.Text, CultureInfo.InvariantCulture);
            (largest, place) = number > largest ? (number, mention.Place) : (largest, place);
        }

        Limits.Require(largest, Limits.Components, "components (numbered from 1, unless [Components] lists them)", place);
        var names = new List<string>();
        for (int number = 1; number <= largest || names.Count < rule?.N; number++)
        {
            if (!terminals.Contains(Prose.Digits(number)))
            {
                names.Add(Prose.Digits(number));
            }
        }

        return [.. names];
    }

    private string[] Distinct(NameReference[] mentions, bool reportRepeats)
    {
        var seen = new HashSet<string>(StringComparer.Ordinal);
        var names = new List<string>();
        foreach (NameReference mention in mentions)
        {
            if (seen.Add(mention.Text))
            {
                names.Add(mention.Text);
            }
            else if (reportRepeats)
            {
                findings.Add(
                    Rule.Redundant,
                    mention.Place,
                    $"The list of components names {Prose.Quote(mention.Text)} twice.",
                    replacement: ""
                );
            }
        }

        return [.. names];
    }

    private string? Objection(NameReference mention) =>
        mention.Kind == NameKind.Invalid ? $"A component is a number from 1, a name or an enum member, but this is {mention.Text}."
        : string.IsNullOrWhiteSpace(mention.Text) ? "The name of a component must not be blank."
        : mention.Kind == NameKind.Number && mention.Text[0] is '0' or '-'
            ? $"Components are numbered from 1, so {mention.Text} is not one."
        : mention.Kind == Kind || mention.Kind == NameKind.Text || Kind == NameKind.Text ? null
        : $"The components of this system are {Kind.Plural()}, and {mention.Kind.Plural()} such as {Prose.Quote(mention.Text)} cannot be mixed with them.";
}
