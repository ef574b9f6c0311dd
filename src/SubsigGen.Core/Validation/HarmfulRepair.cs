using SubsigGen.Core.Compilation;
using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Validation;

/// <summary>The witness that a function is not monotone: it works in this state, and fails once the component is repaired.</summary>
internal sealed record HarmfulRepair(bool[] State, int Component)
{
    private const double SamplingOperations = 2e8;

    /// <summary>How many components a message must name to give the state.</summary>
    private int Length => Math.Min(State.Count(works => works), State.Count(works => !works));

    /// <summary>The shortest witness there is, or null, which proves monotonicity.</summary>
    public static HarmfulRepair? Shortest(ModuleTree tree, WorkBudget work)
    {
        if (FewestWorking(tree, work) is not { } fewestWorking)
        {
            return null;
        }

        // The dual works with D and fails with D + j, so the system works with all but D + j, and fails with all but D.
        HarmfulRepair dual = FewestWorking(tree.Dual(), work)!;
        var fewestFailed = new HarmfulRepair(Arrays.Of(dual.State.Length, c => !dual.State[c] && c != dual.Component), dual.Component);
        return fewestWorking.Length <= fewestFailed.Length ? fewestWorking : fewestFailed;
    }

    /// <summary>Tries seeded random states, for a formula whose diagram may be out of reach. Null proves nothing.</summary>
    public static HarmfulRepair? Sample(Formula formula, int n, WorkBudget work)
    {
        var simulation = new Simulation(formula, work);
        var random = new SeededRandom(1);
        for (int trial = 0; trial < Math.Min(4000, SamplingOperations / (simulation.Cost * (n / 64 + 2))); trial++)
        {
            // Mostly working or mostly failed, with one in 2, 4, …, 64 the other way.
            bool usual = trial % 2 == 0;
            bool[] state = Arrays.Of(n, _ => usual != (random.Below(2L << (trial / 2 % 6)) == 0));
            bool works = simulation.Works(state);
            for (int first = 0; first < n; first += 64)
            {
                ulong flipped = simulation.Run(c =>
                    (state[c] ? ulong.MaxValue : 0) ^ (c >= first && c < first + 64 ? 1UL << (c - first) : 0)
                );
                for (int c = first; c < Math.Min(n, first + 64); c++)
                {
                    if (state[c] != works && ((flipped >> (c - first)) & 1) != (works ? 1UL : 0))
                    {
                        state[c] = false;
                        return new HarmfulRepair(state, c).Shortened(simulation, usual);
                    }
                }
            }
        }

        return null;
    }

    /// <summary>Only the top module can have negation. Each of its nodes must have low ≤ high.</summary>
    private static HarmfulRepair? FewestWorking(ModuleTree tree, WorkBudget work)
    {
        (Diagram top, int[] inputs, _) = tree.Top;
        var store = new DiagramStore(top.Levels, work);
        var harmful = new int[top.Levels];
        top.Fold(
            Diagram.Fails,
            Diagram.Works,
            (level, low, high) =>
            {
                harmful[level] |= store.AndNot(low, high);
                return store.Node(level, low, high);
            }
        );

        var paths = new SmallestSets(tree, cuts: false);
        int[] prices = Array.ConvertAll(inputs, input => paths.Sizes[input]);
        (HarmfulRepair? best, int fewest) = (null, int.MaxValue);
        foreach (int pivot in Arrays.Where(top.Levels, level => harmful[level] != Diagram.Fails))
        {
            int With(int value) => store.Import(top, Arrays.Of(top.Levels, level => level == pivot ? value : store.Variable(level)));
            Diagram states = store.Export(store.AndNot(With(Diagram.Fails), With(Diagram.Works)));
            int[] levels = [pivot, .. new CheapestPaths(states, Diagram.Works, payForHigh: true, prices).PaidLevels(states.Root)];

            // A module is one repair from working when all but one of a smallest path set work.
            int[] working = [.. levels.SelectMany(level => paths.Of(inputs[level]))];
            if (working.Length < fewest)
            {
                (best, fewest) = (new HarmfulRepair(Arrays.Indicator(tree.ComponentCount, working.Skip(1)), working[0]), working.Length);
            }
        }

        return best;
    }

    /// <summary>Sets components to the usual value for as long as the witness holds.</summary>
    private HarmfulRepair Shortened(Simulation simulation, bool usual)
    {
        for (bool changed = true; changed; )
        {
            changed = false;
            foreach (int c in Arrays.Where(State.Length, c => State[c] != usual && c != Component))
            {
                State[c] = usual;
                bool holds =
                    (
                        simulation.Run(other =>
                            other == Component ? 2
                            : State[other] ? 3UL
                            : 0
                        ) & 3
                    ) == 1;
                (State[c], changed) = (usual == holds, changed || holds);
            }
        }

        return this;
    }
}
