using SubsigGen.Core.Compilation;
using SubsigGen.Core.Counting;

namespace SubsigGen.Core.Analysis;

/// <summary>
/// Finds modules from the function alone. By the chain rule, M is modular exactly when the ratios between the ∂h/∂x of
/// its members do not depend on the other components. That is tested at a seeded point modulo a 49-bit prime: a true
/// module always passes, and whatever passes is then proved by <see cref="Decomposition"/>.
/// </summary>
internal sealed class ModuleSearch
{
    private static readonly Modulus Field = Modulus.Wide;

    private readonly WorkBudget work;

    // The colour of a pair is (∂²h/∂a∂b) / (∂h/∂a · ∂h/∂b). M is modular when each b outside has one colour with all a inside.
    private readonly long[][] colour;

    private ModuleSearch(ModuleTree tree, int[] relevant, WorkBudget work)
    {
        this.work = work;
        long[] point = Point(tree.ComponentCount, seed: 1);
        long[] slope = Gradient(tree, point, work);
        long[] scale = Array.ConvertAll(slope, Field.Inverse);
        colour = new long[tree.ComponentCount][];
        foreach (int b in relevant)
        {
            // h is linear in each variable, so moving one by 1 changes each slope by exactly the second derivative.
            long[] moved = Gradient(tree, Arrays.Of(point.Length, a => a == b ? point[a] + 1 : point[a]), work);
            colour[b] = Arrays.Of(point.Length, a => Field.Multiply(Field.Multiply(moved[a] - slope[a], scale[a]), scale[b]));
        }
    }

    /// <summary>False proves that the set is not modular.</summary>
    public static bool MayBeModular(ModuleTree tree, int[] members, WorkBudget work)
    {
        long[] point = Point(tree.ComponentCount, seed: 1);
        long[] other = Point(tree.ComponentCount, seed: 2);
        foreach (int member in members)
        {
            other[member] = point[member];
        }

        long[] here = Gradient(tree, point, work);
        long[] there = Gradient(tree, other, work);
        int pivot = members.FirstOrDefault(member => here[member] != 0);
        return Array.TrueForAll(
            members,
            member => Field.Multiply(here[member], there[pivot]) == Field.Multiply(there[member], here[pivot])
        );
    }

    /// <summary>The modules that overlap no other, parents first, without single components and the system itself.</summary>
    public static List<int[]> StrongModules(ModuleTree tree, WorkBudget work)
    {
        int[] relevant = [.. tree.ReadingOrder().OrderBy(component => component)];
        var search = new ModuleSearch(tree, relevant, work);
        List<int[]> found = [relevant];
        for (int i = 0; i < found.Count && relevant.Length > 1; i++)
        {
            found.AddRange(search.Children(found[i]).Where(child => child.Length > 1));
        }

        found.RemoveAt(0);
        SelfCheck.Require(
            found.TrueForAll(set => Decomposition.Of(tree, set, work) is Decomposition.Factors),
            "every module that was found is modular"
        );
        return found;
    }

    private static long[] Gradient(ModuleTree tree, long[] point, WorkBudget work)
    {
        work.Charge(CostModel.PlainSweep(tree.NodeCount, tree.ComponentCount));
        return PlainSweep.Gradient(tree, point, Field);
    }

    private static long[] Point(int n, ulong seed)
    {
        var random = new SeededRandom(seed);
        return Arrays.Of(n, _ => random.Below(Field.Prime - 1));
    }

    /// <summary>The largest strong modules within a module, which partition it.</summary>
    private List<int[]> Children(int[] set)
    {
        // In series or in parallel, all pairs from different parts have one colour.
        foreach (long between in set.Skip(1).Select(b => colour[b][set[0]]).Distinct())
        {
            List<int[]> parts = Partition(set, rest => Grow([rest[0]], rest, (a, b) => colour[b][a] != between));
            if (parts.Count > 1)
            {
                return parts;
            }
        }

        // Otherwise the largest proper modules are disjoint, and each is the union of those that hold its first member.
        return Partition(set, rest => LargestProperModule(rest, set));
    }

    /// <summary>The largest module that holds the first of the candidates, and is not the whole set.</summary>
    private int[] LargestProperModule(int[] candidates, int[] set)
    {
        int first = candidates[0];
        int[] module = [first];
        foreach (int candidate in candidates)
        {
            if (Array.IndexOf(module, candidate) >= 0)
            {
                continue;
            }

            // A component that tells two members apart must be in every module that holds both.
            int[] closure = Grow([.. module, candidate], set, (a, b) => colour[b][a] != colour[b][first]);
            if (closure.Length < set.Length)
            {
                module = closure;
            }
        }

        return module;
    }

    /// <summary>Splits one part after another off what is left of a set.</summary>
    private static List<int[]> Partition(int[] set, Func<int[], int[]> firstPart)
    {
        var parts = new List<int[]>();
        int[] rest = set;
        while (rest.Length > 0)
        {
            int[] part = [.. firstPart(rest).OrderBy(component => component)];
            parts.Add(part);
            rest = [.. rest.Except(part)];
        }

        return parts;
    }

    /// <summary>Adds to the seeds every b of the set that some member a draws in.</summary>
    private int[] Grow(List<int> members, int[] set, Func<int, int, bool> drawsIn)
    {
        List<int> outside = [.. set.Except(members)];
        work.Charge(CostModel.ListOutsiders(set.Length));
        for (int i = 0; i < members.Count && outside.Count > 0; i++)
        {
            work.Charge(CostModel.CompareColours(outside.Count));
            int member = members[i];
            members.AddRange(outside.FindAll(b => drawsIn(member, b)));
            outside.RemoveAll(b => drawsIn(member, b));
        }

        return [.. members];
    }
}
