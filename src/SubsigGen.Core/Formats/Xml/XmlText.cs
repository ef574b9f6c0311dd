using System.Xml;

namespace SubsigGen.Core.Formats.Xml;

/// <summary>The one place where text becomes XML. A document type is passed over, no entity is expanded, and nothing is fetched.</summary>
internal static class XmlText
{
    public static bool IsXml(string text) => LeadingSpace(text) is int start && start < text.Length && text[start] == '<';

    /// <summary>The name of the root element; null if the text is not XML as far as that.</summary>
    public static string? RootName(string text) => IsXml(text) ? StartTags(text).Select(tag => tag.LocalName).FirstOrDefault() : null;

    /// <summary>A reader that stands on each start tag in turn, up to the first fault, which it does not report.</summary>
    public static IEnumerable<XmlReader> StartTags(string text)
    {
        using XmlReader reader = Open(text);
        while (TryRead(reader) && reader.Depth < Limits.XmlDepth)
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                yield return reader;
            }
        }
    }

    /// <summary>XML allows nothing before its declaration, but editors put blank lines there. The reader starts after them.</summary>
    public static XmlReader Open(string text)
    {
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            IgnoreComments = true,
            IgnoreWhitespace = true,
        };
        return XmlReader.Create(new StringReader(text.Substring(LeadingSpace(text))), settings);
    }

    public static int LeadingSpace(string text) => text.TakeWhile(char.IsWhiteSpace).Count();

    private static bool TryRead(XmlReader reader)
    {
        try
        {
            return reader.Read();
        }
        catch (XmlException)
        {
            return false;
        }
    }
}
