using SubsigGen.Core.Algebra;
using SubsigGen.Core.Definitions;
using SubsigGen.Core.Formats.Xml;

namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>Gives the basic events of one system their laws. If anything that we do not model could change one, it gives none.</summary>
internal sealed class LawReader(ModelIndex index, SystemDraft system)
{
    private readonly ExpressionEvaluator evaluator = new(index.Parameters, system.Context);

    private bool MissionEnds => !double.IsInfinity(system.Context.Model.MissionTime);

    public void Read(List<BasicEvent> events, List<GroupDefinition> groups)
    {
        bool otherFilesGiveLaws = system.HasLaws;
        foreach (Element construct in index.Unmodelled)
        {
            evaluator.Withhold(construct, "is not modelled");
        }

        // Everything is evaluated first, because an error in a value does not count once no probability is given.
        Dictionary<ScopedElement, ExpressionValue> values = events
            .Where(basicEvent => basicEvent.Definition.Element.Children.Count > 0)
            .ToDictionary(basicEvent => basicEvent.Definition, basicEvent => evaluator.Evaluate(basicEvent.Definition));
        List<CommonCauseReader> groupReaders = groups.ConvertAll(group => new CommonCauseReader(group, evaluator, values));
        List<CommonCauseGroup> commonCauses = evaluator.Obstacles.Count == 0 ? ReadGroups(groupReaders) : [];
        foreach (Obstacle obstacle in evaluator.Obstacles)
        {
            system.WithholdLaws(obstacle.Place, $"{obstacle.Reason}. The structural tables are those of the gates as written.");
        }

        bool givesLaws = evaluator.Obstacles.Count == 0;
        HashSet<ScopedElement> members = [.. groups.SelectMany(group => group.Members)];
        foreach ((ScopedElement definition, NameReference name) in events)
        {
            var data = new ComponentData(name) { Label = definition.Element.Label };
            if (givesLaws && !members.Contains(definition) && values.TryGetValue(definition, out ExpressionValue? value))
            {
                double? probability = Probability(definition, definition.Name, value);
                data = data with { FailureProbability = probability, Laws = new[] { Law(value, probability) } };
            }

            system.Add(data);
        }

        foreach (CommonCauseGroup group in commonCauses)
        {
            system.Add(group);
        }

        system.FingerprintCoverage = Coverage(otherFilesGiveLaws, hasGroups: groups.Count > 0);
    }

    private static FailureLaw Law(ExpressionValue value, double? probability)
    {
        if (value.Law is not null)
        {
            return value.Law;
        }

        return !value.DependsOnTime && probability is { } constant ? new ConstantLaw(constant) : new ExpressionLaw(probability);
    }

    /// <summary>The structural tables do not depend on the groups, so an invalid one only stands in the way of a probability.</summary>
    private List<CommonCauseGroup> ReadGroups(List<CommonCauseReader> readers)
    {
        var groups = new List<CommonCauseGroup>();
        try
        {
            foreach (CommonCauseReader reader in readers)
            {
                double? probability = Probability(reader.Distribution, reader.Name, reader.Total);
                groups.Add(reader.Read(index.Events, Law(reader.Total, probability)));
            }
        }
        catch (ModelException fault)
        {
            evaluator.Obstacles.Add(new Obstacle(fault.Finding.Place, $"a common-cause group is invalid. {fault.Message.TrimEnd('.')}"));
            return [];
        }

        return groups;
    }

    /// <summary>Null for a function of time in a mission that has no end.</summary>
    private double? Probability(ScopedElement element, string name, ExpressionValue value)
    {
        if (value.DependsOnTime && !MissionEnds && value.Law is null && !value.ErrorHoldsAlways)
        {
            return null;
        }

        Rational number = value.Checked();
        if (number < 0 || number > 1)
        {
            throw element.Error($"The probability of {Prose.Quote(name)} is {Decimals.Text(number)}, which is not between 0 and 1.");
        }

        return number.ToDouble();
    }

    /// <summary>Release 1.0.0 covered the probabilities where it gave them, and it gave none with groups or converted units.</summary>
    private FingerprintCoverage Coverage(bool otherFilesGiveLaws, bool hasGroups)
    {
        if (otherFilesGiveLaws || !MissionEnds)
        {
            return FingerprintCoverage.Laws;
        }

        return hasGroups || evaluator.HasMetOtherUnits ? FingerprintCoverage.StructureOnly : FingerprintCoverage.Probabilities;
    }
}
