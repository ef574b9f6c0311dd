using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>The XML files of a model. An include can reach the files that were given, and nothing else on disk.</summary>
internal sealed class Documents(ModelFiles model, Findings findings, WorkBudget work)
{
    private readonly ModelText[] available = [.. model.Files.Concat(model.Includable).Distinct()];
    private readonly Dictionary<string, Element> parsed = [];

    /// <summary>The root elements of the files that no other file includes.</summary>
    public List<Element> Roots()
    {
        List<ModelText> reached = [.. model.Files];
        var included = new HashSet<string>();
        for (int i = 0; i < reached.Count; i++)
        {
            for (var pending = new Stack<Element>([Root(reached[i])]); pending.Count > 0; )
            {
                Element element = pending.Pop();
                element.Children.ForEach(pending.Push);
                if (element.Tag == "include" && Target(element) is var target && included.Add(target.Path))
                {
                    reached.AddRange(model.Files.Contains(target) ? [] : [target]);
                }
            }
        }

        List<Element> roots = [.. model.Files.Where(file => !included.Contains(file.Path)).Select(Root)];
        return roots.Count == 0 ? throw Root(model.Files[0]).Error("The files include one another in a circle.")
            : roots.Find(root => root.Tag != "opsa-mef") is { } stranger
                ? throw stranger.Error($"The root element of an Open-PSA model is <opsa-mef>, not <{stranger.Tag}>.")
            : roots;
    }

    /// <summary>The elements that an include stands for.</summary>
    public List<Element> Included(Element include)
    {
        Element root = Root(Target(include));
        if (include.Optional("xpointer") is not { } pointer)
        {
            return root.Tag == "opsa-mef" ? root.Children : [root];
        }

        const string Start = "xpointer(/";
        if (!pointer.StartsWith(Start, StringComparison.Ordinal) || !pointer.EndsWith(")", StringComparison.Ordinal))
        {
            throw include.Error($"The pointer {Prose.Quote(pointer)} is not supported. Use a plain path, such as xpointer(/opsa-mef/*).");
        }

        string[] steps = pointer.Substring(Start.Length, pointer.Length - Start.Length - 1).Split('/');
        List<Element> selected = [root];
        for (int i = 0; i < steps.Length; i++)
        {
            selected =
            [
                .. (i == 0 ? selected : selected.SelectMany(element => element.Children)).Where(element =>
                    steps[i] == "*" || element.Tag == steps[i]
                ),
            ];
        }

        return selected.Count > 0
            ? selected
            : throw include.Error($"The pointer {Prose.Quote(pointer)} selects nothing. Only element names and * are supported in it.");
    }

    private Element Root(ModelText file) =>
        parsed.TryGetValue(file.Path, out Element? root)
            ? root
            : parsed[file.Path] = Element.Parse(file.Path, ModelReader.Open(file, findings, work), work);

    private ModelText Target(Element include)
    {
        string href = Uri.UnescapeDataString(include.Optional("file") ?? include.Required("href"));
        string beside = ModelReader.Normalize($"{include.Place.File}/../{href}");
        work.Charge(1000.0 * available.Length);
        return Array.Find(available, file => ModelReader.Normalize(file.Path) == beside)
            ?? (Array.FindAll(available, file => ModelReader.EndsWith(file.Path, href)) is [ModelText only] ? only : null)
            ?? throw include.Error(
                $"The included file {Prose.Quote(href)} is not among the files that were given, and nothing else is read. Give it too."
            );
    }
}
