using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SubsigGen.Cli.Host;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats;
using SubsigGen.Generator.Model;
using SubsigGen.Generator.Parsing;

namespace SubsigGen.Cli.Inputs.CSharp;

/// <summary>Reads annotated C# with the generator's own reader. Nothing is run, and Roslyn is loaded only if this is used.</summary>
/// <param name="sources">The C# files.</param>
/// <param name="models">The files that [ModelFile] can name.</param>
/// <param name="settings">The options of the command.</param>
/// <param name="cancellation">Stops the reading.</param>
internal sealed class SourceLoader(string[] sources, string[] models, InputSettings settings, CancellationToken cancellation)
{
    public List<SystemModel> Load()
    {
        var files = SourceFiles.Parse(sources, settings, cancellation);
        string firstFile = Path.GetFileName(sources[0]);
        if (files.Findings.Any(finding => finding.Severity == FindingSeverity.Error))
        {
            return [Invalid(firstFile, files.Findings)];
        }

        Compilation compilation = SourceCompilation.Create(files, withImplicitUsings: true, cancellation);
        List<INamedTypeSymbol> types = Choose(FindSystems(files, compilation));
        if (types.Count == 0)
        {
            var none = new Finding(Rule.NeverWorks, SourceReference.WholeSystem, "No type here has an attribute of SubsigGen.");
            return [Invalid(firstFile, [.. files.Findings, none])];
        }

        return types.ConvertAll(type => Load(type, compilation, files));
    }

    private SystemModel Load(INamedTypeSymbol type, Compilation compilation, SourceFiles files)
    {
        Reading reading = Read(type, compilation);
        if (reading.IsComplete)
        {
            return Complete(reading, files);
        }

        // In a project without implicit usings, a type of the user's may be called Path or Task.
        Compilation plain = SourceCompilation.Create(files, withImplicitUsings: false, cancellation);
        if (TargetType.Of(type, compilation, cancellation).FindIn(plain) is { } same && Read(same, plain) is { IsComplete: true } second)
        {
            return Complete(second, files);
        }

        string message = $"The definition of '{type.Name}' cannot be read. If it uses names from other files, give those files too.";
        var summary = new Finding(Rule.BadModelFile, CompilerErrors.PositionOf(type.Locations[0]), message);
        return Invalid(type.Name, [.. files.Findings, .. reading.Errors, summary]);
    }

    private List<INamedTypeSymbol> FindSystems(SourceFiles files, Compilation compilation)
    {
        IEnumerable<INamedTypeSymbol> TypesIn(SyntaxTree tree)
        {
            SemanticModel model = compilation.GetSemanticModel(tree);
            IEnumerable<TypeDeclarationSyntax> declarations = tree.GetRoot(cancellation).DescendantNodes().OfType<TypeDeclarationSyntax>();
            return declarations.Select(declaration => model.GetDeclaredSymbol(declaration, cancellation)).OfType<INamedTypeSymbol>();
        }

        return
        [
            .. files
                .Trees.SelectMany(TypesIn)
                .Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default)
                .Where(type => SystemAttributes.Marks(type) || type.GetAttributes().Any(SystemAttributes.IsMistyped)),
        ];
    }

    private List<INamedTypeSymbol> Choose(List<INamedTypeSymbol> types)
    {
        if (settings.Type is not { } name)
        {
            return types;
        }

        List<INamedTypeSymbol> chosen = types.FindAll(type =>
            type.Name == name || $".{type.ToDisplayString()}".EndsWith($".{name}", StringComparison.Ordinal)
        );
        if (chosen.Count == 0)
        {
            string known = Prose.Names(types.Select(type => type.ToDisplayString()));
            throw new UsageException($"There is no system {Prose.Quote(name)}. The systems are: {known}.");
        }

        return chosen;
    }

    private Reading Read(INamedTypeSymbol type, Compilation compilation)
    {
        (GeneratorInput? input, SourceMap sourceMap) = SystemReader.Read(type, compilation, cancellation);
        return new Reading(input, sourceMap, CompilerErrors.InDefinition(type, compilation, sourceMap, cancellation));
    }

    private SystemModel Complete(Reading reading, SourceFiles files)
    {
        IEnumerable<AdditionalFile> offered = models.Select(path => new AdditionalFile(
            Path.GetFullPath(path),
            () => TextDecoder.Load(path, settings.Encoding)
        ));
        GeneratorInput input = reading.Input!.In(BuildOptions.Default, offered);
        Finding[] findings = [.. files.Findings, .. input.Definition.Findings];
        return new SystemModel(
            input.Target.Name,
            [.. sources, .. ModelFilesOf(input.Definition).Distinct()],
            input.Definition with
            {
                Findings = findings,
            },
            place => CompilerErrors.PositionOf(reading.SourceMap.Locate(place)).ToString()
        );
    }

    private static IEnumerable<string> ModelFilesOf(SystemDefinition definition) =>
        definition
            .Descriptions.OfType<ModelFiles>()
            .SelectMany(model => model.Files.Concat(model.Includable))
            .Select(file => file.Path)
            .Concat(definition.Blocks.OfType<CopiedBlock>().SelectMany(block => ModelFilesOf(block.Other)));

    private SystemModel Invalid(string name, IEnumerable<Finding> findings) =>
        new(name, sources, SystemDefinition.Of() with { Findings = findings.ToArray() }, _ => Prose.OneLine(sources[0]));

    private sealed record Reading(GeneratorInput? Input, SourceMap SourceMap, Finding[] Errors)
    {
        public bool IsComplete => Input is not null && Errors.Length == 0;
    }
}
