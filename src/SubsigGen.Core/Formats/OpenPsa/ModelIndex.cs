using SubsigGen.Core.Formats.Xml;

namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>A common-cause group, with the definitions of its members.</summary>
internal sealed record GroupDefinition(ScopedElement Group, List<ScopedElement> Members);

/// <summary>The definitions of an Open-PSA model, gathered from its containers and its included files.</summary>
internal sealed class ModelIndex
{
    private const int LongestPath = 1000;

    // Files that each include the next one twice would otherwise fill the memory.
    private const int MostDefinitions = 1_000_000;

    private readonly Documents documents;
    private readonly ReadingContext context;
    private readonly Stack<Entry> pending = new();
    private readonly Dictionary<string, Container> containers = [];
    private readonly List<Entry> groups = [];
    private int entryCount;

    public ModelIndex(Documents documents, ReadingContext context)
    {
        this.documents = documents;
        this.context = context;
        Enter([.. documents.Roots().SelectMany(root => root.Children)], new Container("", parent: null), isPrivate: false);
        var seen = new HashSet<ScopedElement>();
        while (pending.Count > 0)
        {
            Entry entry = pending.Pop();
            if (seen.Add(entry.Element))
            {
                Add(entry);
            }
        }

        // A group may name events that are defined after it.
        foreach (Entry group in groups)
        {
            AddGroup(group);
        }
    }

    public SymbolTable Events { get; } = new();

    public SymbolTable Parameters { get; } = new();

    public List<GroupDefinition> Groups { get; } = [];

    /// <summary>The basic events that have no definition but their membership of a common-cause group.</summary>
    public HashSet<ScopedElement> DeclaredByGroups { get; } = [];

    /// <summary>Constructs that may change the probability of any gate.</summary>
    public List<Element> Unmodelled { get; } = [];

    private static bool IsPrivate(Element element, bool inherited) =>
        element.Optional("role") switch
        {
            null => inherited,
            "private" => true,
            "public" => false,
            string role => throw element.Error($"A role is public or private, not {Prose.Quote(role)}."),
        };

    private void Enter(List<Element> elements, Container scope, bool isPrivate)
    {
        context.Work.Charge(CostModel.ModelDefinition * elements.Count);
        entryCount += elements.Count;
        if (entryCount > MostDefinitions)
        {
            throw elements[0]
                .Error($"With its includes, the model has more than the limit of {Prose.Number(MostDefinitions)} definitions.");
        }

        for (int i = elements.Count - 1; i >= 0; i--)
        {
            pending.Push(new Entry(new ScopedElement(elements[i], scope), IsPrivate(elements[i], isPrivate)));
        }
    }

    private void Add(Entry entry)
    {
        ScopedElement scoped = entry.Element;
        Element element = scoped.Element;
        switch (element.Tag)
        {
            case "define-fault-tree" or "define-component":
                Enter(element.Children, ContainerOf(scoped), entry.IsPrivate);
                break;
            case "model-data":
                Enter(element.Children, scoped.Scope, entry.IsPrivate);
                break;
            case "include":
                Enter(documents.Included(element), scoped.Scope, entry.IsPrivate);
                break;
            case "define-gate" or "define-basic-event" or "define-house-event":
                Define(Events, entry);
                break;
            case "define-parameter":
                Define(Parameters, entry);
                break;
            case "define-CCF-group":
                groups.Add(entry);
                break;
            case "define-substitution" or "define-alignment" or "define-extern-library" or "define-extern-function":
                Unmodelled.Add(element);
                break;
            case "define-event-tree" or "define-initiating-event" or "define-initiating-event-group":
            case "define-consequence" or "define-consequence-group" or "define-rule":
                context.Findings.Add(
                    Rule.PassedOver,
                    element.Place,
                    $"<{element.Tag}> {Prose.Quote(element.Name)} was passed over: event trees are not analysed."
                );
                break;
            default:
                throw element.Error($"<{element.Tag}> is not something that Open-PSA allows here.");
        }
    }

    private Container ContainerOf(ScopedElement definition)
    {
        string path = definition.Path;
        if (path.Length > LongestPath)
        {
            throw definition.Error($"The path of containers is longer than the limit of {Prose.Number(LongestPath)} characters.");
        }

        if (!containers.TryGetValue(path, out Container? container))
        {
            container = new Container(path, definition.Scope);
            containers.Add(path, container);
        }

        return container;
    }

    private void Define(SymbolTable table, Entry entry)
    {
        table.Add(entry.Element, entry.IsPrivate);
        foreach (Element part in entry.Element.Element.DescendantsAndSelf().Skip(1))
        {
            context.Work.Charge(CostModel.FaultTreeNode);
            if (part.Tag.StartsWith("define-", StringComparison.Ordinal))
            {
                throw part.Error($"<{part.Tag}> cannot stand inside <{entry.Element.Tag}>.");
            }
        }
    }

    /// <summary>
    /// In the standard, a group declares its members, so those of a private group are its own. Files also name events that they
    /// define elsewhere: by a path, in the same container, or from a public group.
    /// </summary>
    private void AddGroup(Entry entry)
    {
        var members = new List<ScopedElement>();
        foreach (ScopedElement reference in entry.Element.ChildrenNamed("members").SelectMany(list => list.Children))
        {
            context.Work.Charge(CostModel.ModelDefinition);
            bool isOwn = entry.IsPrivate && reference.Scope.Parent is not null && !reference.Name.Contains(".");
            ScopedElement? member = isOwn ? Events.FindLocal(reference, context.Work) : Events.Find(reference, context.Work);
            if (member is null)
            {
                member = reference.AsBasicEvent();
                Events.Add(member, entry.IsPrivate);
                DeclaredByGroups.Add(member);
            }
            else if (member.Tag != "define-basic-event")
            {
                throw reference.Error($"{Prose.Quote(reference.Name)} is not a basic event, so it cannot be in a common-cause group.");
            }

            members.Add(member);
        }

        Groups.Add(new GroupDefinition(entry.Element, members));
    }

    private sealed record Entry(ScopedElement Element, bool IsPrivate);
}
