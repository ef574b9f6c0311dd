using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator;

/// <summary>
/// Recent outcomes, so that the analyzer repeats neither the generator's work nor its own after an unrelated edit.
/// It keeps text and findings, never diagrams or symbols, and only what was finished.
/// </summary>
internal sealed class OutputCache(Func<GeneratorInput, CancellationToken, GeneratorOutput> compute, long capacity)
{
    // The nominal size of an entry beyond its text, which also bounds their number.
    private const int Overhead = 10_000;

    private readonly Dictionary<GeneratorInput, LinkedListNode<(GeneratorInput GeneratorInput, GeneratorOutput GeneratorOutput)>> entries =
    [];
    private readonly LinkedList<(GeneratorInput GeneratorInput, GeneratorOutput GeneratorOutput)> byAge = [];
    private long size;

    public static OutputCache Shared { get; } = new(GeneratorOutput.Compute, capacity: 32_000_000);

    public GeneratorOutput Get(GeneratorInput request, CancellationToken cancellation)
    {
        lock (entries)
        {
            if (entries.TryGetValue(request, out var known))
            {
                byAge.Remove(known);
                byAge.AddLast(known);
                return known.Value.GeneratorOutput;
            }
        }

        GeneratorOutput outcome = compute(request, cancellation);
        lock (entries)
        {
            // A failure may be a passing one, such as a lack of memory.
            if (!entries.ContainsKey(request) && !outcome.Findings.Any(finding => finding.Rule == Rule.InternalFailure))
            {
                entries.Add(request, byAge.AddLast((request, outcome)));
                size += Size(request, outcome);
            }

            for (; size > capacity && byAge.Count > 1; byAge.RemoveFirst())
            {
                entries.Remove(byAge.First.Value.GeneratorInput);
                size -= Size(byAge.First.Value.GeneratorInput, byAge.First.Value.GeneratorOutput);
            }
        }

        return outcome;
    }

    private static long Size(GeneratorInput request, GeneratorOutput outcome) =>
        Overhead
        + (outcome.Source?.Length ?? 0)
        + 200L * outcome.Findings.Count
        + request.Definition.Descriptions.Sum(description =>
            description is ModelFiles model
                ? model.Files.Concat(model.Includable).Sum(file => (long)file.Text.Length)
                : 20L * description.Components([]).Count()
        );
}
