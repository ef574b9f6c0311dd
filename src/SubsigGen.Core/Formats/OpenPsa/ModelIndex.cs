namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>The definitions of an Open-PSA model, and the standard's rules for finding one by name.</summary>
internal sealed class ModelIndex
{
    private const int LongestPath = 1000;

    private readonly Dictionary<Element, Element> commonCauseGroups = [];

    public ModelIndex(Documents documents, Findings findings, WorkBudget work)
    {
        var pending = new Stack<(Element Element, string Scope, bool IsPrivate)>();
        var scopeOf = new Dictionary<Element, string>();
        var groups = new List<(Element Group, bool IsPrivate)>();
        void Enter(List<Element> elements, string scope, bool isPrivate)
        {
            work.Charge(300.0 * elements.Count);
            Enumerable.Reverse(elements).ToList().ForEach(element => pending.Push((element, scope, isPrivate)));
        }

        Enter([.. documents.Roots().SelectMany(root => root.Children)], "", false);
        while (pending.Count > 0)
        {
            (Element element, string scope, bool inherited) = pending.Pop();
            if (scopeOf.TryGetValue(element, out string? earlier))
            {
                if (earlier != scope)
                {
                    throw element.Error($"This <{element.Tag}> is included in two different containers.");
                }

                continue;
            }

            bool isPrivate = element.Optional("role") switch
            {
                null => inherited,
                "private" => true,
                "public" => false,
                string role => throw element.Error($"A role is public or private, not {Prose.Quote(role)}."),
            };
            scopeOf.Add(element, element.Scope = scope);
            switch (element.Tag)
            {
                case "define-fault-tree" or "define-component":
                    Enter(
                        element.Children,
                        Path(element).Length <= LongestPath
                            ? Path(element)
                            : throw element.Error("The path of containers is longer than the limit of 1,000 characters."),
                        isPrivate
                    );
                    break;
                case "model-data" or "include":
                    Enter(element.Tag == "include" ? documents.Included(element) : element.Children, scope, isPrivate);
                    break;
                case "define-gate" or "define-basic-event" or "define-house-event":
                    Events.Add(element, isPrivate);
                    break;
                case "define-parameter":
                    Parameters.Add(element, isPrivate);
                    break;
                case "define-CCF-group":
                    groups.Add((element, isPrivate));
                    break;
                case "define-substitution" or "define-alignment" or "define-extern-library" or "define-extern-function":
                    Unmodelled.Add(element);
                    break;
                case "define-event-tree"
                or "define-initiating-event"
                or "define-initiating-event-group"
                or "define-consequence"
                or "define-consequence-group"
                or "define-rule":
                    findings.Add(
                        Rule.PassedOver,
                        element.Place,
                        $"<{element.Tag}> {Prose.Quote(element.Name)} was passed over: event trees are not analysed."
                    );
                    break;
                default:
                    throw element.Error($"<{element.Tag}> is not something that Open-PSA allows here.");
            }
        }

        groups.ForEach(entry => AddCommonCauseGroup(entry.Group, entry.IsPrivate));
    }

    public NameSpace Events { get; } = new();

    public NameSpace Parameters { get; } = new();

    /// <summary>Constructs that may change the probability of any gate.</summary>
    public List<Element> Unmodelled { get; } = [];

    public static string Path(Element definition) =>
        definition.Scope.Length == 0 ? definition.Name : $"{definition.Scope}.{definition.Name}";

    public Element? CommonCauseGroupOf(Element basicEvent) => commonCauseGroups.TryGetValue(basicEvent, out Element? group) ? group : null;

    /// <summary>A group declares those of its members that are not declared elsewhere.</summary>
    private void AddCommonCauseGroup(Element group, bool isPrivate)
    {
        foreach (Element member in group.Children.Where(child => child.Tag == "members").SelectMany(members => members.Children))
        {
            Element declared = member.AsBasicEvent();
            declared.Scope = group.Scope;
            commonCauseGroups[(isPrivate ? Events.Find(Path(declared)) : Events.Find(declared)) ?? Events.Add(declared, isPrivate)] = group;
        }
    }

    /// <summary>Events have one space of names, and parameters another.</summary>
    internal sealed class NameSpace
    {
        private readonly Dictionary<string, Element> byPath = [];
        private readonly Dictionary<string, Element> publics = [];
        private int suggestions;

        public List<Element> All { get; } = [];

        public Element Add(Element definition, bool isPrivate)
        {
            isPrivate &= definition.Scope.Length > 0;
            if (byPath.TryGetValue(Path(definition), out Element? other) || (!isPrivate && publics.TryGetValue(definition.Name, out other)))
            {
                throw definition.Error($"{Prose.Quote(definition.Name)} is already defined at {other.Place}.");
            }

            // Everything below a definition looks names up from where the definition stands.
            for (var pending = new Stack<Element>(definition.Children); pending.Count > 0; )
            {
                Element part = pending.Pop();
                part.Scope = part.Tag.StartsWith("define-", StringComparison.Ordinal)
                    ? throw part.Error($"<{part.Tag}> cannot stand inside <{definition.Tag}>.")
                    : definition.Scope;
                part.Children.ForEach(pending.Push);
            }

            All.Add(byPath[Path(definition)] = definition);
            return isPrivate ? definition : publics[definition.Name] = definition;
        }

        /// <summary>By local path first, then by public name or full path.</summary>
        public Element? Find(Element reference) =>
            byPath.TryGetValue($"{reference.Scope}.{reference.Name}", out Element? local) ? local : Find(reference.Name);

        public Element? Find(string name) =>
            publics.TryGetValue(name, out Element? found) || byPath.TryGetValue(name, out found) ? found : null;

        /// <summary>The plain name of a public definition, and the full path of a private one.</summary>
        public string NameOf(Element definition) =>
            publics.TryGetValue(definition.Name, out Element? found) && found == definition ? definition.Name : Path(definition);

        /// <summary>Only the first few get one, since each costs a comparison with every name.</summary>
        public string Suggestion(Element reference) =>
            suggestions++ < Spelling.MostSuggestions ? Spelling.Suggestion(Spelling.Nearest(reference.Name, All.Select(NameOf))) : "";

        public ModelException Undefined(Element reference, string noun) =>
            reference.Error(
                $"There is no {noun} {Prose.Quote(reference.Name)}."
                    + (
                        All.Find(definition => definition.Name == reference.Name) is { } hidden
                            ? $" A private one can be reached as {Prose.Quote(Path(hidden))}."
                        : Suggestion(reference) is { Length: > 0 } hint ? hint
                        : " If another file defines it, give that file too."
                    )
            );
    }
}
