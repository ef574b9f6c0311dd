using SubsigGen.Core.Definitions;
using SubsigGen.Core.Models;
using SubsigGen.Core.Modules;
using SubsigGen.Core.Paper;
using SubsigGen.Core.Structures;

namespace SubsigGen.Core.Checks;

/// <summary>The one way from a definition to a system, for the analyzer, the generator, the library and the tool.</summary>
internal static class Validator
{
    /// <summary>Null exactly when an error is among the findings.</summary>
    public static CheckedSystem? Validate(SystemDefinition definition, Findings findings, Work work)
    {
        Array.ForEach(definition.Findings.Items, findings.Add);
        definition = findings.HasErrors
            ? definition
            : definition with
            {
                Descriptions = definition.Descriptions.SelectMany(Expand).ToArray(),
            };
        if (definition.Descriptions.Count == 0 && !findings.HasErrors)
        {
            findings.Add(
                Rule.NeverWorks,
                Place.System,
                "Nothing says when the system works. Give path sets, cut sets, a k-out-of-n rule, a structure function, links, connections or a model file."
            );
        }

        List<string> terminals = findings.HasErrors ? [] : WiringCheck.Terminals(definition, findings);
        if (findings.HasErrors)
        {
            return null;
        }

        var roster = new Roster(definition, terminals, findings);
        if (findings.HasErrors)
        {
            return null;
        }

        if (definition.AllSubsignatures is { } place)
        {
            Limits.Require(roster.Names.Length, Limits.AllSubsignaturesComponents, "components with [AllSubsignatures]", place);
        }

        Description[] descriptions = definition.Descriptions.Items;
        Formula[] formulas = Array.ConvertAll(
            descriptions,
            description =>
                description switch
                {
                    SetFamily family => SetFamilyCheck.ToFormula(family, roster, findings, work),
                    Wiring wiring => WiringCheck.ToFormula(
                        wiring,
                        terminals,
                        definition.Terminals?.Place ?? wiring.Place,
                        roster,
                        findings,
                        work
                    ),
                    Logic logic => NormalForm.PushNegations(logic.Formula).Renumber([.. logic.Inputs.Select(input => roster[input])]),
                    _ => AtLeast((KOutOfN)description),
                }
        );
        ComponentGroup[] groups = NamedSetChecks.Resolve(definition.NamedSets, roster, findings);
        if (
            findings.HasErrors
            || Compile(descriptions, formulas, new FunctionChecks(roster, terminals, findings, work), findings) is not { } tree
        )
        {
            return null;
        }

        WarnOfMissingProbabilities(descriptions, roster, findings);
        var system = new CompiledSystem(roster.Names, tree);
        groups = Array.ConvertAll(
            groups,
            group => group.Role == SetRole.Module ? NamedSetChecks.RequireModular(group, roster.Names, tree, findings, work) : group
        );
        Array.ForEach(definition.Requirements.Items, requirement => RequirementChecks.Check(requirement, system, roster, findings, work));
        return findings.HasErrors ? null : new CheckedSystem(system, definition, formulas, terminals, groups, roster.Kind);

        IEnumerable<Description> Expand(Description description) =>
            description is ModelFiles files ? ModelReader.Read(files, findings, work) : [description];
    }

    private static void WarnOfMissingProbabilities(Description[] descriptions, Roster roster, Findings findings)
    {
        foreach (
            Logic tree in descriptions
                .OfType<Logic>()
                .Where(tree => tree.Probabilities.Count > 0 && tree.Inputs.Count < roster.Names.Length)
        )
        {
            string missing = Prose.Names(roster.Names.Except(tree.Inputs.Select(input => input.Text)));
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
