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
    /// <summary>Whether the system has no path sets written out, and few enough that a code fix may add them.</summary>
    public bool CanWritePathSets { get; private init; }

    public static GeneratorOutput Compute(GeneratorInput request, CancellationToken cancellation)
    {
        var findings = new Findings();
        if (request.Options.Error is { } error)
        {
            findings.Add(Rule.PastLimit, SourceReference.WholeSystem, error);
        }

        // The compiler has its own plans for the other processors.
        var work = new WorkBudget(request.Options.WorkBudget, threads: 1, cancellation);
        GeneratorOutput? outcome = findings.Guard(
            BuildOptions.HowToRaiseBudget,
            () =>
                Validator.Validate(request.Definition, findings, work) is { } system
                    ? new GeneratorOutput(default, SystemEmitter.Emit(request, new SystemTables(system, work), findings, work))
                    {
                        CanWritePathSets = HasFewUnwrittenPathSets(request, system, cancellation),
                    }
                    : null
        );
        return (outcome ?? new GeneratorOutput(default, null)) with { Findings = findings.All.ToArray() };
    }

    public static GeneratorOutput Guarded(Func<GeneratorOutput> compute)
    {
        try
        {
            return compute();
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return new GeneratorOutput(new[] { Core.Findings.Failure(failure) }, null);
        }
    }

    /// <summary>An offer must never cost a system its tables, so it has a small budget of its own.</summary>
    private static bool HasFewUnwrittenPathSets(GeneratorInput request, CheckedSystem system, CancellationToken cancellation)
    {
        try
        {
            return !request.Definition.Descriptions.Any(description => description is SetFamily { AreCuts: false })
                && new MinimalSets(system.System.Tree, new WorkBudget(budget: 20, threads: 1, cancellation)).Count()
                    <= Limits.WrittenPathSets;
        }
        catch (LimitExceededException)
        {
            return false;
        }
    }
}
