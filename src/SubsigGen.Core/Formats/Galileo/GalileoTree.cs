using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Formats.Galileo;

/// <summary>A gate or a basic event. Each is defined once, so it is compared by reference.</summary>
internal abstract class GalileoElement(Token name)
{
    public Token Name => name;
}

internal sealed class GalileoGate(Token name, FaultTreeNodeKind kind, Token[] inputs) : GalileoElement(name)
{
    public FaultTreeNodeKind Kind => kind;

    public Token[] Inputs => inputs;

    /// <summary>How many inputs of a vote must occur.</summary>
    public int Minimum { get; init; }
}

/// <param name="name">As it is defined.</param>
/// <param name="law">Null if it has none that we can give.</param>
/// <param name="obstacle">The attribute that stands in the way of its law, if one does.</param>
internal sealed class GalileoEvent(Token name, FailureLaw? law, Token? obstacle) : GalileoElement(name)
{
    public FailureLaw? Law => law;

    public Token? Obstacle => obstacle;
}

/// <summary>The gates and events of a Galileo model, and the name of its top event.</summary>
internal sealed class GalileoTree(Token topLevel, Dictionary<string, GalileoElement> elements) : IModelContent
{
    private const int MostNamesShown = 12;

    public IReadOnlyList<string> TopGates => [topLevel.Text];

    public void AddTo(SystemDraft system)
    {
        ModelFiles model = system.Context.Model;
        GalileoElement top = model.Top is null ? Find(topLevel.Text, topLevel.Place) : Find(model.Top, model.Place);
        var builder = new FaultTreeBuilder();
        var reached = new Dictionary<GalileoElement, TreeEvent>();
        TreeEvent topEvent = PostOrder.Evaluate(
            top,
            reached,
            element => Inputs(element, system.Context.Work),
            (element, inputs) => element is GalileoGate gate ? Gate(gate, inputs, builder) : Event((GalileoEvent)element, builder, system),
            (gate, input) => gate.Name.Error($"{input.Name.Quoted} is defined in terms of itself.")
        );
        system.Add(builder.Build(topEvent, top.Name.Place));
        ILookup<bool, GalileoElement> isReached = elements.Values.ToLookup(reached.ContainsKey);
        if (isReached[true].OfType<GalileoEvent>().FirstOrDefault(other => other.Obstacle is not null) is { Obstacle: { } attribute } odd)
        {
            system.WithholdLaws(attribute.Place, $"{attribute.Quoted} of {odd.Name.Quoted} is not modelled as it is written here.");
        }

        if (model.Top is null && isReached[false].FirstOrDefault() is { } firstIdle)
        {
            string names = Prose.Names(isReached[false].Select(element => element.Name.Text), MostNamesShown);
            system.Context.Findings.Add(Rule.PassedOver, firstIdle.Name.Place, $"The top event does not depend on {names}.");
        }
    }

    private static TreeEvent Gate(GalileoGate gate, TreeEvent[] inputs, FaultTreeBuilder builder)
    {
        TreeEvent connective = gate.Kind switch
        {
            FaultTreeNodeKind.And => builder.And(inputs),
            FaultTreeNodeKind.Or => builder.Or(inputs),
            FaultTreeNodeKind.AtLeast => builder.AtLeast(gate.Minimum, inputs),
            _ => throw new InvalidOperationException($"Galileo has no gate of the kind {gate.Kind}."),
        };
        return FaultTreeBuilder.Named(connective, gate.Name.Text, label: "");
    }

    private static TreeEvent Event(GalileoEvent basicEvent, FaultTreeBuilder builder, SystemDraft system)
    {
        var name = new NameReference(NameKind.Text, basicEvent.Name.Text, basicEvent.Name.Place);
        if (basicEvent.Law is { } law)
        {
            system.Add(new ComponentData(name) { Laws = new[] { law }, FailureProbability = (law as ConstantLaw)?.Probability });
        }

        return builder.BasicEvent(name, label: "");
    }

    private GalileoElement[] Inputs(GalileoElement element, WorkBudget work)
    {
        Token[] inputs = element is GalileoGate gate ? gate.Inputs : [];
        work.Charge(CostModel.FaultTreeNode * (1 + inputs.Length));
        return Array.ConvertAll(inputs, input => Find(input.Text, input.Place));
    }

    private GalileoElement Find(string name, SourceReference place)
    {
        if (!elements.TryGetValue(name, out GalileoElement? element))
        {
            string suggestion = Spelling.Suggestion(Spelling.Nearest(name, elements.Keys));
            throw new ModelException(place, $"There is no gate or basic event {Prose.Quote(name)}.{suggestion}");
        }

        return element;
    }
}
