using SubsigGen.Core.Algebra;
using SubsigGen.Core.Formats.Xml;

namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>Something that could change a probability, and that we cannot take into account.</summary>
internal sealed record Obstacle(SourceReference Place, string Reason);

/// <summary>Evaluates the expressions of one system, each once, in fractions.</summary>
internal sealed class ExpressionEvaluator(SymbolTable parameters, ReadingContext context)
{
    private readonly Dictionary<ScopedElement, ExpressionValue> values = [];
    private readonly HashSet<Element> withheld = [];
    private readonly HashSet<Element> histograms = [];

    /// <summary>Large models repeat a few laws many times.</summary>
    private readonly Dictionary<(string Law, EquatableArray<Rational> Arguments), Rational> lawValues = [];

    private readonly Rational missionTime = double.IsInfinity(context.Model.MissionTime) ? 0 : Decimals.AsTyped(context.Model.MissionTime);

    /// <summary>Once there is one, the values mean nothing.</summary>
    public List<Obstacle> Obstacles { get; } = [];

    /// <summary>Whether some number was not in hours or per hour.</summary>
    public bool HasMetOtherUnits { get; private set; }

    public ExpressionValue Evaluate(ScopedElement expression) => expression.Evaluate(values, Operands, Combine);

    /// <summary>Records an obstacle. The predicate says what is the matter with the construct.</summary>
    public void Withhold(Element construct, string predicate)
    {
        if (!withheld.Add(construct))
        {
            return;
        }

        string name = construct.Optional("name") is { } given ? " " + Prose.Quote(given) : "";
        string unit = construct.Optional("unit") is { } written ? $" in the unit {Prose.Quote(written)}" : "";
        Obstacles.Add(new Obstacle(construct.Place, $"<{construct.Tag}>{name}{unit} could change it and {predicate}"));
    }

    /// <summary>The operands of the parts of an element, which are each a pair of expressions.</summary>
    private static List<ScopedElement> Pairs(ScopedElement element, IEnumerable<ScopedElement> parts, string partTag)
    {
        var operands = new List<ScopedElement>();
        foreach (ScopedElement part in parts)
        {
            if (part.Tag != partTag)
            {
                throw part.Error($"<{part.Tag}> cannot stand here in a <{element.Tag}>.");
            }

            operands.AddRange(part.Arguments(2, 2));
        }

        return operands;
    }

    /// <summary>The operands are pairs of a condition and a value, and then the value for when no condition holds.</summary>
    private static ExpressionValue Choose(ExpressionValue[] operands)
    {
        ExpressionValue chosen = operands[operands.Length - 1];
        bool choiceDependsOnTime = false;
        for (int i = 0; i < operands.Length - 1; i += 2)
        {
            ExpressionValue condition = operands[i];
            choiceDependsOnTime |= condition.DependsOnTime;
            if (condition.Error is not null || !condition.Number.IsZero)
            {
                chosen = condition.Error is null ? operands[i + 1] : condition;
                break;
            }
        }

        if (!choiceDependsOnTime)
        {
            return chosen;
        }

        return chosen with
        {
            DependsOnTime = true,
            IsMissionTime = false,
            Law = null,
            ErrorHoldsAlways = false,
        };
    }

    private List<ScopedElement> Operands(ScopedElement element)
    {
        string? unit = element.Element.Optional("unit");
        HasMetOtherUnits |= !ConvertedUnit.NeedsNoConversion(unit);
        bool isUnknownUnit = !ConvertedUnit.NeedsNoConversion(unit?.ToLowerInvariant()) && ConvertedUnit.Find(unit) is null;
        if (isUnknownUnit || element.Tag is "extern-function" or "test-initiating-event" or "test-functional-event")
        {
            Withhold(element.Element, "is not modelled");
            return [];
        }

        switch (element.Tag)
        {
            case "parameter":
                element.Element.RequireChildren(0, 0);
                return [Definition(element)];
            case "define-basic-event" or "define-parameter":
                return element.Arguments(1, 1);
            case "switch":
                List<ScopedElement> cases = element.Arguments(1, int.MaxValue);
                return [.. Pairs(element, cases.Take(cases.Count - 1), "case"), cases[cases.Count - 1]];
            case "histogram":
                List<ScopedElement> bins = element.Arguments(1, int.MaxValue);
                return [bins[0], .. Pairs(element, bins.Skip(1), "bin")];
            default:
                Operations.RequireArguments(element.Element);
                return element.Children;
        }
    }

    private ScopedElement Definition(ScopedElement reference)
    {
        ScopedElement definition = parameters.Find(reference, context.Work) ?? throw parameters.Undefined(reference, "parameter");
        if (
            reference.Element.Optional("unit") is { } used
            && definition.Element.Optional("unit") is { } defined
            && ConvertedUnit.Find(used) != ConvertedUnit.Find(defined)
        )
        {
            Withhold(reference.Element, $"is defined in the unit {Prose.Quote(defined)}");
        }

        return definition;
    }

