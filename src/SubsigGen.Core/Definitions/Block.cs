namespace SubsigGen.Core.Definitions;

/// <summary>A named part of a system, which is no component.</summary>
internal abstract record Block(string Name, SourceReference Place)
{
    public NameReference Reference => new(NameKind.Name, Name, Place.Argument(0));
}

/// <summary>A block that works while at least so many of its members work.</summary>
internal sealed record VotingBlock(string Name, int Quorum, NameList Members) : Block(Name, Members.Place);

/// <summary>A copy of another system, whose components get the name of the block as a prefix.</summary>
internal sealed record CopiedBlock(string Name, string OtherName, SystemDefinition Other, SourceReference Place) : Block(Name, Place);

/// <summary>The system works while this block does.</summary>
internal sealed record TopBlock(NameReference Block, SourceReference Place) : Description($"the block {Prose.Quote(Block.Text)}", Place);
