using SubsigGen.Cli.Inputs;
using SubsigGen.Cli.Output;
using SubsigGen.Core;
using SubsigGen.Core.Validation;

namespace SubsigGen.Cli.Commands;

/// <summary>Runs the engine with a budget and a progress line, reports the findings, and keeps the exit code.</summary>
internal sealed class Runner(Terminal terminal, int budget)
{
    public const string HowToRaiseBudget = "Raise it with --budget";

    private readonly HashSet<(LoadedSystem, Finding)> reported = [];

    public ExitCode Status { get; private set; }

    /// <summary>The results of the subjects that are valid.</summary>
    public List<SystemReport> Analyze(List<LoadedSystem> subjects, Parts parts) =>
        [
            .. subjects
                .Select(subject =>
                    Run(
                        subject,
                        work =>
                            Validator.Validate(subject.Definition, subject.Findings, work) is { } system
                                ? new SystemReport(subject, system, parts, work)
                                : null
                    )
                )
                .OfType<SystemReport>(),
        ];

    public T? Run<T>(LoadedSystem subject, Func<WorkBudget, T?> analysis)
        where T : class
    {
        var work = new WorkBudget(budget, Environment.ProcessorCount, terminal.Cancellation);
        T? result;
        using (terminal.ShowsProgress ? new ProgressLine(terminal.Error, subject.Name, work, budget) : null)
        {
            result = subject.Findings.Guard(HowToRaiseBudget, () => analysis(work));
        }

        foreach (Finding finding in subject.Findings.All.Where(finding => reported.Add((subject, finding))))
        {
            terminal.Error.WriteLine(finding.Describe(subject.Position(finding)));
            if (finding.Severity == FindingSeverity.Error && Status != ExitCode.InvalidModel)
            {
                Status = finding.Rule == Rule.PastLimit ? ExitCode.PastLimit : ExitCode.InvalidModel;
            }
        }

        return result;
    }
}
