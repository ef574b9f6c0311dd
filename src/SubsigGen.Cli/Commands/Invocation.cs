using System.CommandLine;
using SubsigGen.Cli.Host;
using SubsigGen.Cli.Inputs;
using SubsigGen.Cli.Output;
using SubsigGen.Cli.Report;
using SubsigGen.Core;

namespace SubsigGen.Cli.Commands;

/// <summary>One run of one of the four commands. Each computes all of its result before it writes any.</summary>
internal sealed class Invocation(Terminal terminal, Options options, ParseResult line)
{
    private readonly InputSettings settings = options.Settings(line);
    private readonly Runner runner = new(terminal, options.WorkBudget(line));

    private SystemLoader Loader => new(runner.NewOptions(), terminal.Cancellation);

    private bool WantsJsonVerdict => Options.ChoiceOf(line, options.VerdictFormat) == "json";

    public ExitCode Analyze()
    {
        bool forSpreadsheet = line.GetValue(options.Spreadsheet);
        string format = Options.ChoiceOf(line, options.Format) ?? (forSpreadsheet ? "csv" : "text");
        if (forSpreadsheet && format != "csv")
        {
            throw new UsageException("--spreadsheet is for --format csv.");
        }

        ResultParts parts = options.PartsOf(line);
        using OutputFile? certificate = line.GetValue(options.Certificate) is { } path ? OpenOutput(path) : null;
        List<ModelAnalysis> all = runner.Analyze(Models(), certificate is null ? parts : parts | ResultParts.Certificate);
        if (!HasSomethingToShow(all))
        {
            return runner.Status;
        }

        certificate?.Write(JsonOutput.Systems(all, withCertificates: true));
        if (certificate is { IsStandardOutput: true })
        {
            // It holds all the results, and anything after it would spoil the JSON.
            return runner.Status;
        }

        terminal.Output.Write(
            format switch
            {
                "json" => JsonOutput.Systems(all, withCertificates: false),
                "csv" => CsvOutput.Systems(all, forSpreadsheet),
                _ => TextOutput.Systems(all),
            }
        );
        return runner.Status;
    }

    public ExitCode Check()
    {
        bool json = WantsJsonVerdict;
        List<ModelAnalysis> all = runner.Analyze(Models(), ResultParts.None);
        terminal.Output.Write(json ? JsonOutput.Checks(all) : TextOutput.Verdicts(all));
        return runner.Status;
    }

    public ExitCode Compare()
    {
        bool json = WantsJsonVerdict;
        SystemModel Operand(Argument<string> argument) =>
            Loader.LoadOne(line.GetRequiredValue(argument), line.GetValue(options.With) ?? [], settings);
        List<ModelAnalysis> both = runner.Analyze([Operand(options.First), Operand(options.Second)], ResultParts.Signature);
        if (both is [{ System: { } first }, { System: { } second }])
        {
            SignatureComparison comparison = Signatures.Compare(first.Signature(), second.Signature(), terminal.Cancellation);
            terminal.Output.Write(
                json ? JsonOutput.Comparison(both[0], both[1], comparison) : ComparisonText.Of(both[0], both[1], comparison)
            );
        }

        return runner.Status;
    }

    public ExitCode Report()
    {
        string path = line.GetRequiredValue(options.Output);
        if (path.EndsWith(".pdf", StringComparison.OrdinalIgnoreCase))
        {
            throw new UsageException("The report is HTML. Write it to a .html file, and print that to PDF from a browser.");
        }

        using OutputFile file = OpenOutput(path);
        List<ModelAnalysis> all = runner.Analyze(Models(), ResultParts.All);
        if (!HasSomethingToShow(all))
        {
            return runner.Status;
        }

        file.Write(HtmlReport.Write(all, terminal.Cancellation));
        if (!file.IsStandardOutput)
        {
            terminal.Error.WriteLine($"Wrote {ResultText.OneLine(path)}.");
        }

        return runner.Status;
    }

    /// <summary>The valid top gates of a model are shown even when others are not. Any other error leaves no output.</summary>
    private bool HasSomethingToShow(List<ModelAnalysis> all) =>
        runner.Status == ExitCode.Done || all.Exists(analysis => analysis is { Model.IsOneOfSeveral: true, Results: not null });

    private List<SystemModel> Models() => Loader.Load(line.GetRequiredValue(options.Files), settings);

    private OutputFile OpenOutput(string path) => new(path, line.GetRequiredValue(options.Files), terminal);
}
