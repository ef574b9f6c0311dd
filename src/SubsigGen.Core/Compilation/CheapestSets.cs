using SubsigGen.Core.DecisionDiagrams;

namespace SubsigGen.Core.Compilation;

/// <summary>
/// Lists the minimal sets of a system by rising cost, with a best-first search. Each partial set waits at the least cost that it can
/// still reach. Among equals the latest goes first, so that a set is finished before the next is begun.
/// </summary>
internal sealed class CheapestSets
{
    private readonly ModuleTree tree;
    private readonly SetFamilyDiagram[] families;

    // The least cost of a set: for each node of each family, and for each component and module.
    private readonly List<long[]> leastOfNodes = [];
    private readonly long[] leastOfInputs;

    /// <param name="tree">The system.</param>
    /// <param name="families">The minimal sets of each of its modules.</param>
    /// <param name="price">The cost of each component.</param>
    public CheapestSets(ModuleTree tree, SetFamilyDiagram[] families, Func<int, long> price)
    {
        this.tree = tree;
        this.families = families;
        leastOfInputs = tree.Fold(
            price,
            (_, inputCosts) =>
            {
                SetFamilyDiagram family = families[leastOfNodes.Count];
                long[] least = family.LeastCosts(inputCosts);
                leastOfNodes.Add(least);
                return least[family.Root];
            }
        );
    }

    public IEnumerable<int[]> List(CancellationToken cancellation)
    {
        var waiting = new SortedDictionary<long, Stack<PartialSet>>();
        Wait(waiting, new PartialSet(leastOfInputs.Last(), Members: null, Open(families.Length - 1, rest: null)));
        while (waiting.Count > 0)
        {
            long cost = waiting.Keys.First();
            Stack<PartialSet> cheapest = waiting[cost];
            while (cheapest.Count > 0)
            {
                cancellation.ThrowIfCancellationRequested();
                PartialSet set = cheapest.Pop();
                if (set.Open is null)
                {
                    yield return ToArray(set.Members);
                    continue;
                }

                foreach (PartialSet next in Continuations(set, set.Open))
                {
                    Wait(waiting, next);
                }
            }

            waiting.Remove(cost);
        }
    }

    private static void Wait(SortedDictionary<long, Stack<PartialSet>> waiting, PartialSet set)
    {
        if (!waiting.TryGetValue(set.LeastCost, out Stack<PartialSet>? equals))
        {
            equals = [];
            waiting.Add(set.LeastCost, equals);
        }

        equals.Push(set);
    }

    private static int[] ToArray(Member? last)
    {
        var members = new List<int>();
        for (Member? member = last; member is not null; member = member.Earlier)
        {
            members.Add(member.Component);
        }

        members.Sort();
        return [.. members];
    }

    private OpenFamily Open(int module, OpenFamily? rest) => new(module, families[module].Root, rest);

    /// <summary>The set without the input of the open node, and with it.</summary>
    private IEnumerable<PartialSet> Continuations(PartialSet set, OpenFamily open)
    {
        if (open.Node == Diagram.Works)
        {
            yield return set with
            {
                Open = open.Rest,
            };
            yield break;
        }

        NodeTable.Node node = families[open.Module].Nodes[open.Node];
        long[] least = leastOfNodes[open.Module];
        long elsewhere = set.LeastCost - least[open.Node];
        if (node.Low != Diagram.Fails)
        {
            yield return new PartialSet(elsewhere + least[node.Low], set.Members, open with { Node = node.Low });
        }

        int input = tree.Modules[open.Module].Inputs[node.Level];
        long cost = elsewhere + leastOfInputs[input] + least[node.High];
        OpenFamily rest = open with { Node = node.High };
        yield return input < tree.ComponentCount
            ? new PartialSet(cost, new Member(input, set.Members), rest)
            : new PartialSet(cost, set.Members, Open(input - tree.ComponentCount, rest));
    }

    private sealed record PartialSet(long LeastCost, Member? Members, OpenFamily? Open);

    private sealed record Member(int Component, Member? Earlier);

    /// <summary>A family from which one set must still be taken.</summary>
    private sealed record OpenFamily(int Module, int Node, OpenFamily? Rest);
}
