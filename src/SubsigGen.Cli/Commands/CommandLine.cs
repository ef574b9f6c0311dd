using System.CommandLine;
using SubsigGen.Cli.Inputs;
using SubsigGen.Cli.Output;
using SubsigGen.Cli.Report;
using SubsigGen.Core;

namespace SubsigGen.Cli.Commands;

/// <summary>The four commands. Each computes all of its result before it writes any.</summary>
internal sealed class CommandLine(Terminal terminal, Options options, ParseResult line)
{
    private readonly InputSettings settings = options.Settings(line);
    private readonly Runner runner = new(terminal, options.WorkBudget(line));

    public static ExitCode Run(string[] args, Terminal terminal)
    {
        var options = new Options();
        Command Define(string name, string description, Func<CommandLine, ExitCode> action, Argument[] arguments, params Option[] own)
        {
            var command = new Command(name, description);
            Array.ForEach(arguments, command.Add);
            Array.ForEach([.. own, .. options.Reading], command.Add);
            command.SetAction(line => (int)action(new CommandLine(terminal, options, line)));
            return command;
        }

        var root = new Command("subsig", "Exact signatures, importance and subsignatures of a system.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
            Define(
                "analyze",
                "Compute the tables.",
                run => run.Analyze(),
                [options.Files],
                options.Format,
                options.Only,
                options.Subsets,
                options.Top,
                options.Type
            ),
            Define(
                "check",
                "Check a definition and its requirements.",
                run => run.Check(),
                [options.Files],
                options.VerdictFormat,
                options.Subsets,
                options.Top,
                options.Type
            ),
            Define(
                "compare",
                "Compare the signatures of two systems.",
                run => run.Compare(),
                [options.First, options.Second],
                options.VerdictFormat,
                options.With,
                options.Top
            ),
            Define(
                "report",
                "Write one self-contained HTML page.",
                run => run.Report(),
                [options.Files],
                options.Output,
                options.Subsets,
                options.Top,
                options.Type
            ),
        };
        try
        {
            ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
            string errors =
                parsed.CommandResult.Command == root
                    ? $"The first argument must be analyze, check, compare or report.{Spelling.Suggestion(args is [string word, ..] ? Spelling.Nearest(word, root.Subcommands.Select(command => command.Name)) : null)}"
                    : string.Join(" ", parsed.Errors.Select(error => Prose.OneLine(error.Message)));
            return parsed.Errors.Count > 0
                ? throw new UsageException($"{errors} See 'subsig --help'.")
                : (ExitCode)
                    parsed.Invoke(
                        new InvocationConfiguration
                        {
                            Output = terminal.Output,
                            Error = terminal.Error,
                            EnableDefaultExceptionHandler = false,
                        }
                    );
        }
        catch (Exception error) when (error is UsageException or OperationCanceledException)
        {
            terminal.Error.WriteLine(error is UsageException ? $"subsig: {error.Message}" : "subsig: interrupted; nothing was written.");
            return error is UsageException ? ExitCode.WrongUsage : ExitCode.Interrupted;
        }
    }

    private List<LoadedSystem> Subjects() => SystemLoader.Load(line.GetRequiredValue(options.Files), settings, terminal.Cancellation);

    private ExitCode Print(Func<string> result)
    {
        if (runner.Status == ExitCode.Done)
        {
            terminal.Output.Write(result());
        }

        return runner.Status;
    }

    private ExitCode Analyze()
    {
        (string format, Parts parts) = (Options.FormatOf(line, options.Format), options.PartsOf(line));
        List<SystemReport> results = runner.Analyze(Subjects(), parts);
        return Print(() =>
            format switch
            {
                "json" => JsonOutput.Systems(results),
                "csv" => CsvOutput.Systems(results),
                _ => string.Join("\n", results.Select(TextOutput.System)),
            }
        );
    }

    private ExitCode Check()
    {
        bool json = Options.FormatOf(line, options.VerdictFormat) == "json";
        List<LoadedSystem> subjects = Subjects();
        List<SystemReport> valid = runner.Analyze(subjects, parts: default);
        terminal.Output.Write(json ? JsonOutput.Checks(subjects) : string.Concat(valid.Select(TextOutput.Verdict)));
        return runner.Status;
    }

    private ExitCode Compare()
    {
        bool json = Options.FormatOf(line, options.VerdictFormat) == "json";
        LoadedSystem Operand(Argument<string> argument) =>
            SystemLoader.LoadOne(line.GetRequiredValue(argument), line.GetValue(options.With) ?? [], settings, terminal.Cancellation);
        List<SystemReport> both = runner.Analyze([Operand(options.First), Operand(options.Second)], Parts.Signature);
        SignatureComparison? comparison =
            both.Count == 2
                ? runner.Run(both[0].LoadedSystem, work => Signatures.Compare(both[0].Signature!, both[1].Signature!, work))
                : null;
        return Print(() =>
            json ? JsonOutput.Comparison(both[0], both[1], comparison!) : TextOutput.Comparison(both[0], both[1], comparison!)
        );
    }

    private ExitCode Report()
    {
        if (line.GetRequiredValue(options.Output).EndsWith(".pdf", StringComparison.OrdinalIgnoreCase))
        {
            throw new UsageException("The report is HTML. Write it to a .html file, and print that to PDF from a browser.");
        }

        using var file = new AtomicFile(line.GetRequiredValue(options.Output), line.GetRequiredValue(options.Files));
        List<SystemReport> results = runner.Analyze(Subjects(), Parts.All);
        if (runner.Status == ExitCode.Done)
        {
            file.Commit(HtmlReport.Write(results), terminal.Cancellation);
            terminal.Error.WriteLine($"Wrote {Prose.OneLine(file.Path)}.");
        }

        return runner.Status;
    }
}
