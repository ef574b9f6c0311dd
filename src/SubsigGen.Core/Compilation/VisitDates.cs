using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Compilation;

/// <summary>
/// Finds the gates that are modules by Dutuit and Rauzy's test: in one depth-first walk, everything below a module is
/// visited only between the entry to the module and the exit from it.
/// </summary>
internal sealed class VisitDates
{
    private readonly int[] entered;
    private readonly int[] left;
    private readonly bool[] isModule;
    private readonly bool[] monotone;

    public VisitDates(Formula formula)
    {
        Gate[] gates = formula.Gates.Items;
        (entered, left, Latest) = (new int[gates.Length], new int[gates.Length], new int[gates.Length]);
        var nextInput = new int[gates.Length];
        var path = new Stack<int>([formula.Root]);
        for (int date = entered[formula.Root] = 1; path.Count > 0; )
        {
            int gate = path.Peek();
            if (nextInput[gate] == gates[gate].Inputs.Count)
            {
                left[gate] = Latest[path.Pop()] = ++date;
                continue;
            }

            int input = gates[gate].Inputs[nextInput[gate]++];
            Latest[input] = ++date;
            if (entered[input] == 0)
            {
                entered[input] = date;
                path.Push(input);
            }
        }

        (Earliest, isModule, monotone) = ([.. entered], new bool[gates.Length], new bool[gates.Length]);
        for (int gate = 0; gate < gates.Length; gate++)
        {
            isModule[gate] = monotone[gate] = !gates[gate].MayDecrease;
            foreach (int input in gates[gate].Inputs.Items)
            {
                isModule[gate] &= IsPrivate(input, gate);
                monotone[gate] &= monotone[input];
                (Earliest[gate], Latest[gate]) = (Math.Min(Earliest[gate], Earliest[input]), Math.Max(Latest[gate], Latest[input]));
            }
        }
    }

    /// <summary>The first visit to each gate or to anything below it.</summary>
    public int[] Earliest { get; }

    /// <summary>The last visit to each gate or to anything below it.</summary>
    public int[] Latest { get; }

    /// <summary>Only gates without negation count, so that monotonicity is a matter for the top module alone.</summary>
    public bool IsModule(int gate) => isModule[gate];

    /// <summary>Whether an input is free of negation, and reached only through this parent.</summary>
    public bool IsPrivate(int input, int parent) => monotone[input] && Earliest[input] > entered[parent] && Latest[input] < left[parent];
}
