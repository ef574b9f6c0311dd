using SubsigGen.Core.DecisionDiagrams;

namespace SubsigGen.Core.Compilation;

/// <summary>The minimal path sets of a system, module by module. Its minimal cut sets are those of the dual.</summary>
internal sealed class MinimalSets
{
    // Costs are integers, so that sums are exact. A chance of 0 costs more than 2,000 of the smallest doubles.
    private const double UnitsPerLogarithm = 1 << 28;
    private const long Impossible = 1L << 50;

    private readonly ModuleTree tree;
    private readonly SetFamilyDiagram[] families;

    public MinimalSets(ModuleTree tree, WorkBudget work)
    {
        this.tree = tree;
        families = Array.ConvertAll(tree.Modules, module => new SetFamilyDiagram(module.Diagram, work));
    }

    public BigInteger Count()
    {
        int module = 0;
        return tree.Fold(_ => BigInteger.One, (_, counts) => families[module++].Count(counts)).Last();
    }

    /// <summary>Lazily, smallest first.</summary>
    public IEnumerable<int[]> List(CancellationToken cancellation) => List(_ => 1, cancellation);

    /// <summary>Lazily, by falling product of the members' chances. Products that agree to about six digits may come in either order.</summary>
    public IEnumerable<int[]> ListLikeliest(double[] chances, CancellationToken cancellation) =>
        List(
            component => chances[component] > 0 ? (long)Math.Round(-Math.Log(chances[component]) * UnitsPerLogarithm) : Impossible,
            cancellation
        );

    /// <summary>Each partial set waits at the least cost that it can reach. The latest goes first, so that ties cost no breadth.</summary>
    private IEnumerable<int[]> List(Func<int, long> price, CancellationToken cancellation)
    {
        int n = tree.ComponentCount;
        var cheapest = new List<long[]>();
        long[] costs = tree.Fold(
            price,
            (_, inputCosts) =>
            {
                SetFamilyDiagram family = families[cheapest.Count];
                cheapest.Add(family.LeastCosts(inputCosts));
                return cheapest[cheapest.Count - 1][family.Root];
            }
        );

        var waiting = new SortedDictionary<long, Stack<Partial>>();
        void Wait(long cost, Chosen? members, Open? open) =>
            (waiting.TryGetValue(cost, out Stack<Partial>? same) ? same : waiting[cost] = []).Push(new Partial(members, open));

        Wait(costs[costs.Length - 1], null, new Open(families.Length - 1, families[families.Length - 1].Root, null));
        while (waiting.Count > 0)
        {
            long cost = waiting.Keys.First();
            for (Stack<Partial> next = waiting[cost]; next.Count > 0; )
            {
                cancellation.ThrowIfCancellationRequested();
                (Chosen? members, Open? open) = next.Pop();
                if (open is null)
                {
                    yield return Members(members);
                }
                else if (open.Node == Diagram.Works)
                {
                    Wait(cost, members, open.Rest);
                }
                else
                {
                    NodeTable.Node node = families[open.Module].Nodes[open.Node];
                    (long[] least, int input) = (cheapest[open.Module], tree.Modules[open.Module].Inputs[node.Level]);
                    long elsewhere = cost - least[open.Node];
                    if (node.Low != Diagram.Fails)
                    {
                        Wait(elsewhere + least[node.Low], members, open with { Node = node.Low });
                    }

                    Open rest = open with { Node = node.High };
                    Wait(
                        elsewhere + costs[input] + least[node.High],
                        input < n ? new Chosen(input, members) : members,
                        input < n ? rest : new Open(input - n, families[input - n].Root, rest)
                    );
                }
            }

            waiting.Remove(cost);
        }
    }

    private static int[] Members(Chosen? chosen)
    {
        var members = new List<int>();
        for (; chosen is not null; chosen = chosen.Earlier)
        {
            members.Add(chosen.Component);
        }

        members.Sort();
        return [.. members];
    }

    private sealed record Partial(Chosen? Members, Open? Pending);

    private sealed record Chosen(int Component, Chosen? Earlier);

    /// <summary>A family from which one set must still be taken.</summary>
    private sealed record Open(int Module, int Node, Open? Rest);
}
