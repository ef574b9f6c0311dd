using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Validation;

/// <summary>A block whose members are known.</summary>
/// <param name="Block">What the user wrote.</param>
/// <param name="Members">Components and blocks. For a copy, these are its components in the order of the original.</param>
/// <param name="Quorum">How many must work; 0 for a copy.</param>
/// <param name="Original">The system that it is a copy of, if it is one.</param>
internal sealed record CheckedBlock(Block Block, NameReference[] Members, int Quorum, CheckedSystem? Original);

/// <summary>The blocks of a system, in natural order of their names.</summary>
internal sealed class BlockTable
{
    private readonly Dictionary<string, int> indexes = new(StringComparer.Ordinal);
    private readonly List<CheckedBlock> blocks = [];

    /// <param name="definition">The system.</param>
    /// <param name="findings">Receives what is wrong with its blocks.</param>
    /// <param name="validate">Checks a system that is copied.</param>
    public BlockTable(SystemDefinition definition, Findings findings, Func<SystemDefinition, CheckedSystem?> validate)
    {
        var originals = new Dictionary<SystemDefinition, CheckedSystem?>();
        foreach (Block block in definition.Blocks.OrderBy(block => block.Name, NaturalOrder.Instance))
        {
            if (string.IsNullOrWhiteSpace(block.Name))
            {
                findings.Add(Rule.BadBlock, block.Reference.Place, "The name of a block must not be blank.");
            }
            else if (indexes.ContainsKey(block.Name))
            {
                findings.Add(Rule.BadBlock, block.Reference.Place, $"There is already a block named {Prose.Quote(block.Name)}.");
            }
            else
            {
                indexes.Add(block.Name, blocks.Count);
                blocks.Add(Check(block, originals, validate, findings));
            }
        }

        InnermostFirst = Sort(findings);
    }

    public IReadOnlyList<CheckedBlock> All => blocks;

    /// <summary>Each block comes after those that are its members.</summary>
    public CheckedBlock[] InnermostFirst { get; }

    /// <summary>Every reference that a block makes to a component.</summary>
    public IEnumerable<NameReference> Components => blocks.SelectMany(block => block.Members).Where(member => IndexOf(member) is null);

    /// <summary>Only a name in code stands for a block. The same text from a file or a copy is a component, and so a clash.</summary>
    public int? IndexOf(NameReference reference) =>
        reference.Kind == NameKind.Name && indexes.TryGetValue(reference.Text, out int index) ? index : null;

    public CheckedBlock? Named(string name) => indexes.TryGetValue(name, out int index) ? blocks[index] : null;

    /// <summary>The components in a block, and in the blocks within it. One may occur more than once.</summary>
    public IEnumerable<NameReference> ComponentsOf(int block)
    {
        var seen = new HashSet<int> { block };
        var pending = new Stack<int>(seen);
        while (pending.Count > 0)
        {
            foreach (NameReference member in blocks[pending.Pop()].Members)
            {
                if (IndexOf(member) is not int inner)
                {
                    yield return member;
                }
                else if (seen.Add(inner))
                {
                    pending.Push(inner);
                }
            }
        }
    }

    /// <summary>
    /// The block that is the system. Without another description, that is the one block that is no member of another.
    /// Beside descriptions that use no block, it counts as a description too if it has all the components. In every
    /// other case the blocks are only parts.
    /// </summary>
    public TopBlock? Top(SystemDefinition definition, List<string> terminals, int componentCount, Findings findings)
    {
        int[] outermost = NotAmong(blocks.SelectMany(block => block.Members));
        if (outermost.Length > 1 && definition.Descriptions.Count == 0)
        {
            findings.Add(
                Rule.BadBlock,
                blocks[outermost[1]].Block.Reference.Place,
                $"Nothing says how the blocks {Prose.Names(outermost.Select(index => blocks[index].Block.Name))} make up the system. "
                    + "Make them members of one block, or name them in a path set."
            );
        }

        if (outermost.Length != 1)
        {
            return null;
        }

        bool isUsed = definition
            .Descriptions.SelectMany(description => description.Components(terminals))
            .Any(name => IndexOf(name) is not null);
        bool hasAll = ComponentsOf(outermost[0]).Select(member => member.Text).Distinct().Count() == componentCount;
        Block top = blocks[outermost[0]].Block;
        return definition.Descriptions.Count == 0 || (hasAll && !isUsed) ? new TopBlock(top.Reference, top.Place) : null;
    }

