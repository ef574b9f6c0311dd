using System.Globalization;
using Microsoft.CodeAnalysis.Diagnostics;
using SubsigGen.Core;

namespace SubsigGen.Generator.Model;

/// <summary>The MSBuild properties of the project, and what is wrong with them.</summary>
internal sealed record BuildOptions(int WorkBudget, int EvaluatorLimit, string? Error = null)
{
    public const string WorkBudgetProperty = "SubsigGenWorkBudget";
    public const string EvaluatorLimitProperty = "SubsigGenEvaluatorLimit";
    public const string CertificatesProperty = "SubsigGenCertificates";
    public const string HowToRaiseBudget = $"Raise it with the MSBuild property {WorkBudgetProperty}";

    public static BuildOptions Default { get; } = new(Limits.CompilerBudget, Limits.EvaluatorSteps);

    /// <summary>Whether each system gets a certificate for the verifier.</summary>
    public bool Certificates { get; init; }

    public static BuildOptions Read(AnalyzerConfigOptions options)
    {
        List<string> errors = [];
        int budget = ReadNumber(options, WorkBudgetProperty, least: 1, errors) ?? Default.WorkBudget;
        int evaluatorLimit = ReadNumber(options, EvaluatorLimitProperty, least: 0, errors) ?? Default.EvaluatorLimit;
        bool certificates = ReadSwitch(options, CertificatesProperty, errors);
        return new BuildOptions(budget, evaluatorLimit, errors.FirstOrDefault()) { Certificates = certificates };
    }

    /// <summary>Whether the build may run generators without analyzers, by the rules of the compiler's own targets.</summary>
    public static bool MaySkipAnalyzers(AnalyzerConfigOptions options)
    {
        string? run = ReadText(options, "RunAnalyzers") ?? ReadText(options, "RunAnalyzersDuringBuild");

        // Visual Studio skips them by itself in a build that running or testing has started.
        return "false".Equals(run, StringComparison.OrdinalIgnoreCase)
            || "true".Equals(ReadText(options, "IsImplicitlyTriggeredBuild"), StringComparison.OrdinalIgnoreCase);
    }

    private static string? ReadText(AnalyzerConfigOptions options, string property) =>
        options.TryGetValue("build_property." + property, out string? text) && !string.IsNullOrWhiteSpace(text) ? text : null;

    private static int? ReadNumber(AnalyzerConfigOptions options, string property, int least, List<string> errors)
    {
        if (ReadText(options, property) is not { } text)
        {
            return null;
        }

        if (int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value) && value >= least)
        {
            return value;
        }

        string range = $"from {Prose.Digits(least)} to {Prose.Digits(int.MaxValue)}";
        errors.Add($"The MSBuild property {property} must be a whole number {range}, not {Prose.Quote(text)}.");
        return null;
    }

    private static bool ReadSwitch(AnalyzerConfigOptions options, string property, List<string> errors)
    {
        if (ReadText(options, property) is not { } text)
        {
            return false;
        }

        if (!bool.TryParse(text, out bool value))
        {
            errors.Add($"The MSBuild property {property} must be true or false, not {Prose.Quote(text)}.");
        }

        return value;
    }
}
