using SubsigGen.Core.Algebra;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>Evaluates the expressions of basic events. If anything that we do not model could change one, it gives none.</summary>
internal sealed class ProbabilityReader(ModelIndex index, ModelFiles model, Findings findings, WorkBudget work)
{
    private readonly Dictionary<Element, Value> values = [];
    private readonly List<Element> unmodelled = [.. index.Unmodelled];

    /// <summary>One for each event, or none.</summary>
    public double[] Read(List<Element> events)
    {
        if (model.MissionTime is not (>= 0 and <= double.MaxValue))
        {
            throw new ModelException(model.Place, "The mission time must be a number of hours, 0 or more.");
        }

        unmodelled.AddRange(events.Select(index.CommonCauseGroupOf).OfType<Element>());
        List<Element> given = events.FindAll(basicEvent => basicEvent.Children.Count > 0);
        Value[] results = [.. given.Select(basicEvent => basicEvent.Evaluate(values, Operands, Combine))];
        foreach (Element construct in unmodelled.Distinct())
        {
            string unit = construct.Optional("unit") is { } name ? $" in the unit {Prose.Quote(name)}" : "";
            findings.Add(
                Rule.NoProbability,
                construct.Place,
                $"No probability is given, because <{construct.Tag}>{(construct.Optional("name") is { } id ? " " + Prose.Quote(id) : "")}{unit} "
                    + "could change it and is not modelled. The structural tables are those of the gates as written."
            );
        }

        if (unmodelled.Count > 0)
        {
            return [];
        }

        double[] probabilities = [.. given.Zip(results, Probability)];
        if (given.Count > 0 && events.Except(given).ToList() is [Element first, ..] missing)
        {
            findings.Add(
                Rule.NoProbability,
                first.Place,
                $"No probability is given, because the model has none for {Prose.Names(missing.Select(index.Events.NameOf))}."
            );
        }

        return given.Count == events.Count ? probabilities : [];
    }

    private static double Probability(Element basicEvent, Value value) =>
        value.Error is not null ? throw value.Error
        : value.Number.Numerator.Sign >= 0 && value.Number.Numerator <= value.Number.Denominator ? value.Number.ToDouble()
        : throw basicEvent.Error(
            $"The probability of {Prose.Quote(basicEvent.Name)} is {Decimals.Text(value.Number, 6)}, which is not between 0 and 1."
        );

    private List<Element> Operands(Element element)
    {
        // The standard gives rates per hour, and does not say whether a tool should convert others.
        if (
            element.Tag is "extern-function" or "test-initiating-event" or "test-functional-event"
            || element.Optional("unit") is not (null or "hours" or "hours-1" or "demands" or "bool" or "int" or "float")
        )
        {
            unmodelled.Add(element);
            return [];
        }

        return element.Tag switch
        {
            "parameter" =>
            [
                .. element.Arguments(0, 0),
                index.Parameters.Find(element) ?? throw index.Parameters.Undefined(element, "parameter"),
            ],
            "define-basic-event" or "define-parameter" => element.Arguments(1, 1),
            "switch" or "histogram" =>
            [
                .. element
                    .Arguments(1, int.MaxValue)
                    .SelectMany(
                        (child, i) =>
                            (element.Tag == "switch" ? i == element.Children.Count - 1 : i == 0) ? [child]
                            : child.Tag == (element.Tag == "switch" ? "case" : "bin") ? child.Arguments(2, 2)
                            : throw child.Error($"<{child.Tag}> cannot stand here in a <{element.Tag}>.")
                    ),
            ],
            _ => Operations.Arguments(element),
        };
    }

    /// <summary>An error is carried as a value, since it does not count in the branch of a choice that is not taken.</summary>
    private Value Combine(Element element, Value[] operands)
    {
        if (unmodelled.Count > 0)
        {
            return new Value(0);
        }

        if (element.Tag is "ite" or "switch" or "parameter" or "define-basic-event" or "define-parameter")
        {
            int i = 0;
            while (i < operands.Length - 1 && operands[i].Error is null && operands[i].Number.IsZero)
            {
                i += 2;
            }

            return i == operands.Length - 1 || operands[i].Error is not null ? operands[i] : operands[i + 1];
        }

        work.Charge(Operations.Cost(element));
        try
        {
            return Array.Find(operands, operand => operand.Error is not null)
                ?? new Value(
                    element.Tag == "system-mission-time"
                        ? Decimals.AsTyped(model.MissionTime)
                        : Operations.Apply(element, Array.ConvertAll(operands, operand => operand.Number))
                );
        }
        catch (ArithmeticException error)
        {
            return new Value(
                0,
                element.Error($"<{element.Tag}> has no value: {(error is DivideByZeroException ? "it divides by zero" : error.Message)}.")
            );
        }
    }

    private sealed record Value(Rational Number, ModelException? Error = null);
}
