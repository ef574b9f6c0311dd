namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>Definitions, and the standard's rules for finding one by name. Events have one such table, and parameters another.</summary>
internal sealed class SymbolTable
{
    private readonly Dictionary<string, ScopedElement> byPath = [];
    private readonly Dictionary<string, ScopedElement> publics = [];
    private readonly Dictionary<string, ScopedElement> firstPrivates = [];

    public List<ScopedElement> All { get; } = [];

    public void Add(ScopedElement definition, bool isPrivate)
    {
        bool isPublic = !isPrivate || definition.Scope.Parent is null;
        if (byPath.TryGetValue(definition.Path, out ScopedElement? other) || (isPublic && publics.TryGetValue(definition.Name, out other)))
        {
            string name = Prose.Quote(definition.Name);
            throw definition.Error(
                other.Element == definition.Element
                    ? $"{name} is included in two containers, and is public in both. Give the containers role=\"private\"."
                    : $"{name} is already defined at {other.Place}."
            );
        }

        All.Add(definition);
        byPath.Add(definition.Path, definition);
        if (isPublic)
        {
            publics.Add(definition.Name, definition);
        }
        else if (!firstPrivates.ContainsKey(definition.Name))
        {
            firstPrivates.Add(definition.Name, definition);
        }
    }

    /// <summary>By local path; then by public name or full path; then by its path in a container further out.</summary>
    public ScopedElement? Find(ScopedElement reference, WorkBudget work) =>
        FindLocal(reference, work) ?? Find(reference.Name) ?? FindEnclosing(reference, work);

    /// <summary>By public name or full path.</summary>
    public ScopedElement? Find(string name) =>
        publics.TryGetValue(name, out ScopedElement? found) || byPath.TryGetValue(name, out found) ? found : null;

    public ScopedElement? FindLocal(ScopedElement reference, WorkBudget work) => FindIn(reference.Scope, reference.Name, work);

    /// <summary>A private name holds inside its container, and so also inside the components of that.</summary>
    public ScopedElement? FindEnclosing(ScopedElement reference, WorkBudget work)
    {
        if (!firstPrivates.ContainsKey(reference.Name) && !reference.Name.Contains("."))
        {
            return null;
        }

        for (Container? container = reference.Scope.Parent; container is not null; container = container.Parent)
        {
            if (FindIn(container, reference.Name, work) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    public bool HasPrivate(string name) => firstPrivates.ContainsKey(name);

    /// <summary>The plain name of a public definition, and the full path of a private one.</summary>
    public string NameOf(ScopedElement definition) =>
        publics.TryGetValue(definition.Name, out ScopedElement? found) && found == definition ? definition.Name : definition.Path;

    public string Suggestion(string name) => Spelling.Suggestion(Spelling.Nearest(name, All.Select(NameOf)));

    public ModelException Undefined(ScopedElement reference, string noun)
    {
        string hint = firstPrivates.TryGetValue(reference.Name, out ScopedElement? hidden)
            ? $" A private one can be reached as {Prose.Quote(hidden.Path)}."
            : Suggestion(reference.Name);
        if (hint.Length == 0)
        {
            hint = " If another file defines it, give that file too.";
        }

        return reference.Error($"There is no {noun} {Prose.Quote(reference.Name)}.{hint}");
    }

    private ScopedElement? FindIn(Container container, string name, WorkBudget work)
    {
        work.Charge(CostModel.PathCharacter * (container.Path.Length + name.Length));
        return byPath.TryGetValue(container.PathOf(name), out ScopedElement? found) ? found : null;
    }
}
