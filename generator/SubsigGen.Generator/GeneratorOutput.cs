using SubsigGen.Core;
using SubsigGen.Core.Compilation;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Results;
using SubsigGen.Core.Validation;
using SubsigGen.Generator.Emit;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator;

/// <summary>The findings about one system, and its generated file unless one of them is an error.</summary>
internal sealed record GeneratorOutput(EquatableArray<Finding> Findings, string? Source)
{
    // An offer must never cost a system its tables, so it has a small budget of its own.
    private const int OfferBudget = 20;

    /// <summary>Whether the system has no path sets written out, and few enough that a code fix may add them.</summary>
    public bool CanWritePathSets { get; private init; }

    public static GeneratorOutput Compute(GeneratorInput input, CancellationToken cancellation)
    {
        var findings = new Findings();
        if (input.Options.Error is { } error)
        {
            findings.Add(Rule.PastLimit, SourceReference.WholeSystem, error);
        }

        // The compiler has its own plans for the other processors.
        var options = new AnalysisOptions
        {
            WorkBudget = input.Options.WorkBudget,
            Threads = 1,
            BudgetAdvice = BuildOptions.HowToRaiseBudget,
        };
        WorkBudget work = options.StartWork(cancellation);
        CheckedSystem? system = findings.Guard(options.BudgetAdvice, () => Validator.Validate(input.Definition, findings, work));
        if (system is null)
        {
            return new GeneratorOutput(findings.All.ToArray(), Source: null);
        }

        string Emit()
        {
            var request = new ResultRequest(ResultParts.All & ~(ResultParts.CutSets | ResultParts.Probability), options, IsForCode: true);
            return SystemEmitter.Emit(input, ResultBuilder.Build(system, request, findings, work), findings, work);
        }

        string? source = findings.Guard(options.BudgetAdvice, Emit);
        return new GeneratorOutput(findings.All.ToArray(), source)
        {
            CanWritePathSets = source is not null && HasFewUnwrittenPathSets(input, system, cancellation),
        };
    }

    public static GeneratorOutput Guarded(Func<GeneratorOutput> compute)
    {
        try
        {
            return compute();
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return new GeneratorOutput(new[] { Core.Findings.Failure(failure) }, Source: null);
        }
    }

    /// <summary>Blocks are a specification already, and path sets beside them would only repeat it at length.</summary>
    private static bool HasFewUnwrittenPathSets(GeneratorInput input, CheckedSystem system, CancellationToken cancellation)
    {
        if (
            input.Definition.Blocks.Count > 0
            || input.Definition.Descriptions.Any(description => description is SetFamily { AreCuts: false })
        )
        {
            return false;
        }

        try
        {
            return new MinimalSets(system.System.Tree, new WorkBudget(OfferBudget, threads: 1, cancellation)).Count()
                <= Limits.WrittenPathSets;
        }
        catch (LimitExceededException)
        {
            return false;
        }
    }
}
