using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using SubsigGen.Cli.Host;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats;

namespace SubsigGen.Cli.Inputs.CSharp;

/// <summary>C# files, parsed as a build would parse them.</summary>
/// <param name="Trees">One for each file.</param>
/// <param name="Findings">What concerns whole files: encodings, syntax errors and conditional code.</param>
internal sealed partial record SourceFiles(SyntaxTree[] Trees, Finding[] Findings)
{
    private static readonly char[] SymbolSeparators = [';', ',', ' '];

    /// <summary>The feature lets a file start with the #! and #: lines of a file-based program.</summary>
    private static readonly CSharpParseOptions Language = new CSharpParseOptions(LanguageVersion.Latest).WithFeatures([
        new KeyValuePair<string, string>("FileBasedProgram", "true"),
    ]);

    public static SourceFiles Parse(string[] paths, InputSettings settings, CancellationToken cancellation)
    {
        ModelText[] texts = Array.ConvertAll(paths, path => TextDecoder.Load(path, settings.Encoding));
        string[] symbols = [.. GivenSymbols(settings.Symbols).Union(texts.SelectMany(SymbolsOfProgram))];
        CSharpParseOptions options = Language.WithPreprocessorSymbols(symbols);
        SyntaxTree[] trees = Array.ConvertAll(
            texts,
            text => CSharpSyntaxTree.ParseText(text.Text, options, text.Path, cancellationToken: cancellation)
        );
        Finding[] findings =
        [
            .. texts.Select(text => text.Remark).OfType<Finding>(),
            .. trees.SelectMany(tree => CompilerErrors.Among(tree.GetDiagnostics(cancellation))),
            .. trees.Select(tree => NoteOnConditionalCode(tree, symbols, cancellation)).OfType<Finding>(),
        ];
        return new SourceFiles(trees, findings);
    }

    private static string[] Split(string list) => list.Split(SymbolSeparators, StringSplitOptions.RemoveEmptyEntries);

    private static string[] GivenSymbols(string[] lists)
    {
        string[] symbols = [.. lists.SelectMany(Split)];
        if (Array.Find(symbols, symbol => !SyntaxFacts.IsValidIdentifier(symbol)) is { } invalid)
        {
            throw new UsageException($"--define takes names, as in \"DEBUG;TRACE\", and {Prose.Quote(invalid)} is none.");
        }

        return symbols;
    }

    /// <summary>A file-based program sets its own symbols. A part such as $(DefineConstants) is for --define to supply.</summary>
    private static IEnumerable<string> SymbolsOfProgram(ModelText file) =>
        DefineConstants().Matches(file.Text).SelectMany(match => Split(match.Groups["list"].Value)).Where(SyntaxFacts.IsValidIdentifier);

    /// <summary>An active branch is as doubtful as an inactive one, since the build may define what the tool does not.</summary>
    private static Finding? NoteOnConditionalCode(SyntaxTree tree, string[] symbols, CancellationToken cancellation)
    {
        if (tree.GetRoot(cancellation).GetFirstDirective(directive => directive.IsKind(SyntaxKind.IfDirectiveTrivia)) is not { } first)
        {
            return null;
        }

        string defined = symbols.Length == 0 ? "no symbol" : $"only {Prose.Names(symbols)}";
        string message = $"This file has #if, and was read with {defined} defined. Give all the symbols of your build with --define.";
        return new Finding(Rule.PassedOver, CompilerErrors.PositionOf(first.GetLocation()), message);
    }

    [GeneratedRegex(@"^#:property[ \t]+DefineConstants[ \t]*=(?<list>[^\r\n]*)", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex DefineConstants();
}
