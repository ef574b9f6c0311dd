using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Validation;

/// <summary>Turns path sets or cut sets into a formula, and finds those that are empty or not minimal.</summary>
internal sealed class SetFamilyCheck
{
    private readonly SetFamily family;
    private readonly string[] names;
    private readonly Findings findings;
    private readonly WorkBudget work;
    private readonly HashSet<EquatableArray<int>> seen = [];
    private readonly bool[] inSet;
    private readonly int[] frequency;

    // Each minimal set is filed under its rarest member, so a larger set need only look under its own members.
    private readonly List<int[]>[] filed;

    private SetFamilyCheck(SetFamily family, string[] names, int[][] sets, Findings findings, WorkBudget work)
    {
        this.family = family;
        this.names = names;
        this.findings = findings;
        this.work = work;
        inSet = new bool[names.Length];
        filed = Arrays.Of(names.Length, _ => new List<int[]>());
        frequency = new int[names.Length];
        foreach (int[] set in sets)
        {
            foreach (int member in set)
            {
                frequency[member]++;
            }
        }
    }

    public static Formula ToFormula(SetFamily family, ComponentTable table, Findings findings, WorkBudget work)
    {
        work.Charge(CostModel.SetMember * family.Sets.Items.Sum(set => set.Members.Count + 2));
        int[][] sets = Array.ConvertAll(family.Sets.Items, set => table.ResolveVariables(set, family.Noun)!);
        var check = new SetFamilyCheck(family, table.VariableNames, sets, findings, work);
        var minimal = new List<int[]>();
        foreach (int index in Arrays.SortedBy(Arrays.Range(sets.Length), i => sets[i].Length))
        {
            if (check.Admit(sets[index], family.Sets[index].Place))
            {
                minimal.Add(sets[index]);
            }
        }

        minimal.Sort(IndexSets.Order);
        var builder = new FormulaBuilder();
        int[] variables = Arrays.Of(table.VariableNames.Length, builder.Component);
        Func<int[], int> withinSet = family.AreCuts ? builder.Or : builder.And;
        Func<int[], int> acrossSets = family.AreCuts ? builder.And : builder.Or;
        int[] gates = [.. minimal.Select(set => withinSet(Array.ConvertAll(set, member => variables[member])))];
        return builder.Build(acrossSets(gates));
    }

    /// <summary>Whether a set is minimal and new. All smaller sets must have been offered before it.</summary>
    private bool Admit(int[] set, SourceReference place)
    {
        if (set.Length == 0)
        {
            ReportEmpty(place);
            return false;
        }

        if (!seen.Add(set))
        {
            findings.Add(Rule.Redundant, place, $"The {family.Noun} {Text(set)} is given twice.", replacement: "");
            return false;
        }

        if (FindSubset(set) is { } subset)
        {
            findings.Add(
                Rule.Redundant,
                place,
                $"The {family.Noun} {Text(set)} is not minimal: it contains {Text(subset)}.",
                replacement: ""
            );
            return false;
        }

        int rarest = set.Aggregate((best, member) => frequency[member] < frequency[best] ? member : best);
        filed[rarest].Add(set);
        return true;
    }

    private void ReportEmpty(SourceReference place)
    {
        if (family.AreCuts)
        {
            findings.Add(
                Rule.NeverWorks,
                place,
                "This cut set is empty, so the system fails even with every component working.",
                replacement: ""
            );
        }
        else
        {
            findings.Add(
                Rule.AlwaysWorks,
                place,
                "This path set is empty, so the system works even with every component failed.",
                replacement: ""
            );
        }
    }

    private string Text(int[] set) => Wording.Set(set.Select(member => names[member]));

    private int[]? FindSubset(int[] set)
    {
        Mark(set, true);
        int[]? found = null;
        long trials = 0;
        foreach (int member in set)
        {
            // The files are in order of size, and only a smaller set can be a proper subset.
            List<int[]> candidates = filed[member];
            for (int i = 0; found is null && i < candidates.Count && candidates[i].Length < set.Length; i++)
            {
                trials++;
                if (AreAllMarked(candidates[i]))
                {
                    found = candidates[i];
                }
            }
        }

        Mark(set, false);
        work.Charge(CostModel.SubsetTrial * trials);
        return found;
    }

    private void Mark(int[] set, bool value)
    {
        foreach (int member in set)
        {
            inSet[member] = value;
        }
    }

    private bool AreAllMarked(int[] set)
    {
        foreach (int member in set)
        {
            if (!inSet[member])
            {
                return false;
            }
        }

        return true;
    }
}