    private ExpressionValue Combine(ScopedElement scoped, ExpressionValue[] operands)
    {
        if (Obstacles.Count > 0)
        {
            return new ExpressionValue(0);
        }

        Element element = scoped.Element;
        ConvertedUnit? unit = ConvertedUnit.Find(element.Optional("unit"));
        if (Operations.IsMissionTime(element))
        {
            return new ExpressionValue(missionTime)
            {
                DependsOnTime = true,
                IsMissionTime = true,
                ConvertedFrom = unit,
            };
        }

        ExpressionValue value = element.Tag switch
        {
            "parameter" or "define-basic-event" or "define-parameter" => operands[0],
            "ite" or "switch" => Choose(operands),
            _ => Apply(element, operands),
        };
        return unit is null ? value : InHours(element, value, unit);
    }

    /// <summary>A number is converted once, however many of the parameters that pass it on state its unit.</summary>
    private ExpressionValue InHours(Element element, ExpressionValue value, ConvertedUnit unit)
    {
        if (value is { ConvertedFrom: null, DependsOnTime: false })
        {
            return value with { Number = Fractions.Reduce(value.Number * unit.Factor), ConvertedFrom = unit };
        }

        if (value.ConvertedFrom != unit)
        {
            Withhold(element, "is computed from numbers in other units");
        }

        return value;
    }

    private ExpressionValue Apply(Element element, ExpressionValue[] operands)
    {
        CheckUnits(element, operands);
        NoteHistogram(element);
        bool dependsOnTime = Array.Exists(operands, operand => operand.DependsOnTime);
        if (Array.Find(operands, operand => operand.Error is not null) is { } failed)
        {
            return failed with { DependsOnTime = dependsOnTime };
        }

        if (Operations.HasFirstArgumentAsMean(element) && !operands.Skip(1).Any(operand => operand.DependsOnTime))
        {
            return operands[0];
        }

        Rational[] arguments = Array.ConvertAll(operands, operand => operand.Number);
        bool isLawOfMissionTime =
            FailureLaws.IsLaw(element.Tag)
            && operands[operands.Length - 1].IsMissionTime
            && operands.Count(operand => operand.DependsOnTime) == 1;
        try
        {
            return new ExpressionValue(Number(element, arguments))
            {
                DependsOnTime = dependsOnTime,
                Law = isLawOfMissionTime ? FailureLaws.Recognize(element.Tag, arguments) : null,
                ConvertedFrom = FailureLaws.IsLaw(element.Tag) ? null : ConvertedUnit.OfResult(element.Tag, operands),
            };
        }
        catch (ArithmeticException error)
        {
            string cause = error is DivideByZeroException ? "it divides by zero" : error.Message;
            return new ExpressionValue(0)
            {
                DependsOnTime = dependsOnTime,
                Error = new Finding(Rule.BadModelFile, element.Place, $"<{element.Tag}> has no value: {cause}."),
                ErrorHoldsAlways = !dependsOnTime || isLawOfMissionTime,
            };
        }
    }

    private Rational Number(Element element, Rational[] arguments)
    {
        if (!FailureLaws.IsLaw(element.Tag))
        {
            context.Work.Charge(arguments.Length == 0 ? CostModel.DecimalNumber : CostModel.ExpressionArgument * arguments.Length);
            return Reals.Trim(Operations.Apply(element, arguments));
        }

        if (!lawValues.TryGetValue((element.Tag, arguments), out Rational probability))
        {
            context.Work.Charge(FailureLaws.Cost(arguments));
            probability = Reals.Trim(FailureLaws.Probability(element.Tag, arguments));
            lawValues.Add((element.Tag, arguments), probability);
        }

        return probability;
    }

    private void CheckUnits(Element element, ExpressionValue[] operands)
    {
        if (ConvertedUnit.ConvertsByHand(element.Tag, operands))
        {
            Withhold(element, "seems to convert a number whose unit has been converted already");
        }

        bool timeIsInYears = Array.Exists(operands, operand => operand is { IsMissionTime: true, ConvertedFrom: not null });
        if (timeIsInYears && !Array.Exists(operands, operand => operand is { IsMissionTime: false, ConvertedFrom: not null }))
        {
            Withhold(element, "has a mission time that is not in hours, beside numbers that may or may not be");
        }
    }

    private void NoteHistogram(Element element)
    {
        if (element.Tag == "histogram" && histograms.Add(element))
        {
            context.Findings.Add(
                Rule.PassedOver,
                element.Place,
                "This <histogram> counts at the mean that the standard gives: the values of its bins, weighted by their widths. "
                    + "SCRAM takes the values for the weights of the bins' midpoints, so its result differs."
            );
        }
    }
}
