using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Cli.Commands;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats;
using SubsigGen.Generator.Model;
using SubsigGen.Generator.Parsing;

namespace SubsigGen.Cli.Inputs;

/// <summary>Reads annotated C# with the generator's own reader. Nothing is run, and Roslyn is loaded only if this is used.</summary>
internal static class SourceLoader
{
    // A project may have these as global usings, in a file that the tool is not given.
    private const string Usings = "global using System; global using SubsigGen;";

    public static List<LoadedSystem> Load(string[] sources, string[] models, InputSettings settings, CancellationToken cancellation)
    {
        ModelText[] texts = Array.ConvertAll(sources, path => TextDecoder.Load(path, settings.Encoding));
        var language = new CSharpParseOptions(LanguageVersion.Latest, preprocessorSymbols: settings.Symbols);
        SyntaxTree[] trees = Array.ConvertAll(
            texts,
            text => CSharpSyntaxTree.ParseText(text.Text, language, text.Path, cancellationToken: cancellation)
        );
        Finding[] remarks =
        [
            .. texts.Select(text => text.Remark).OfType<Finding>(),
            .. trees.SelectMany(tree => Errors(tree.GetDiagnostics(cancellation))),
            .. trees.SelectMany(Conditionals),
        ];
        if (Array.Exists(remarks, remark => remark.Severity == FindingSeverity.Error))
        {
            return [Invalid(Path.GetFileName(sources[0]), sources, remarks)];
        }

        CSharpCompilation compilation = CSharpCompilation.Create(
            "Models",
            [.. trees, CSharpSyntaxTree.ParseText(Usings, language, cancellationToken: cancellation)],
            new[]
            {
                typeof(object).Assembly.Location,
                Beside("System.Runtime"),
                Beside("netstandard"),
                typeof(MinimalPathSetAttribute).Assembly.Location,
            }.Select(path => MetadataReference.CreateFromFile(path))
        );
        List<INamedTypeSymbol> types = Choose(
            [
                .. trees
                    .SelectMany(tree =>
                        tree.GetRoot(cancellation)
                            .DescendantNodes()
                            .OfType<TypeDeclarationSyntax>()
                            .Select(type => compilation.GetSemanticModel(tree).GetDeclaredSymbol(type, cancellation)!)
                    )
                    .Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default)
                    .Where(type => SystemAttributes.Marks(type) || type.GetAttributes().Any(SystemAttributes.IsMistyped)),
            ],
            settings.Type
        );
        if (types.Count == 0)
        {
            return
            [
                Invalid(
                    Path.GetFileName(sources[0]),
                    sources,
                    [new Finding(Rule.NeverWorks, SourceReference.WholeSystem, "No type here has an attribute of SubsigGen.")]
                ),
            ];
        }

        AdditionalFile[] offered = Array.ConvertAll(
            models,
            path => new AdditionalFile(Path.GetFullPath(path), () => TextDecoder.Load(path, settings.Encoding))
        );
        return types.ConvertAll(type =>
        {
            (GeneratorInput? request, SourceMap sourceMap) = SystemReader.Read(type, compilation, cancellation);
            Finding[] errors = [.. CompilerErrors(type, compilation, sourceMap, cancellation)];
            if (errors.Length > 0 || request?.In(BuildOptions.Default, offered).Definition is not { } definition)
            {
                string message =
                    $"The definition of '{type.Name}' cannot be read. If it uses names from other files, give those files too.";
                return Invalid(type.Name, sources, [.. errors, new Finding(Rule.BadModelFile, PlaceOf(type.Locations[0]), message)]);
            }

            definition = definition with
            {
                NamedSets = definition.NamedSets.Concat(settings.Subsets).ToArray(),
                Findings = remarks.Concat(definition.Findings).ToArray(),
            };
            IEnumerable<string> read = definition
                .Descriptions.OfType<ModelFiles>()
                .SelectMany(model => model.Files.Concat(model.Includable))
                .Select(file => file.Path);
            return new LoadedSystem(
                request.Target.Name,
                [.. sources, .. read],
                definition,
                place => PlaceOf(sourceMap.Locate(place)).ToString()
            );
        });
    }

    private static string Beside(string assembly) =>
        Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, assembly + ".dll");

    private static List<INamedTypeSymbol> Choose(List<INamedTypeSymbol> types, string? name) =>
        name is null ? types
        : types.FindAll(type => ("." + type.ToDisplayString()).EndsWith("." + name, StringComparison.Ordinal) || type.Name == name)
            is [_, ..] chosen
            ? chosen
        : throw new UsageException(
            $"There is no system {Prose.Quote(name)}. The systems are: {Prose.Names(types.Select(type => type.ToDisplayString()))}."
        );

    private static LoadedSystem Invalid(string name, string[] sources, Finding[] findings) =>
        new(name, sources, SystemDefinition.Of() with { Findings = findings }, _ => Prose.OneLine(sources[0]));

    private static FilePosition PlaceOf(Location location)
    {
        FileLinePositionSpan span = location.GetLineSpan();
        return new FilePosition(span.Path, span.StartLinePosition.Line + 1, span.StartLinePosition.Character + 1);
    }

    private static IEnumerable<Finding> Errors(IEnumerable<Diagnostic> diagnostics) =>
        diagnostics
            .Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
            .Take(5)
            .Select(error => new Finding(
                Rule.BadModelFile,
                PlaceOf(error.Location),
                $"The code does not compile: {error.Id}: {Prose.OneLine(error.GetMessage(System.Globalization.CultureInfo.InvariantCulture))}"
            ));

    /// <summary>Only errors in the definition count: the rest of the file may need the rest of its project.</summary>
    private static IEnumerable<Finding> CompilerErrors(
        INamedTypeSymbol type,
        Compilation compilation,
        SourceMap sourceMap,
        CancellationToken cancellation
    ) =>
        Errors(
            type.GetAttributes()
                .Where(SystemAttributes.IsMistyped)
                .Select(attribute => attribute.ApplicationSyntaxReference!.GetSyntax(cancellation))
                .Concat(
                    sourceMap
                        .Syntax(cancellation)
                        .SelectMany(node =>
                            node is AttributeSyntax ? [node] : node.ChildNodes().Where(part => part is not AttributeListSyntax)
                        )
                )
                .GroupBy(node => node.SyntaxTree)
                .SelectMany(nodes =>
                    compilation
                        .GetSemanticModel(nodes.Key)
                        .GetDiagnostics(null, cancellation)
                        .Where(diagnostic =>
                            diagnostic.Severity == DiagnosticSeverity.Error
                            && nodes.Any(node => node.Span.Contains(diagnostic.Location.SourceSpan))
                        )
                )
        );

    private static IEnumerable<Finding> Conditionals(SyntaxTree tree) =>
        tree.GetRoot()
            .DescendantTrivia()
            .Where(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia))
            .Take(1)
            .Select(trivia => new Finding(
                Rule.PassedOver,
                PlaceOf(trivia.GetLocation()),
                "Code under #if was passed over. Give the symbols of your build with --define."
            ));
}
