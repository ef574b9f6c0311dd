using SubsigGen.Core.Diagrams;

namespace SubsigGen.Core.Modules;

/// <summary>The minimal path sets of a system, module by module. Its minimal cut sets are those of the dual.</summary>
internal sealed class MinimalSets
{
    private readonly ModuleTree tree;
    private readonly SetFamilyDiagram[] families;

    public MinimalSets(ModuleTree tree, Work work)
    {
        this.tree = tree;
        families = Array.ConvertAll(tree.Modules, module => new SetFamilyDiagram(module.Diagram, work));
    }

    public BigInteger Count()
    {
        int module = 0;
        return tree.Fold(_ => BigInteger.One, (_, counts) => families[module++].Count(counts)).Last();
    }

    /// <summary>Lazily, smallest first. Each partial set waits in the queue of the smallest size that it can reach.</summary>
    public IEnumerable<int[]> List(CancellationToken cancellation)
    {
        int n = tree.ComponentCount;
        var smallest = new List<int[]>();
        int[] sizes = tree.Fold(
            _ => 1,
            (_, inputSizes) =>
            {
                SetFamilyDiagram family = families[smallest.Count];
                smallest.Add(family.SmallestSizes(inputSizes));
                return smallest[smallest.Count - 1][family.Root];
            }
        );

        var queues = Arrays.Of(n + 1, _ => new Stack<(Chosen? Members, Open? Pending)>());
        queues[sizes[sizes.Length - 1]].Push((null, new Open(families.Length - 1, families[families.Length - 1].Root, null)));
        for (int size = 0; size <= n; size++)
        {
            while (queues[size].Count > 0)
            {
                cancellation.ThrowIfCancellationRequested();
                (Chosen? members, Open? open) = queues[size].Pop();
                if (open is null)
                {
                    yield return Members(members);
                }
                else if (open.Node == Diagram.Works)
                {
                    queues[size].Push((members, open.Rest));
                }
                else
                {
                    NodeTable.Node node = families[open.Module].Nodes[open.Node];
                    int[] least = smallest[open.Module];
                    int input = tree.Modules[open.Module].Inputs[node.Level],
                        elsewhere = size - least[open.Node];
                    if (node.Low != Diagram.Fails)
                    {
                        queues[elsewhere + least[node.Low]].Push((members, new Open(open.Module, node.Low, open.Rest)));
                    }

                    var rest = new Open(open.Module, node.High, open.Rest);
                    queues[elsewhere + sizes[input] + least[node.High]]
                        .Push(
                            input < n ? (new Chosen(input, members), rest) : (members, new Open(input - n, families[input - n].Root, rest))
                        );
                }
            }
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

    private sealed record Chosen(int Component, Chosen? Earlier);

    /// <summary>A family from which one set must still be taken.</summary>
    private sealed record Open(int Module, int Node, Open? Rest);
}
