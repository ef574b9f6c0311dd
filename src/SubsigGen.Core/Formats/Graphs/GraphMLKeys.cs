using SubsigGen.Core.Formats.Fields;
using SubsigGen.Core.Formats.Xml;

namespace SubsigGen.Core.Formats.Graphs;

/// <summary>The keys of a GraphML file that give labels and laws. They are named as the columns of a table are.</summary>
internal sealed class GraphMLKeys
{
    private readonly Dictionary<string, Key> keys = [];
    private readonly LawFields fields;
    private readonly WorkBudget work;

    public GraphMLKeys(Element root, ReadingContext context)
    {
        work = context.Work;
        fields = new LawFields(new NumberStyle('.'), work);
        List<Element> declared = root.ChildrenNamed("key").FindAll(key => key.Optional("for") is null or "node" or "edge" or "all");
        Heading[] headings = Heading.Of(declared.Select(key => new Cell(key.Optional("attr.name") ?? key.Required("id"), key.Place)));
        foreach ((Element key, Heading heading) in declared.Zip(headings, (key, heading) => (key, heading)))
        {
            if (heading.IsLaw || heading.Field is Field.Label or Field.Name)
            {
                keys[key.Required("id")] = new Key(heading, key.Optional("for") ?? "all", key.ChildrenNamed("default").FirstOrDefault());
            }
            else
            {
                CheckUnused(heading, context.Findings);
            }
        }
    }

    /// <summary>The first element with this tag in what yEd has written about the look of a node or an edge.</summary>
    public static Element? Drawing(Element part, string tag) =>
        part.ChildrenNamed("data").SelectMany(data => data.DescendantsAndSelf()).FirstOrDefault(element => element.Tag == tag);

    public PartData DataOf(Element part)
    {
        work.Charge(CostModel.TableCell * keys.Count);
        var values = new Dictionary<Key, Element>();
        foreach (Key key in keys.Values.Where(key => key.Default is not null && (key.Domain == "all" || key.Domain == part.Tag)))
        {
            values[key] = key.Default!;
        }

        foreach (Element data in part.ChildrenNamed("data"))
        {
            if (keys.TryGetValue(data.Optional("key") ?? "", out Key? key))
            {
                values[key] = data;
            }
        }

        PartData read = fields.Read(values.Select(pair => (pair.Key.Heading, new Cell(pair.Value.Text, pair.Value.Place))));
        if (read.Label.Length > 0)
        {
            return read;
        }

        Element? name = values.FirstOrDefault(pair => pair.Key.Heading.Key == "name").Value;
        Element? drawn = Drawing(part, part.Tag == "node" ? "NodeLabel" : "EdgeLabel");
        return read with { Label = Labels.Of((name ?? drawn)?.Text ?? "") };
    }

    /// <summary>Files have dozens of keys that do not concern us, so only those that seem to be laws are mentioned.</summary>
    private static void CheckUnused(Heading heading, Findings findings)
    {
        if (heading is { Field: Field.Probability, Key.Length: > 1 })
        {
            findings.Add(
                Rule.LikelyTypo,
                heading.Cell.Place,
                $"The key {heading.Quoted} was passed over, because it {LawFields.AmbiguousProbability}"
            );
        }
        else if (heading.Resembles(Heading.LawNames) is { } meant)
        {
            throw heading.Cell.Error($"The key {heading.Quoted} is not known.{Spelling.Suggestion(meant)}");
        }
    }

    private sealed record Key(Heading Heading, string Domain, Element? Default);
}
