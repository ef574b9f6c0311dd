using SubsigGen.Core.Algebra;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Analysis.Missions;

/// <summary>
/// The common-cause models of Open-PSA. Each gives a share of a member's total probability to every event that fails k of
/// the m members of a group together. The standard has no formula for φ, which is therefore taken as SCRAM takes it.
/// </summary>
internal static class CommonCauseModels
{
    /// <summary>The law by which a member fails alone.</summary>
    public static FailureLaw Independent(CommonCauseGroup group) => new ScaledLaw(Share(group, 1), group.Total);

    /// <summary>The events of two or more members that fail some component of the system, smallest first.</summary>
    public static IEnumerable<Cause> Events(CommonCauseGroup group, Dictionary<string, int> componentIndexes)
    {
        string[] names = [.. group.Members.Members.Select(member => member.Text).OrderBy(name => name, NaturalOrder.Instance)];
        int[] sizes = [.. Sizes(group)];
        double events = sizes.Sum(size => (double)Integers.Binomial(names.Length, size));
        Limits.Require(events, Limits.CommonCauses, "the events of a common-cause group", group.Members.Place);
        foreach (int size in sizes)
        {
            CauseMode[] modes = [new CauseMode(new ScaledLaw(Share(group, size), group.Total))];
            foreach (string[] members in Subsets(names, size))
            {
                int[] components = [.. members.Where(componentIndexes.ContainsKey).Select(name => componentIndexes[name]).OrderBy(i => i)];
                if (components.Length > 0)
                {
                    yield return new Cause($"common cause of {string.Join(", ", members)}", modes, components);
                }
            }
        }
    }

    private static IEnumerable<int> Sizes(CommonCauseGroup group) =>
        group.Model switch
        {
            CommonCauseModel.BetaFactor => [group.Members.Members.Count],
            CommonCauseModel.MultipleGreekLetters => Enumerable.Range(2, group.Factors.Count),
            CommonCauseModel.AlphaFactor or CommonCauseModel.PhiFactor => Enumerable.Range(2, group.Factors.Count - 1),
            _ => throw new ArgumentOutOfRangeException(nameof(group)),
        };

    private static double Share(CommonCauseGroup group, int size)
    {
        double[] factors = group.Factors.Items;
        double eventsOfOneMember = ((Rational)Integers.Binomial(group.Members.Members.Count - 1, size - 1)).ToDouble();
        switch (group.Model)
        {
            case CommonCauseModel.BetaFactor:
                return size == 1 ? 1 - factors[0] : factors[0];
            case CommonCauseModel.MultipleGreekLetters:
                double atLeast = factors.Take(size - 1).Aggregate(1.0, (product, factor) => product * factor);
                double noMore = size - 1 < factors.Length ? 1 - factors[size - 1] : 1;
                return atLeast * noMore / eventsOfOneMember;
            case CommonCauseModel.AlphaFactor:
                double meanSize = factors.Select((alpha, index) => (index + 1) * alpha).Sum();
                return size * factors[size - 1] / meanSize / eventsOfOneMember;
            case CommonCauseModel.PhiFactor:
                return factors[size - 1];
            default:
                throw new ArgumentOutOfRangeException(nameof(group));
        }
    }

    /// <summary>In the order of a dictionary.</summary>
    private static IEnumerable<string[]> Subsets(string[] names, int size)
    {
        int[] chosen = Arrays.Range(size);
        while (true)
        {
            yield return Array.ConvertAll(chosen, index => names[index]);
            int last = size - 1;
            while (last >= 0 && chosen[last] == names.Length - size + last)
            {
                last--;
            }

            if (last < 0)
            {
                yield break;
            }

            chosen[last]++;
            for (int later = last + 1; later < size; later++)
            {
                chosen[later] = chosen[later - 1] + 1;
            }
        }
    }
}
