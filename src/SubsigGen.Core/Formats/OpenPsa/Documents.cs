using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats.Xml;

namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>The XML files of a model. An include reaches the file that its path names, if that was given, and nothing else.</summary>
internal sealed class Documents
{
    private const string Include = "include";
    private const string PointerStart = "xpointer(/";

    private static readonly XmlDialect Dialect = new("label", ["attributes"], AllowsText: false);

    private readonly ReadingContext context;
    private readonly List<ModelText> named = [];
    private readonly Dictionary<string, ModelText> byPath = [];
    private readonly Dictionary<string, Element> rootByPath = [];
    private readonly Dictionary<Element, Element> rootByInclude = [];

    public Documents(IReadOnlyList<ModelText> files, ReadingContext context)
    {
        this.context = context;
        foreach (ModelText file in files)
        {
            if (Offer(file))
            {
                named.Add(file);
            }
        }

        foreach (ModelText file in context.Model.Includable)
        {
            Offer(file);
        }
    }

    /// <summary>The canonical paths that the includes of a file name, for a host that has to supply those files.</summary>
    public static IEnumerable<string> IncludedPaths(ModelText file)
    {
        if (!XmlText.IsXml(file.Text) || !file.Text.Contains(Include))
        {
            return [];
        }

        return XmlText
            .StartTags(file.Text)
            .Where(tag => tag.LocalName == Include)
            .Select(tag => ModelPaths.Resolve(file.Path, (tag.GetAttribute("file") ?? tag.GetAttribute("href") ?? "").Trim()));
    }

    /// <summary>Reads every file that is named or included, and gives the root elements of those that no other includes.</summary>
    public List<Element> Roots()
    {
        List<Element> namedRoots = named.ConvertAll(Parse);
        var pending = new Queue<Element>(namedRoots);
        while (pending.Count > 0)
        {
            ResolveIncludes(pending.Dequeue(), pending);
        }

        List<Element> roots = [.. namedRoots.Except(rootByInclude.Values)];
        if (roots.Count == 0)
        {
            throw namedRoots[0].Error("The files include one another in a circle.");
        }

        if (roots.Find(root => !IsModelRoot(root.Tag)) is { } stranger)
        {
            throw stranger.Error(
                $"The root element is <{stranger.Tag}>. That of an Open-PSA model is <opsa-mef>, and that of a network is <graphml>."
            );
        }

        return roots;
    }

    /// <summary>The elements that an include stands for.</summary>
    public List<Element> Included(Element include)
    {
        Element root = rootByInclude[include];
        if (include.Optional("xpointer") is not { } pointer)
        {
            return IsModelRoot(root.Tag) ? root.Children : [root];
        }

        if (!pointer.StartsWith(PointerStart, StringComparison.Ordinal) || !pointer.EndsWith(")", StringComparison.Ordinal))
        {
            throw include.Error($"The pointer {Prose.Quote(pointer)} is not supported. Use a plain path, such as xpointer(/opsa-mef/*).");
        }

        List<Element> candidates = [root];
        List<Element> selected = [];
        foreach (string step in pointer.Substring(PointerStart.Length, pointer.Length - PointerStart.Length - 1).Split('/'))
        {
            context.Work.Charge(CostModel.ModelDefinition * candidates.Count);
            selected = candidates.FindAll(element => step == "*" || element.Tag == step);
            candidates = [.. selected.SelectMany(element => element.Children)];
        }

        if (selected.Count == 0)
        {
            throw include.Error($"The pointer {Prose.Quote(pointer)} selects nothing. Only element names and * are supported in it.");
        }

        return selected;
    }

    /// <summary>The second is the root that XFTA writes.</summary>
    private static bool IsModelRoot(string tag) => tag is "opsa-mef" or "open-psa";

    /// <summary>False if the file is there already, perhaps under another spelling of its path.</summary>
    private bool Offer(ModelText file)
    {
        string path = ModelPaths.Canonical(file.Path);
        if (byPath.ContainsKey(path))
        {
            return false;
        }

        byPath.Add(path, file);
        return true;
    }

    private Element Parse(ModelText file)
    {
        // XML of another kind is refused for its root element, which says more than the first text in it would.
        string rootName = XmlText.RootName(file.Text) ?? "";
        bool isOpenPsa = IsModelRoot(rootName) || rootName == "model-data" || rootName.StartsWith("define-", StringComparison.Ordinal);
        Element root = ElementReader.Read(file, Dialect with { AllowsText = !isOpenPsa }, context.Work);
        rootByPath.Add(file.Path, root);
        return root;
    }

    private void ResolveIncludes(Element root, Queue<Element> pending)
    {
        List<Element> includes = [.. root.DescendantsAndSelf().Where(element => element.Tag == Include)];
        Element? moved = root.DescendantsAndSelf().FirstOrDefault(element => element.Optional("xml:base") is not null);
        if (includes.Count > 0 && moved is not null)
        {
            throw moved.Error("xml:base is not supported. Write the path of each include from the folder of its file.");
        }

        foreach (Element include in includes)
        {
            ModelText target = Target(include);
            if (!rootByPath.ContainsKey(target.Path))
            {
                context.Open(target);
                pending.Enqueue(Parse(target));
            }

            rootByInclude.Add(include, rootByPath[target.Path]);
        }
    }

    private ModelText Target(Element include)
    {
        string reference = include.Optional("file") ?? include.Required("href");
        if (byPath.TryGetValue(ModelPaths.Resolve(include.Place.File, reference), out ModelText? file))
        {
            return file;
        }

        string name = ModelReader.FileName(Uri.UnescapeDataString(reference));
        ModelText? namesake = byPath.Values.FirstOrDefault(other => ModelReader.FileName(other.Path) == name);
        string hint = namesake is null ? "" : $" {Prose.Quote(namesake.Path)} has the same name, but is in another folder.";
        throw include.Error(
            $"The included file {Prose.Quote(reference)} is not among the files that were given, and nothing else is read. "
                + $"Give it too.{hint}"
        );
    }
}
