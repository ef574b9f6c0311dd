using SubsigGen.Core.Analysis;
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

/// <summary>The checks of subsets, modules and types.</summary>
internal static class NamedSetChecks
{
    /// <summary>In natural order of their names.</summary>
    public static ComponentGroup[] Resolve(IEnumerable<NamedSet> sets, ComponentTable table, Findings findings)
    {
        var groups = new List<ComponentGroup>();
        bool allKnown = true;
        foreach (NamedSet set in sets.OrderBy(set => set.Name, NaturalOrder.Instance))
        {
            int[]? members = table.ResolveComponents(set.List, Noun(set.Role));
            allKnown &= members is not null;
            CheckName(set, members, groups, table, findings);
            groups.Add(new ComponentGroup(set.Role, set.Name, members ?? [], set.List.Place));
        }

        if (allKnown)
        {
            RequirePartition(groups.FindAll(group => group.Role == SetRole.Type), table.Names, findings);
        }

        return [.. groups];
    }

    public static void RequirePartition(List<ComponentGroup> types, string[] names, Findings findings)
    {
        var owners = new string?[names.Length];
        foreach (ComponentGroup type in types)
        {
            foreach (IGrouping<string?, int> shared in type.Members.Where(c => owners[c] is not null).GroupBy(c => owners[c]))
            {
                string both = Prose.Names(shared.Select(member => names[member]));
                findings.Add(Rule.BadList, type.Place, $"The types {Prose.Names([shared.Key!, type.Name])} overlap: both have {both}.");
            }

            foreach (int member in type.Members)
            {
                owners[member] = type.Name;
            }
        }

        if (types.Count > 0 && owners.Contains(null))
        {
            string missing = Prose.Names(names.Where((_, component) => owners[component] is null));
            findings.Add(Rule.BadList, types[0].Place, $"Every component needs a type, and there is none for {missing}.");
        }
    }

    /// <summary>The same groups, in which each module has its factors.</summary>
    public static ComponentGroup[] RequireModules(ComponentGroup[] groups, CompiledSystem system, Findings findings, WorkBudget work) =>
        Array.ConvertAll(groups, group => group.Role == SetRole.Module ? RequireModule(group, system, findings, work) : group);

    public static string WhyNotModular(Decomposition outcome, int[] members, string[] names)
    {
        if (outcome is not Decomposition.Counterexample(var works, var fails))
        {
            return "none of its members ever matters.";
        }

        int[] outside = [.. Arrays.Range(names.Length).Except(members)];
        string Working(int[] part, bool[] state) => Wording.Set(part.Where(c => state[c]).Select(c => names[c]));
        return $"with only {Working(members, works)} of it working, it counts as working when the other working components are "
            + $"{Working(outside, works)}, but as failed when they are {Working(outside, fails)}. "
            + "In both cases the system works with all of the set, and fails with none of it.";
    }

    private static string Noun(SetRole role) => role == SetRole.Type ? "type" : "subset";

    private static void CheckName(NamedSet set, int[]? members, List<ComponentGroup> earlier, ComponentTable table, Findings findings)
    {
        string noun = Noun(set.Role);
        string name = Prose.Quote(set.Name);
        int namesake = Array.IndexOf(table.Names, set.Name);
        if (earlier.Exists(other => other.Name == set.Name && Noun(other.Role) == noun))
        {
            findings.Add(Rule.BadList, set.List.Place.Argument(0), $"There is already a {noun} named {name}.");
        }
        else if (members is [])
        {
            findings.Add(Rule.BadList, set.List.Place, $"The {noun} {name} has no members.");
        }
        else if (set.Role == SetRole.Subset && members is not null && namesake >= 0 && !members.Contains(namesake))
        {
            findings.Add(
                Rule.LikelyTypo,
                set.List.Place.Argument(0),
                $"{name} is a component, but here it is only the name of the subset, and no member."
            );
        }
    }

    private static ComponentGroup RequireModule(ComponentGroup group, CompiledSystem system, Findings findings, WorkBudget work)
    {
        Decomposition outcome = Decomposition.Of(system.Tree, group.Members, work);
        if (outcome is Decomposition.Factors factors)
        {
            return group with { Factors = factors };
        }

        findings.Add(
            Rule.NotModular,
            group.Place,
            $"{Prose.Quote(group.Name)} is not a module: {WhyNotModular(outcome, group.Members, system.Names)}"
        );
        return group;
    }
}
