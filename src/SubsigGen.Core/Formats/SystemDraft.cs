using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Formats;

/// <summary>Collects what the files of all formats say about one system.</summary>
internal sealed class SystemDraft(SystemDefinition definition, ReadingContext context)
{
    private const int MostNamesShown = 12;

    private readonly List<Description> descriptions = [];
    private readonly List<CommonCauseGroup> groups = [];
    private readonly Dictionary<string, ComponentData> dataByName = [];
    private readonly List<string> describedNames = [];
    private readonly List<ComponentData> suggestedLabels = [];
    private bool lawsAreWithheld;

    public ReadingContext Context => context;

    /// <summary>As the user gave them, unless a reader has put the names of nodes in their place.</summary>
    public NameList? Terminals { get; set; } = definition.Terminals;

    public NameList TerminalsOrDefault =>
        Terminals
        ?? new NameList(
            Array.ConvertAll(["s", "t"], name => new NameReference(NameKind.Text, name, context.Model.Place)),
            context.Model.Place
        );

    public bool AllNodesAreTerminals => Terminals?.Members.Items is [{ Text: "all" }];

    public FingerprintCoverage FingerprintCoverage { get; set; } = FingerprintCoverage.Laws;

    /// <summary>Whether some file has given laws so far.</summary>
    public bool HasLaws => groups.Count > 0 || dataByName.Values.Any(data => data.Laws.Count > 0);

    public void Add(Description description) => descriptions.Add(description);

    public void Add(CommonCauseGroup group)
    {
        foreach (NameReference member in group.Members.Members)
        {
            if (dataByName.TryGetValue(member.Text, out ComponentData? earlier) && earlier.Laws.Count > 0)
            {
                throw TwoLaws(member, earlier);
            }
        }

        groups.Add(group);
    }

    /// <summary>One place may give the label of a component and another its laws. Laws in two places must be the same.</summary>
    public void Add(ComponentData data)
    {
        string name = data.Name.Text;
        if (!dataByName.TryGetValue(name, out ComponentData? earlier))
        {
            dataByName.Add(name, data);
            describedNames.Add(name);
            return;
        }

        if (earlier.Laws.Count > 0 && data.Laws.Count > 0 && !earlier.Laws.Equals(data.Laws))
        {
            throw TwoLaws(data.Name, earlier);
        }

        ComponentData withLaws = data.Laws.Count > 0 ? data : earlier;
        dataByName[name] = withLaws with { Label = earlier.Label.Length > 0 ? earlier.Label : data.Label };
    }

    /// <summary>A label that holds unless a file gives another, and is dropped without a word if the name is no component.</summary>
    public void SuggestLabel(NameReference name, string label)
    {
        if (label.Length > 0)
        {
            suggestedLabels.Add(new ComponentData(name) { Label = label });
        }
    }

    /// <summary>Gives the system no laws at all, and says why.</summary>
    public void WithholdLaws(SourceReference place, string reason)
    {
        lawsAreWithheld = true;
        context.Findings.Add(Rule.NoProbability, place, $"No probability is given, because {reason}");
    }

    /// <param name="place">One of those laws.</param>
    /// <param name="parts">"links" or "nodes".</param>
    public void WarnOfIdleLaws(SourceReference place, string parts) =>
        context.Findings.Add(
            Rule.LikelyTypo,
            place,
            $"The {parts} have laws, but are taken never to fail. Say what fails with Failing in [ModelFile], or with --failing."
        );

    public SystemDefinition Finish()
    {
        RefuseIdleChoices();
        List<NameReference> components = Components();
        HashSet<string> names = [.. components.Select(component => component.Text)];
        foreach (ComponentData label in suggestedLabels.Where(label => names.Contains(label.Name.Text)))
        {
            Add(label);
        }

        // Without a description in the files, the components are those of the attributes, which the validator knows.
        List<ComponentData> data = describedNames.ConvertAll(name => dataByName[name]);
        if (descriptions.Count > 0)
        {
            data = OfComponents(data, names);
            RequireEveryLaw(data, components);
        }

        return definition with
        {
            Descriptions = definition.Descriptions.SelectMany(other => other is ModelFiles ? descriptions : [other]).ToArray(),
            Terminals = Terminals,
            ComponentData = data.Select(AsPublished).ToArray(),
            CommonCauseGroups = lawsAreWithheld ? [] : groups.ToArray(),
            FingerprintCoverage = FingerprintCoverage,
        };
    }

