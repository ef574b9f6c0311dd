using SubsigGen.Core.Analysis;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Validation;

/// <summary>The one way from a definition to a system, for the analyzer, the generator, the library and the tool.</summary>
internal static class Validator
{
    /// <summary>Null exactly when an error is among the findings.</summary>
    public static CheckedSystem? Validate(SystemDefinition definition, Findings findings, WorkBudget work)
    {
        Array.ForEach(definition.Findings.Items, findings.Add);
        if (!findings.HasErrors && definition.Descriptions.OfType<ModelFiles>().FirstOrDefault() is { } files)
        {
            definition = ModelReader.Parse(files, findings, work)?.Expand(definition, top: null, findings, work) ?? definition;
        }

        if (definition.Descriptions.Count == 0 && !findings.HasErrors)
        {
            findings.Add(
                Rule.NeverWorks,
                SourceReference.WholeSystem,
                "Nothing says when the system works. Give path sets, cut sets, a k-out-of-n rule, a structure function, links, connections or a model file."
            );
        }

        List<string> terminals = findings.HasErrors ? [] : WiringCheck.Terminals(definition, findings);
        if (findings.HasErrors)
        {
            return null;
        }

        var table = new ComponentTable(definition, terminals, findings);
        if (findings.HasErrors)
        {
            return null;
        }

        if (definition.AllSubsignatures is { } place)
        {
            Limits.Require(table.Names.Length, Limits.AllSubsignaturesComponents, "components with [AllSubsignatures]", place);
        }

        Description[] descriptions = definition.Descriptions.Items;
        Formula[] formulas = Array.ConvertAll(
            descriptions,
            description =>
                description switch
                {
                    SetFamily family => SetFamilyCheck.ToFormula(family, table, findings, work),
                    Wiring wiring => WiringCheck.ToFormula(
                        wiring,
                        terminals,
                        definition.Terminals?.Place ?? wiring.Place,
                        table,
                        findings,
                        work
                    ),
                    Logic logic => NormalForm.PushNegations(logic.Formula).Renumber([.. logic.Inputs.Select(input => table[input])]),
                    _ => AtLeast((KOutOfN)description),
                }
        );
        ComponentGroup[] groups = NamedSetChecks.Resolve(definition.NamedSets, table, findings);
        if (
            findings.HasErrors
            || Compile(descriptions, formulas, new FunctionChecks(table, terminals, findings, work), findings) is not { } tree
        )
        {
            return null;
        }

        WarnOfMissingProbabilities(definition, table, findings);
        var system = new CompiledSystem(table.Names, tree);
        groups = Array.ConvertAll(
            groups,
            group => group.Role == SetRole.Module ? NamedSetChecks.RequireModular(group, table.Names, tree, findings, work) : group
        );
        Array.ForEach(definition.Requirements.Items, requirement => RequirementChecks.Check(requirement, system, table, findings, work));
        return findings.HasErrors ? null : new CheckedSystem(system, definition, formulas, terminals, groups, table.Kind);
    }

    private static void WarnOfMissingProbabilities(SystemDefinition definition, ComponentTable table, Findings findings)
    {
        foreach (
            FaultTree tree in definition
                .Descriptions.OfType<FaultTree>()
                .Where(tree =>
                    definition.ComponentData.Any(data => data.FailureProbability is not null) && tree.Inputs.Count < table.Names.Length
                )
        )
        {
            string missing = Prose.Names(table.Names.Except(tree.Inputs.Select(input => input.Text)));
            findings.Add(Rule.NoProbability, tree.Place, $"No probability is given, because {tree.Title} does not reach {missing}.");
        }
    }

    private static Formula AtLeast(KOutOfN rule)
    {
        var builder = new FormulaBuilder();
        return builder.Build(builder.AtLeast(rule.K, Arrays.Of(rule.N, builder.Component)));
    }

    private static ModuleTree? Compile(Description[] descriptions, Formula[] formulas, FunctionChecks checks, Findings findings)
    {
        ModuleTree?[] trees = Arrays.Of(formulas.Length, i => checks.Compile(descriptions[i], formulas[i]));
        for (int i = 1; i < trees.Length && !findings.HasErrors; i++)
        {
            checks.RequireAgreement(descriptions[0], trees[0]!, descriptions[i], trees[i]!);
        }

        if (findings.HasErrors)
        {
            return null;
        }

        ModuleTree smallest = trees.Aggregate((best, tree) => tree!.NodeCount < best!.NodeCount ? tree : best)!;
        checks.ReportIrrelevantAndVital(smallest, descriptions[0].Place);
        return smallest;
    }
}
