using Microsoft.CodeAnalysis;

namespace SubsigGen.Generator.Tests;

/// <summary>Source text and assertions that many tests use. The system under test is called S.</summary>
internal static class Sources
{
    public const string Bridge = "[MinimalPathSet(1, 4)] [MinimalPathSet(2, 5)] [MinimalPathSet(1, 3, 5)] [MinimalPathSet(2, 3, 4)]";
    public const string S = " public static partial class S { }";

    public static int[] Upto(int n) => [.. Enumerable.Range(1, n)];

    public static string Sets<T>(string attribute, IEnumerable<IEnumerable<T>> sets) =>
        string.Concat(sets.Select(set => $"[{attribute}({string.Join(", ", set)})]\n"));

    public static string Attributes(Oracle oracle) =>
        Sets("Components", [Upto(oracle.N)]) + Sets("MinimalPathSet", oracle.MinimalPaths.Select(Numbers));

    public static CompiledType Run(params string[] sources) => Run(new Build(sources));

    public static CompiledType Run(Build build, string type = "S") => new(build.Load().GetType(type, throwOnError: true));

    /// <summary>The one problem that the source has. An error must leave it without tables.</summary>
    public static Diagnostic Problem(Build build, string id, string at, string words = "")
    {
        Diagnostic problem = Assert.Single(build.Problems);
        Assert.True(problem.Id == id && problem.GetMessage().Contains(words), problem.ToString());
        Assert.Equal(at, at is null ? null : Build.TextAt(problem));
        Assert.Equal(problem.Severity == DiagnosticSeverity.Error, build.Generated.IsEmpty);
        return problem;
    }
}
