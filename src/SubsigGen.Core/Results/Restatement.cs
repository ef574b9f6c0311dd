using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core.Results;

/// <summary>
/// A system in words. The text does not depend on the order of attributes or rows. Fingerprints are made from it, and
/// users store those, so what it says about a definition must never change.
/// </summary>
internal static class Restatement
{
    /// <summary>A section for each description, and for what they rest on.</summary>
    public static List<DefinitionSection> Structure(CheckedSystem system)
    {
        var sections = new List<DefinitionSection>();
        foreach (CheckedDescription description in system.Descriptions)
        {
            sections.Add(Describe(description, system));
            if (description.Description is StructureFunction function)
            {
                sections.AddRange(Conventions(function, system.Table));
            }
        }

        if (system.Table.Blocks.All.Count > 0)
        {
            sections.Add(new DefinitionSection("Its blocks are:", system.Table.Blocks.All.SelectMany(block => Lines(block, system.Table))));
        }

        return sections;
    }

    public static DefinitionSection Laws(IEnumerable<Cause> causes) =>
        new(
            "Each of these failure modes occurs independently:",
            causes.SelectMany(cause => cause.Modes, (cause, mode) => $"{Wording.Name(cause.Name)}: {LawText.Of(mode)}")
        );

    private static DefinitionSection Describe(CheckedDescription description, CheckedSystem system) =>
        description.Description switch
        {
            SetFamily family => Sets(family, description.Written, system.Table.VariableNames),
            KOutOfN rule => new($"It works while at least {Prose.Digits(rule.K)} of its {Prose.Digits(rule.N)} components work.", []),
            Wiring wiring => Graph(wiring, system.Terminals),
            TopBlock top => new($"It works while the block {Wording.Name(top.Block.Text)} does.", []),
            Logic logic => Conditions(logic, description.Written, system.Table),
            _ => throw new ArgumentOutOfRangeException(nameof(description)),
        };

    /// <summary>The minimal sets, read back from the two levels of their formula.</summary>
    private static DefinitionSection Sets(SetFamily family, Formula formula, string[] names)
    {
        GateKind acrossSets = family.AreCuts ? GateKind.And : GateKind.Or;
        GateKind withinSet = family.AreCuts ? GateKind.Or : GateKind.And;
        int[] Below(int gate, GateKind kind) => formula.Gates[gate].Kind == kind ? formula.Gates[gate].Inputs.Items : [gate];
        IEnumerable<int[]> sets = Below(formula.Root, acrossSets)
            .Select(set => Array.ConvertAll(Below(set, withinSet), member => formula.Gates[member].Component))
            .OrderBy(set => set, IndexSets.Order);
        string heading = family.AreCuts
            ? "It fails when all components of one of these minimal cut sets have failed:"
            : "It works when all components of one of these minimal path sets work:";
        return new DefinitionSection(heading, sets.Select(set => Wording.Set(set.Select(member => names[member]))));
    }

    private static DefinitionSection Graph(Wiring wiring, List<string> terminals)
    {
        string edges = wiring.Failing switch
        {
            FailingParts.Links => "links",
            FailingParts.Nodes => "connections between blocks",
            FailingParts.Both => "links, between nodes that fail too",
            _ => throw new ArgumentOutOfRangeException(nameof(wiring)),
        };
        string targets = Prose.List(terminals.Skip(1).Select(Wording.Name), int.MaxValue);
        return new DefinitionSection(
            $"It works while {Wording.Name(terminals[0])} reaches {targets} through these {edges}:",
            WiringCheck.Sorted(wiring).Select(Line)
        );
    }

    private static string Line(Wire wire)
    {
        string ends = $"{Wording.Name(wire.From.Text)} {(wire.Directed ? "to" : "with")} {Wording.Name(wire.To.Text)}";
        return wire.Component is { } link ? $"{Wording.Name(link.Text)}: {ends}" : ends;
    }

    private static DefinitionSection Conditions(Logic logic, Formula formula, ComponentTable table)
    {
        string heading =
            $"It works when the last of these conditions holds, as read from {logic.Title}. A name means that the component works:";
        if (Polarity.Of(logic, table) is { } polarity)
        {
            heading =
                $"As read from {logic.Title}, the result is true when the last of these conditions holds. A name means that the input is true:";
            formula = polarity.AsWritten(formula);
        }

        return new DefinitionSection(heading, Gates(NormalForm.Coalesce(formula), table.Names)) { HeadingNamesSource = true };
    }

    private static IEnumerable<DefinitionSection> Conventions(StructureFunction function, ComponentTable table)
    {
        if (Polarity.Of(function, table) is { } polarity)
        {
            yield return new DefinitionSection("In that code:", polarity.Statements());
        }

        if (function.Assumptions.Count > 0)
        {
            yield return new DefinitionSection(
                "All results hold only under these assumptions:",
                function.Assumptions.Select(assumption => $"{Wording.Name(assumption.Name)} is {Prose.OneLine(assumption.Value)}")
            );
        }
    }

    private static IEnumerable<string> Lines(CheckedBlock block, ComponentTable table)
    {
        string name = Wording.Name(block.Block.Name);
        if (block.Original is null)
        {
            IEnumerable<string> members = block
                .Members.Select(member => table[member])
                .OrderBy(index => index)
                .Select(index => table.VariableNames[index]);
            return [$"{name}: at least {Prose.Digits(block.Quorum)} of {Wording.Set(members)}"];
        }

        IEnumerable<string> original = Structure(block.Original)
            .SelectMany(section => section.Lines.Select(line => "  " + line).Prepend(section.Heading));
        return original
            .Select(line => "  " + line)
            .Prepend($"{name}: a copy of the following system, with {Wording.Name(block.Block.Name + ".")} before each name");
    }

    /// <summary>A numbered line for each gate. Components and negations stand where they are used.</summary>
    private static IEnumerable<string> Gates(Formula formula, string[] names)
    {
        var labels = new string[formula.Gates.Count];
        int lines = 0;
        for (int index = 0; index < labels.Length; index++)
        {
            Gate gate = formula.Gates[index];
            string text = Condition(gate, Array.ConvertAll(gate.Inputs.Items, input => labels[input]), names);
            if (gate.Kind is GateKind.Component or GateKind.Not && index != formula.Root)
            {
                labels[index] = text;
                continue;
            }

            lines++;
            labels[index] = $"({Prose.Digits(lines)})";
            yield return $"{labels[index]} {text}";
        }
    }

    private static string Condition(Gate gate, string[] inputs, string[] names) =>
        gate.Kind switch
        {
            GateKind.Component => Wording.Name(names[gate.Component]),
            GateKind.Not => $"not {inputs[0]}",
            GateKind.And => $"all of {string.Join(", ", inputs)}",
            GateKind.Or => $"any of {string.Join(", ", inputs)}",
            GateKind.Choice => $"if {inputs[0]} then {inputs[1]} else {inputs[2]}",
            GateKind.Vote => $"at least {Prose.Digits(gate.Quota)} of {string.Join(", ", Voters(gate, inputs))}",
            GateKind.Decision => $"the system with the diagram {Fingerprint.OfDiagram(gate.Diagram!)}, on {string.Join(", ", inputs)}",
            _ => throw new ArgumentOutOfRangeException(nameof(gate)),
        };

    private static IEnumerable<string> Voters(Gate vote, string[] inputs) =>
        vote.Quorum > 0 ? inputs : inputs.Select((input, index) => $"{Prose.Digits(vote.Weights[index])} x {input}");
}
