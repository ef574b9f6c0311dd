using SubsigGen.Core;
using SubsigGen.Core.Definitions;
using SubsigGen.Generator.Model;

namespace SubsigGen.Generator;

/// <summary>
/// Recent outputs, so that the analyzer repeats neither the generator's work nor its own after an unrelated edit.
/// It keeps text and findings, never diagrams or symbols, and only what was finished. Sizes are in characters.
/// </summary>
internal sealed class OutputCache(Func<GeneratorInput, CancellationToken, GeneratorOutput> compute, long capacity)
{
    private const long SharedCapacity = 32_000_000;

    // These are rough sizes. That of an entry also bounds the number of entries.
    private const long EntrySize = 10_000;
    private const long FindingSize = 200;
    private const long NameSize = 20;

    private readonly Dictionary<GeneratorInput, LinkedListNode<Entry>> entries = [];
    private readonly LinkedList<Entry> oldestFirst = [];
    private long size;

    public static OutputCache Shared { get; } = new(GeneratorOutput.Compute, SharedCapacity);

    public GeneratorOutput Get(GeneratorInput input, CancellationToken cancellation)
    {
        if (Find(input) is { } known)
        {
            return known;
        }

        // No lock is held here, so that one large system does not hold up the others.
        GeneratorOutput output = compute(input, cancellation);

        // A failure may be a passing one, such as a lack of memory.
        if (!output.Findings.Any(finding => finding.Rule == Rule.InternalFailure))
        {
            long entrySize = EntrySize + SizeOf(input.Definition) + (output.Source?.Length ?? 0) + (FindingSize * output.Findings.Count);
            Add(new Entry(input, output, entrySize));
        }

        return output;
    }

    private static long SizeOf(SystemDefinition definition) =>
        definition.Descriptions.Sum(SizeOf) + definition.Blocks.OfType<CopiedBlock>().Select(block => block.Other).Distinct().Sum(SizeOf);

    private static long SizeOf(Description description) =>
        description is ModelFiles model
            ? model.Files.Concat(model.Includable).Sum(file => (long)file.Text.Length)
            : NameSize * description.Components([]).Count();

    private GeneratorOutput? Find(GeneratorInput input)
    {
        lock (entries)
        {
            if (!entries.TryGetValue(input, out LinkedListNode<Entry>? node))
            {
                return null;
            }

            oldestFirst.Remove(node);
            oldestFirst.AddLast(node);
            return node.Value.Output;
        }
    }

    private void Add(Entry entry)
    {
        lock (entries)
        {
            if (entries.ContainsKey(entry.Input))
            {
                return;
            }

            entries.Add(entry.Input, oldestFirst.AddLast(entry));
            size += entry.Size;
            while (size > capacity && oldestFirst.Count > 1)
            {
                Entry oldest = oldestFirst.First.Value;
                oldestFirst.RemoveFirst();
                entries.Remove(oldest.Input);
                size -= oldest.Size;
            }
        }
    }

    private sealed record Entry(GeneratorInput Input, GeneratorOutput Output, long Size);
}
