using System.CommandLine;
using System.Globalization;
using SubsigGen.Cli.Host;
using SubsigGen.Cli.Inputs;
using SubsigGen.Core;

namespace SubsigGen.Cli.Commands;

/// <summary>The arguments and options of all commands, and their meaning.</summary>
internal sealed class Options
{
    private static readonly Dictionary<string, ResultParts> PartsByName = new()
    {
        ["signature"] = ResultParts.Signature,
        ["barlow-proschan"] = ResultParts.BarlowProschan,
        ["subsignatures"] = ResultParts.Subsignatures,
        ["cut-sets"] = ResultParts.CutSets,
        ["probability"] = ResultParts.Probability,
        ["mission"] = ResultParts.Mission,
    };

    public Argument<string[]> Files { get; } =
        new("FILE")
        {
            Description = "The files of one model (Open-PSA, Galileo, GraphML or tables), or annotated .cs files.",
            Arity = ArgumentArity.OneOrMore,
        };

    public Argument<string> First { get; } =
        new("A") { Description = "A file. Write FILE#NAME to choose a type or a top gate in it, or FILE#x,y to choose its terminals." };

    public Argument<string> Second { get; } = new("B") { Description = "The other file, in the same form." };

    public Option<string> Format { get; } =
        new("--format") { Description = "The form of the result; text by default.", HelpName = "text|json|csv" };

    public Option<string> VerdictFormat { get; } =
        new("--format") { Description = "The form of the result; text by default.", HelpName = "text|json" };

    public Option<string> Only { get; } =
        new("--only") { Description = $"Compute only these: {string.Join(", ", PartsByName.Keys)}.", HelpName = "a,b" };

    public Option<string> Output { get; } =
        new("--output", "-o")
        {
            Description = "The HTML file to write, or - for standard output.",
            HelpName = "FILE",
            Required = true,
        };

    public Option<string[]> Subsets { get; } =
        new("--subset") { Description = "Also compute the subsignature of these components. May be repeated.", HelpName = "Name=a,b,c" };

    public Option<string[]> With { get; } =
        new("--with") { Description = "A further file that both systems need. May be repeated.", HelpName = "FILE" };

    public Option<string> Top { get; } =
        new("--top") { Description = "The one top gate to take from a fault tree; all by default.", HelpName = "GATE" };

    public Option<string> Type { get; } = new("--type") { Description = "The one type to take from the .cs files.", HelpName = "NAME" };

    public Option<string> Terminals { get; } =
        new("--terminals") { Description = "The points of a network that must stay connected, or all; s,t by default.", HelpName = "x,y" };

    public Option<string> MissionTime { get; } =
        new("--mission-time") { Description = "The length of the mission, or inf; 8760 by default.", HelpName = "HOURS" };

    public Option<string> Failing { get; } =
        new("--failing")
        {
            Description = "What fails in a graph; by default the nodes of a from,to table, and otherwise the links.",
            HelpName = "links|nodes|both",
        };

    public Option<bool> Spreadsheet { get; } =
        new("--spreadsheet") { Description = "Write CSV in which a spreadsheet keeps fractions and names as text." };

    public Option<string> Certificate { get; } =
        new("--certificate")
        {
            Description = "Also write the JSON, with a certificate for subsig-verify. With -, print that instead of the result.",
            HelpName = "FILE",
        };

    public Option<string> Encoding { get; } =
        new("--encoding") { Description = "The code page of files that are not Unicode, such as windows-1251.", HelpName = "NAME" };

    public Option<string[]> Symbols { get; } =
        new("--define")
        {
            Description = "Symbols for #if in the .cs files, such as \"DEBUG;TRACE\". May be repeated.",
            HelpName = "SYMBOL",
        };

    public Option<string> Budget { get; } =
        new("--budget") { Description = "The work budget, in millions of operations; 30000 by default.", HelpName = "N" };

    /// <summary>Those that say how files are read.</summary>
    public Option[] Reading => [Terminals, Failing, MissionTime, Encoding, Symbols, Budget];

    /// <summary>One of the words that the option's help lists; null if the option is not given.</summary>
    public static string? ChoiceOf(ParseResult line, Option<string> option) =>
        line.GetValue(option) is { } text ? Choice(option, text, option.HelpName!.Split('|')) : null;

    public InputSettings Settings(ParseResult line) =>
        new()
        {
            Top = line.GetValue(Top),
            Terminals = line.GetValue(Terminals) is { } terminals ? SystemLoader.Names(terminals) : null,
            MissionTime = line.GetValue(MissionTime) is { } hours ? Hours(hours) : null,
            Failing = ChoiceOf(line, Failing) is { } parts ? Enum.Parse<FailingParts>(parts, ignoreCase: true) : null,
            Encoding = line.GetValue(Encoding) is { } name ? KnownEncoding(name) : null,
            Type = line.GetValue(Type),
            Symbols = line.GetValue(Symbols) ?? [],
            NamedSubsets = Array.ConvertAll(line.GetValue(Subsets) ?? [], Subset),
        };

    public int? WorkBudget(ParseResult line)
    {
        if (line.GetValue(Budget) is not { } text)
        {
            return null;
        }

        if (Number(text) is not (>= 1 and <= int.MaxValue and double value) || !double.IsInteger(value))
        {
            throw new UsageException($"{Budget.Name} takes a whole number from 1, not {ResultText.Quote(text)}.");
        }

        return (int)value;
    }

    public ResultParts PartsOf(ParseResult line)
    {
        if (line.GetValue(Only) is not { } list)
        {
            return ResultParts.All;
        }

        ResultParts parts = ResultParts.None;
        foreach (string name in SystemLoader.Names(list))
        {
            parts |= PartsByName[Choice(Only, name, [.. PartsByName.Keys])];
        }

        return parts;
    }

    private static string Choice(Option option, string text, string[] known)
    {
        string word = text.ToLowerInvariant();
        if (!known.Contains(word))
        {
            throw new UsageException($"{option.Name} takes {string.Join(", ", known[..^1])} or {known[^1]}, not {ResultText.Quote(text)}.");
        }

        return word;
    }

    /// <summary>Null unless the text is a finite number.</summary>
    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? value : null;

    private static System.Text.Encoding KnownEncoding(string name) =>
        ModelOptions.FindEncoding(name) ?? throw new UsageException($"The encoding {ResultText.Quote(name)} is not known.");

    private static Subset Subset(string text)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, { Length: > 0 } members])
        {
            throw new UsageException($"--subset takes a name and its components, as in Pumps=P1,P2, not {ResultText.Quote(text)}.");
        }

        return new Subset(name, SystemLoader.Names(members));
    }

    private double Hours(string text)
    {
        if (text.ToLowerInvariant() is "inf" or "infinity")
        {
            return double.PositiveInfinity;
        }

        if (Number(text) is not (>= 0 and double hours))
        {
            throw new UsageException(
                $"{MissionTime.Name} takes a number of hours, such as 8760 or 0.5, or inf, not {ResultText.Quote(text)}."
            );
        }

        return hours;
    }
}
