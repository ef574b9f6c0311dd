using SubsigGen.Core.Analysis;
using SubsigGen.Core.Analysis.Missions;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats;

namespace SubsigGen.Core.Validation;

/// <summary>The one way from a definition to a system, for the analyzer, the generator, the library and the tool.</summary>
internal static class Validator
{
    /// <summary>Null exactly when an error is among the findings. Each stage runs only if those before it found none.</summary>
    public static CheckedSystem? Validate(SystemDefinition definition, Findings findings, WorkBudget work) =>
        Validate(definition, isCopy: false, findings, work);

    /// <summary>Reports what the reader of the definition found, and puts what the model files say in their place.</summary>
    public static SystemDefinition ReadModelFiles(SystemDefinition definition, Findings findings, WorkBudget work)
    {
        findings.AddRange(definition.Findings);
        definition = definition with { Findings = default };
        ModelFiles? files = definition.Descriptions.OfType<ModelFiles>().FirstOrDefault();
        if (files is null || findings.HasErrors)
        {
            return definition;
        }

        ParsedModel? model = ModelReader.Parse(files, findings, work);
        return model?.Expand(definition with { ModelHours = files.MissionTime }, top: null, findings, work) ?? definition;
    }

    private static CheckedSystem? Validate(SystemDefinition definition, bool isCopy, Findings findings, WorkBudget work)
    {
        definition = ReadModelFiles(definition, findings, work);
        if (findings.HasErrors)
        {
            return null;
        }

        RequireDescription(definition, findings);
        List<string> terminals = WiringCheck.Terminals(definition, findings);
        var blocks = new BlockTable(definition, findings, other => Validate(other, isCopy: true, new Findings(), work));
        if (findings.HasErrors)
        {
            return null;
        }

        var table = ComponentTable.Create(definition, terminals, blocks, findings);
        if (findings.HasErrors)
        {
            return null;
        }

        if (definition.AllSubsignatures is { } place)
        {
            Limits.Require(table.Names.Length, Limits.AllSubsignaturesComponents, "components with [AllSubsignatures]", place);
        }

        var formulas = new DescriptionFormulas(definition, terminals, table, findings, work);
        CheckedDescription[] descriptions = formulas.All();
        ComponentGroup[] groups = NamedSetChecks.Resolve(definition.NamedSets, table, findings);
        FailureModel failureModel = new LawChecks(definition, table, findings, work).Resolve();
        if (findings.HasErrors)
        {
            return null;
        }

        ModuleTree? tree = new FunctionChecks(table, terminals, findings, work).Compile(descriptions);
        if (tree is null)
        {
            return null;
        }

        var compiled = new CompiledSystem(table.Names, tree);
        var system = new CheckedSystem(compiled, definition, descriptions, table, terminals, failureModel)
        {
            Groups = NamedSetChecks.RequireModules(groups, compiled, findings, work),
        };

        // A copy serves the mission of the whole system, for which its model files have been read. Its own mission and its
        // warnings belong to its original.
        if (!isCopy)
        {
            new UnusedBlockCheck(system, formulas, findings, work).Run();
            system = system with { Mission = MissionChecks.Requested(definition, compiled, failureModel, findings, work) };
        }

        string[] met = new RequirementChecks(system, findings, work).CheckAll();
        return findings.HasErrors ? null : system with { MetRequirements = met };
    }

    private static void RequireDescription(SystemDefinition definition, Findings findings)
    {
        if (definition.Descriptions.Count == 0 && definition.Blocks.Count == 0)
        {
            findings.Add(
                Rule.NeverWorks,
                SourceReference.WholeSystem,
                "Nothing says when the system works. Give path sets, cut sets, blocks, a k-out-of-n rule, a structure function, "
                    + "links, connections or a model file."
            );
        }
    }
}
