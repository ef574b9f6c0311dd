using System.Text;
using System.Xml;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Formats.Xml;

/// <summary>What a format keeps of its XML.</summary>
/// <param name="LabelTag">The element whose words, with any markup dropped, are the label of its parent.</param>
/// <param name="IgnoredTags">Elements that are dropped with all that they hold.</param>
/// <param name="AllowsText">Whether other elements may hold text.</param>
internal sealed record XmlDialect(string LabelTag, string[] IgnoredTags, bool AllowsText);

/// <summary>Reads a file into elements, without recursion.</summary>
internal sealed class ElementReader
{
    private const int LongestParserMessage = 300;
    private const string AttributeDeclaration = "<!ATTLIST";

    private readonly ModelText file;
    private readonly XmlDialect dialect;
    private readonly XmlReader reader;
    private readonly int linesSkipped;

    private ElementReader(ModelText file, XmlDialect dialect, XmlReader reader)
    {
        this.file = file;
        this.dialect = dialect;
        this.reader = reader;
        linesSkipped = LinesBefore(XmlText.LeadingSpace(file.Text));
    }

    private FilePosition Here => At(((IXmlLineInfo)reader).LineNumber, ((IXmlLineInfo)reader).LinePosition);

    private bool AtText => reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && !string.IsNullOrWhiteSpace(reader.Value);

    /// <summary>The root element.</summary>
    public static Element Read(ModelText file, XmlDialect dialect, WorkBudget work)
    {
        using XmlReader reader = XmlText.Open(file.Text);
        var elements = new ElementReader(file, dialect, reader);
        try
        {
            elements.RefuseDefaultAttributes();
            return elements.ReadRoot(work);
        }
        catch (XmlException error)
        {
            throw elements.Malformed(error);
        }
    }

    private Element ReadRoot(WorkBudget work)
    {
        var open = new Stack<OpenElement>();
        Element? root = null;
        while (Advance())
        {
            if (reader.NodeType == XmlNodeType.EndElement)
            {
                OpenElement closed = open.Pop();
                closed.Element.Text = closed.Text?.ToString().Trim() ?? "";
                closed.Element.Label = Labels.Of(closed.Label?.ToString() ?? "");
            }
            else if (AtText)
            {
                AddText(open.Peek());
            }
            else if (reader.NodeType == XmlNodeType.Element)
            {
                work.Charge(CostModel.XmlElement);
                Element? element = ReadStartTag(open);
                root ??= element;
            }
        }

        return root ?? throw new ModelException(Here, "The XML has no root element.");
    }

    /// <summary>Null for a label or an ignored element, which is read to its end.</summary>
    private Element? ReadStartTag(Stack<OpenElement> open)
    {
        OpenElement? parent = open.Count > 0 ? open.Peek() : null;
        if (parent is not null && reader.LocalName == dialect.LabelTag)
        {
            ReadToEnd(parent.Label ??= new StringBuilder());
            return null;
        }

        if (parent is not null && Array.IndexOf(dialect.IgnoredTags, reader.LocalName) >= 0)
        {
            ReadToEnd(words: null);
            return null;
        }

        var element = new Element(reader.LocalName, Here, ReadAttributes());
        parent?.Element.Children.Add(element);
        if (!reader.IsEmptyElement)
        {
            open.Push(new OpenElement(element));
        }

        return element;
    }

    private KeyValuePair<string, string>[] ReadAttributes()
    {
        var attributes = new KeyValuePair<string, string>[reader.AttributeCount];
        for (int i = 0; reader.MoveToNextAttribute(); i++)
        {
            attributes[i] = new KeyValuePair<string, string>(reader.Name, reader.Value.Trim());
        }

        reader.MoveToElement();
        return attributes;
    }

    private void ReadToEnd(StringBuilder? words)
    {
        if (reader.IsEmptyElement)
        {
            return;
        }

        int depth = reader.Depth;
        while (Advance() && reader.Depth > depth)
        {
            if (AtText)
            {
                words?.Append(' ').Append(reader.Value);
            }
        }
    }

    private void AddText(OpenElement parent)
    {
        if (!dialect.AllowsText)
        {
            // This is usually an element that lost its opening bracket, and would otherwise vanish from its gate.
            string text = Prose.Quote(reader.Value.Trim());
            throw new ModelException(Here, $"Text is allowed only in a <{dialect.LabelTag}>, but here is {text}.");
        }

        parent.Text ??= new StringBuilder();
        parent.Text.Append(reader.Value);
    }

    private bool Advance()
    {
        bool hasNode = reader.Read();
        if (reader.Depth >= Limits.XmlDepth)
        {
            throw new ModelException(Here, $"Elements are nested deeper than the limit of {Prose.Number(Limits.XmlDepth)}.");
        }

        return hasNode;
    }

    /// <summary>A document type can give attributes that the elements do not show, so passing it over could change the model.</summary>
    private void RefuseDefaultAttributes()
    {
        string text = file.Text;
        int start = text.IndexOf(AttributeDeclaration, StringComparison.Ordinal);
        while (start >= 0 && text.IndexOfAny(['>', '"', '\''], start) is >= 0 and int end)
        {
            if (text[end] != '>')
            {
                throw new ModelException(
                    new FilePosition(file.Path, LinesBefore(start) + 1, 1),
                    "The document type gives an attribute a default value, which is not applied. Write the attribute in the elements."
                );
            }

            start = text.IndexOf(AttributeDeclaration, end, StringComparison.Ordinal);
        }
    }

    private ModelException Malformed(XmlException error)
    {
        string cause = Prose.OneLine(Prose.Shortened(error.Message, LongestParserMessage));
        string hint = file.Text.Contains("<!ENTITY") ? " Entities are never expanded, so write their text in their place." : "";
        return new ModelException(At(error.LineNumber, error.LinePosition), $"The XML is malformed: {cause}{hint}");
    }

    private FilePosition At(int line, int column) => new(file.Path, Math.Max(1, line) + linesSkipped, Math.Max(1, column));

    private int LinesBefore(int offset) => file.Text.Take(offset).Count(c => c == '\n');

    /// <summary>An element whose end tag is still to come.</summary>
    private sealed class OpenElement(Element element)
    {
        public Element Element => element;

        public StringBuilder? Text { get; set; }

        public StringBuilder? Label { get; set; }
    }
}
