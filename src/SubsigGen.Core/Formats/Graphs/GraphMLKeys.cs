using SubsigGen.Core.Formats.Fields;
using SubsigGen.Core.Formats.Xml;

namespace SubsigGen.Core.Formats.Graphs;

/// <summary>The keys of a GraphML file that give labels and laws. They are named as the columns of a table are.</summary>
internal sealed class GraphMLKeys
{
    private readonly Dictionary<string, Key> keys = [];
    private readonly HashSet<string> declaredIds;
    private readonly bool givesLaws;
    private readonly LawFields fields;
    private readonly WorkBudget work;

    public GraphMLKeys(Element root, ReadingContext context)
    {
        work = context.Work;
        fields = new LawFields(new NumberStyle('.'), work);
        List<Element> declared = root.ChildrenNamed("key").FindAll(key => key.Optional("for") is null or "node" or "edge" or "all");
        Heading[] headings = Heading.Of(declared.Select(key => new Cell(key.Optional("attr.name") ?? key.Required("id"), key.Place)));
        Heading[] laws = [.. headings.Where(heading => heading.IsLaw).GroupBy(heading => heading.Field, (_, same) => same.First())];
        declaredIds = [.. root.ChildrenNamed("key").Select(key => key.Optional("id") ?? "")];
        givesLaws = laws.Length > 0;
        foreach ((Element key, Heading heading) in declared.Zip(headings, (key, heading) => (key, heading)))
        {
            if (heading.IsLaw || heading.Field is Field.Label or Field.Name)
            {
                keys[key.Required("id")] = new Key(heading, key.Optional("for") ?? "all", key.ChildrenNamed("default").FirstOrDefault());
            }
            else
            {
                CheckUnused(heading, laws, context.Findings);
            }
        }
    }

    /// <summary>The first element with this tag in what yEd has written about the look of a node or an edge.</summary>
    public static Element? Drawing(Element part, string tag) =>
        part.ChildrenNamed("data").SelectMany(data => data.DescendantsAndSelf()).FirstOrDefault(element => element.Tag == tag);

    public PartData DataOf(Element part)
    {
        work.Charge(CostModel.TableCell * keys.Count);
        List<(Heading Heading, Cell Cell)> values = OwnValues(part);

        // NetworkX declares one name twice where its values are of two types, and gives both keys the default.
        HashSet<Field> given = [.. values.Select(value => value.Heading.Field)];
        foreach (Key key in keys.Values.Where(key => key.Domain == "all" || key.Domain == part.Tag))
        {
            if (key.Default is { } byDefault && !given.Contains(key.Heading.Field))
            {
                values.Add((key.Heading, new Cell(byDefault.Text, byDefault.Place)));
            }
        }

        PartData read = fields.Read(values);
        if (read.Label.Length > 0)
        {
            return read;
        }

        string? name = values.Find(value => value.Heading.Key == "name").Cell.Text;
        Element? drawn = Drawing(part, part.Tag == "node" ? "NodeLabel" : "EdgeLabel");
        return read with { Label = Labels.Of(name ?? drawn?.Text ?? "") };
    }

    private List<(Heading Heading, Cell Cell)> OwnValues(Element part)
    {
        var values = new List<(Heading, Cell)>();
        foreach (Element data in part.ChildrenNamed("data"))
        {
            string id = data.Optional("key") ?? "";
            if (keys.TryGetValue(id, out Key? key))
            {
                values.Add((key.Heading, new Cell(data.Text, data.Place)));
            }
            else if (givesLaws && !declaredIds.Contains(id))
            {
                // With a mistyped key, the default would silently take the place of this value.
                throw data.Error($"No <key> has the id {Prose.Quote(id)}.");
            }
        }

        return values;
    }

    /// <summary>Files have dozens of keys that do not concern us, so only those that seem to be laws are mentioned.</summary>
    private static void CheckUnused(Heading heading, Heading[] laws, Findings findings)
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
        else if (heading.Key is not ("shape" or "scale"))
        {
            // In a graph, those two belong to its drawing and not to a Weibull law.
            LawFields.WarnOfUnreadData(heading, laws, "key", findings);
        }
    }

    private sealed record Key(Heading Heading, string Domain, Element? Default);
}
