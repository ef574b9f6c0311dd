using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SubsigGen.Cli.Tests.Architecture;

/// <summary>The source of one project, bound by the compiler.</summary>
/// <param name="Folder">The folder of the project.</param>
/// <param name="Layers">Each line names folders that may use those of the lines before it. The files beside them come last.</param>
internal sealed record Layering(string Folder, params string[] Layers)
{
    private const string Usings = """
        global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;
        global using System.Threading; global using System.Threading.Tasks;
        """;

    private const string TopLevel = "";

    private static readonly CSharpParseOptions Language = new(LanguageVersion.Latest, preprocessorSymbols: ["NET"]);

    public string GlobalUsings { get; init; } = "";

    /// <summary>A further file, to see that a wrong reference is found.</summary>
    public (string Path, string Text)? Addition { get; init; }

    /// <summary>Every use of a type or member of the project from a folder that may not use it.</summary>
    public List<string> WrongWayReferences()
    {
        CSharpCompilation compilation = Compile();
        ILookup<string, string> foldersByName = compilation
            .GetSymbolsWithName(_ => true, SymbolFilter.TypeAndMember)
            .SelectMany(symbol => symbol.Locations, (symbol, location) => (symbol.Name, Folder: FolderOf(location.SourceTree)))
            .ToLookup(pair => pair.Name, pair => pair.Folder);
        bool MayBeWrong(SimpleNameSyntax name) =>
            foldersByName[name.Identifier.ValueText].Any(used => !MayUse(FolderOf(name.SyntaxTree), used));
        bool IsWrong(SimpleNameSyntax name, ISymbol symbol) =>
            symbol.Locations.Any(location => location.IsInSource && !MayUse(FolderOf(name.SyntaxTree), FolderOf(location.SourceTree)));

        return References(compilation, MayBeWrong, IsWrong);
    }

    /// <summary>Every use of something that another assembly does not make public, outside one folder.</summary>
    public List<string> InternalReferences(string allowedFolder)
    {
        static bool IsHidden(ISymbol symbol) =>
            symbol is not (null or INamespaceSymbol)
            && (
                symbol.DeclaredAccessibility is Accessibility.Internal or Accessibility.ProtectedAndInternal
                || IsHidden(symbol.ContainingType)
            );

        return References(
            Compile(),
            name => !name.SyntaxTree.FilePath.StartsWith(allowedFolder + "/", StringComparison.Ordinal),
            (_, symbol) => symbol.Locations.Any(location => location.IsInMetadata) && IsHidden(symbol)
        );
    }

    private static string FolderOf(SyntaxTree tree) => tree.FilePath.Contains('/') ? tree.FilePath.Split('/')[0] : TopLevel;

    /// <summary>A name that cannot be bound is reported too, so that nothing passes unseen.</summary>
    private List<string> References(
        CSharpCompilation compilation,
        Func<SimpleNameSyntax, bool> isWorthBinding,
        Func<SimpleNameSyntax, ISymbol, bool> isWrong
    )
    {
        var found = new List<string>();
        foreach (SyntaxTree tree in compilation.SyntaxTrees.Where(tree => Addition is null || tree.FilePath == Addition.Value.Path))
        {
            SemanticModel model = compilation.GetSemanticModel(tree);
            IEnumerable<SimpleNameSyntax> names = tree.GetRoot()
                .DescendantNodes(node => node is not UsingDirectiveSyntax)
                .OfType<SimpleNameSyntax>();
            foreach (SimpleNameSyntax name in names.Where(name => name.Identifier.ValueText != "nameof").Where(isWorthBinding))
            {
                SymbolInfo info = model.GetSymbolInfo(name);
                ISymbol symbol = info.Symbol ?? info.CandidateSymbols.FirstOrDefault();
                if (symbol is null || (symbol is not INamespaceSymbol && isWrong(name, symbol)))
                {
                    found.Add($"{tree.FilePath} uses {symbol?.ToDisplayString() ?? $"the unknown name {name}"}");
                }
            }
        }

        return [.. found.Distinct()];
    }

    private bool MayUse(string user, string used) => user == used || Rank(used) < Rank(user);

    private int Rank(string name)
    {
        int rank = name == TopLevel ? Layers.Length : Array.FindIndex(Layers, layer => layer.Split(" & ").Contains(name));
        Assert.True(rank >= 0, $"The folder {name} is in no layer.");
        return rank;
    }

    private CSharpCompilation Compile()
    {
        string root = Folders.Repository(Folder);
        string assembly = Path.GetFileName(Folder);
        List<SyntaxTree> trees =
        [
            CSharpSyntaxTree.ParseText(Usings + GlobalUsings, Language, "Usings.cs"),
            .. Directory
                .GetFiles(root, "*.cs", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(root, path).Replace('\\', '/'))
                .Where(path => path.Split('/')[0] is not ("obj" or "bin"))
                .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(Path.Combine(root, path)), Language, path)),
        ];
        if (Addition is var (addedPath, text))
        {
            trees.Add(CSharpSyntaxTree.ParseText(text, Language, addedPath));
        }

        string[] libraries =
        [
            "SubsigGen.Core",
            "SubsigGen.Generator",
            "SubsigGen.Attributes",
            "Rationals",
            "System.CommandLine",
            "Microsoft.CodeAnalysis",
            "Microsoft.CodeAnalysis.CSharp",
            "Basic.Reference.Assemblies.Net100",
        ];
        IEnumerable<MetadataReference> references = libraries
            .Where(library => library != assembly)
            .Select(library => MetadataReference.CreateFromFile(Path.Combine(AppContext.BaseDirectory, library + ".dll")));
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true);
        return CSharpCompilation.Create(assembly, trees, references.Concat(Basic.Reference.Assemblies.Net100.References.All), options);
    }
}
