using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Validation;

/// <summary>The variables of a system's formulas by name: its n components, and after them its blocks.</summary>
internal sealed class ComponentTable
{
    private const int MostListedInHint = 12;

    private readonly ComponentNaming naming;
    private readonly Dictionary<string, int> indexes;
    private readonly Findings findings;
    private int suggestions;

    private ComponentTable(ComponentNaming naming, string[] names, BlockTable blocks, Findings findings)
    {
        this.naming = naming;
        this.findings = findings;
        indexes = Arrays.IndexesOf(names);
        Names = names;
        Blocks = blocks;
        VariableNames = [.. names, .. blocks.All.Select(block => block.Block.Name)];
        FirstReferences = new SourceReference?[names.Length];
    }

    /// <summary>How the components are written.</summary>
    public NameKind Kind => naming.Kind;

    /// <summary>The components.</summary>
    public string[] Names { get; }

    public BlockTable Blocks { get; }

    /// <summary>The components, and then the blocks.</summary>
    public string[] VariableNames { get; }

    /// <summary>Where each component is first named, if it is named anywhere.</summary>
    public SourceReference?[] FirstReferences { get; }

    /// <summary>The variable of a reference that has been resolved without an error.</summary>
    public int this[NameReference reference] => Blocks.IndexOf(reference) is int block ? Names.Length + block : Find(reference.Text)!.Value;

    public static ComponentTable Create(SystemDefinition definition, ICollection<string> terminals, BlockTable blocks, Findings findings)
    {
        var references = new List<NameReference>(blocks.Components);
        foreach (Description description in definition.Descriptions)
        {
            // The inputs of a formula are components, whatever they are called.
            references.AddRange(description.Components(terminals).Where(name => description is Logic || blocks.IndexOf(name) is null));
        }

        var naming = new ComponentNaming(definition, [.. references]);
        string[] names = naming.Names(terminals, findings);
        FaultTree? tree = definition.Descriptions.OfType<FaultTree>().FirstOrDefault();
        if (tree is not null && names.Length > Limits.Components)
        {
            string limit = $"The limit on components is {Prose.Number(Limits.Components)}, and this has {Prose.Number(names.Length)}.";
            findings.Add(Rule.PastLimit, tree.Place, $"{limit} {FunctionChecks.HowToGetProbability}");
            return new ComponentTable(naming, names, blocks, findings);
        }

        Limits.Require(names.Length, Limits.Components, "components");
        var table = new ComponentTable(naming, names, blocks, findings);
        table.ResolveAll((definition.Components?.Members.Items ?? []).Concat(references));
        table.RefuseClashesWithBlocks();
        if (!naming.IsDeclared)
        {
            SlipCheck.Run(definition, [.. references.Where(reference => naming.Objection(reference) is null)], table, findings);
        }

        naming.CheckRule(names, findings);
        return table;
    }

    /// <summary>The components and blocks that the laws, the named sets and the requirements list.</summary>
    public static HashSet<string> NamesInLists(SystemDefinition definition)
    {
        NameList[] lists =
        [
            .. definition.Laws.Select(law => law.Members),
            .. definition.NamedSets.Select(set => set.List),
            .. definition.Requirements.OfType<ShareRequirement>().Select(requirement => requirement.List),
        ];
        return [.. lists.SelectMany(list => list.Members).Select(member => member.Text)];
    }

    /// <summary>The same names, for a later question whose findings are kept apart.</summary>
    public ComponentTable ReportingTo(Findings other) => new(naming, Names, Blocks, other);

    /// <summary>The component with this name, or null.</summary>
    public int? Find(string name)
    {
        if (indexes.TryGetValue(name, out int index))
        {
            return index;
        }

        if (!naming.MatchesCode || name.Length == 0)
        {
            return null;
        }

        char otherCase = char.IsUpper(name[0]) ? char.ToLowerInvariant(name[0]) : char.ToUpperInvariant(name[0]);
        return indexes.TryGetValue(otherCase + name.Substring(1), out index) ? index : null;
    }

    /// <summary>The index of a component, or null and a finding.</summary>
    public int? ResolveComponent(NameReference reference)
    {
        if (naming.Objection(reference) is { } objection)
        {
            findings.Add(Rule.BadComponent, reference.Place, objection);
            return null;
        }

        if (Find(reference.Text) is int index)
        {
            return index;
        }

        string? nearest = null;
        if (reference.Kind is NameKind.Name or NameKind.Text && suggestions++ < Spelling.MostSuggestions)
        {
            nearest = Spelling.Nearest(reference.Text, VariableNames);
        }

        string hint = nearest is null ? $" The components are {Prose.Names(Names, MostListedInHint)}." : Spelling.Suggestion(nearest);
        findings.Add(
            Rule.BadComponent,
            reference.Place,
            $"There is no component {Prose.Quote(reference.Text)} {naming.Authority}.{hint}",
            nearest
        );
        return null;
    }

    /// <summary>The distinct variables of a list, ascending; null if one is unknown. A repeat is a warning.</summary>
    public int[]? ResolveVariables(NameList list, string noun)
    {
        var members = new List<int>(list.Members.Count);
        var seen = new bool[VariableNames.Length];
        bool valid = true;
        foreach (NameReference reference in list.Members.Items)
        {
            if (ResolveVariable(reference) is not int index)
            {
                valid = false;
            }
            else if (seen[index])
            {
                findings.Add(Rule.Redundant, reference.Place, $"This {noun} names {Prose.Quote(reference.Text)} twice.", replacement: "");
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

    /// <summary>The same, where a block stands for its components.</summary>
    public int[]? ResolveComponents(NameList list, string noun) =>
        ResolveVariables(list, noun)?.SelectMany(ComponentsOf).Distinct().OrderBy(component => component).ToArray();

    /// <summary>The component itself, or those of the block. One may occur more than once.</summary>
    public IEnumerable<int> ComponentsOf(int variable) =>
        variable < Names.Length ? [variable] : Blocks.ComponentsOf(variable - Names.Length).Select(member => this[member]);

    /// <summary>No component has the name of a block by now, so text from the command line may name one too.</summary>
    private int? ResolveVariable(NameReference reference)
    {
        NameReference asName = reference.Kind == NameKind.Text ? reference with { Kind = NameKind.Name } : reference;
        return Blocks.IndexOf(asName) is int block ? Names.Length + block : ResolveComponent(reference);
    }

    private void ResolveAll(IEnumerable<NameReference> references)
    {
        foreach (NameReference reference in references)
        {
            if (ResolveComponent(reference) is int component)
            {
                FirstReferences[component] ??= reference.Place;
            }
        }
    }

    private void RefuseClashesWithBlocks()
    {
        foreach (Block block in Blocks.All.Select(block => block.Block).Where(block => indexes.ContainsKey(block.Name)))
        {
            findings.Add(
                Rule.BadBlock,
                block.Reference.Place,
                $"{Prose.Quote(block.Name)} is the name of a component, so a block needs another."
            );
        }
    }
}
