using System.Xml;

namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>An XML element with its position and its label. Attribute lists are dropped: they change no number.</summary>
internal sealed class Element(string tag, FilePosition place)
{
    private const int LongestLabel = 200;

    private readonly Dictionary<string, string> attributes = [];
    private string label = "";

    public string Tag => tag;

    public FilePosition Place => place;

    public List<Element> Children { get; } = [];

    /// <summary>The dotted path of the containers around the element; set when the model is indexed.</summary>
    public string Scope { get; set; } = "";

    public string Name => Required("name");

    /// <summary>The words of the label on one line, cut short if they are many; empty if there is none.</summary>
    public string Label => Prose.Shortened(label.Trim(), LongestLabel);

    public static Element Parse(string path, string text, WorkBudget work)
    {
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            IgnoreComments = true,
            IgnoreWhitespace = true,
        };

        // XML allows nothing before its declaration, but editors put blank lines there.
        int blank = text.Length - text.TrimStart().Length,
            linesSkipped = text.Take(blank).Count(c => c == '\n');
        using var reader = XmlReader.Create(new StringReader(text.Substring(blank)), settings);
        FilePosition At(int line, int column) => new FilePosition(path, Math.Max(1, line) + linesSkipped, Math.Max(1, column));
        try
        {
            return Read(reader, () => At(((IXmlLineInfo)reader).LineNumber, ((IXmlLineInfo)reader).LinePosition), work);
        }
        catch (XmlException error)
        {
            int doctype = error.LineNumber == 0 ? text.IndexOf("<!DOCTYPE", StringComparison.Ordinal) : -1;
            throw doctype >= 0
                ? new ModelException(
                    new FilePosition(path, 1 + text.Take(doctype).Count(c => c == '\n'), 1),
                    "Document type declarations and entities are not read. Remove the DOCTYPE."
                )
                : new ModelException(
                    At(error.LineNumber, error.LinePosition),
                    $"The XML is malformed: {Prose.OneLine(error.Message.Substring(0, Math.Min(300, error.Message.Length)))}"
                );
        }
    }

    public string? Optional(string attribute) => attributes.TryGetValue(attribute, out string? value) ? value : null;

    public string Required(string attribute) =>
        Optional(attribute) is { Length: > 0 } value ? value : throw Error($"<{Tag}> needs the attribute '{attribute}'.");

    public bool Flag() =>
        Required("value") switch
        {
            "true" or "1" => true,
            "false" or "0" => false,
            string other => throw Error($"The value of <{Tag}> is true or false, not {Prose.Quote(other)}."),
        };

    /// <summary>The children, once their number has been checked.</summary>
    public List<Element> Arguments(int least, int most) =>
        Children.Count >= least && Children.Count <= most
            ? Children
            : throw Error(
                $"<{Tag}> takes {(least == most ? "" : Children.Count < least ? "at least " : "at most ")}"
                    + $"{Prose.Count(Children.Count < least ? least : most, "element")}, but has {Prose.Number(Children.Count)}."
            );

    public ModelException Error(string message) => new(Place, message);

    /// <summary>The definition that the first use of an undeclared basic event stands for.</summary>
    public Element AsBasicEvent() => new("define-basic-event", Place) { attributes = { ["name"] = Name } };

    /// <summary>Evaluates a formula or an expression, through its references.</summary>
    public T Evaluate<T>(Dictionary<Element, T> values, Func<Element, List<Element>> operandsOf, Func<Element, T[], T> combine) =>
        PostOrder.Evaluate(
            this,
            values,
            operandsOf,
            combine,
            (reference, definition) => reference.Error($"{Prose.Quote(definition.Name)} is defined in terms of itself.")
        );

    private static Element Read(XmlReader reader, Func<FilePosition> here, WorkBudget work)
    {
        List<Element> open = [new Element("", here())];
        Element? labelled = null;
        for (int ignoredDepth = int.MaxValue; reader.Read(); )
        {
            if (reader.Depth >= Limits.XmlDepth)
            {
                throw new ModelException(here(), $"Elements are nested deeper than the limit of {Prose.Number(Limits.XmlDepth)}.");
            }

            bool isElement = reader.NodeType == XmlNodeType.Element,
                isText = reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && !string.IsNullOrWhiteSpace(reader.Value);
            if (reader.Depth > ignoredDepth)
            {
                labelled?.AddToLabel(isText ? reader.Value : "");
                continue;
            }

            ignoredDepth = isElement && reader.LocalName is "label" or "attributes" ? reader.Depth : int.MaxValue;
            labelled = isElement && reader.LocalName == "label" ? open[reader.Depth] : null;
            if (isElement && ignoredDepth == int.MaxValue)
            {
                work.Charge(1000);
                var element = new Element(reader.LocalName, here());
                open.RemoveRange(reader.Depth + 1, open.Count - reader.Depth - 1);
                open[reader.Depth].Children.Add(element);
                open.Add(element);
                while (reader.MoveToNextAttribute())
                {
                    element.attributes[reader.Name] = reader.Value.Trim();
                }
            }
            else if (isText)
            {
                // Usually an element that lost its opening bracket, and would otherwise vanish from its gate.
                throw new ModelException(here(), $"Text is allowed only in a <label>, but here is {Prose.Quote(reader.Value.Trim())}.");
            }
        }

        return open.Count > 1 ? open[1] : throw new ModelException(here(), "The root element must be <opsa-mef>.");
    }

    private void AddToLabel(string text)
    {
        if (text.Length > 0 && label.Length <= LongestLabel + 1)
        {
            label += " " + string.Join(" ", text.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
        }
    }
}
