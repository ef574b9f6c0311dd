using System.Globalization;
using Microsoft.CodeAnalysis.Diagnostics;
using SubsigGen.Core;

namespace SubsigGen.Generator.Model;

/// <summary>The MSBuild properties of the project, and what is wrong with them.</summary>
internal sealed record BuildOptions(int WorkBudget, int EvaluatorLimit, string? Error = null)
{
    public const string WorkBudgetProperty = "SubsigGenWorkBudget";
    public const string EvaluatorLimitProperty = "SubsigGenEvaluatorLimit";
    public const string HowToRaiseBudget = $"Raise it with the MSBuild property {WorkBudgetProperty}";

    public static BuildOptions Default { get; } = new(Limits.CompilerBudget, Limits.EvaluatorSteps);

    public static BuildOptions Read(AnalyzerConfigOptions options)
    {
        string? error = null;
        int Number(string property, int least, int usual)
        {
            if (!options.TryGetValue("build_property." + property, out string? text) || string.IsNullOrWhiteSpace(text))
            {
                return usual;
            }

            if (int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value) && value >= least)
            {
                return value;
            }

            error =
                $"The MSBuild property {property} must be a whole number from {Prose.Digits(least)} to {Prose.Digits(int.MaxValue)}, not {Prose.Quote(text)}.";
            return usual;
        }

        return new BuildOptions(
            Number(WorkBudgetProperty, 1, Default.WorkBudget),
            Number(EvaluatorLimitProperty, 0, Default.EvaluatorLimit),
            error
        );
    }
}
