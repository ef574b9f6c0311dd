using SubsigGen.Core;
using SubsigGen.Core.Checks;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Modules;
using SubsigGen.Core.Tables;
using SubsigGen.Generator.Emitting;
using SubsigGen.Generator.Reading;

namespace SubsigGen.Generator;

/// <summary>The findings about one system, and its generated file unless one of them is an error.</summary>
internal sealed record Outcome(EquatableArray<Finding> Findings, string? Source)
{
    /// <summary>Whether the system has no path sets written out, and few enough that a code fix may add them.</summary>
    public bool CanWritePathSets { get; private init; }

    public static Outcome Compute(Request request, CancellationToken cancellation)
    {
        var findings = new Findings();
        if (request.Options.Error is { } error)
        {
            findings.Add(Rule.PastLimit, Place.System, error);
        }

        // The compiler has its own plans for the other processors.
        var work = new Work(request.Options.WorkBudget, threads: 1, cancellation);
        Outcome? outcome = findings.Guard(
            BuildOptions.HowToRaiseBudget,
            () =>
                Validator.Validate(request.Definition, findings, work) is { } system
                    ? new Outcome(default, SystemEmitter.Emit(request, new SystemTables(system, work), findings, work))
                    {
                        CanWritePathSets = HasFewUnwrittenPathSets(request, system, cancellation),
                    }
                    : null
        );
        return (outcome ?? new Outcome(default, null)) with { Findings = findings.All.ToArray() };
    }

    public static Outcome Guarded(Func<Outcome> compute)
    {
        try
        {
            return compute();
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return new Outcome(new[] { Core.Checks.Findings.Failure(failure) }, null);
        }
    }

    /// <summary>An offer must never cost a system its tables, so it has a small budget of its own.</summary>
    private static bool HasFewUnwrittenPathSets(Request request, CheckedSystem system, CancellationToken cancellation)
    {
        try
        {
            return !request.Definition.Descriptions.Any(description => description is SetFamily { AreCuts: false })
                && new MinimalSets(system.System.Tree, new Work(budget: 20, threads: 1, cancellation)).Count() <= Limits.WrittenPathSets;
        }
        catch (LimitExceededException)
        {
            return false;
        }
    }
}
