using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats.Galileo;
using SubsigGen.Core.Formats.Graphs;
using SubsigGen.Core.Formats.OpenPsa;
using SubsigGen.Core.Formats.Tables;

namespace SubsigGen.Core.Formats;

/// <summary>Reads model files. What a file is follows from its content, not from its name.</summary>
internal static class ModelReader
{
    /// <summary>A file goes to the first format that recognizes it.</summary>
    private static readonly IModelFormat[] Formats = [new TableFormat(), new GraphMLFormat(), new OpenPsaFormat(), new GalileoFormat()];

    /// <summary>Reads the files once. Null after an error.</summary>
    public static ParsedModel? Parse(ModelFiles model, Findings findings, WorkBudget work)
    {
        try
        {
            return new ParsedModel(model, Read(new ReadingContext(model, findings, work)));
        }
        catch (ModelException error)
        {
            findings.Add(error.Finding);
            return null;
        }
    }

    public static string FileName(string path) => path.Substring(path.LastIndexOfAny(['/', '\\']) + 1);

    private static List<IModelContent> Read(ReadingContext context)
    {
        ModelFiles model = context.Model;
        if (model.Files.Count == 0)
        {
            throw new ModelException(model.Place, "No model file is named.");
        }

        if (double.IsNaN(model.MissionTime) || model.MissionTime < 0)
        {
            throw new ModelException(model.Place, "The mission time must be a number of hours, 0 or more.");
        }

        // A list of links that is named twice, as a.csv and ./a.csv, would have each link twice in parallel.
        var seen = new HashSet<(string Path, string Text)>();
        IEnumerable<ModelText> distinct = model.Files.Where(file => seen.Add((ModelPaths.Canonical(file.Path), file.Text)));
        ModelText[] files = [.. distinct.OrderBy(file => FileName(file.Path), NaturalOrder.Instance)];
        foreach (ModelText file in files)
        {
            context.Open(file);
        }

        ILookup<IModelFormat, ModelText> byFormat = files.ToLookup(FormatOf);
        return [.. Formats.Where(byFormat.Contains).Select(format => format.Read([.. byFormat[format]], context))];
    }

    private static IModelFormat FormatOf(ModelText file)
    {
        if (Array.Find(Formats, format => format.Recognizes(file)) is { } recognized)
        {
            return recognized;
        }

        var start = new FilePosition(file.Path, 1, 1);
        if (string.IsNullOrWhiteSpace(file.Text))
        {
            throw new ModelException(start, "The file is empty.");
        }

        if ((ForeignFormats.Advice(file.Text) ?? ForeignFormats.AdviceByName(file.Path)) is { } advice)
        {
            throw new ModelException(start, advice);
        }

        string known = Prose.List(Formats.Select(format => format.Name));
        throw new ModelException(start, $"The file is in none of the formats that are read: {known}. {TableHeader.Choices}");
    }
}
