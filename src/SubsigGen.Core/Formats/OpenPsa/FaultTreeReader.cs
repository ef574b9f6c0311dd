using System.Globalization;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>
/// Reads the gates of an Open-PSA model. A gate there is true on failure, so each basic event is read as "not working",
/// and the system as "not the top event".
/// </summary>
internal sealed class FaultTreeReader(ModelIndex index, Findings findings)
{
    private readonly FormulaBuilder builder = new();
    private readonly List<Element> events = [];
    private readonly bool declaresEvents = index.Events.All.Exists(definition => definition.Tag == "define-basic-event");

    public static Logic Read(ModelFiles model, List<ComponentData> data, Findings findings, WorkBudget work)
    {
        var index = new ModelIndex(new Documents(model, findings, work), findings, work);
        var reader = new FaultTreeReader(index, findings);
        Element top = reader.TopGate(model);
        int failure = top.Evaluate<int>([], reader.Operands, reader.Failure);
        NameReference[] inputs =
        [
            .. reader.events.Select(basicEvent => new NameReference(NameKind.Text, index.Events.NameOf(basicEvent), basicEvent.Place)),
        ];
        Limits.Require(inputs.Length, Limits.Components, "components", top.Place);
        double[] probabilities = new ProbabilityReader(index, model, findings, work).Read(reader.events);
        for (int i = 0; i < inputs.Length; i++)
        {
            var component = new ComponentData(inputs[i]) { Label = reader.events[i].Label };
            if (probabilities.Length > 0)
            {
                component = component with
                {
                    FailureProbability = probabilities[i],
                    Laws = new FailureLaw[] { new ExpressionLaw(probabilities[i]) },
                };
            }

            data.Add(component);
        }

        var node = new FaultTreeNode(FaultTreeNodeKind.Other, index.Events.NameOf(top), []);
        return new FaultTree(node, inputs, reader.builder.Build(reader.builder.Not(failure)), top.Place);
    }

    private static bool IsReference(Element element) => element.Tag is "event" or "gate" or "basic-event" or "house-event";

    private static int Count(Element gate, string attribute, int least) =>
        int.TryParse(gate.Required(attribute), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int count)
        && count >= least
        && (attribute == "max" || count <= gate.Children.Count)
            ? count
            : throw gate.Error(
                $"'{attribute}' must be a whole number from {Prose.Digits(least)} to the number of inputs, {Prose.Digits(gate.Children.Count)}, not {Prose.Quote(gate.Required(attribute))}."
            );

    private Element TopGate(ModelFiles model)
    {
        List<Element> gates = index.Events.All.FindAll(definition => definition.Tag == "define-gate");
        var used = new HashSet<Element?>();
        for (var pending = new Stack<Element>(gates); pending.Count > 0; )
        {
            Element element = pending.Pop();
            element.Children.ForEach(pending.Push);
            Element? input = IsReference(element) ? index.Events.Find(element) : null;
            used.Add(input is null && element.Tag == "gate" && model.Top is null ? throw index.Events.Undefined(element, "gate") : input);
        }

        List<Element> tops = gates.FindAll(gate => !used.Contains(gate));
        string Candidates() => Prose.Names(tops.Select(index.Events.NameOf));
        if (model.Top is not null)
        {
            return index.Events.Find(model.Top) is { Tag: "define-gate" } named
                ? named
                : throw new ModelException(
                    model.Place,
                    $"The model has no gate {Prose.Quote(model.Top)}.{Spelling.Suggestion(Spelling.Nearest(model.Top, gates.Select(index.Events.NameOf)))} Its top gates are {Candidates()}."
                );
        }

        return gates.Count == 0 ? throw new ModelException(new FilePosition(model.Files[0].Path, 1, 1), "The model defines no gate.")
            : tops.Count == 0
                ? throw gates[0].Error("Every gate is an input of another, so the gates form a circle and there is no top gate.")
            : tops.Count > 1
                ? throw tops[1]
                    .Error($"The model has several top gates: {Candidates()}. Choose one with Top in [ModelFile], or with --top.")
            : tops[0];
    }

    private List<Element> Operands(Element element) =>
        element.Tag switch
        {
            "define-basic-event" => [],
            "define-gate" or "not" => element.Arguments(1, 1),
            "define-house-event" => element.Arguments(0, 1) is [{ Tag: not "constant" } other]
                ? throw other.Error("A house event holds only a <constant>.")
                : element.Children,
            "constant" => element.Arguments(0, 0),
            "imply" => element.Arguments(2, 2),
            "and" or "or" or "nand" or "nor" or "xor" or "iff" or "atleast" or "cardinality" => element.Arguments(1, int.MaxValue),
            _ when IsReference(element) => [.. element.Arguments(0, 0), Resolve(element)],
            _ => throw element.Error(
                $"<{element.Tag}> is not a connective of Open-PSA. Those are and, or, atleast, not, nand, nor, xor, iff, imply and cardinality."
            ),
        };

    /// <summary>The standard lets a basic event be declared by its first use.</summary>
    private Element Resolve(Element reference)
    {
        string type = reference.Tag == "event" ? reference.Optional("type") ?? "event" : reference.Tag;
        if (index.Events.Find(reference) is not { } definition)
        {
            if (type is not ("event" or "basic-event") || reference.Name.Contains("."))
            {
                throw index.Events.Undefined(reference, type.Replace('-', ' '));
            }

            if (declaresEvents || type == "event")
            {
                findings.Add(
                    Rule.LikelyTypo,
                    reference.Place,
                    $"{Prose.Quote(reference.Name)} is defined nowhere, and counts as a basic event of its own.{index.Events.Suggestion(reference)}"
                );
            }

            return index.Events.Add(reference.AsBasicEvent(), isPrivate: false);
        }

        string actual = definition.Tag.Substring("define-".Length);
        return type == "event" || type == actual
            ? definition
            : throw reference.Error($"{Prose.Quote(reference.Name)} is a {actual}, but is used as a {type}.");
    }

    private int Failure(Element element, int[] inputs)
    {
        if (element.Tag == "define-basic-event")
        {
            events.Add(element);
            return builder.Not(builder.Component(events.Count - 1));
        }

        return element.Tag switch
        {
            "constant" => element.Flag() ? FormulaBuilder.True : FormulaBuilder.False,
            "not" or "nor" => builder.Not(builder.Or(inputs)),
            "and" => builder.And(inputs),
            "nand" => builder.Not(builder.And(inputs)),
            "xor" => inputs.Aggregate(builder.Xor),
            "iff" => inputs.Aggregate((left, right) => builder.Not(builder.Xor(left, right))),
            "imply" => builder.Or(builder.Not(inputs[0]), inputs[1]),
            "atleast" => builder.AtLeast(Count(element, "min", 1), inputs),
            "cardinality" => builder.And(
                builder.AtLeast(Count(element, "min", 0), inputs),
                builder.Not(builder.AtLeast(Count(element, "max", Count(element, "min", 0)) + 1L, inputs))
            ),

            // An or-gate; and so in effect are a reference, a gate's definition, and a house event, which is false when empty.
            _ => builder.Or(inputs),
        };
    }
}
