using SubsigGen.Core.DecisionDiagrams;

namespace SubsigGen.Core.Compilation;

/// <summary>The outcome of testing whether φ(x) = ψ(χ(x in M), x outside M).</summary>
internal abstract record Decomposition
{
    /// <summary>Members are distinct and ascending.</summary>
    public static Decomposition Of(ModuleTree tree, int[] members, WorkBudget work)
    {
        int n = tree.ComponentCount;

        // The spare variable is labelled as component n, and will stand for [M] in ψ.
        bool[] inside = Arrays.Indicator(n + 1, members);
        var flat = new FlatDiagram(tree, work);
        DiagramStore store = flat.Store;
        int phi = flat.Add(tree);
        int allWork = flat.Restrict(phi, c => inside[c] ? true : null);
        int allFailed = flat.Restrict(phi, c => inside[c] ? false : null);
        if (allWork == allFailed)
        {
            return new Irrelevant();
        }

        // In any state of the rest in which M decides, φ is χ. If M is a module, that one χ must serve everywhere.
        bool[] deciding = flat.ShortestState(store.AndNot(allWork, allFailed));
        int chi = flat.Restrict(phi, c => inside[c] || c == n ? null : deciding[c]);
        int mismatch = store.Xor(phi, store.Choose(chi, allWork, allFailed));
        if (mismatch != Diagram.Fails)
        {
            bool[] one = flat.ShortestState(mismatch);
            bool[] other = Arrays.Of(n, c => inside[c] ? one[c] : deciding[c]);
            return tree.Works(c => one[c]) ? new Counterexample(one, other) : new Counterexample(other, one);
        }

        ModuleTree Over(int[] components, int function)
        {
            (Diagram diagram, int[] labels) = flat.Export(function);
            int[] inputs = Array.ConvertAll(labels, label => Array.BinarySearch(components, label));
            return new ModuleTree(components.Length, [new Module(diagram, inputs, Quorum: 0)]);
        }

        int psi = store.Choose(flat.Spare, allWork, allFailed);
        return new Factors(Over(members, chi), Over(Arrays.Where(n + 1, c => !inside[c]), psi));
    }

    /// <summary>χ over the members, and ψ over the other components with [M] last.</summary>
    internal sealed record Factors(ModuleTree Chi, ModuleTree Psi) : Decomposition;

    /// <summary>Two states that agree on M, and in both of which M decides; yet the system works in only one.</summary>
    internal sealed record Counterexample(bool[] Works, bool[] Fails) : Decomposition;

    /// <summary>No member matters, so every χ would do.</summary>
    internal sealed record Irrelevant : Decomposition;
}
