using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Validation;

/// <summary>Warns of components that are probably slips, in a system whose components no list declares.</summary>
internal static class SlipCheck
{
    /// <param name="definition">The system.</param>
    /// <param name="references">Every valid reference that its descriptions and blocks make to a component.</param>
    /// <param name="table">Its components and blocks.</param>
    /// <param name="findings">Receives the warnings.</param>
    public static void Run(SystemDefinition definition, NameReference[] references, ComponentTable table, Findings findings)
    {
        // The name of a block is listed twice, so that a component which resembles it is the one that gets the blame.
        NameReference[] all = [.. table.Blocks.All.SelectMany(block => Enumerable.Repeat(block.Block.Reference, 2)), .. references];
        var lookalikes = new Findings();
        Lookalikes.Check(all, "component", lookalikes, ConfirmedNames(definition, table.Blocks));

        ILookup<SourceReference, string> namesAt = table
            .Blocks.All.SelectMany(block => block.Members.Append(block.Block.Reference))
            .ToLookup(reference => reference.Place, reference => reference.Text);
        bool IsBlockAndMember(Finding finding) =>
            finding.Replacement is { } other && namesAt[finding.Place].Any(name => AreBlockAndMember(name, other, table.Blocks));
        findings.AddRange(lookalikes.All.Where(finding => !IsBlockAndMember(finding)));
        if (table.Kind != NameKind.Number)
        {
            WarnOfDoubtfulNames(table, findings);
        }
    }

    /// <summary>The names that a fault tree defines, that a copy brings, or that a law, a set or a requirement repeats.</summary>
    private static IEnumerable<string> ConfirmedNames(SystemDefinition definition, BlockTable blocks)
    {
        IEnumerable<NameReference> events = definition.Descriptions.OfType<FaultTree>().SelectMany(tree => tree.Inputs);
        IEnumerable<NameReference> copied = blocks.All.Where(block => block.Original is not null).SelectMany(block => block.Members);
        return events.Concat(copied).Select(reference => reference.Text).Concat(ComponentTable.NamesInLists(definition));
    }

    /// <summary>A block cannot contain itself, so the member 'Pump' is no slip for its block 'Pumps'.</summary>
    private static bool AreBlockAndMember(string first, string second, BlockTable blocks)
    {
        bool Has(string block, string member) => blocks.Named(block)?.Members.Any(each => each.Text == member) == true;
        return Has(first, second) || Has(second, first);
    }

    private static void WarnOfDoubtfulNames(ComponentTable table, Findings findings)
    {
        for (int component = 0; component < table.Names.Length; component++)
        {
            if (Lookalikes.Doubt(table.Names[component]) is { } doubt)
            {
                findings.Add(
                    Rule.LikelyTypo,
                    table.FirstReferences[component] ?? SourceReference.WholeSystem,
                    $"{Prose.Quote(table.Names[component])} counts as one component, but it looks like {doubt}."
                );
            }
        }
    }
}
