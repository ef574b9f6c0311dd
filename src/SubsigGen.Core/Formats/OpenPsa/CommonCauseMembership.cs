namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>Which common-cause group each basic event is in. A group that misses the events it was meant for must not be lost.</summary>
internal sealed class CommonCauseMembership
{
    private readonly Dictionary<ScopedElement, GroupDefinition> groupOf = [];

    /// <summary>Errors that concern only the systems which contain the event.</summary>
    private readonly Dictionary<ScopedElement, Finding> faultOf = [];

    public CommonCauseMembership(ModelIndex index, HashSet<ScopedElement> usedEvents, ReadingContext context)
    {
        foreach (GroupDefinition group in index.Groups)
        {
            bool namesDefinedEvents = group.Members.Exists(member => !index.DeclaredByGroups.Contains(member));
            foreach (ScopedElement member in group.Members)
            {
                Add(group, member);
                if (index.DeclaredByGroups.Contains(member) && !usedEvents.Contains(member))
                {
                    CheckUnusedMember(member, namesDefinedEvents, index.Events, context);
                }
            }
        }
    }

    /// <summary>The groups that have a member among these events.</summary>
    public List<GroupDefinition> GroupsOf(List<ScopedElement> events)
    {
        if (events.Find(faultOf.ContainsKey) is { } doubtful)
        {
            throw new ModelException(faultOf[doubtful].Place, faultOf[doubtful].Message);
        }

        return [.. events.Where(groupOf.ContainsKey).Select(member => groupOf[member]).Distinct()];
    }

    private void Add(GroupDefinition group, ScopedElement member)
    {
        if (!groupOf.TryGetValue(member, out GroupDefinition? earlier))
        {
            groupOf.Add(member, group);
            return;
        }

        string name = Prose.Quote(member.Name);
        string message =
            earlier == group
                ? $"This common-cause group names {name} twice."
                : $"{name} is also in the common-cause group at {earlier.Group.Place}. An event can be in only one.";
        foreach (ScopedElement affected in (ScopedElement[])[member, group.Members[0]])
        {
            faultOf[affected] = new Finding(Rule.BadModelFile, group.Group.Place, message);
        }
    }

    private void CheckUnusedMember(ScopedElement member, bool othersAreDefined, SymbolTable events, ReadingContext context)
    {
        if (member.Name.Contains("."))
        {
            throw member.Error($"There is no basic event {Prose.Quote(member.Name)} to be a member of this common-cause group.");
        }

        ScopedElement? outer = events.FindEnclosing(member, context.Work) ?? events.Find(member.Name);
        if (outer is not null && outer != member && !groupOf.ContainsKey(outer))
        {
            faultOf[outer] = new Finding(
                Rule.BadModelFile,
                member.Place,
                $"{Prose.Quote(member.Name)} is defined twice: at {outer.Place}, and by this private common-cause group, whose event "
                    + $"no gate uses. To put the first in the group, write {Prose.Quote(outer.Path)}, or make the group public."
            );
        }
        else if (othersAreDefined)
        {
            context.Findings.Add(
                Rule.LikelyTypo,
                member.Place,
                $"{Prose.Quote(member.Name)} counts as a member of this common-cause group, but is defined and used nowhere else."
            );
        }
    }
}
