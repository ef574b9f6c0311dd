using SubsigGen.Core.Compilation.Networks;
using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation;

/// <summary>Splits a formula into modules, and gives each its own diagram.</summary>
internal sealed class ModuleCompiler
{
    private readonly Gate[] gates;
    private readonly CompilationGoal goal;
    private readonly WorkBudget work;
    private readonly VisitDates dates;

    // The module of each gate that is one. Until they are assembled, the inputs of these modules are gates.
    private readonly Module?[] compiled;

    private ModuleCompiler(Formula formula, CompilationGoal goal, WorkBudget work)
    {
        this.goal = goal;
        this.work = work;
        gates = formula.Gates.Items;
        dates = new VisitDates(formula, goal);
        compiled = new Module?[gates.Length];
    }

    private int Root => gates.Length - 1;

    public static ModuleTree Compile(Formula definition, int componentCount, WorkBudget work) =>
        Compile(definition, componentCount, CompilationGoal.Tables, work);

    public static ModuleTree Compile(Formula definition, int componentCount, CompilationGoal goal, WorkBudget work)
    {
        Formula formula = NetworkReduction.Apply(definition, work);
        formula = NormalForm.Coalesce(NormalForm.PushNegations(formula));
        formula = SiblingGroups.Extract(formula, goal, work);
        var compiler = new ModuleCompiler(formula, goal, work);
        compiler.CompileModules();
        return compiler.Assemble(componentCount);
    }

    private void CompileModules()
    {
        long nodes = 0;
        for (int gate = 0; gate < gates.Length; gate++)
        {
            if (gate == Root || (dates.IsModule(gate) && gates[gate].Kind != GateKind.Component))
            {
                Module module = CompileModule(gate);
                compiled[gate] = module;
                nodes += module.Diagram.Size;
                work.Hold(nodes);
            }
        }
    }

    private Module CompileModule(int root)
    {
        work.Charge(CostModel.PrepareModule);
        (Formula body, int[] gateOfVariable) = BodyOf(root);
        bool isOneGate = body.IsOneGate;
        LabelledDiagram diagram = isOneGate ? CompileOneGate(body) : OrderRace.Run(body, gateOfVariable.Length, goal, work);
        int[] inputs = Array.ConvertAll(diagram.Labels, variable => gateOfVariable[variable]);
        return new Module(diagram.Diagram, inputs, isOneGate ? QuorumOf(body.Gates[body.Root]) : 0)
        {
            Source = new ModuleSource(body, gateOfVariable.Length, diagram.Labels, IsDual: false),
        };
    }

    private LabelledDiagram CompileOneGate(Formula body)
    {
        Gate top = body.Gates[body.Root];
        LabelledDiagram diagram = GateDiagram.Of(top, work);
        return diagram with { Labels = Array.ConvertAll(diagram.Labels, label => body.Gates[top.Inputs[label]].Component) };
    }

    private static int QuorumOf(Gate gate) =>
        gate.Kind switch
        {
            GateKind.And => gate.Inputs.Count,
            GateKind.Or => 1,
            _ => gate.Quorum,
        };

    /// <summary>The gates of one module as a formula of their own, whose variables are the components and modules just below.</summary>
    private (Formula Body, int[] GateOfVariable) BodyOf(int root)
    {
        var builder = new FormulaBuilder();
        var copy = new Dictionary<int, int>();
        var gateOfVariable = new List<int>();
        foreach (int gate in GatesWithin(root))
        {
            if (!IsVariableOf(root, gate))
            {
                copy[gate] = builder.Like(gates[gate], Array.ConvertAll(gates[gate].Inputs.Items, input => copy[input]));
            }
            else if (compiled[gate] is { Diagram.Levels: 0 } constant)
            {
                copy[gate] = constant.Diagram.Root == Diagram.Works ? FormulaBuilder.True : FormulaBuilder.False;
            }
            else
            {
                copy[gate] = builder.Component(gateOfVariable.Count);
                gateOfVariable.Add(gate);
            }
        }

        return (builder.Build(copy[root]), [.. gateOfVariable]);
    }

    private bool IsVariableOf(int root, int gate) => gates[gate].Kind == GateKind.Component || (gate != root && dates.IsModule(gate));

    /// <summary>The gates from the root of a module down to its variables, in ascending order.</summary>
    private List<int> GatesWithin(int root)
    {
        List<int> members = [root];
        HashSet<int> seen = [root];
        for (int i = 0; i < members.Count; i++)
        {
            if (IsVariableOf(root, members[i]))
            {
                continue;
            }

            foreach (int input in gates[members[i]].Inputs.Items)
            {
                if (seen.Add(input))
                {
                    members.Add(input);
                }
            }
        }

        members.Sort();
        return members;
    }

    /// <summary>Keeps the modules on which the system depends, and numbers them after the components.</summary>
    private ModuleTree Assemble(int componentCount)
    {
        var needed = new bool[gates.Length];
        needed[Root] = true;
        for (int gate = Root; gate >= 0; gate--)
        {
            if (needed[gate] && compiled[gate] is { } module)
            {
                foreach (int input in module.Inputs)
                {
                    needed[input] = true;
                }
            }
        }

        int[] numberOf = Array.ConvertAll(gates, gate => gate.Component);
        var modules = new List<Module>();
        for (int gate = 0; gate < gates.Length; gate++)
        {
            if (needed[gate] && compiled[gate] is { } module)
            {
                modules.Add(module with { Inputs = Array.ConvertAll(module.Inputs, input => numberOf[input]) });
                numberOf[gate] = componentCount + modules.Count - 1;
            }
        }

        return new ModuleTree(componentCount, [.. modules]);
    }
}
