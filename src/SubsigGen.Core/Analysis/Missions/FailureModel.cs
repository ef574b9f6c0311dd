using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Core.Analysis.Missions;

/// <summary>The checked laws of a system.</summary>
/// <param name="Components">Each with its own failure modes, if it has any.</param>
/// <param name="CommonCauses">Those that a β has made. Their order does not depend on that of the attributes.</param>
/// <param name="Groups">The common-cause groups of model files, whose events are listed only when they are needed.</param>
/// <param name="ExpressionHours">The times at which the laws that are mere expressions of time have been evaluated.</param>
internal sealed record FailureModel(SystemComponent[] Components, Cause[] CommonCauses, CommonCauseGroup[] Groups, double[] ExpressionHours)
{
    public bool IsComplete => Array.TrueForAll(Components, component => component.Modes.Count > 0);

    public bool HasCommonCauses => CommonCauses.Length + Groups.Length > 0;

    /// <summary>Another time at which an expression has been evaluated, so that its value at this one is unknown; otherwise null.</summary>
    public double? ExpressionTimeOtherThan(double hours) => ExpressionHours.Cast<double?>().FirstOrDefault(time => time != hours);

    /// <summary>The components in their order, and then the common causes. No two have one name.</summary>
    public Cause[] Causes()
    {
        Dictionary<string, int> indexes = Arrays.IndexesOf(Array.ConvertAll(Components, component => component.Name));
        IEnumerable<Cause> events = Groups
            .OrderBy(group => group.Name, NaturalOrder.Instance)
            .SelectMany(group => CommonCauseModels.Events(group, indexes));
        var causes = new List<Cause>(Components.Select((component, index) => new Cause(component.Name, component.Modes, new[] { index })));
        var taken = new HashSet<string>(indexes.Keys);
        foreach (Cause common in events.Concat(CommonCauses))
        {
            string name = common.Name;
            for (int number = 2; !taken.Add(name); number++)
            {
                name = $"{common.Name} ({Prose.Digits(number)})";
            }

            causes.Add(common with { Name = name });
        }

        return [.. causes];
    }

    /// <summary>For each component, the gate that says that none of its causes has occurred.</summary>
    public int[] ComponentGates(Cause[] causes, FormulaBuilder builder)
    {
        List<int>[] needs = Arrays.Of(Components.Length, _ => new List<int>());
        for (int cause = 0; cause < causes.Length; cause++)
        {
            foreach (int member in causes[cause].Members)
            {
                needs[member].Add(builder.Component(cause));
            }
        }

        return Array.ConvertAll(needs, gates => builder.And([.. gates]));
    }
}
