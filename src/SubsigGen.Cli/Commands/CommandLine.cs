using System.CommandLine;
using SubsigGen.Cli.Host;
using SubsigGen.Core;

namespace SubsigGen.Cli.Commands;

/// <summary>Reads the command line, and runs the command that it names.</summary>
internal static class CommandLine
{
    public static ExitCode Run(string[] args, Terminal terminal)
    {
        try
        {
            // The result is written in one place, so that a failure to write it is reported in one place.
            using var result = new StringWriter { NewLine = terminal.Output.NewLine };
            ExitCode code = Invoke(args, terminal with { Output = result });
            Print(result.ToString(), terminal.Output);
            return code;
        }
        catch (UsageException error)
        {
            terminal.Error.WriteLine($"subsig: {error.Message}");
            return ExitCode.WrongUsage;
        }
        catch (OperationCanceledException)
        {
            terminal.Error.WriteLine("subsig: interrupted; nothing was written.");
            return ExitCode.Interrupted;
        }
    }

    private static ExitCode Invoke(string[] args, Terminal terminal)
    {
        Command root = Define(terminal);
        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            throw new UsageException($"{Complaint(parsed, root, args)} See 'subsig --help'.");
        }

        var configuration = new InvocationConfiguration
        {
            Output = terminal.Output,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
        };
        return (ExitCode)parsed.Invoke(configuration);
    }

    private static void Print(string result, TextWriter output)
    {
        try
        {
            output.Write(result);
        }
        catch (Exception error) when (Terminal.IsWriteFailure(error))
        {
            throw new UsageException($"Cannot write to standard output. {ResultText.OneLine(error.GetBaseException().Message)}");
        }
    }

    private static string Complaint(ParseResult parsed, Command root, string[] args)
    {
        if (parsed.CommandResult.Command != root)
        {
            return string.Join(" ", parsed.Errors.Select(error => ResultText.OneLine(error.Message)));
        }

        string suggestion = args.Length == 0 ? "" : ResultText.Suggestion(args[0], root.Subcommands.Select(command => command.Name));
        return $"The first argument must be analyze, check, compare or report.{suggestion}";
    }

    private static Command Define(Terminal terminal)
    {
        var options = new Options();
        Command Finish(Command command, Func<Invocation, ExitCode> action)
        {
            foreach (Option option in options.Reading)
            {
                command.Add(option);
            }

            command.SetAction(line => (int)action(new Invocation(terminal, options, line)));
            return command;
        }

        var analyze = new Command("analyze", "Compute the tables.")
        {
            options.Files,
            options.Format,
            options.Spreadsheet,
            options.Only,
            options.Certificate,
            options.Subsets,
            options.Top,
            options.Type,
        };
        var check = new Command("check", "Check a definition and its requirements.")
        {
            options.Files,
            options.VerdictFormat,
            options.Subsets,
            options.Top,
            options.Type,
        };
        var compare = new Command("compare", "Compare the signatures of two systems.")
        {
            options.First,
            options.Second,
            options.VerdictFormat,
            options.With,
            options.Top,
        };
        var report = new Command("report", "Write one self-contained HTML page.")
        {
            options.Files,
            options.Output,
            options.Subsets,
            options.Top,
            options.Type,
        };
        return new Command("subsig", "Exact signatures, importance and subsignatures of a system, and the figures of its mission.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
            Finish(analyze, invocation => invocation.Analyze()),
            Finish(check, invocation => invocation.Check()),
            Finish(compare, invocation => invocation.Compare()),
            Finish(report, invocation => invocation.Report()),
        };
    }
}
