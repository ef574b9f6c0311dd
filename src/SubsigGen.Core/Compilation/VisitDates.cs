using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation;

/// <summary>
/// Finds the gates that are modules by Dutuit and Rauzy's test: in one depth-first walk, everything below a module is
/// visited only between the entry to the module and the exit from it.
/// </summary>
internal sealed class VisitDates
{
    private const int NotYet = 0;

    private readonly int[] entered;
    private readonly int[] left;
    private readonly bool[] isModule;

    // For the tables, a gate with negation in or below it is in no module. So monotonicity is a matter for the top module alone.
    private readonly bool[] mayBeInModule;

    public VisitDates(Formula formula, CompilationGoal goal)
    {
        Gate[] gates = formula.Gates.Items;
        entered = new int[gates.Length];
        left = new int[gates.Length];
        Latest = new int[gates.Length];
        Walk(formula);

        Earliest = [.. entered];
        isModule = new bool[gates.Length];
        mayBeInModule = new bool[gates.Length];
        for (int gate = 0; gate < gates.Length; gate++)
        {
            mayBeInModule[gate] = goal == CompilationGoal.Probability || !gates[gate].MayDecrease;
            isModule[gate] = mayBeInModule[gate];
            foreach (int input in gates[gate].Inputs.Items)
            {
                isModule[gate] &= IsPrivate(input, gate);
                mayBeInModule[gate] &= mayBeInModule[input];
                Earliest[gate] = Math.Min(Earliest[gate], Earliest[input]);
                Latest[gate] = Math.Max(Latest[gate], Latest[input]);
            }
        }
    }

    /// <summary>The first visit to each gate or to anything below it.</summary>
    public int[] Earliest { get; }

    /// <summary>The last visit to each gate or to anything below it.</summary>
    public int[] Latest { get; }

    public bool IsModule(int gate) => isModule[gate];

    /// <summary>Whether an input may be in a module, and all of it is reached only through this parent.</summary>
    public bool IsPrivate(int input, int parent) =>
        mayBeInModule[input] && Earliest[input] > entered[parent] && Latest[input] < left[parent];

    private void Walk(Formula formula)
    {
        Gate[] gates = formula.Gates.Items;
        var inputsVisited = new int[gates.Length];
        var path = new Stack<int>([formula.Root]);
        int date = 1;
        entered[formula.Root] = date;
        while (path.Count > 0)
        {
            date++;
            int gate = path.Peek();
            if (inputsVisited[gate] == gates[gate].Inputs.Count)
            {
                left[gate] = date;
                Latest[gate] = date;
                path.Pop();
                continue;
            }

            int input = gates[gate].Inputs[inputsVisited[gate]++];
            Latest[input] = date;
            if (entered[input] == NotYet)
            {
                entered[input] = date;
                path.Push(input);
            }
        }
    }
}
