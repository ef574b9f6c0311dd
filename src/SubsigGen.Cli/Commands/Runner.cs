using SubsigGen.Cli.Host;
using SubsigGen.Core;

namespace SubsigGen.Cli.Commands;

/// <summary>Runs the engine with a budget and a progress line, reports the findings, and keeps the exit code.</summary>
internal sealed class Runner(Terminal terminal, int? budget)
{
    // Systems from one file share the findings about that file, which are printed once.
    private readonly HashSet<string> reported = [];

    /// <summary>That of the worst system so far. An invalid model is worse than one past a limit.</summary>
    public ExitCode Status { get; private set; }

    public AnalysisOptions NewOptions()
    {
        var options = new AnalysisOptions { BudgetAdvice = "Raise it with --budget" };
        options.WorkBudget = budget ?? options.WorkBudget;
        return options;
    }

    public List<ModelAnalysis> Analyze(List<SystemModel> models, ResultParts parts) => models.ConvertAll(model => Analyze(model, parts));

    private ModelAnalysis Analyze(SystemModel model, ResultParts parts)
    {
        AnalysisOptions options = NewOptions();
        options.Progress = new AnalysisProgress();
        ModelAnalysis analysis;
        using (terminal.ShowsProgress ? new ProgressLine(terminal.Error, model.Name, options.Progress) : null)
        {
            analysis = model.Analyze(parts, options, terminal.Cancellation);
        }

        foreach (Finding finding in analysis.Findings)
        {
            string line = model.Describe(finding);
            if (reported.Add(line))
            {
                terminal.Error.WriteLine(line);
            }

            if (finding.Severity == FindingSeverity.Error && Status != ExitCode.InvalidModel)
            {
                Status = finding.Id == "SSG012" ? ExitCode.PastLimit : ExitCode.InvalidModel;
            }
        }

        return analysis;
    }
}
