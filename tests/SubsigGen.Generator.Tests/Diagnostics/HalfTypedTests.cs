using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SubsigGen.Generator.Tests.Diagnostics;

public class HalfTypedTests
{
    [Theory]
    [InlineData("[MinimalPathSet(1, Unknown)]" + S)]
    [InlineData("[MinimalPathSet(1, 2]" + S)]
    [InlineData("[MinimalPathSet(1, )]" + S)]
    [InlineData("[MinimalPathSet(1)] [MinimalPa]" + S)]
    [InlineData("[MinimalPathSet(1)] [MinimalPathSt(2)]" + S)]
    [InlineData("[MinimalPathSet(new[] { 1, Unknown })]" + S)]
    [InlineData("[KOutOfN(2)]" + S)]
    [InlineData("[KOutOfN(\"2\", 3)]" + S)]
    [InlineData("[Link(1, \"s\", \"t\", Directed = )]" + S)]
    [InlineData("[Link(1, \"s\", \"t\", Directd = true)]" + S)]
    [InlineData("[KOutOfN(1, 1), MissionTime(1), FailureRate(1, 1, RepairTim = 8)]" + S)]
    [InlineData("[KOutOfN(1, 1), MissionTime(1), FailureRate(1, 1, Beta = )]" + S)]
    [InlineData("[KOutOfN(1, 1), MissionTime(1), WeibullLifetime(1, 2, 1, Beta = \"x\")]" + S)]
    [InlineData("[Block(\"A\", typeof(Unknown))]" + S)]
    [InlineData("[Block(\"A\")]" + S)]
    [InlineData("[KOutOfN(1, 2)] [RequireAtLeastAsReliableAs(typeof(Unknown))]" + S)]
    [InlineData("partial class S { [StructureFunction] static bool F(bool a) => a && ; }")]
    [InlineData("partial class S { [StructureFunction] static bool F(bool a) => a && unknown; }")]
    [InlineData("partial class S { [StructureFunction] static bool F(bool a) { if (a) return true; } }")]
    [InlineData("partial class S { [StructureFunction] static bool F(bool a) { bool b; return b; } }")]
    [InlineData("partial class S { [StructureFunction] static bool F(boo a) => a; }")]
    public void There_is_no_table_and_nothing_beyond_the_compilers_error(string source)
    {
        var build = new Build(source);
        Assert.Empty(build.Problems);
        Assert.Empty(build.Generated);
        Assert.Contains(build.Output.GetDiagnostics(), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
    }

    [Theory]
    [InlineData("Bridge/Program.cs")]
    [InlineData("Cooling/Program.cs")]
    [InlineData("Monitor/Program.cs")]
    [InlineData("Shutdown/ShutdownFunction.cs")]
    public void A_sample_cut_or_missing_any_token_crashes_nothing(string sample)
    {
        string text = File.ReadAllText(Folders.Repository("samples", sample));
        (string, string)[] files = [("cooling.xml", File.ReadAllText(Folders.Repository("samples/Cooling/cooling.xml")))];
        SyntaxToken[] tokens = [.. CSharpSyntaxTree.ParseText(text).GetRoot().DescendantTokens()];
        IEnumerable<string> holed = tokens
            .Where(token => token.Parent.FirstAncestorOrSelf<Microsoft.CodeAnalysis.CSharp.Syntax.BaseTypeDeclarationSyntax>() is not null)
            .Select(token => text.Remove(token.SpanStart, token.Span.Length));
        Parallel.ForEach(
            tokens.Select(token => text[..token.SpanStart]).Concat(holed),
            source =>
            {
                Diagnostic crash = new Build(source) { Files = files }.All.FirstOrDefault(diagnostic =>
                    diagnostic.Id is "SSG016" or "AD0001" or "CS8785"
                );
                Assert.True(crash is null, $"{crash}\n{source}");
            }
        );
    }
}
