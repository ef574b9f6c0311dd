using SubsigGen.Core.Formats.Xml;

namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>A fault tree or a component of Open-PSA, or the model as a whole, whose path is empty.</summary>
internal sealed class Container(string path, Container? parent)
{
    public string Path => path;

    public Container? Parent => parent;

    public string PathOf(string name) => path.Length == 0 ? name : $"{path}.{name}";
}

/// <summary>An element, and the container from which it looks names up. A file that is included twice has its elements in two.</summary>
internal sealed record ScopedElement(Element Element, Container Scope)
{
    public string Tag => Element.Tag;

    public string Name => Element.Name;

    public FilePosition Place => Element.Place;

    /// <summary>The full path of a definition.</summary>
    public string Path => Scope.PathOf(Name);

    public bool IsEventReference => Tag is "event" or "gate" or "basic-event" or "house-event";

    public List<ScopedElement> Children => Element.Children.ConvertAll(child => new ScopedElement(child, Scope));

    public List<ScopedElement> ChildrenNamed(string tag) => Children.FindAll(child => child.Tag == tag);

    /// <summary>The children, once their number has been checked.</summary>
    public List<ScopedElement> Arguments(int least, int most)
    {
        Element.RequireChildren(least, most);
        return Children;
    }

    public ModelException Error(string message) => Element.Error(message);

    /// <summary>The definition that a basic event gets by being named where it has none.</summary>
    public ScopedElement AsBasicEvent() => new(new Element("define-basic-event", Place, [new("name", Name)]), Scope);

    /// <summary>Evaluates a formula or an expression, through its references.</summary>
    public T Evaluate<T>(
        Dictionary<ScopedElement, T> values,
        Func<ScopedElement, List<ScopedElement>> operandsOf,
        Func<ScopedElement, T[], T> combine
    ) =>
        PostOrder.Evaluate(
            this,
            values,
            operandsOf,
            combine,
            (reference, definition) => reference.Error($"{Prose.Quote(definition.Name)} is defined in terms of itself.")
        );
}
