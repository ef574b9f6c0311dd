using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation;

/// <summary>Splits a formula into modules, and gives each its own diagram.</summary>
internal static class ModuleCompiler
{
    public static ModuleTree Compile(Formula definition, int componentCount, WorkBudget work)
    {
        Formula formula = SiblingGroups.Extract(NormalForm.Coalesce(NormalForm.PushNegations(definition)), work);
        Gate[] gates = formula.Gates.Items;
        var dates = new VisitDates(formula);
        var compiled = new LabelledDiagram?[gates.Length];
        var quorum = new int[gates.Length];
        long nodes = 0;
        for (int gate = 0; gate < gates.Length; gate++)
        {
            if (gate == formula.Root || (dates.IsModule(gate) && gates[gate].Kind != GateKind.Component))
            {
                (Formula body, int[] variables) = Cut(gates, gate, dates, compiled);
                (LabelledDiagram diagram, quorum[gate]) = CompileBody(body, variables.Length, work);
                compiled[gate] = diagram with { Labels = Array.ConvertAll(diagram.Labels, label => variables[label]) };
                work.Hold(nodes += diagram.Diagram.Size);
            }
        }

        return Assemble(gates, compiled, quorum, componentCount);
    }

    /// <summary>The gates of one module as a formula of their own, whose components are the modules just below.</summary>
    private static (Formula Body, int[] Variables) Cut(Gate[] gates, int root, VisitDates dates, LabelledDiagram?[] compiled)
    {
        bool IsVariable(int gate) => gates[gate].Kind == GateKind.Component || (gate != root && dates.IsModule(gate));
        var copy = new Dictionary<int, int> { [root] = 0 };
        List<int> members = [root],
            variables = [];
        for (int i = 0; i < members.Count; i++)
        {
            foreach (int input in IsVariable(members[i]) ? [] : gates[members[i]].Inputs.Items)
            {
                if (!copy.ContainsKey(input))
                {
                    copy.Add(input, 0);
                    members.Add(input);
                }
            }
        }

        members.Sort();
        var builder = new FormulaBuilder();
        foreach (int gate in members)
        {
            if (!IsVariable(gate))
            {
                copy[gate] = builder.Like(gates[gate], Array.ConvertAll(gates[gate].Inputs.Items, input => copy[input]));
            }
            else if (compiled[gate] is { Diagram.Levels: 0 } constant)
            {
                copy[gate] = constant.Diagram.Root == Diagram.Works ? FormulaBuilder.True : FormulaBuilder.False;
            }
            else
            {
                copy[gate] = builder.Component(variables.Count);
                variables.Add(gate);
            }
        }

        return (builder.Build(copy[root]), [.. variables]);
    }

    private static (LabelledDiagram Diagram, int Quorum) CompileBody(Formula body, int variableCount, WorkBudget work)
    {
        Gate top = body.Gates[body.Root];
        int[] inputs = top.Inputs.Items;
        bool isOneGate =
            inputs.Length > 0
            && !top.MayDecrease
            && inputs.Distinct().Count() == inputs.Length
            && Array.TrueForAll(inputs, input => body.Gates[input].Kind == GateKind.Component);
        if (!isOneGate)
        {
            return (OrderRace.Run(body, variableCount, work), 0);
        }

        LabelledDiagram diagram = GateDiagram.Of(top, work);
        int quorum =
            top.Kind == GateKind.And ? inputs.Length
            : top.Kind == GateKind.Or ? 1
            : top.Quorum;
        return (diagram with { Labels = Array.ConvertAll(diagram.Labels, label => body.Gates[inputs[label]].Component) }, quorum);
    }

    /// <summary>Keeps the modules on which the system depends.</summary>
    private static ModuleTree Assemble(Gate[] gates, LabelledDiagram?[] compiled, int[] quorum, int componentCount)
    {
        var needed = new bool[gates.Length];
        needed[gates.Length - 1] = true;
        for (int gate = gates.Length - 1; gate >= 0; gate--)
        {
            Array.ForEach(needed[gate] ? compiled[gate]?.Labels ?? [] : [], input => needed[input] = true);
        }

        int[] inputOf = Array.ConvertAll(gates, gate => gate.Component);
        var modules = new List<Module>();
        for (int gate = 0; gate < gates.Length; gate++)
        {
            if (needed[gate] && compiled[gate] is { } diagram)
            {
                modules.Add(new Module(diagram.Diagram, Array.ConvertAll(diagram.Labels, input => inputOf[input]), quorum[gate]));
                inputOf[gate] = componentCount + modules.Count - 1;
            }
        }

        return new ModuleTree(componentCount, [.. modules]);
    }
}
