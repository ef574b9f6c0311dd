using System.Globalization;
using SubsigGen.Core.Algebra;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>Reads one common-cause group. Where the standard leaves a check open, it is the one that SCRAM makes.</summary>
internal sealed class CommonCauseReader
{
    private const int FewestMembers = 2;

    /// <summary>How far SCRAM lets the sum of the phi factors be from 1.</summary>
    private static readonly Rational PhiTolerance = new(1, 10_000);

    private readonly ScopedElement group;
    private readonly List<ScopedElement> members;
    private readonly List<Factor> factors = [];

    /// <summary>Evaluates the expressions of the group. The evaluator learns of all that stands in the way of a probability.</summary>
    /// <param name="definition">The group.</param>
    /// <param name="evaluator">The evaluator of the system.</param>
    /// <param name="ownValues">The values of the basic events that have an expression of their own.</param>
    public CommonCauseReader(
        GroupDefinition definition,
        ExpressionEvaluator evaluator,
        Dictionary<ScopedElement, ExpressionValue> ownValues
    )
    {
        group = definition.Group;
        members = definition.Members;
        Distribution = group;
        if (group.Children.Find(part => part.Tag is not ("members" or "distribution" or "factors" or "factor")) is { } stray)
        {
            throw stray.Error($"<{stray.Tag}> cannot stand in a common-cause group, which has members, a distribution and factors.");
        }

        List<ScopedElement> factorElements =
        [
            .. group.ChildrenNamed("factor"),
            .. group.ChildrenNamed("factors").SelectMany(list => list.Children),
        ];
        if (group.ChildrenNamed("distribution") is not [ScopedElement distribution] || factorElements.Count == 0)
        {
            evaluator.Withhold(group.Element, "does not have one distribution and its factors");
            return;
        }

        Distribution = distribution;
        Total = evaluator.Evaluate(distribution.Arguments(1, 1)[0]);
        foreach (ScopedElement element in factorElements)
        {
            AddFactor(element, evaluator);
        }

        if (members.Find(member => ownValues.TryGetValue(member, out ExpressionValue? own) && !own.IsSameLawAs(Total)) is { } dissenter)
        {
            evaluator.Withhold(group.Element, $"has a distribution other than the one that {Prose.Quote(dissenter.Name)} is defined with");
        }
    }

    public string Name => group.Name;

    public ScopedElement Distribution { get; }

    /// <summary>The probability of one member, from all its causes together.</summary>
    public ExpressionValue Total { get; } = new(0);

    public CommonCauseGroup Read(SymbolTable events, FailureLaw total)
    {
        if (members.Count < FewestMembers)
        {
            throw group.Error($"The common-cause group {Prose.Quote(Name)} needs two or more members.");
        }

        CommonCauseModel model = Model();
        Rational[] values =
            model == CommonCauseModel.BetaFactor ? [Beta()] : ByLevel(model == CommonCauseModel.MultipleGreekLetters ? 2 : 1);
        Rational sum = values.Aggregate((left, right) => Reals.Trim(left + right));
        if (model == CommonCauseModel.AlphaFactor && sum.IsZero)
        {
            throw group.Error($"The alpha factors of {Prose.Quote(Name)} are all 0.");
        }

        if (model == CommonCauseModel.PhiFactor && (sum < 1 - PhiTolerance || sum > 1 + PhiTolerance))
        {
            throw group.Error($"The phi factors of {Prose.Quote(Name)} must add up to 1, not to {Decimals.Text(sum)}.");
        }

        NameReference[] names = [.. members.Select(member => new NameReference(NameKind.Text, events.NameOf(member), member.Place))];
        bool membersArePrivate = members.TrueForAll(member => member.Scope == group.Scope && events.NameOf(member) != member.Name);
        string name = membersArePrivate ? group.Path : Name;
        return new CommonCauseGroup(
            name,
            model,
            new NameList(names, group.Place),
            Array.ConvertAll(values, value => value.ToDouble()),
            total
        );
    }

    private static Rational Share(Factor factor)
    {
        Rational value = factor.Value.Checked();
        if (value < 0 || value > 1)
        {
            throw factor.Element.Error($"A common-cause factor is between 0 and 1, but this is {Decimals.Text(value)}.");
        }

        return value;
    }

    private void AddFactor(ScopedElement element, ExpressionEvaluator evaluator)
    {
        if (element.Tag != "factor")
        {
            throw element.Error($"<{element.Tag}> cannot stand in <factors>.");
        }

        ExpressionValue value = evaluator.Evaluate(element.Arguments(1, 1)[0]);
        if (value.DependsOnTime)
        {
            evaluator.Withhold(group.Element, "has a factor that depends on time, which is not modelled");
        }

        factors.Add(new Factor(element, value));
    }

    private CommonCauseModel Model() =>
        group.Element.Required("model") switch
        {
            "beta-factor" => CommonCauseModel.BetaFactor,
            "MGL" => CommonCauseModel.MultipleGreekLetters,
            "alpha-factor" => CommonCauseModel.AlphaFactor,
            "phi-factor" => CommonCauseModel.PhiFactor,
            string other => throw group.Error(
                $"A common-cause model is beta-factor, MGL, alpha-factor or phi-factor, not {Prose.Quote(other)}."
            ),
        };

    /// <summary>Files give β the level 2, as the first Greek letter, or the size of the group. Either means all the members.</summary>
    private Rational Beta()
    {
        if (factors.Count > 1)
        {
            throw factors[1].Element.Error("The beta-factor model takes one factor.");
        }

        Level(factors[0], FewestMembers, byDefault: members.Count);
        return Share(factors[0]);
    }

    /// <summary>A factor without a level follows the one before it. Levels above the highest that is given have the factor 0.</summary>
    private Rational[] ByLevel(int firstLevel)
    {
        var byLevel = new Dictionary<int, Rational>();
        int level = firstLevel - 1;
        foreach (Factor factor in factors)
        {
            level = Level(factor, firstLevel, byDefault: level + 1);
            if (byLevel.ContainsKey(level))
            {
                throw factor.Element.Error($"The factor of level {Prose.Digits(level)} is given twice.");
            }

            byLevel.Add(level, Share(factor));
        }

        if (Enumerable.Range(firstLevel, byLevel.Count).Except(byLevel.Keys).ToList() is [int missing, ..])
        {
            throw group.Error($"The common-cause group {Prose.Quote(Name)} has no factor of level {Prose.Digits(missing)}.");
        }

        return Arrays.Of(members.Count - firstLevel + 1, i => byLevel.TryGetValue(firstLevel + i, out Rational value) ? value : 0);
    }

    private int Level(Factor factor, int firstLevel, int byDefault)
    {
        string text = factor.Element.Element.Optional("level") ?? Prose.Digits(byDefault);
        if (
            int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int level)
            && level >= firstLevel
            && level <= members.Count
        )
        {
            return level;
        }

        throw factor.Element.Error(
            $"The level of this factor must be from {Prose.Digits(firstLevel)} to the number of members, "
                + $"{Prose.Digits(members.Count)}, not {Prose.Quote(text)}."
        );
    }

    private sealed record Factor(ScopedElement Element, ExpressionValue Value);
}
