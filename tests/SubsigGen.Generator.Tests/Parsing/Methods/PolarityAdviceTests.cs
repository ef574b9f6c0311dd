using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using SubsigGen.CodeFixes;
using SubsigGen.Generator.Parsing.Methods.Inputs;

namespace SubsigGen.Generator.Tests.Parsing.Methods;

public class PolarityAdviceTests
{
    [Fact]
    public void Names_for_failure_are_known() =>
        Assert.All(
            (
                "ShouldTrip IsTripped Trip Alarm RaiseAlarm alarmActive HasFault pumpFault2 faultA HasError IsDown linkDown "
                + "lostComms SignalLost "
                + "IsUnhealthy MustStop stopPressed eStop ShouldShutDown Shutdown lossOfPower overTemp IsOffline pump_failed PUMPFAILED "
                + "SystemFails isESDTripped FaultDetected _hasErrors NeedsEmergencyStop"
            ).Split(' '),
            name => Assert.True(NameMeanings.SpeaksOfFailure(name), name)
        );

    [Fact]
    public void Names_for_working_are_left_alone() =>
        Assert.All(
            (
                "noFault faultFree failover failSafeRelay CanShutDown CanTrip notFailed isDefault tripRelay stopValve alarmHorn "
                + "downstreamValve "
                + "download strip roundTrip coolDown IsFaultTolerant SurvivesFailure eStopReleased errorCorrection faultCleared unbroken "
                + "emergencyPower shutdownValveA Works x1 _ Насос"
            ).Split(' '),
            name => Assert.False(NameMeanings.SpeaksOfFailure(name), name)
        );

    [Theory]
    [InlineData(
        "\n    [StructureFunction]\n    static bool ShouldTrip(bool hot, bool pumpFailed) => hot || pumpFailed;",
        "\n    [StructureFunction]\n    [TrueMeansFailed]\n    static bool ShouldTrip(bool hot, bool pumpFailed) => hot || pumpFailed;"
    )]
    [InlineData(
        "[StructureFunction] static bool IsDown(bool a, bool b) => !a && !b;",
        "[StructureFunction] [return: TrueMeansFailed] static bool IsDown(bool a, bool b) => !a && !b;"
    )]
    [InlineData(
        "[StructureFunction] static bool F(bool aLost, bool bLost) => !aLost & !bLost;",
        "[StructureFunction] static bool F([TrueMeansFailed] bool aLost, [TrueMeansFailed] bool bLost) => !aLost & !bLost;"
    )]
    [InlineData(
        "public bool ok, lost; [StructureFunction] bool F => ok && !lost;",
        "public bool ok; [TrueMeansFailed] public bool lost; [StructureFunction] bool F => ok && !lost;"
    )]
    [InlineData(
        "public bool Up; [StructureFunction] bool Alarm => !Up;",
        "public bool Up; [StructureFunction] bool Alarm { [return: TrueMeansFailed] get => !Up; }"
    )]
    public async Task The_fix_marks_what_means_failure(string before, string after)
    {
        static string Source(string members) => $"using SubsigGen;\npartial class S\n{{\n    {members.TrimStart()}\n}}";
        using var workspace = new AdhocWorkspace();
        Document document = workspace
            .AddProject("P", LanguageNames.CSharp)
            .WithCompilationOptions(new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary))
            .AddMetadataReferences([.. Basic.Reference.Assemblies.Net100.References.All, Build.Attributes])
            .AddDocument("S.cs", Source(before));
        var fix = new TrueMeansFailedFix();
        ImmutableArray<Diagnostic> found = await (await document.Project.GetCompilationAsync())
            .WithAnalyzers([new SystemAnalyzer()])
            .GetAnalyzerDiagnosticsAsync();
        var warnings = new FoundDiagnostics([.. found.Where(diagnostic => diagnostic.Id == "SSG025")]);
        CodeAction action = await fix.GetFixAllProvider()
            .GetFixAsync(new FixAllContext(document, fix, FixAllScope.Document, nameof(TrueMeansFailedFix), ["SSG025"], warnings, default));
        Solution changed = (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution;
        Assert.Equal(Source(after), (await changed.GetDocument(document.Id).GetTextAsync()).ToString());
        Assert.Empty(new Build(Source(after)).Problems);
    }
}