    private static ModelException TwoLaws(NameReference name, ComponentData earlier) =>
        new(name.Place, $"{Prose.Quote(name.Text)} has another law at {earlier.Name.Place}. Give its law in one place.");

    /// <summary>A choice that changes nothing shows that the user takes the model for something that it is not.</summary>
    private void RefuseIdleChoices()
    {
        ModelFiles model = context.Model;
        if (model.Top is not null && !descriptions.Exists(description => description is FaultTree))
        {
            throw new ModelException(model.Place, $"A top gate, {Prose.Quote(model.Top)}, is given, but the model has no gates.");
        }

        if (model.Failing is not null && !descriptions.Exists(description => description is Wiring))
        {
            throw new ModelException(model.Place, "Whether links or nodes fail is given, but the model is not a graph.");
        }
    }

    /// <summary>The first reference to each component of the files.</summary>
    private List<NameReference> Components()
    {
        HashSet<string> terminals = [.. TerminalsOrDefault.Members.Select(terminal => terminal.Text)];
        if (AllNodesAreTerminals)
        {
            terminals = [.. descriptions.OfType<Wiring>().SelectMany(wiring => wiring.Points).Select(point => point.Text)];
        }

        var seen = new HashSet<string>();
        return [.. descriptions.SelectMany(description => description.Components(terminals)).Where(name => seen.Add(name.Text))];
    }

    /// <summary>A table of components may serve many systems, so it can have rows that this one does not need.</summary>
    private List<ComponentData> OfComponents(List<ComponentData> data, HashSet<string> names)
    {
        List<ComponentData> unused = data.FindAll(entry => !names.Contains(entry.Name.Text));
        WarnOfLawsOfPerfectNodes(unused);
        if (unused.Count > 0)
        {
            string list = Prose.Names(unused.Select(entry => entry.Name.Text), MostNamesShown);
            context.Findings.Add(
                Rule.PassedOver,
                unused[0].Name.Place,
                $"The data for {list} were passed over: this system has no such component."
            );
        }

        return data.FindAll(entry => names.Contains(entry.Name.Text));
    }

    /// <summary>Whoever gives a node a law expects it to fail, unless they have said that only the links do.</summary>
    private void WarnOfLawsOfPerfectNodes(List<ComponentData> unused)
    {
        if (context.Model.Failing is not null)
        {
            return;
        }

        IEnumerable<Wiring> networks = descriptions.OfType<Wiring>().Where(wiring => !wiring.NodesFail);
        HashSet<string> nodes = [.. networks.SelectMany(network => network.Points).Select(point => point.Text)];
        if (unused.Find(entry => entry.Laws.Count > 0 && nodes.Contains(entry.Name.Text)) is { } ofNode)
        {
            WarnOfIdleLaws(ofNode.Name.Place, "nodes");
        }
    }

    private void RequireEveryLaw(List<ComponentData> data, List<NameReference> components)
    {
        if (lawsAreWithheld || !HasLaws)
        {
            return;
        }

        HashSet<string> given = [.. data.Where(entry => entry.Laws.Count > 0).Select(entry => entry.Name.Text)];
        given.UnionWith(groups.SelectMany(group => group.Members.Members).Select(member => member.Text));
        List<NameReference> missing = components.FindAll(component => !given.Contains(component.Text));
        if (missing.Count > 0)
        {
            WithholdLaws(missing[0].Place, $"the model has none for {Prose.Names(missing.Select(component => component.Text))}.");
        }
    }

    private ComponentData AsPublished(ComponentData data)
    {
        if (lawsAreWithheld)
        {
            return new ComponentData(data.Name) { Label = data.Label };
        }

        return double.IsInfinity(context.Model.MissionTime) ? data with { FailureProbability = null } : data;
    }
}
