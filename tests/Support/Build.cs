using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using SubsigGen.Generator;

namespace SubsigGen.Testing;

/// <summary>One run of the compiler, with the generator and the analyzer, every warning, and doc comments checked.</summary>
internal sealed class Build
{
    public static readonly MetadataReference Attributes = MetadataReference.CreateFromFile(
        typeof(MinimalPathSetAttribute).Assembly.Location
    );

    private readonly Lazy<Outcome> outcome;

    public Build(params string[] sources)
    {
        Sources = sources;
        outcome = new Lazy<Outcome>(Run);
    }

    public string[] Sources { get; }

    public (string Path, string Text)[] Files { get; init; } = [];

    /// <summary>Further additional files, such as those on disk.</summary>
    public AdditionalText[] Texts { get; init; } = [];

    /// <summary>Generators that run beside ours.</summary>
    public IIncrementalGenerator[] OtherGenerators { get; init; } = [];

    /// <summary>As in a real build, the property RunAnalyzers can turn the analyzer off.</summary>
    public Dictionary<string, string> Properties { get; init; } = [];

    public LanguageVersion Language { get; init; } = LanguageVersion.Latest;

    public IEnumerable<MetadataReference> References { get; init; } = Basic.Reference.Assemblies.Net100.References.All;

    public OutputKind Kind { get; init; } = OutputKind.DynamicallyLinkedLibrary;

    public OptimizationLevel Optimization { get; init; } = OptimizationLevel.Release;

    public ImmutableArray<SyntaxTree> Generated =>
        [.. Driver.GetRunResult().Results[0].GeneratedSources.Select(source => source.SyntaxTree)];

    public GeneratorDriver Driver => outcome.Value.Driver;

    public Compilation Output => outcome.Value.Output;

    /// <summary>Ours, without the informational ones.</summary>
    public Diagnostic[] Problems => [.. All.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)];

    public Diagnostic[] All => outcome.Value.Diagnostics;

    private CSharpParseOptions ParseOptions => new(Language, DocumentationMode.Diagnose);

    public static string TextAt(Diagnostic diagnostic) => diagnostic.Location.SourceTree.GetText().ToString(diagnostic.Location.SourceSpan);

    public CSharpCompilation Input() =>
        CSharpCompilation.Create(
            "Test" + Guid.NewGuid().ToString("N"),
            Sources.Select((source, i) => CSharpSyntaxTree.ParseText(WithUsing(source), ParseOptions, $"File{i}.cs", Encoding.UTF8)),
            References.Append(Attributes),
            new CSharpCompilationOptions(
                Kind,
                optimizationLevel: Optimization,
                warningLevel: 9999,
                checkOverflow: true,
                nullableContextOptions: Language >= LanguageVersion.CSharp8 ? NullableContextOptions.Enable : default
            )
        );

    public AnalyzerOptions Options() => new([.. Files.Select(file => new Text(file.Path, file.Text)), .. Texts], new Settings(Properties));

    public GeneratorDriver NewDriver(SystemGenerator generator = null) =>
        CSharpGeneratorDriver.Create(
            OtherGenerators.Prepend(generator ?? new SystemGenerator()).Select(GeneratorExtensions.AsSourceGenerator),
            Options().AdditionalFiles,
            ParseOptions,
            Options().AnalyzerConfigOptionsProvider,
            new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true)
        );

    /// <summary>Fails on any error, and on any warning in generated code.</summary>
    public byte[] Emit()
    {
        using var image = new MemoryStream();
        Diagnostic[] faults =
        [
            .. All.Concat(Output.Emit(image, xmlDocumentationStream: Stream.Null).Diagnostics)
                .Where(diagnostic =>
                    diagnostic.Severity == DiagnosticSeverity.Error
                    || (diagnostic.Severity == DiagnosticSeverity.Warning && Generated.Contains(diagnostic.Location.SourceTree))
                ),
        ];
        return faults.Length == 0 ? image.ToArray() : throw new InvalidOperationException(string.Join("\n", faults.Take(10)));
    }

    public Assembly Load() => new AssemblyLoadContext(null).LoadFromStream(new MemoryStream(Emit()));

    private static string WithUsing(string source)
    {
        bool hasUsing =
            source.StartsWith("global using", StringComparison.Ordinal) || source.StartsWith("using SubsigGen", StringComparison.Ordinal);
        return hasUsing ? source : "using SubsigGen; " + source;
    }

    /// <summary>Like the compiler, this gives equal diagnostics once, and leaves out the suppressed ones.</summary>
    private Outcome Run()
    {
        GeneratorDriver driver = NewDriver()
            .RunGeneratorsAndUpdateCompilation(Input(), out Compilation output, out ImmutableArray<Diagnostic> fromGenerator);
        IEnumerable<Diagnostic> diagnostics = fromGenerator.Where(diagnostic => !diagnostic.IsSuppressed);
        if (Properties.GetValueOrDefault("RunAnalyzers") != "false")
        {
            CompilationWithAnalyzers analysis = output.WithAnalyzers([new SystemAnalyzer()], Options());
            IEnumerable<Diagnostic> fromAnalyzer = analysis.GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult();
            diagnostics = diagnostics.Concat(fromAnalyzer.Where(diagnostic => !fromGenerator.Contains(diagnostic)));
        }

        return new Outcome(
            driver,
            output,
            [
                .. diagnostics
                    .OrderBy(diagnostic => diagnostic.Id, StringComparer.Ordinal)
                    .ThenBy(diagnostic => diagnostic.Location.SourceSpan.Start),
            ]
        );
    }

    private sealed record Outcome(GeneratorDriver Driver, Compilation Output, Diagnostic[] Diagnostics);

    /// <summary>A file in UTF-8, unless its name says that it is in a code page.</summary>
    internal sealed class Text(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) =>
            SourceText.From(text, path.Contains("windows-1252") ? Encoding.Latin1 : Encoding.UTF8);
    }

    private sealed class Settings(Dictionary<string, string> properties) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Values(properties);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class Values(Dictionary<string, string> properties) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value) =>
            properties.TryGetValue(key.Replace("build_property.", ""), out value);
    }
}
