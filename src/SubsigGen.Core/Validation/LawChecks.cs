using SubsigGen.Core.Analysis.Missions;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Validation;

/// <summary>Gathers what files, copied systems and attributes say about each component, and checks the attributes' laws.</summary>
internal sealed class LawChecks(SystemDefinition definition, ComponentTable table, Findings findings, WorkBudget work)
{
    private readonly SystemComponent[] components = Array.ConvertAll(table.Names, name => new SystemComponent(name));
    private readonly List<CauseMode>[] modes = Arrays.Of(table.Names.Length, _ => new List<CauseMode>());
    private readonly List<Cause> commonCauses = [];
    private readonly List<CommonCauseGroup> groups = [];
    private readonly SortedSet<double> expressionHours = [];

    public FailureModel Resolve()
    {
        AddFiles();
        foreach (CheckedBlock copy in table.Blocks.All.Where(block => block.Original is not null))
        {
            AddCopy(copy);
        }

        foreach (LawAssignment assignment in definition.Laws)
        {
            AddAssignment(assignment);
        }

        ILookup<int?, string> aliases = Aliases();
        for (int index = 0; index < components.Length; index++)
        {
            components[index] = components[index] with
            {
                Modes = modes[index].OrderBy(LawText.Of, StringComparer.Ordinal).ToArray(),
                Aliases = aliases[index].ToArray(),
            };
        }

        IEnumerable<Cause> sorted = commonCauses
            .OrderBy(cause => cause.Members.Items, IndexSets.Order)
            .ThenBy(cause => LawText.Of(cause.Modes[0].Law), NaturalOrder.Instance)
            .ThenBy(cause => cause.Modes[0].HazardShare);
        var model = new FailureModel(components, [.. sorted], [.. groups], [.. expressionHours]);
        WarnOfMissingLaws(model);
        return model;
    }

    private void AddFiles()
    {
        foreach (ComponentData data in definition.ComponentData)
        {
            if (table.ResolveComponent(data.Name) is int index)
            {
                components[index] = components[index] with { Label = data.Label, FileProbability = FileProbability(data) };
                modes[index].AddRange(data.Laws.Select(law => new CauseMode(law)));
            }
        }

        foreach (CommonCauseGroup group in definition.CommonCauseGroups)
        {
            groups.Add(group);
            foreach (int member in group.Members.Members.Select(member => table.Find(member.Text)).OfType<int>())
            {
                modes[member].Add(new CauseMode(CommonCauseModels.Independent(group)));
            }
        }

        if (definition.ModelHours is double hours && modes.SelectMany(own => own).Any(mode => LawTraits.IsExpression(mode.Law)))
        {
            expressionHours.Add(hours);
        }
    }

    private double? FileProbability(ComponentData data)
    {
        if (data.FailureProbability is double given)
        {
            return given;
        }

        if (data.Laws.Count == 0 || definition.ModelHours is not double hours || double.IsInfinity(hours))
        {
            return null;
        }

        Cause[] alone = [new Cause(data.Name.Text, data.Laws.Select(law => new CauseMode(law)).ToArray(), default)];
        return new Timeline(alone, hours, work).MoveToEnd()[0].Down;
    }

    /// <summary>A copy has the laws of its original, and common causes of its own.</summary>
    private void AddCopy(CheckedBlock copy)
    {
        CheckedSystem original = copy.Original!;
        int[] indexes = Array.ConvertAll(copy.Members, member => table[member]);
        expressionHours.UnionWith(original.FailureModel.ExpressionHours);
        foreach (Cause cause in original.FailureModel.Causes().Skip(indexes.Length))
        {
            AddCommonCause(cause.Modes[0], [.. cause.Members.Select(member => indexes[member]).OrderBy(index => index)]);
        }

        for (int component = 0; component < indexes.Length; component++)
        {
            SystemComponent source = original.Components[component];
            components[indexes[component]] = components[indexes[component]] with { Label = source.Label };
            modes[indexes[component]].AddRange(source.Modes);
        }
    }

    private void AddAssignment(LawAssignment assignment)
    {
        int[]? members = table.ResolveComponents(assignment.Members, "law");
        if (members is [])
        {
            findings.Add(Rule.BadLaw, assignment.Place, "This law names no component. List the components or blocks that have it.");
        }

        FailureLaw law = new LawArguments(assignment.Place, findings).Check(assignment);
        if (members is null || findings.HasErrors)
        {
            return;
        }

        foreach (int member in members)
        {
            modes[member].Add(new CauseMode(law, 1 - assignment.Beta));
        }

        if (assignment.Beta > 0)
        {
            AddCommonCause(new CauseMode(law, assignment.Beta), members);
        }

        if (assignment.Beta > 0 && members is [int only])
        {
            findings.Add(
                Rule.Redundant,
                assignment.Place.Property("Beta"),
                $"This Beta couples nothing, since its law names only {Prose.Quote(table.Names[only])}. "
                    + "Name all the components that share the common cause in one law."
            );
        }
    }

    private void AddCommonCause(CauseMode mode, int[] members)
    {
        string name = $"common cause of {string.Join(", ", members.Select(member => table.Names[member]))}";
        commonCauses.Add(new Cause(name, new[] { mode }, members));
    }

    /// <summary>The names of an enum's members that stand for a component, and are not its own name.</summary>
    private ILookup<int?, string> Aliases() =>
        definition
            .EnumMembers.SelectMany(
                member => member.Aliases.Prepend(member.Name),
                (member, name) => (Index: table.Find(member.Name), Name: name)
            )
            .Where(alias => alias.Index is not null && Array.IndexOf(table.Names, alias.Name) < 0)
            .ToLookup(alias => alias.Index, alias => alias.Name);

    private void WarnOfMissingLaws(FailureModel model)
    {
        bool isExplained = definition.MissionTime is not null || findings.All.Any(finding => finding.Rule == Rule.NoProbability);
        if (model.IsComplete || isExplained || !definition.ComponentData.Any(data => data.Laws.Count > 0))
        {
            return;
        }

        string missing = Prose.Names(components.Where(component => component.Modes.Count == 0).Select(component => component.Name));
        FaultTree? tree = definition.Descriptions.OfType<FaultTree>().FirstOrDefault();
        string cause = tree is null ? $"the model has none for {missing}" : $"{tree.Title} does not reach {missing}";
        findings.Add(Rule.NoProbability, tree?.Place ?? SourceReference.WholeSystem, $"No probability is given, because {cause}.");
    }
}
