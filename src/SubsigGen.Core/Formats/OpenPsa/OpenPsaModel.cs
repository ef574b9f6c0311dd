using SubsigGen.Core.Formats.Xml;

namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>An Open-PSA model that has been indexed, and knows its top gates.</summary>
internal sealed class OpenPsaModel : IModelContent
{
    private readonly ModelIndex index;
    private readonly FilePosition start;
    private readonly List<ScopedElement> gates;
    private readonly List<ScopedElement> tops;
    private readonly HashSet<ScopedElement> usedEvents = [];
    private readonly CommonCauseMembership membership;
    private ScopedElement? firstUndefinedGate;

    public OpenPsaModel(ModelIndex index, FilePosition start, ReadingContext context)
    {
        this.index = index;
        this.start = start;
        gates = index.Events.All.FindAll(definition => definition.Tag == "define-gate");
        foreach (ScopedElement gate in gates)
        {
            NoteInputs(gate, context.Work);
        }

        tops = gates.FindAll(gate => !usedEvents.Contains(gate));
        TopGates = tops.ConvertAll(index.Events.NameOf);
        membership = new CommonCauseMembership(index, usedEvents, context);
    }

    public IReadOnlyList<string> TopGates { get; }

    public void AddTo(SystemDraft system)
    {
        var tree = new FaultTreeReader(index, system.Context);
        ScopedElement top = system.Context.Model.Top is { } name ? NamedGate(name, system.Context.Model.Place) : OnlyTopGate();
        system.Add(tree.Read(top));
        new LawReader(index, system).Read(tree.Events, membership.GroupsOf(tree.Events.ConvertAll(basicEvent => basicEvent.Definition)));
    }

    private void NoteInputs(ScopedElement gate, WorkBudget work)
    {
        foreach (Element element in gate.Element.DescendantsAndSelf())
        {
            // A reference without a name is reported for the top gates that reach it.
            var reference = new ScopedElement(element, gate.Scope);
            if (!reference.IsEventReference || element.Optional("name") is not { Length: > 0 })
            {
                continue;
            }

            if (index.Events.Find(reference, work) is { } input)
            {
                usedEvents.Add(input);
            }
            else if (element.Tag == "gate")
            {
                firstUndefinedGate ??= reference;
            }
        }
    }

    private ScopedElement NamedGate(string name, SourceReference place)
    {
        if (index.Events.Find(name) is { Tag: "define-gate" } gate)
        {
            return gate;
        }

        string suggestion = Spelling.Suggestion(Spelling.Nearest(name, gates.Select(index.Events.NameOf)));
        throw new ModelException(
            place,
            $"The model has no gate {Prose.Quote(name)}.{suggestion} Its top gates are {Prose.Names(TopGates)}."
        );
    }

    private ScopedElement OnlyTopGate()
    {
        // A misspelt reference leaves the gate that it meant as a further top, so it is the better thing to report.
        if (firstUndefinedGate is not null)
        {
            throw index.Events.Undefined(firstUndefinedGate, "gate");
        }

        if (gates.Count == 0)
        {
            throw new ModelException(start, "The model defines no gate.");
        }

        if (tops.Count == 0)
        {
            throw gates[0].Error("Every gate is an input of another, so the gates form a circle and there is no top gate.");
        }

        if (tops.Count > 1)
        {
            throw tops[1]
                .Error($"The model has several top gates: {Prose.Names(TopGates)}. Choose one with Top in [ModelFile], or with --top.");
        }

        return tops[0];
    }
}
