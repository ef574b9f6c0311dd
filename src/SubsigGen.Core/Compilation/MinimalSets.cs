using SubsigGen.Core.Compilation.Networks;
using SubsigGen.Core.DecisionDiagrams;

namespace SubsigGen.Core.Compilation;

/// <summary>The minimal path sets of a system, module by module. Its minimal cut sets are those of the dual.</summary>
internal sealed class MinimalSets
{
    // Costs are integers, so that sums are exact. A probability of 0 costs more than 2,000 of the smallest doubles.
    private const double UnitsPerLogarithm = 1 << 28;
    private const long Impossible = 1L << 50;

    private readonly ModuleTree tree;
    private readonly SetFamilyDiagram[] families;

    public MinimalSets(ModuleTree tree, WorkBudget work)
    {
        this.tree = tree;
        families = Array.ConvertAll(tree.Modules, module => FamilyOf(module, work));
    }

    public BigInteger Count()
    {
        int module = 0;
        return tree.Fold(_ => BigInteger.One, (_, counts) => families[module++].Count(counts)).Last();
    }

    /// <summary>Lazily, smallest first.</summary>
    public IEnumerable<int[]> List(CancellationToken cancellation) => List(_ => 1, cancellation);

    /// <summary>
    /// Lazily, by falling product of the members' probabilities. Products that agree to about six digits may come in either order.
    /// </summary>
    public IEnumerable<int[]> ListLikeliest(double[] probabilities, CancellationToken cancellation) =>
        List(component => PriceOf(probabilities[component]), cancellation);

    private static long PriceOf(double probability) =>
        probability > 0 ? (long)Math.Round(-Math.Log(probability) * UnitsPerLogarithm) : Impossible;

    private static SetFamilyDiagram FamilyOf(Module module, WorkBudget work)
    {
        if (module.Source is { IsDual: true } source && source.AsNetwork() is { } network && CutSetSearch.Find(network, work) is { } cuts)
        {
            return cuts;
        }

        return SetFamilyDiagram.OfMinimalSolutions(module.Diagram, work);
    }

    private IEnumerable<int[]> List(Func<int, long> price, CancellationToken cancellation) =>
        new CheapestSets(tree, families, price).List(cancellation);
}
