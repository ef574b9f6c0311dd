using SubsigGen.Core.Compilation;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Validation;

/// <summary>A subset, module or type whose members are known: distinct and ascending.</summary>
internal sealed record ComponentGroup(
    SetRole Role,
    string Name,
    int[] Members,
    SourceReference Place,
    Decomposition.Factors? Factors = null
);

internal static class NamedSetChecks
{
    /// <summary>In natural order of their names.</summary>
    public static ComponentGroup[] Resolve(IEnumerable<NamedSet> sets, ComponentTable table, Findings findings)
    {
        var groups = new List<ComponentGroup>();
        bool complete = true;
        foreach (NamedSet set in sets.OrderBy(set => set.Name, NaturalOrder.Instance))
        {
            string noun = set.Role == SetRole.Type ? "type" : "subset";
            int[]? members = table.Resolve(set.List, noun);
            complete &= members is not null;
            if (groups.Exists(other => other.Name == set.Name && other.Role == SetRole.Type == (set.Role == SetRole.Type)))
            {
                findings.Add(Rule.BadList, set.List.Place.Argument(0), $"There is already a {noun} named {Prose.Quote(set.Name)}.");
            }
            else if (members is [])
            {
                findings.Add(Rule.BadList, set.List.Place, $"The {noun} {Prose.Quote(set.Name)} has no members.");
            }
            else if (
                set.Role == SetRole.Subset
                && members is not null
                && Array.IndexOf(table.Names, set.Name) is >= 0 and int namesake
                && !members.Contains(namesake)
            )
            {
                findings.Add(
                    Rule.LikelyTypo,
                    set.List.Place.Argument(0),
                    $"{Prose.Quote(set.Name)} is a component, but here it is only the name of the subset, and no member."
                );
            }

            groups.Add(new ComponentGroup(set.Role, set.Name, members ?? [], set.List.Place));
        }

        if (complete)
        {
            RequirePartition(groups.FindAll(group => group.Role == SetRole.Type), table.Names, findings);
        }

        return [.. groups];
    }

    public static void RequirePartition(List<ComponentGroup> types, string[] names, Findings findings)
    {
        var owner = new string?[names.Length];
        foreach (ComponentGroup type in types)
        {
            foreach (
                IGrouping<string?, int> shared in type.Members.Where(member => owner[member] is not null).GroupBy(member => owner[member])
            )
            {
                findings.Add(
                    Rule.BadList,
                    type.Place,
                    $"The types {Prose.Names([shared.Key!, type.Name])} overlap: both have {Prose.Names(shared.Select(member => names[member]))}."
                );
            }

            Array.ForEach(type.Members, member => owner[member] = type.Name);
        }

        if (types.Count > 0 && Array.IndexOf(owner, null) >= 0)
        {
            findings.Add(
                Rule.BadList,
                types[0].Place,
                $"Every component needs a type, and there is none for {Prose.Names(names.Where((_, c) => owner[c] is null))}."
            );
        }
    }

    public static ComponentGroup RequireModular(ComponentGroup group, string[] names, ModuleTree tree, Findings findings, WorkBudget work)
    {
        Decomposition outcome = Decomposition.Of(tree, group.Members, work);
        if (outcome is not Decomposition.Factors)
        {
            findings.Add(
                Rule.NotModular,
                group.Place,
                $"{Prose.Quote(group.Name)} is not a module: {WhyNotModular(outcome, group.Members, names)}"
            );
        }

        return group with
        {
            Factors = outcome as Decomposition.Factors,
        };
    }

    public static string WhyNotModular(Decomposition outcome, int[] members, string[] names)
    {
        if (outcome is not Decomposition.Counterexample(var works, var fails))
        {
            return "none of its members ever matters.";
        }

        int[] outside = [.. Arrays.Range(names.Length).Except(members)];
        string Working(int[] part, bool[] state) => Restatement.Set(part.Where(c => state[c]).Select(c => names[c]));
        return $"with only {Working(members, works)} of it working, it counts as working when the other working components are {Working(outside, works)}, "
            + $"but as failed when they are {Working(outside, fails)}. In both cases the system works with all of the set, and fails with none of it.";
    }
}
