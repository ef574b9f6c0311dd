using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats;

namespace SubsigGen.Generator.Parsing;

/// <summary>A file that the host offers. It is read only if a system names it.</summary>
internal sealed record AdditionalFile(string Path, Func<ModelText> Load)
{
    public static IEnumerable<AdditionalFile> Of(IEnumerable<AdditionalText> texts, CancellationToken cancellation) =>
        texts.Select(text => new AdditionalFile(text.Path, () => Decode(text.Path, text.GetText(cancellation))));

    /// <summary>
    /// The compiler has decoded the file already, and guesses by the machine where there is no mark. Encoding the text
    /// again gives the bytes back, so that they can be judged as the tool judges them. Where the guess has replaced
    /// bytes, different names may have become equal, and only the file itself can tell them apart.
    /// </summary>
    private static ModelText Decode(string path, SourceText? text)
    {
        if (text is null || text.Length > Limits.FileBytes)
        {
            return text is null ? TextDecoder.Refusal(path, "The file does not exist, or is not text.") : TextDecoder.TooLarge(path);
        }

        string content = text.ToString();
        return content.Contains("\uFFFD") ? TextDecoder.Load(path, fallback: null)
            : text.Encoding is null or System.Text.UnicodeEncoding or System.Text.UTF32Encoding ? TextDecoder.FromText(path, content)
            : TextDecoder.Decode(path, text.Encoding.GetBytes(content), fallback: null);
    }
}

/// <summary>A [ModelFile] whose files have not been looked up yet.</summary>
internal sealed record ModelReference(EquatableArray<string> Paths, string? Top, double MissionTime, SourceReference Place)
    : Description("the model", Place)
{
    public FailingParts? Failing { get; init; }

    /// <summary>Puts the content of the files in the place of each reference, so that a change to one changes the definition.</summary>
    public static SystemDefinition Resolve(SystemDefinition definition, IEnumerable<AdditionalFile> files)
    {
        List<Finding> findings = [.. definition.Findings];
        Description[] descriptions =
        [
            .. definition.Descriptions.Select(description =>
                description is ModelReference reference ? reference.Resolve([.. files], findings) : description
            ),
        ];
        Requirement[] requirements =
        [
            .. definition.Requirements.Select(requirement =>
                requirement is DominanceRequirement { Other: { } other } dominance
                    ? dominance with
                    {
                        Other = Resolve(other, files),
                    }
                    : requirement
            ),
        ];
        return definition with { Descriptions = descriptions, Requirements = requirements, Findings = findings.ToArray() };
    }

    /// <summary>Errs towards yes, which costs only the reading of a file.</summary>
    private static bool MayInclude(ModelText file, AdditionalFile other) =>
        file.Text.Contains("include")
        && ModelReader.FileName(other.Path) is var name
        && (file.Text.Contains(name) || file.Text.Contains(Uri.EscapeDataString(name)));

    private ModelFiles Resolve(List<AdditionalFile> offered, List<Finding> findings)
    {
        offered = [.. offered.GroupBy(file => file.Path, (_, same) => same.First())];
        var texts = new List<ModelText>();
        for (int i = 0; i < Paths.Count; i++)
        {
            List<AdditionalFile> matches = offered.FindAll(file => ModelPaths.EndsWith(file.Path, Paths[i]));
            if (matches.Count == 1)
            {
                texts.Add(matches[0].Load());
                continue;
            }

            string suggestion = Spelling.Suggestion(Spelling.Nearest(Paths[i], offered.Select(file => ModelReader.FileName(file.Path))));
            findings.Add(
                new Finding(
                    Rule.BadModelFile,
                    Place.Argument(i),
                    matches.Count == 0
                        ? $"{Prose.Quote(Paths[i])} is not among the additional files.{suggestion} A project adds it with <AdditionalFiles Include=\"{Prose.OneLine(Paths[i])}\" />; the tool takes it as one more argument."
                        : $"Several files end in {Prose.Quote(Paths[i])}: {Prose.Names(matches.Select(file => file.Path))}. Give more of the path."
                )
            );
        }

        int named = texts.Count;
        for (int i = 0; i < texts.Count; i++)
        {
            texts.AddRange(
                offered
                    .FindAll(file => !texts.Exists(text => text.Path == file.Path) && MayInclude(texts[i], file))
                    .ConvertAll(file => file.Load())
            );
        }

        return new ModelFiles(texts.Take(named).ToArray(), texts.Skip(named).ToArray(), Top, MissionTime, Place) { Failing = Failing };
    }
}
