using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SubsigGen.Cli.Inputs.CSharp;

/// <summary>Stands in for the project that the files belong to: a .NET 10 project with SubsigGen, and no other reference.</summary>
internal static class SourceCompilation
{
    /// <summary>A project may have these as global usings, in a file that the tool is not given.</summary>
    private static readonly string[] LikelyUsings = ["System", "SubsigGen"];

    private static readonly string[] ImplicitUsings =
    [
        "System.Collections.Generic",
        "System.IO",
        "System.Linq",
        "System.Net.Http",
        "System.Threading",
        "System.Threading.Tasks",
    ];

    /// <summary>They all come from resources, since a native executable has no assemblies on disk.</summary>
    private static readonly MetadataReference[] References = [.. Net100.References.All, Attributes()];

    public static Compilation Create(SourceFiles files, bool withImplicitUsings, CancellationToken cancellation)
    {
        IEnumerable<string> namespaces = withImplicitUsings ? LikelyUsings.Concat(ImplicitUsings) : LikelyUsings;
        string usings = string.Concat(namespaces.Select(name => $"global using global::{name};"));
        var language = (CSharpParseOptions)files.Trees[0].Options;
        return CSharpCompilation.Create(
            "Models",
            [.. files.Trees, CSharpSyntaxTree.ParseText(usings, language, cancellationToken: cancellation)],
            References,
            new CSharpCompilationOptions(OutputKind.ConsoleApplication, allowUnsafe: true)
        );
    }

    private static PortableExecutableReference Attributes()
    {
        using Stream image = typeof(SourceCompilation).Assembly.GetManifestResourceStream("SubsigGen.Attributes.dll")!;
        return MetadataReference.CreateFromStream(image);
    }
}
