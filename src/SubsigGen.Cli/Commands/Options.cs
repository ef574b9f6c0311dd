using System.CommandLine;
using System.Globalization;
using SubsigGen.Cli.Inputs;
using SubsigGen.Cli.Output;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats;

namespace SubsigGen.Cli.Commands;

/// <summary>The arguments and options of all commands, and their meaning.</summary>
internal sealed class Options
{
    private static readonly string[] PartNames = ["signature", "barlow-proschan", "subsignatures", "cut-sets", "probability"];

    public Argument<string[]> Files { get; } =
        new("FILE")
        {
            Description = "Open-PSA files or tables that make up one model, or annotated .cs files.",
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
        new("--only") { Description = $"Compute only these: {string.Join(", ", PartNames)}.", HelpName = "a,b" };

    public Option<string> Output { get; } =
        new("--output", "-o")
        {
            Description = "The HTML file to write.",
            HelpName = "FILE",
            Required = true,
        };

    public Option<string[]> Subsets { get; } =
        new("--subset") { Description = "Also compute the subsignature of these components. May be repeated.", HelpName = "Name=a,b,c" };

    public Option<string[]> With { get; } =
        new("--with") { Description = "A further file that both systems need. May be repeated.", HelpName = "FILE" };

    public Option<string> Top { get; } = new("--top") { Description = "The top gate of a fault tree that has several.", HelpName = "GATE" };

    public Option<string> Type { get; } = new("--type") { Description = "The one type to take from the .cs files.", HelpName = "NAME" };

    public Option<string> Terminals { get; } =
        new("--terminals") { Description = "The points of a network that must stay connected; s,t by default.", HelpName = "x,y" };

    public Option<string> MissionTime { get; } =
        new("--mission-time") { Description = "The mission time of a fault tree; 8760 by default.", HelpName = "HOURS" };

    public Option<string> Encoding { get; } =
        new("--encoding") { Description = "The code page of files that are not Unicode, such as windows-1251.", HelpName = "NAME" };

    public Option<string[]> Symbols { get; } =
        new("--define") { Description = "A symbol for #if in the .cs files. May be repeated.", HelpName = "SYMBOL" };

    public Option<string> Budget { get; } =
        new("--budget") { Description = "The work budget, in millions of operations; 30000 by default.", HelpName = "N" };

    /// <summary>Those that say how files are read.</summary>
    public Option[] Reading => [Terminals, MissionTime, Encoding, Symbols, Budget];

    public InputSettings Settings(ParseResult line) =>
        new(
            line.GetValue(Top),
            line.GetValue(Terminals) is { } terminals ? Names(terminals) : null,
            line.GetValue(MissionTime) is { } hours
                ? Number(MissionTime, hours, "a number of hours, such as 8760 or 0.5", value => value >= 0)
                : null,
            line.GetValue(Encoding) is { } name
                ? TextDecoder.Find(name) ?? throw new UsageException($"The encoding {Prose.Quote(name)} is not known.")
                : null,
            line.GetValue(Type),
            line.GetValue(Symbols) ?? [],
            Array.ConvertAll(line.GetValue(Subsets) ?? [], Subset)
        );

    public int WorkBudget(ParseResult line) =>
        line.GetValue(Budget) is { } text
            ? (int)Number(Budget, text, "a whole number from 1", value => value is >= 1 and <= int.MaxValue && double.IsInteger(value))
            : Limits.LibraryBudget;

    /// <summary>One of the forms that the option's help lists.</summary>
    public static string FormatOf(ParseResult line, Option<string> format)
    {
        string[] known = format.HelpName!.Split('|');
        return known[Choice(format, line.GetValue(format) ?? "text", known)];
    }

    public Parts PartsOf(ParseResult line) =>
        line.GetValue(Only) is { } list
            ? Names(list).Aggregate(default(Parts), (parts, name) => parts | (Parts)(1 << Choice(Only, name, PartNames)))
            : Parts.All;

    private static int Choice(Option option, string text, string[] known) =>
        Array.IndexOf(known, text.ToLowerInvariant()) is >= 0 and int index
            ? index
            : throw new UsageException($"{option.Name} takes {string.Join(", ", known[..^1])} or {known[^1]}, not {Prose.Quote(text)}.");

    private static double Number(Option option, string text, string expected, Predicate<double> allowed) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value)
        && allowed(value)
            ? value
            : throw new UsageException($"{option.Name} takes {expected}, not {Prose.Quote(text)}.");

    /// <summary>A list is one row of a table, so a name with a comma can be quoted.</summary>
    public static string[] Names(string list)
    {
        try
        {
            return [.. new DelimitedText("", list.ReplaceLineEndings(","), ',', 0, 1).ReadRow().Select(cell => cell.Text)];
        }
        catch (ModelException error)
        {
            throw new UsageException($"In the list {Prose.Quote(list)}: {error.Message}");
        }
    }

    private static NamedSet Subset(string text) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, { Length: > 0 } members]
            ? new NamedSet(
                SetRole.Subset,
                name,
                new NameList(
                    Array.ConvertAll(Names(members), member => new NameReference(NameKind.Text, member, SourceReference.WholeSystem)),
                    SourceReference.WholeSystem
                )
            )
            : throw new UsageException($"--subset takes a name and its components, as in Pumps=P1,P2, not {Prose.Quote(text)}.");
}
