using Microsoft.CodeAnalysis;
using SubsigGen.Core;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Generator.Parsing;

/// <summary>
/// Reads the systems that one system copies, directly or through others. Each is read once, but every copy counts
/// towards the limit, since ten levels of two copies each are a thousand systems to whoever walks the definition.
/// </summary>
internal sealed class CopyReader(
    INamedTypeSymbol whole,
    double? missionHours,
    Compilation compilation,
    SourceMap sourceMap,
    CancellationToken cancellation
)
{
    private readonly Dictionary<INamedTypeSymbol, Original> known = new(SymbolEqualityComparer.Default);

    /// <summary>The systems that are being read, each of which copies the next.</summary>
    private readonly List<INamedTypeSymbol> path = [whole];
    private int copies;

    /// <summary>The time of the whole system's mission, if it has one.</summary>
    public double? MissionHours => missionHours;

    /// <summary>Gives the block, or adds the finding that says why there is none.</summary>
    public CopiedBlock? Read(string name, ITypeSymbol? copied, SourceReference place, List<Finding> findings)
    {
        if (copied?.TypeKind == TypeKind.Error)
        {
            throw new HalfTypedException();
        }

        if (Objection(copied) is { } objection)
        {
            findings.Add(new Finding(Rule.BadBlock, place.Argument(1), $"The block {Prose.Quote(name)} cannot be made: {objection}."));
            return null;
        }

        var other = (INamedTypeSymbol)copied!.OriginalDefinition;
        bool isOutermost = path.Count == 1;
        try
        {
            return new CopiedBlock(name, other.Name, Copy(other), place);
        }
        catch (RefusalException refusal) when (isOutermost)
        {
            // Circles and limits are faults of the whole, so they are reported on the whole system's own attribute.
            findings.Add(new Finding(refusal.Rule, place.Argument(1), $"The block {Prose.Quote(name)} cannot be made: {refusal.Message}."));
            return null;
        }
    }

    private string? Objection(ITypeSymbol? copied)
    {
        if (copied?.OriginalDefinition is not INamedTypeSymbol other)
        {
            return "it needs the type of a system to copy";
        }

        if (!SymbolEqualityComparer.Default.Equals(other.ContainingAssembly, compilation.Assembly))
        {
            return $"'{other.Name}' is in another assembly, which keeps no definitions. Link its source file into this project";
        }

        if (SystemAttributes.FirstDefining(other) is null)
        {
            return $"'{other.Name}' is no system, since nothing on it says when it works";
        }

        return null;
    }

    private SystemDefinition Copy(INamedTypeSymbol other)
    {
        cancellation.ThrowIfCancellationRequested();
        if (path.Contains(other, SymbolEqualityComparer.Default))
        {
            IEnumerable<INamedTypeSymbol> circle = path.SkipWhile(type => !SymbolEqualityComparer.Default.Equals(type, other));
            string steps = string.Join(", which copies ", circle.Skip(1).Append(other).Select(type => $"'{type.Name}'"));
            throw new RefusalException(Rule.BadBlock, $"'{other.Name}' copies {steps}, and no system can contain itself");
        }

        if (known.TryGetValue(other, out Original? original))
        {
            Count(original.Copies, original.Depth);
            return original.Definition;
        }

        int copiesBefore = copies;
        Count(1, depth: 1);
        path.Add(other);
        try
        {
            SystemDefinition definition = new DefinitionReader(other, compilation, sourceMap.For(other), cancellation).ReadWithin(this);
            known.Add(other, new Original(definition, copies - copiesBefore, 1 + DepthOfCopies(definition)));
            return definition;
        }
        finally
        {
            path.RemoveAt(path.Count - 1);
        }
    }

    private static int DepthOfCopies(SystemDefinition definition) =>
        definition.Blocks.OfType<CopiedBlock>().Select(block => 1 + DepthOfCopies(block.Other)).DefaultIfEmpty(0).Max();

    private void Count(int furtherCopies, int depth)
    {
        copies += furtherCopies;
        if (copies > Limits.CopiedSystems)
        {
            throw new RefusalException(Rule.PastLimit, $"the limit on copies in one system is {Prose.Number(Limits.CopiedSystems)}");
        }

        if (path.Count - 1 + depth > Limits.CopyDepth)
        {
            throw new RefusalException(Rule.PastLimit, $"the limit on the depth of copies is {Prose.Number(Limits.CopyDepth)}");
        }
    }

    /// <summary>A system that has been read, with the number and the depth of the copies that one copy of it amounts to.</summary>
    private sealed record Original(SystemDefinition Definition, int Copies, int Depth);

    private sealed class RefusalException(Rule rule, string reason) : Exception(reason)
    {
        public Rule Rule => rule;
    }
}
