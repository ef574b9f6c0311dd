using SubsigGen.Cli.Inputs;
using SubsigGen.Cli.Output;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;
using SubsigGen.Core.Validation;

namespace SubsigGen.Cli;

/// <summary>
/// Most of a short run is spent compiling our code to machine code. A second processor does that, by solving a toy
/// system, while the first reads the command line and the files.
/// </summary>
internal static class WarmUp
{
    private const int Components = 40;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(Solve) { IsBackground = true }.Start();
        }
    }

    /// <summary>A chain in which two neighbours must work. It is long enough to reach the tuned kernels.</summary>
    private static void Solve()
    {
        var builder = new FormulaBuilder();
        Formula chain = builder.Build(
            builder.Or(Arrays.Of(Components - 1, i => builder.And(builder.Component(i), builder.Component(i + 1))))
        );
        NameReference[] names = Arrays.Of(
            Components,
            i => new NameReference(NameKind.Text, $"c{Prose.Digits(i)}", SourceReference.WholeSystem)
        );
        var subject = new LoadedSystem("", [], SystemDefinition.Of(new Logic("", names, chain, SourceReference.WholeSystem)), _ => "");
        WorkBudget work = AnalysisOptions.Default.StartWork(CancellationToken.None);
        CheckedSystem system = Validator.Validate(subject.Definition, subject.Findings, work)!;

        // What every run needs comes first.
        foreach (Parts parts in new[] { Parts.Signature | Parts.BarlowProschan, Parts.All })
        {
            JsonOutput.Systems([new SystemReport(subject, system, parts, work)]);
        }
    }
}