    /// <summary>The blocks that are not the system, and that neither a description nor another block uses.</summary>
    public IEnumerable<Block> Unused(IEnumerable<Description> descriptions, List<string> terminals)
    {
        if (blocks.Count == 0)
        {
            return [];
        }

        IEnumerable<NameReference> used = descriptions.SelectMany(description =>
            description is TopBlock top ? [top.Block] : description.Components(terminals)
        );
        return NotAmong(used.Concat(blocks.SelectMany(block => block.Members))).Select(index => blocks[index].Block);
    }

    private static CheckedBlock Check(
        Block block,
        Dictionary<SystemDefinition, CheckedSystem?> originals,
        Func<SystemDefinition, CheckedSystem?> validate,
        Findings findings
    )
    {
        switch (block)
        {
            case VotingBlock vote:
                CheckVote(vote, findings);
                return new CheckedBlock(vote, vote.Members.Members.Items, vote.Quorum, Original: null);
            case CopiedBlock copy:
                if (!originals.TryGetValue(copy.Other, out CheckedSystem? original))
                {
                    original = validate(copy.Other);
                    originals.Add(copy.Other, original);
                }

                return CheckCopy(copy, original, findings);
            default:
                throw new ArgumentOutOfRangeException(nameof(block));
        }
    }

    private static CheckedBlock CheckCopy(CopiedBlock copy, CheckedSystem? original, Findings findings)
    {
        SourceReference place = copy.Place.Argument(1);
        if (original is null)
        {
            findings.Add(Rule.BadBlock, place, $"{Prose.Quote(copy.OtherName)} cannot be copied, because its own definition has an error.");
            return new CheckedBlock(copy, [], Quorum: 0, Original: null);
        }

        NameReference[] components = Array.ConvertAll(
            original.System.Names,
            name => new NameReference(NameKind.Text, $"{copy.Name}.{name}", place)
        );
        return new CheckedBlock(copy, components, Quorum: 0, original);
    }

    private static void CheckVote(VotingBlock block, Findings findings)
    {
        NameReference[] members = block.Members.Members.Items;
        string name = Prose.Quote(block.Name);
        if (members.Length == 0)
        {
            findings.Add(Rule.BadBlock, block.Place, $"The block {name} has no members.");
        }
        else if (block.Quorum < 1 || block.Quorum > members.Length)
        {
            findings.Add(
                Rule.BadBlock,
                block.Place.Argument(1),
                $"The block {name} has {Prose.Count(members.Length, "member")}, so the number that must work is from 1 to "
                    + $"{Prose.Digits(members.Length)}, not {Prose.Digits(block.Quorum)}."
            );
        }

        var seen = new HashSet<string>(StringComparer.Ordinal);
        foreach (NameReference repeat in members.Where(member => member.Kind != NameKind.Invalid && !seen.Add(member.Text)))
        {
            findings.Add(
                Rule.BadBlock,
                repeat.Place,
                $"The block {name} names {Prose.Quote(repeat.Text)} twice, which would give it two votes."
            );
        }
    }

    /// <summary>The blocks that none of these references stands for.</summary>
    private int[] NotAmong(IEnumerable<NameReference> references)
    {
        HashSet<int?> named = [.. references.Select(IndexOf)];
        return Arrays.Where(blocks.Count, index => !named.Contains(index));
    }

    /// <summary>A depth-first walk, which reports the first block that it finds inside itself.</summary>
    private CheckedBlock[] Sort(Findings findings)
    {
        var sorted = new List<CheckedBlock>();
        var nextMember = new int[blocks.Count];
        var entered = new bool[blocks.Count];
        var isOpen = new bool[blocks.Count];
        var path = new Stack<int>();
        void Enter(int block)
        {
            entered[block] = true;
            isOpen[block] = true;
            path.Push(block);
        }

        foreach (int start in Arrays.Range(blocks.Count).Where(block => !entered[block]))
        {
            Enter(start);
            while (path.Count > 0)
            {
                int block = path.Peek();
                if (nextMember[block] == blocks[block].Members.Length)
                {
                    isOpen[path.Pop()] = false;
                    sorted.Add(blocks[block]);
                    continue;
                }

                NameReference member = blocks[block].Members[nextMember[block]++];
                if (IndexOf(member) is not int inner)
                {
                    continue;
                }

                if (isOpen[inner])
                {
                    IEnumerable<string> circle = path.Reverse().SkipWhile(open => open != inner).Select(open => blocks[open].Block.Name);
                    findings.Add(
                        Rule.BadBlock,
                        member.Place,
                        $"A block cannot contain itself, but there is a circle through {Prose.Names(circle)}."
                    );
                    return [];
                }

                if (!entered[inner])
                {
                    Enter(inner);
                }
            }
        }

        return [.. sorted];
    }
}
