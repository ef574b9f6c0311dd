using System.Text;
using SubsigGen.Core.Api;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats;

namespace SubsigGen.Core;

/// <summary>What model files leave open.</summary>
public sealed class ModelOptions
{
    /// <summary>The top gate of a fault tree. It is needed only when there are several.</summary>
    public string? Top { get; set; }

    /// <summary>The terminals of a network or a block diagram; "s" and "t" if null. The one name "all" stands for every point.</summary>
    public IReadOnlyList<string>? Terminals { get; set; }

    /// <summary>The value of system-mission-time, in hours. The default is 8,760, and it may be infinite.</summary>
    public double MissionTime { get; set; } = ModelFiles.DefaultMissionTime;

    /// <summary>
    /// The code page of files that mark none and are not UTF-8. Without it they are read as Windows-1252, with a warning.
    /// </summary>
    public Encoding? Encoding { get; set; }

    /// <summary>What fails in a graph. If null, it is the nodes of a table headed from,to, and otherwise the links.</summary>
    public FailingParts? Failing { get; set; }

    /// <summary>The encoding with this name or usual alias, code pages included; null if there is none.</summary>
    public static Encoding? FindEncoding(string name) => Encodings.Find(name);

    /// <summary>The names in a list with commas. It is read as one row of a table, so a name with a comma can be quoted.</summary>
    /// <exception cref="FormatException">A quotation mark is out of place.</exception>
    public static IReadOnlyList<string> SplitNames(string list)
    {
        try
        {
            string row = list.Replace("\r\n", ",").Replace('\r', ',').Replace('\n', ',');
            return [.. new DelimitedText("", row, ',', 0, 1).ReadRow().Select(cell => cell.Text)];
        }
        catch (ModelException error)
        {
            throw new FormatException(error.Message, error);
        }
    }

    internal ModelFiles Files(ModelText[] texts) =>
        new(texts, default, Top, MissionTime, SourceReference.WholeSystem) { Failing = Failing };

    internal SystemDefinition Define(ModelText[] texts) =>
        SystemDefinition.Of(Files(texts)) with
        {
            Terminals = Terminals is null ? null : CallerNames.List(Terminals),
        };

    internal ModelText[] Load(IEnumerable<string> paths) => [.. paths.Select(path => TextDecoder.Load(path, Encoding))];
}
