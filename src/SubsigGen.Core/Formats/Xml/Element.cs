namespace SubsigGen.Core.Formats.Xml;

/// <summary>An XML element with its position. Names have no prefix, since files in use often leave their namespaces out.</summary>
internal sealed class Element(string tag, FilePosition place, KeyValuePair<string, string>[] attributes)
{
    public string Tag => tag;

    public FilePosition Place => place;

    public List<Element> Children { get; } = [];

    /// <summary>The text that stands directly in the element, if its dialect allows any.</summary>
    public string Text { get; set; } = "";

    /// <summary>The words of the child that its dialect takes for a label; empty if there is none.</summary>
    public string Label { get; set; } = "";

    public string Name => Required("name");

    public string? Optional(string attribute) => Array.Find(attributes, pair => pair.Key == attribute).Value;

    public string Required(string attribute)
    {
        if (Optional(attribute) is not { Length: > 0 } value)
        {
            throw Error($"<{Tag}> needs the attribute '{attribute}'.");
        }

        return value;
    }

    /// <summary>An attribute that is a Boolean of XML Schema.</summary>
    public bool Flag(string attribute) =>
        Required(attribute) switch
        {
            "true" or "1" => true,
            "false" or "0" => false,
            string other => throw Error($"'{attribute}' of <{Tag}> is true or false, not {Prose.Quote(other)}."),
        };

    public List<Element> ChildrenNamed(string childTag) => Children.FindAll(child => child.Tag == childTag);

    /// <summary>This element and all below it, in the order of the file.</summary>
    public IEnumerable<Element> DescendantsAndSelf()
    {
        var pending = new Stack<Element>([this]);
        while (pending.Count > 0)
        {
            Element element = pending.Pop();
            yield return element;
            for (int i = element.Children.Count - 1; i >= 0; i--)
            {
                pending.Push(element.Children[i]);
            }
        }
    }

    public void RequireChildren(int least, int most)
    {
        if (Children.Count >= least && Children.Count <= most)
        {
            return;
        }

        string expected = Prose.Count(Children.Count < least ? least : most, "element");
        if (least != most)
        {
            expected = (Children.Count < least ? "at least " : "at most ") + expected;
        }

        throw Error($"<{Tag}> takes {expected}, but has {Prose.Number(Children.Count)}.");
    }

    public ModelException Error(string message) => new(Place, message);
}
