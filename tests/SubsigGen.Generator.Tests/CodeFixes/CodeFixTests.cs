using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using SubsigGen.CodeFixes;

namespace SubsigGen.Generator.Tests.CodeFixes;

public class CodeFixTests
{
    [Fact]
    public Task Redundant_sets_and_members_are_removed_and_comments_are_kept() =>
        Check(
            new RemoveFix(),
            "// Above.\n[MinimalPathSet(1, 2, 3)]\n[MinimalPathSet(1, 2, 1)]\n[MinimalPathSet(2, 1)] // Beside.\n[MinimalPathSet(3), MinimalPathSet(3, 1)]\n[MinimalPathSet(3)]\npartial class S;",
            "// Above.\n[MinimalPathSet(1, 2)]\n// Beside.\n[MinimalPathSet(3)]\npartial class S;"
        );

    [Fact]
    public Task An_empty_set_is_removed() =>
        Check(new RemoveFix(), "[MinimalPathSet] [MinimalPathSet(1)] partial class S;", "[MinimalPathSet(1)] partial class S;");

    [Fact]
    public Task Unknown_names_become_the_nearest() =>
        Check(
            new NearestNameFix(),
            "[Components(\"Pump\", \"Valve\")] [MinimalPathSet(\"Pmp\", /* ! */ \"valve\")] partial class S;",
            "[Components(\"Pump\", \"Valve\")] [MinimalPathSet(\"Pump\", /* ! */ \"Valve\")] partial class S;"
        );

    [Fact]
    public Task Types_become_partial() =>
        Check(
            new PartialFix(),
            "// Outer.\nrecord struct O\n{\n    [KOutOfN(1, 2)]\n    public static class S;\n}",
            "// Outer.\npartial record struct O\n{\n    [KOutOfN(1, 2)]\n    public static partial class S;\n}"
        );

    [Fact]
    public Task A_set_that_is_no_module_becomes_a_subsignature() =>
        Check(
            new SubsignatureFix(),
            "[KOutOfN(2, 3)] [ModularSet(\"A\", 1, 2), ModularSet(\"B\", 2, 3), ModularSet(\"C\", 3)] partial class S;",
            "[KOutOfN(2, 3)] [Subsignature(\"A\", 1, 2), Subsignature(\"B\", 2, 3), ModularSet(\"C\", 3)] partial class S;"
        );

    [Fact]
    public Task Path_sets_are_written_out_for_every_kind_of_component() =>
        Check(
            new PathSetsFix(),
            """
            class N
            {
                public enum P { A, B }
            }
            /// <summary>Doc.</summary>
            partial class S
            {
                [StructureFunction] static bool F(bool a, bool b, bool c) => a && (b || c);
                [KOutOfN(1, 2)]
                partial class T;
            }
            [MinimalCutSet(N.P.A), MinimalCutSet(N.P.B)]
            partial class U;
            """,
            """
            class N
            {
                public enum P { A, B }
            }
            /// <summary>Doc.</summary>
            [MinimalPathSet("a", "b")]
            [MinimalPathSet("a", "c")]
            partial class S
            {
                [StructureFunction] static bool F(bool a, bool b, bool c) => a && (b || c);
                [MinimalPathSet(1)]
                [MinimalPathSet(2)]
                [KOutOfN(1, 2)]
                partial class T;
            }
            [MinimalPathSet(N.P.A, N.P.B)]
            [MinimalCutSet(N.P.A), MinimalCutSet(N.P.B)]
            partial class U;
            """
        );

    [Fact]
    public void Path_sets_are_offered_up_to_a_thousand() =>
        Assert.Equal(
            [true, false],
            new[] { "[KOutOfN(1, 1000)]", "[KOutOfN(50, 100)]" }.Select(rule =>
                new Build(rule + S).All.Any(diagnostic => diagnostic.Id == "SSG022")
            )
        );

    /// <summary>Fix All and one fix at a time must both give the expected text, and it must build without a problem.</summary>
    private static async Task Check(CodeFixProvider fix, string before, string after)
    {
        const string Header = "using SubsigGen;\n";
        using var workspace = new AdhocWorkspace();
        Document start = workspace
            .AddProject("P", LanguageNames.CSharp)
            .WithCompilationOptions(new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary))
            .AddMetadataReferences(Basic.Reference.Assemblies.Net100.References.All.Append(Build.Attributes))
            .AddDocument("S.cs", Header + before);
        Document stepwise = start;
        for (int step = 0; step < 10 && await Actions(fix, stepwise) is [CodeAction first, ..]; step++)
        {
            stepwise = await Apply(first, stepwise);
        }

        var context = new FixAllContext(
            start,
            fix,
            FixAllScope.Document,
            fix.GetType().Name,
            fix.FixableDiagnosticIds,
            new FoundDiagnostics(await Diagnose(fix, start)),
            default
        );
        Document atOnce = await Apply(await fix.GetFixAllProvider().GetFixAsync(context), start);
        Assert.Equal(Header + after, (await stepwise.GetTextAsync()).ToString());
        Assert.Equal(Header + after, (await atOnce.GetTextAsync()).ToString());
        var build = new Build(after);
        Assert.Empty(build.Problems);
        Assert.NotEmpty(build.Emit());
    }

    private static async Task<ImmutableArray<Diagnostic>> Diagnose(CodeFixProvider fix, Document document) =>
        [
            .. (
                await (await document.Project.GetCompilationAsync()).WithAnalyzers([new SystemAnalyzer()]).GetAnalyzerDiagnosticsAsync()
            ).Where(found => fix.FixableDiagnosticIds.Contains(found.Id)),
        ];

    private static async Task<List<CodeAction>> Actions(CodeFixProvider fix, Document document)
    {
        var actions = new List<CodeAction>();
        foreach (Diagnostic diagnostic in await Diagnose(fix, document))
        {
            await fix.RegisterCodeFixesAsync(new CodeFixContext(document, diagnostic, (action, _) => actions.Add(action), default));
        }

        return actions;
    }

    private static async Task<Document> Apply(CodeAction action, Document document) =>
        (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution.GetDocument(document.Id);
}
