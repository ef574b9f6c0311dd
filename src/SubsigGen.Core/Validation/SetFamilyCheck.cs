using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Validation;

/// <summary>Turns path sets or cut sets into a formula, and finds those that are empty or not minimal.</summary>
internal static class SetFamilyCheck
{
    public static Formula ToFormula(SetFamily family, ComponentTable table, Findings findings, WorkBudget work)
    {
        work.Charge(300.0 * family.Sets.Items.Sum(set => set.Members.Count + 2));
        int[][] sets = Array.ConvertAll(family.Sets.Items, set => table.Resolve(set, family.Noun)!);
        var minimal = new List<int[]>();

        // Each minimal set is filed under its rarest member, so a larger set need only look under its own members.
        var frequency = new int[table.Names.Length];
        Array.ForEach(sets, set => Array.ForEach(set, member => frequency[member]++));
        List<int[]>[] filed = Arrays.Of(frequency.Length, _ => new List<int[]>());
        var inSet = new bool[frequency.Length];
        var seen = new HashSet<EquatableArray<int>>();
        foreach (int index in Arrays.SortedBy(Arrays.Range(sets.Length), i => sets[i].Length))
        {
            (int[] set, SourceReference place) = (sets[index], family.Sets[index].Place);
            string Text(int[] members) => Restatement.Set(members.Select(member => table.Names[member]));
            if (set.Length == 0)
            {
                findings.Add(
                    family.AreCuts ? Rule.NeverWorks : Rule.AlwaysWorks,
                    place,
                    family.AreCuts
                        ? "This cut set is empty, so the system fails even with every component working."
                        : "This path set is empty, so the system works even with every component failed.",
                    replacement: ""
                );
            }
            else if (!seen.Add(set))
            {
                findings.Add(Rule.Redundant, place, $"The {family.Noun} {Text(set)} is given twice.", replacement: "");
            }
            else if (FindSubset(set, filed, inSet, work) is { } subset)
            {
                findings.Add(
                    Rule.Redundant,
                    place,
                    $"The {family.Noun} {Text(set)} is not minimal: it contains {Text(subset)}.",
                    replacement: ""
                );
            }
            else
            {
                minimal.Add(set);
                filed[Rarest(set, frequency)].Add(set);
            }
        }

        minimal.Sort(Compare);
        var builder = new FormulaBuilder();
        int[] components = Arrays.Of(frequency.Length, builder.Component);
        Func<int[], int> inner = family.AreCuts ? builder.Or : builder.And,
            outer = family.AreCuts ? builder.And : builder.Or;
        return builder.Build(outer([.. minimal.ConvertAll(set => inner(Array.ConvertAll(set, member => components[member])))]));
    }

    /// <summary>Smaller sets first, and those of one size as in a dictionary.</summary>
    public static int Compare(int[] a, int[] b)
    {
        int i = 0;
        while (a.Length == b.Length && i < a.Length && a[i] == b[i])
        {
            i++;
        }

        return a.Length != b.Length || i == a.Length ? a.Length - b.Length : a[i] - b[i];
    }

    private static int Rarest(int[] set, int[] frequency) =>
        set.Aggregate((best, member) => frequency[member] < frequency[best] ? member : best);

    private static int[]? FindSubset(int[] set, List<int[]>[] filed, bool[] inSet, WorkBudget work)
    {
        Array.ForEach(set, member => inSet[member] = true);
        (int[]? found, long tried) = (null, 0);
        foreach (int member in set)
        {
            // The files are in order of size, and only a smaller set can be a proper subset.
            for (int i = 0; found is null && i < filed[member].Count && filed[member][i].Length < set.Length; i++, tried++)
            {
                int[] candidate = filed[member][i];
                int matched = 0;
                while (matched < candidate.Length && inSet[candidate[matched]])
                {
                    matched++;
                }

                found = matched == candidate.Length ? candidate : null;
            }
        }

        Array.ForEach(set, member => inSet[member] = false);
        work.Charge(5.0 * tried);
        return found;
    }
}
