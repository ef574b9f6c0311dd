using SubsigGen.Core.Compilation;
using SubsigGen.Core.DecisionDiagrams;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Validation;

/// <summary>
/// A block that no description uses has no effect on the system, but it reads as a statement about it, above all beside code.
/// So it gets a warning unless the system does depend on its members through that block.
/// </summary>
internal sealed class UnusedBlockCheck(CheckedSystem source, DescriptionFormulas formulas, Findings findings, WorkBudget work)
{
    // Millions of operations. A warning is not worth a refusal, so this check has a budget of its own, and ends there.
    private const int Budget = 200;

    private readonly ComponentTable table = source.Table;
    private readonly HashSet<string> listed = ComponentTable.NamesInLists(source.Definition);
    private readonly WorkBudget ownWork = new(Budget, threads: 1, work.Cancellation);

    public void Run()
    {
        try
        {
            foreach (Block block in table.Blocks.Unused(source.Descriptions.Select(each => each.Description), source.Terminals))
            {
                Check(block);
            }
        }
        catch (LimitExceededException)
        {
            // The remaining blocks stay unchecked.
        }
    }

    private void Check(Block block)
    {
        if (Mismatch(block) is { } mismatch)
        {
            findings.Add(
                Rule.Redundant,
                block.Reference.Place,
                $"The block {Prose.Quote(block.Name)} has no effect on the system, and does not describe a part of it: {mismatch}"
            );
        }
    }

    private string? Mismatch(Block block)
    {
        int[] members = [.. table.ComponentsOf(table[block.Reference]).Distinct().OrderBy(component => component)];
        Decomposition outcome = Decomposition.Of(source.System.Tree, members, ownWork);
        if (outcome is Decomposition.Factors factors)
        {
            return Difference(block, members, factors.Chi);
        }

        // In a law or a subset, a block may well be a mere list of like components. Irrelevant ones have a warning already.
        if (listed.Contains(block.Name) || outcome is Decomposition.Irrelevant)
        {
            return null;
        }

        return NamedSetChecks.WhyNotModular(outcome, members, table.Names);
    }

    /// <summary>A state of the members in which the block differs from the module that they form; null if there is none.</summary>
    private string? Difference(Block block, int[] members, ModuleTree module)
    {
        int[] positions = Arrays.Of(table.Names.Length, component => Array.BinarySearch(members, component));
        Formula written = formulas.OverComponents(block, ownWork).Renumber(positions);
        var flat = new FlatDiagram(module, ownWork);
        int difference = flat.Store.Xor(flat.Add(module), flat.Add(ModuleCompiler.Compile(written, members.Length, ownWork)));
        if (difference == Diagram.Fails)
        {
            return null;
        }

        bool[] state = flat.ShortestState(difference);
        string working = Wording.Set(members.Where((_, position) => state[position]).Select(member => table.Names[member]));
        string verdicts = module.Works(position => state[position])
            ? "has failed, but the system counts it as working"
            : "works, but the system counts it as failed";
        return $"with only {working} of it working, the block {verdicts}.";
    }
}
