using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats;
using SubsigGen.Core.Formats.OpenPsa;

namespace SubsigGen.Generator.Parsing;

/// <summary>A [ModelFile] whose files have not been looked up yet.</summary>
internal sealed record ModelReference(EquatableArray<string> Paths, string? Top, double MissionTime, SourceReference Place)
    : Description("the model", Place)
{
    public FailingParts? Failing { get; init; }

    /// <summary>Puts the content of the files in the place of each reference, so that a change to one changes the definition.</summary>
    public static SystemDefinition Resolve(SystemDefinition definition, IEnumerable<AdditionalFile> files)
    {
        List<Finding> findings = [.. definition.Findings];
        Description[] descriptions = Array.ConvertAll(
            definition.Descriptions.Items,
            description => description is ModelReference reference ? reference.Resolve(files, findings) : description
        );
        Requirement[] requirements = Array.ConvertAll(definition.Requirements.Items, requirement => Resolve(requirement, files));
        Block[] blocks = Array.ConvertAll(definition.Blocks.Items, block => Resolve(block, files));
        return definition with { Descriptions = descriptions, Blocks = blocks, Requirements = requirements, Findings = findings.ToArray() };
    }

    private static Block Resolve(Block block, IEnumerable<AdditionalFile> files) =>
        block is CopiedBlock copy ? copy with { Other = Resolve(copy.Other, files) } : block;

    private static Requirement Resolve(Requirement requirement, IEnumerable<AdditionalFile> files)
    {
        if (requirement is DominanceRequirement { Other: { } other } dominance)
        {
            return dominance with { Other = Resolve(other, files) };
        }

        return requirement;
    }

    /// <summary>The further files that these include, directly or not. No other file of the project is read.</summary>
    private static ModelText[] Included(List<ModelText> named, Dictionary<string, AdditionalFile> offered)
    {
        HashSet<string> reached = [.. named.Select(file => ModelPaths.Canonical(file.Path))];
        List<ModelText> texts = [.. named];
        for (int i = 0; i < texts.Count; i++)
        {
            foreach (string path in Documents.IncludedPaths(texts[i]))
            {
                if (reached.Add(path) && offered.TryGetValue(path, out AdditionalFile? file))
                {
                    texts.Add(file.Load());
                }
            }
        }

        return [.. texts.Skip(named.Count)];
    }

    private static string NotOffered(string path, IEnumerable<AdditionalFile> offered)
    {
        string suggestion = Spelling.Suggestion(Spelling.Nearest(path, offered.Select(file => ModelReader.FileName(file.Path))));
        return $"{Prose.Quote(path)} is not among the additional files.{suggestion} A project adds it with "
            + $"<AdditionalFiles Include=\"{Prose.OneLine(path)}\" />; the tool takes it as one more argument.";
    }

    private ModelFiles Resolve(IEnumerable<AdditionalFile> files, List<Finding> findings)
    {
        Dictionary<string, AdditionalFile> offered = files
            .GroupBy(file => ModelPaths.Canonical(file.Path))
            .ToDictionary(same => same.Key, same => same.First());
        var named = new List<ModelText>();
        for (int i = 0; i < Paths.Count; i++)
        {
            string path = Paths[i];
            List<AdditionalFile> matches = [.. offered.Values.Where(file => ModelPaths.EndsWith(file.Path, path))];
            if (matches is [AdditionalFile only])
            {
                named.Add(only.Load());
                continue;
            }

            string message =
                matches.Count == 0
                    ? NotOffered(path, offered.Values)
                    : $"Several files end in {Prose.Quote(path)}: {Prose.Names(matches.Select(file => file.Path))}. Give more of the path.";
            findings.Add(new Finding(Rule.BadModelFile, Place.Argument(i), message));
        }

        return new ModelFiles(named.ToArray(), Included(named, offered), Top, MissionTime, Place) { Failing = Failing };
    }
}
