using SubsigGen.Core.Validation;

namespace SubsigGen.Core.Results.Certificates;

internal static class Certificate
{
    public static string Write(CheckedSystem system, WorkBudget work)
    {
        work.Cancellation.ThrowIfCancellationRequested();
        throw new NotSupportedException($"No certificate can be written for {Prose.Count(system.System.Count, "component")} yet.");
    }
}
