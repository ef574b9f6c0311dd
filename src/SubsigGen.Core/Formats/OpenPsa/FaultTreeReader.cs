using System.Globalization;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats.Xml;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>A basic event of one system, and the name of its component.</summary>
internal sealed record BasicEvent(ScopedElement Definition, NameReference Name);

/// <summary>Reads the gates below one top gate.</summary>
internal sealed class FaultTreeReader(ModelIndex index, ReadingContext context)
{
    private const string DefinitionPrefix = "define-";

    private readonly FaultTreeBuilder builder = new();
    private readonly Dictionary<string, ScopedElement> undeclared = [];
    private readonly bool declaresEvents = index.Events.All.Exists(definition => definition.Tag == "define-basic-event");

    /// <summary>The basic events that the top gate reaches, in the order in which it does.</summary>
    public List<BasicEvent> Events { get; } = [];

    public FaultTree Read(ScopedElement top) => builder.Build(top.Evaluate<TreeEvent>([], Operands, Combine), top.Place);

    private static int Count(Element gate, string attribute, int least, int most)
    {
        string text = gate.Required(attribute);
        if (
            int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int count)
            && count >= least
            && count <= most
        )
        {
            return count;
        }

        throw gate.Error(
            $"'{attribute}' must be a whole number from {Prose.Digits(least)} to the number of inputs, "
                + $"{Prose.Digits(gate.Children.Count)}, not {Prose.Quote(text)}."
        );
    }

    private List<ScopedElement> Operands(ScopedElement element)
    {
        context.Work.Charge(CostModel.FaultTreeNode);
        if (element.IsEventReference)
        {
            element.Element.RequireChildren(0, 0);
            return [Resolve(element)];
        }

        if (element.Tag == "define-house-event" && element.Children is [{ Tag: not "constant" } other])
        {
            throw other.Error("A house event holds only a <constant>.");
        }

        return element.Tag switch
        {
            "define-basic-event" => [],
            "define-gate" or "not" => element.Arguments(1, 1),
            "define-house-event" => element.Arguments(0, 1),
            "constant" => element.Arguments(0, 0),
            "imply" => element.Arguments(2, 2),
            "and" or "or" or "nand" or "nor" or "xor" or "iff" or "atleast" or "cardinality" => element.Arguments(1, int.MaxValue),
            _ => throw element.Error(
                $"<{element.Tag}> is not a connective of Open-PSA. "
                    + "Those are and, or, atleast, not, nand, nor, xor, iff, imply and cardinality."
            ),
        };
    }

    private ScopedElement Resolve(ScopedElement reference)
    {
        string type = reference.Tag == "event" ? reference.Element.Optional("type") ?? "event" : reference.Tag;
        ScopedElement definition = index.Events.Find(reference, context.Work) ?? Declare(reference, type);
        string actual = definition.Tag.Substring(DefinitionPrefix.Length);
        if (type != "event" && type != actual)
        {
            throw reference.Error($"{Prose.Quote(reference.Name)} is a {actual}, but is used as a {type}.");
        }

        if (
            index.Events.FindEnclosing(reference, context.Work) is { } enclosing
            && enclosing != definition
            && index.Events.FindLocal(reference, context.Work) is null
        )
        {
            context.Findings.Add(
                Rule.LikelyTypo,
                reference.Place,
                $"{Prose.Quote(reference.Name)} is taken for the event at {definition.Place}, not for the private "
                    + $"{Prose.Quote(enclosing.Path)} of a container around it. Write the full path of the one that is meant."
            );
        }

        return definition;
    }

    /// <summary>The standard lets a basic event be declared by its first use. A private event out of reach is no such case.</summary>
    private ScopedElement Declare(ScopedElement reference, string type)
    {
        if (type is not ("event" or "basic-event") || reference.Name.Contains(".") || index.Events.HasPrivate(reference.Name))
        {
            throw index.Events.Undefined(reference, type.Replace('-', ' '));
        }

        if (undeclared.TryGetValue(reference.Name, out ScopedElement? definition))
        {
            return definition;
        }

        if (declaresEvents || type == "event")
        {
            // Only the first few get a suggestion, since each costs a comparison with every name.
            string suggestion = undeclared.Count < Spelling.MostSuggestions ? index.Events.Suggestion(reference.Name) : "";
            context.Findings.Add(
                Rule.LikelyTypo,
                reference.Place,
                $"{Prose.Quote(reference.Name)} is defined nowhere, and counts as a basic event of its own.{suggestion}"
            );
        }

        definition = reference.AsBasicEvent() with { Scope = new Container("", parent: null) };
        undeclared.Add(reference.Name, definition);
        return definition;
    }

    private TreeEvent Combine(ScopedElement scoped, TreeEvent[] inputs)
    {
        if (scoped.IsEventReference)
        {
            return inputs[0];
        }

        Element element = scoped.Element;
        return element.Tag switch
        {
            "define-basic-event" => AddBasicEvent(scoped),
            "define-gate" => Gate(scoped, inputs[0]),
            "define-house-event" => FaultTreeBuilder.Constant(
                hasOccurred: inputs is [{ Occurs: FormulaBuilder.True }],
                index.Events.NameOf(scoped),
                element.Label
            ),
            "constant" => FaultTreeBuilder.Constant(element.Flag("value"), name: "", label: ""),
            "and" => builder.And(inputs),
            "or" => builder.Or(inputs),
            "atleast" => builder.AtLeast(Count(element, "min", 1, inputs.Length), inputs),
            _ => FaultTreeBuilder.Other(element.Tag, inputs, OtherConnective(element, FaultTreeBuilder.Occurrences(inputs))),
        };
    }

    private TreeEvent AddBasicEvent(ScopedElement definition)
    {
        var name = new NameReference(NameKind.Text, index.Events.NameOf(definition), definition.Place);
        Events.Add(new BasicEvent(definition, name));
        return builder.BasicEvent(name, definition.Element.Label);
    }

    /// <summary>A gate that only passes another event on is an or-gate with one input.</summary>
    private TreeEvent Gate(ScopedElement definition, TreeEvent formula)
    {
        bool isConnective = formula.Node.Name.Length == 0 && formula.Node.Inputs.Length > 0;
        TreeEvent connective = isConnective ? formula : builder.Or([formula]);
        return FaultTreeBuilder.Named(connective, index.Events.NameOf(definition), definition.Element.Label);
    }

    private int OtherConnective(Element element, int[] inputs)
    {
        FormulaBuilder formula = builder.Formula;
        return element.Tag switch
        {
            "not" or "nor" => formula.Not(formula.Or(inputs)),
            "nand" => formula.Not(formula.And(inputs)),
            "xor" => inputs.Aggregate(formula.Xor),
            "iff" => inputs.Aggregate((left, right) => formula.Not(formula.Xor(left, right))),
            "imply" => formula.Or(formula.Not(inputs[0]), inputs[1]),
            "cardinality" => Cardinality(element, inputs),
            _ => throw new InvalidOperationException($"The connective <{element.Tag}> has no formula."),
        };
    }

    private int Cardinality(Element element, int[] inputs)
    {
        FormulaBuilder formula = builder.Formula;
        int least = Count(element, "min", 0, inputs.Length);
        int most = Count(element, "max", least, int.MaxValue);
        return formula.And(formula.AtLeast(least, inputs), formula.Not(formula.AtLeast(most + 1L, inputs)));
    }
}
