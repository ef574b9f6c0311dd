using SubsigGen.Core.Compilation;
using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Validation;

/// <summary>The witness that a function is not monotone: it works in this state, and fails once the component is repaired.</summary>
internal sealed record HarmfulRepair(bool[] State, int Component)
{
    private const double SamplingOperations = 2e8;
    private const int MostSamples = 4000;

    // A simulation evaluates this many states at once, one in each bit of a word.
    private const int Lanes = 64;

    // A sample is mostly working or mostly failed, with one component in 2, 4, …, 64 the other way.
    private const int Densities = 6;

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
        double samples = Math.Min(MostSamples, SamplingOperations / (simulation.Cost * (n / Lanes + 2)));
        for (int sample = 0; sample < samples; sample++)
        {
            bool usual = sample % 2 == 0;
            long oneIn = 2L << (sample / 2 % Densities);
            bool[] state = Arrays.Of(n, _ => random.Below(oneIn) == 0 ? !usual : usual);
            if (FindHarmfulFlip(simulation, state) is int component)
            {
                state[component] = false;
                var repair = new HarmfulRepair(state, component);
                repair.Shorten(simulation, usual);
                return repair;
            }
        }

        return null;
    }

    private static ulong InEveryLane(bool value) => value ? ulong.MaxValue : 0;

    private static bool Lane(ulong word, int lane) => ((word >> lane) & 1) != 0;

    /// <summary>A component whose change moves the system the opposite way. Each lane changes one component.</summary>
    private static int? FindHarmfulFlip(Simulation simulation, bool[] state)
    {
        bool works = simulation.Works(state);
        for (int first = 0; first < state.Length; first += Lanes)
        {
            int end = Math.Min(state.Length, first + Lanes);
            ulong Flip(int component) => component >= first && component < end ? 1UL << (component - first) : 0;
            ulong results = simulation.Run(component => InEveryLane(state[component]) ^ Flip(component));
            for (int component = first; component < end; component++)
            {
                if (state[component] != works && Lane(results, component - first) != works)
                {
                    return component;
                }
            }
        }

        return null;
    }

    /// <summary>Only the top module can have negation.</summary>
    private static HarmfulRepair? FewestWorking(ModuleTree tree, WorkBudget work)
    {
        Diagram top = tree.Top.Diagram;
        int[] inputs = tree.Top.Inputs;
        var store = new DiagramStore(top.Levels, work);
        int[] harmfulLevels = HarmfulLevels(top, store);
        var paths = new SmallestSets(tree, cuts: false);
        int[] prices = Array.ConvertAll(inputs, input => paths.Sizes[input]);
        int[]? fewest = null;
        foreach (int pivot in harmfulLevels)
        {
            int With(int value) => store.Import(top, Arrays.Of(top.Levels, level => level == pivot ? value : store.Variable(level)));
            Diagram states = store.Export(store.AndNot(With(Diagram.Fails), With(Diagram.Works)));
            int[] levels = [pivot, .. new CheapestPaths(states, Diagram.Works, payForHigh: true, prices).PaidLevels(states.Root)];

            // A module is one repair from working when all but one of a smallest path set work. That one comes first here.
            int[] working = [.. levels.SelectMany(level => paths.Of(inputs[level]))];
            if (fewest is null || working.Length < fewest.Length)
            {
                fewest = working;
            }
        }

        return fewest is null ? null : new HarmfulRepair(Arrays.Indicator(tree.ComponentCount, fewest.Skip(1)), fewest[0]);
    }

    /// <summary>The levels with a node whose low child can work while its high child fails.</summary>
    private static int[] HarmfulLevels(Diagram diagram, DiagramStore store)
    {
        var isHarmful = new bool[diagram.Levels];
        int Copy(int level, int low, int high)
        {
            isHarmful[level] |= store.AndNot(low, high) != Diagram.Fails;
            return store.Node(level, low, high);
        }

        diagram.Fold(Diagram.Fails, Diagram.Works, Copy);
        return Arrays.Where(diagram.Levels, level => isHarmful[level]);
    }

    /// <summary>Sets components to the usual value for as long as the witness holds.</summary>
    private void Shorten(Simulation simulation, bool usual)
    {
        bool changed = true;
        while (changed)
        {
            changed = false;
            foreach (int other in Arrays.Where(State.Length, other => State[other] != usual && other != Component))
            {
                State[other] = usual;
                if (Holds(simulation))
                {
                    changed = true;
                }
                else
                {
                    State[other] = !usual;
                }
            }
        }
    }

    private bool Holds(Simulation simulation)
    {
        const int BeforeRepair = 0;
        const int AfterRepair = 1;
        ulong results = simulation.Run(other => other == Component ? 1UL << AfterRepair : InEveryLane(State[other]));
        return Lane(results, BeforeRepair) && !Lane(results, AfterRepair);
    }
}
