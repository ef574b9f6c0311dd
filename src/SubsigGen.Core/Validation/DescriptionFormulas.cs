using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Validation;

/// <summary>Gives each description of a system its formula.</summary>
internal sealed class DescriptionFormulas(
    SystemDefinition definition,
    List<string> terminals,
    ComponentTable table,
    Findings findings,
    WorkBudget work
)
{
    public CheckedDescription[] All()
    {
        List<Description> descriptions = [.. definition.Descriptions];
        if (table.Blocks.Top(definition, terminals, table.Names.Length, findings) is { } top)
        {
            descriptions.Insert(0, top);
        }

        return [.. descriptions.Select(Check)];
    }

    /// <summary>The formula that says that a block works.</summary>
    public Formula OverComponents(Block block, WorkBudget budget) => WithoutBlocks(OfBlock(block.Reference), budget);

    private CheckedDescription Check(Description description)
    {
        Formula written = description switch
        {
            SetFamily family => SetFamilyCheck.ToFormula(family, table, findings, work),
            Wiring wiring => WiringCheck.ToFormula(wiring, terminals, definition.Terminals?.Place ?? wiring.Place, table, findings, work),
            Logic logic => OfLogic(logic),
            KOutOfN rule => OfRule(rule),
            TopBlock top => OfBlock(top.Block),
            _ => throw new ArgumentOutOfRangeException(nameof(description)),
        };
        return new CheckedDescription(description, written, definition.Blocks.Count == 0 ? written : WithoutBlocks(written, work));
    }

    private Formula OfLogic(Logic logic)
    {
        int[] components = [.. logic.Inputs.Select(input => table[input])];
        foreach (IGrouping<int, NameReference> same in logic.Inputs.GroupBy(input => table[input]).Where(same => same.Count() > 1))
        {
            findings.Add(
                Rule.BadComponent,
                same.Last().Place,
                $"The inputs {Prose.Names(same.Select(input => input.Text))} would both be the component {Prose.Quote(table.Names[same.Key])}."
            );
        }

        return NormalForm.PushNegations(logic.Formula).Renumber(components);
    }

    private static Formula OfRule(KOutOfN rule)
    {
        var builder = new FormulaBuilder();
        return builder.Build(builder.AtLeast(rule.K, Arrays.Of(rule.N, builder.Component)));
    }

    private Formula OfBlock(NameReference block)
    {
        var builder = new FormulaBuilder();
        return builder.Build(builder.Component(table[block]));
    }

    private Formula WithoutBlocks(Formula written, WorkBudget budget)
    {
        var builder = new FormulaBuilder();
        var variables = new int[table.VariableNames.Length];
        for (int component = 0; component < table.Names.Length; component++)
        {
            variables[component] = builder.Component(component);
        }

        foreach (CheckedBlock block in table.Blocks.InnermostFirst)
        {
            budget.Charge(CostModel.SetMember * (block.Members.Length + 1));
            int[] members = Array.ConvertAll(block.Members, member => variables[table[member]]);
            variables[table[block.Block.Reference]] = block.Original is null
                ? builder.AtLeast(block.Quorum, members)
                : block.Original.System.Tree.InsertInto(builder, component => members[component]);
        }

        return builder.Build(Substitution.Insert(written, variables, builder));
    }
}
