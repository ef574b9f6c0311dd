using SubsigGen.Core.Analysis;
using SubsigGen.Core.Analysis.Missions;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;
using SubsigGen.Core.Validation;

namespace SubsigGen.Core.Results;

/// <summary>The probability of a fault tree, which exists even where the tree is not semicoherent, or is too large for tables.</summary>
internal static class TopEventProbability
{
    public static ResultFigure Figure(double probability, double hours, FigureView view) =>
        new("failureProbability", "Failure probability", ResultValues.Of(probability))
        {
            Reading = $"{ResultText.Rounded(probability)}, from the model's probabilities at {ResultText.RoundTrip(hours)} hours",
            View = view,
        };

    public static double OverCauses(Formula structure, FailureModel model, double hours, WorkBudget work)
    {
        Cause[] causes = model.Causes();
        var builder = new FormulaBuilder();
        Formula formula = builder.Build(Substitution.Insert(structure, model.ComponentGates(causes, builder), builder));
        double[] probabilities = Array.ConvertAll(new Timeline(causes, hours, work).MoveToEnd(), state => Math.Min(1, state.Down));
        return Probabilities.OfFailure(formula, probabilities, work);
    }

    /// <summary>
    /// The results of a definition that the validator has refused; null if its errors stand in the way of a probability too.
    /// </summary>
    /// <param name="definition">The definition, with its model files read.</param>
    /// <param name="refusal">What the validator found.</param>
    /// <param name="options">The budget.</param>
    /// <param name="findings">Receives what still holds of that, if there are results.</param>
    /// <param name="work">The meter.</param>
    public static SystemResults? Despite(
        SystemDefinition definition,
        Findings refusal,
        AnalysisOptions options,
        Findings findings,
        WorkBudget work
    )
    {
        if (definition is not { Descriptions: [FaultTree tree], Requirements: [], Blocks: [], Laws: [], ModelHours: double hours })
        {
            return null;
        }

        Finding[] errors = [.. refusal.All.Where(finding => finding.Severity == FindingSeverity.Error)];
        Formula structure = NormalForm.PushNegations(tree.Formula);
        bool mayBeCheaper = tree.Inputs.Count > Limits.Components || structure.MayDecrease;
        bool IsAboutTables(Finding error) =>
            error.Rule is Rule.NotMonotone or Rule.AlwaysWorks or Rule.NeverWorks || (error.Rule == Rule.PastLimit && mayBeCheaper);
        if (double.IsInfinity(hours) || !Array.TrueForAll(errors, IsAboutTables))
        {
            return null;
        }

        // The names have been judged by the validator already.
        var repeats = new Findings();
        var table = ComponentTable.Create(definition, [], new BlockTable(definition, repeats, _ => null), repeats);
        FailureModel model = new LawChecks(definition, table, repeats, work).Resolve();
        if (!model.IsComplete)
        {
            return null;
        }

        structure = structure.Renumber([.. tree.Inputs.Select(input => table[input])]);
        bool isGiven = !model.HasCommonCauses && Array.TrueForAll(model.Components, component => component.FileProbability is not null);
        double probability = isGiven
            ? Probabilities.OfFailure(structure, Array.ConvertAll(model.Components, component => component.FileProbability!.Value), work)
            : OverCauses(structure, model, hours, work);

        findings.AddRange(refusal.All.Except(errors));
        string reason = errors[0].Message.Replace(FunctionChecks.HowToGetProbability, "").TrimEnd();
        findings.Add(
            Rule.ProbabilityOnly,
            errors[0].Place,
            $"The probability is given, but tables would be refused with {errors[0].Id}. {reason}"
        );
        return new SystemResults(
            model.Components,
            [StructuralFigures.Names(table.Names), Figure(probability, hours, FigureView.Prominent)],
            options
        );
    }
}
