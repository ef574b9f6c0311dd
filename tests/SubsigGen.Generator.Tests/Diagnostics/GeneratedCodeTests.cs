using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace SubsigGen.Generator.Tests.Diagnostics;

/// <summary>Definitions that meet generated code, which the program has and a generator does not see.</summary>
public class GeneratedCodeTests
{
    private const string Other = "[KOutOfN(1, 3)] partial class Other;";

    [Theory]
    [InlineData("[KOutOfN(2, Other.ComponentCount), RequireFaultTolerance(1)]" + S, "true")]
    [InlineData("[KOutOfN(2, Other.ComponentCount), RequireFaultTolerance(2)]" + S, "false")]
    [InlineData("[KOutOfN(2, N)] partial class S { const int N = Other.ComponentCount; }", "true")]
    [InlineData("[KOutOfN(2, N)] partial class S { const int N = Other.ComponentCount; }", "false")]
    [InlineData("partial class S { [StructureFunction] static bool F(bool a) => (a ? 3 : 0) == Other.ComponentCount; }", "true")]
    [InlineData("partial class S { [StructureFunction] static bool F(bool a) => (a ? 3 : 0) == Other.ComponentCount; }", "false")]
    public void A_definition_that_needs_generated_code_is_an_error_with_or_without_analyzers(string source, string runAnalyzers)
    {
        Diagnostic problem = Assert.Single(new Build(Other, source) { Properties = { ["RunAnalyzers"] = runAnalyzers } }.Problems);
        Assert.Equal(("SSG024", "ComponentCount"), (problem.Id, Build.TextAt(problem)));
    }

    [Fact]
    public void A_declaration_that_uses_a_generated_constant_doubles_no_error()
    {
        var build = new Build(Other, "class C { const int N = Other.ComponentCount; } [KOutOfN(2, 2), RequireFaultTolerance(1)]" + S);
        Assert.Equal("RequireFaultTolerance(1)", Build.TextAt(Assert.Single(build.Problems)));
    }

    [Theory]
    [InlineData("partial class S { const int K = 0; }")]
    [InlineData("partial class S { static bool Join(bool a, bool b) => a && b; }")]
    public void A_definition_that_another_generator_changes_is_an_error(string added)
    {
        const string Source = """
            class Base { protected const int K = 1; protected static bool Join(bool a, bool b) => a || b; }
            partial class S : Base
            {
                [StructureFunction] static bool F(bool a, bool b, bool c, bool d) => Join(a, b) && (c ? 0 : 1) + (d ? 0 : 1) <= K;
            }
            """;
        Diagnostic problem = Assert.Single(new Build(Source) { OtherGenerators = [new Adding(added)] }.Problems);
        Assert.Equal(("SSG028", "S"), (problem.Id, Build.TextAt(problem)));
        Assert.Empty(new Build(Source) { OtherGenerators = [new Adding("partial class S { const int Unrelated = 0; }")] }.Problems);
    }

    [Fact]
    public void An_attribute_that_another_generator_adds_is_an_error()
    {
        var build = new Build("[MinimalPathSet(1)] partial class S;")
        {
            OtherGenerators = [new Adding("[SubsigGen.MinimalPathSet(2)] partial class S;")],
        };
        Assert.Equal("SSG028", Assert.Single(build.Problems).Id);
    }

    [Fact]
    public void A_call_that_another_generator_intercepts_is_an_error()
    {
        const string Source = """
            partial class S { [StructureFunction] static bool F(bool a, bool b) => L.Both(a, b); }
            partial class T { [StructureFunction] static bool F(bool a, bool b) => L.Both(a, b); }
            static class L { public static bool Both(bool a, bool b) => a && b; }
            """;
        Diagnostic problem = Assert.Single(new Build(Source) { OtherGenerators = [new InterceptingFirstCall()] }.Problems);
        Assert.Equal(("SSG014", 0), (problem.Id, problem.Location.GetLineSpan().StartLinePosition.Line));
        Assert.Contains("'Either' replaces", problem.GetMessage());
    }

    [Fact]
    public async Task Generated_text_that_an_editor_has_not_renewed_is_no_error()
    {
        Compilation before = new Build("[KOutOfN(2, 3)]" + S).Output;
        SyntaxTree tree = before.SyntaxTrees.First();
        Compilation edited = before.ReplaceSyntaxTree(tree, tree.WithChangedText(SourceText.From(tree.ToString().Replace("2, 3", "2, 4"))));
        IEnumerable<Diagnostic> diagnostics = await edited
            .WithAnalyzers([new SystemAnalyzer()])
            .GetAnalyzerDiagnosticsAsync(TestContext.Current.CancellationToken);
        Assert.Equal(["SSG022"], diagnostics.Select(diagnostic => diagnostic.Id));
    }

    /// <summary>Its file has none of the customary marks of generated code.</summary>
    private sealed class Adding(string source) : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context) =>
            context.RegisterSourceOutput(context.CompilationProvider, (output, _) => output.AddSource("Added.cs", source));
    }

    private sealed class InterceptingFirstCall : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context) =>
            context.RegisterSourceOutput(context.CompilationProvider, (output, input) => output.AddSource("Swap.cs", Interceptor(input)));

        private static string Interceptor(Compilation compilation)
        {
            SyntaxTree tree = compilation.SyntaxTrees.First();
            InvocationExpressionSyntax call = tree.GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>().First();
            return $$"""
                namespace System.Runtime.CompilerServices
                {
                    file class InterceptsLocationAttribute(int version, string data) : Attribute;
                }
                file static class Swap
                {
                    {{compilation.GetSemanticModel(tree).GetInterceptableLocation(call).GetInterceptsLocationAttributeSyntax()}}
                    public static bool Either(bool a, bool b) => a || b;
                }
                """;
        }
    }
}
