using System.Text.RegularExpressions;
using SubsigGen.Core.Formats.Xml;

namespace SubsigGen.Core.Formats;

/// <summary>Names the formats that people bring and that are not read, with what to export instead.</summary>
internal static class ForeignFormats
{
    private const int CharactersSearched = 4096;

    private const string AsGraph = "Export the graph as GraphML, or as a table of edges headed 'source,target'.";
    private const string AsTree = "Export the fault tree as Open-PSA XML, or its cut sets as a table headed 'cut set,components'.";
    private const string AsTable = "Save the sheet as CSV.";
    private const string AsAny = "Export a graph as GraphML, a fault tree as Open-PSA XML, or a table as CSV.";

    private static readonly Format Workbook = new("a workbook", AsTable);
    private static readonly Format SndLib = new("a network of SNDlib", AsGraph);
    private static readonly Format Cafta = new("a file of CAFTA", AsTree);
    private static readonly Format Saphire = new("a file of SAPHIRE", AsTree);

    private static readonly Dictionary<string, Format> ByRootElement = new()
    {
        ["network"] = SndLib,
        ["Workbook"] = Workbook,
        ["document"] = Workbook,
        ["gexf"] = new("a graph in GEXF", AsGraph),
        ["gxl"] = new("a graph in GXL", AsGraph),
        ["graph"] = new("a graph in XGMML", AsGraph),
        ["mxfile"] = new("a drawing", AsAny),
        ["svg"] = new("a drawing", AsAny),
        ["html"] = new("a web page", "If it shows a model, download the raw file. " + AsAny),
    };

    /// <summary>What some line near the top of each format looks like. The first that matches names the file.</summary>
    private static readonly (string Line, Format Format)[] ByLine =
    [
        (@"\A\s*\?SNDlib|^NODES \(", SndLib),
        (
            @"^[ \t]*graph\s*\[\s*(node|edge|directed|multigraph|label|id|name|comment|hierarchic|\w+[ \t]+[""\d])",
            new("a graph in GML", AsGraph)
        ),
        (@"^[ \t]*(strict[ \t]+)?(di)?graph\b[^{\n]*\s*\{", new("a graph in DOT", AsGraph)),
        (@"^\*Vertices\b", new("a graph of Pajek", AsGraph)),
        (@"""saphiresolveinput""|\bSAPHIRE\b|^\^EOS|\A[^\n,]+,[^\n,=]+=[ \t\r]*\n\S+[ \t]+(AND|OR|TRAN|\d+/\d+)\b", Saphire),
        (@"\bCAFTA\b|^ENDTREE\b|^Fault tree\b.*\.caf\b|\A\s*(\S+[ \t]+[*+][ \t]+\w[^\n]*\n\s*){2}", Cafta),
        (@"\A\s*(\{\s*""|\[\s*[\[{""])", new("JSON", AsAny)),
        (@"\Aversion https://git-lfs", new("a pointer of Git LFS", "Fetch the file that it stands for.")),
    ];

    /// <summary>The first bytes of binary formats.</summary>
    private static readonly (byte[] Start, Format Format)[] BySignature =
    [
        ([(byte)'P', (byte)'K', 3, 4], new("a workbook or a ZIP archive", "Save the sheet as CSV, or unpack the archive.")),
        ([0xD0, 0xCF, 0x11, 0xE0], new("a workbook or another compound document", AsAny)),
        ([0x1F, 0x8B], new("a compressed archive", "Unpack it.")),
        ([(byte)'%', (byte)'P', (byte)'D', (byte)'F', (byte)'-'], new("a PDF document", AsAny)),
        ([0, 1, 0, 0, (byte)'S', (byte)'t', (byte)'a', (byte)'n'], new("an Access database, such as CAFTA keeps its data in", AsTree)),
    ];

    /// <summary>The binary files of these programs have no published signature, so their names are all that can tell.</summary>
    private static readonly Dictionary<string, Format> ByExtension = new(StringComparer.OrdinalIgnoreCase)
    {
        ["caf"] = Cafta,
        ["cut"] = Cafta,
        ["rr"] = Cafta,
        ["fre"] = Cafta,
        ["ftp"] = Cafta,
        ["sra"] = Saphire,
        ["mard"] = Saphire,
        ["ftl"] = Saphire,
        ["bei"] = Saphire,
        ["bed"] = Saphire,
        ["jsinp"] = Saphire,
    };

    /// <summary>The message for a text in one of these formats; otherwise null.</summary>
    public static string? Advice(string text)
    {
        if (XmlText.IsXml(text))
        {
            return ByRootElement.TryGetValue(XmlText.RootName(text) ?? "", out Format? format) ? format.Advice : null;
        }

        string head = text.Substring(0, Math.Min(text.Length, CharactersSearched));
        const RegexOptions Options = RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
        return Array.Find(ByLine, entry => Regex.IsMatch(head, entry.Line, Options)).Format?.Advice;
    }

    /// <summary>The message for bytes in one of these formats; otherwise null.</summary>
    public static string? Advice(byte[] bytes) =>
        Array.Find(BySignature, entry => bytes.Take(entry.Start.Length).SequenceEqual(entry.Start)).Format?.Advice;

    /// <summary>The message for a file whose content has not told what it is; null if its name does not either.</summary>
    public static string? AdviceByName(string path) =>
        ByExtension.TryGetValue(path.Substring(path.LastIndexOf('.') + 1), out Format? format) ? format.Advice : null;

    private sealed record Format(string Name, string Instead)
    {
        public string Advice => $"This is {Name}, which is not read. {Instead}";
    }
}
