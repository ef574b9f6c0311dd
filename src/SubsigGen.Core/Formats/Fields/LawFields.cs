using SubsigGen.Core.Algebra;
using SubsigGen.Core.Definitions;

namespace SubsigGen.Core.Formats.Fields;

/// <summary>The label and the laws that the fields of one row, node or edge give.</summary>
internal sealed record PartData(string Label, EquatableArray<FailureLaw> Laws)
{
    public static PartData None { get; } = new("", default);

    public ComponentData For(NameReference name) =>
        new(name)
        {
            Label = Label,
            Laws = Laws,
            FailureProbability = Laws.Items is [ConstantLaw only] ? only.Probability : null,
        };
}

/// <summary>Reads labels and laws from named fields.</summary>
/// <param name="style">How the numbers are written.</param>
/// <param name="work">Is charged for each number.</param>
internal sealed class LawFields(NumberStyle style, WorkBudget work)
{
    public const string AmbiguousProbability =
        "is ambiguous: it could be the probability of failing or of working. Name it 'failure probability' or 'reliability'.";

    /// <summary>Whether a cell says that it has no value.</summary>
    public static bool IsBlank(string text) =>
        text.ToLowerInvariant() is "" or "-" or "–" or "—" or "n/a" or "na" or "none" or "null" or "nan";

    /// <summary>Warns of a column or a key that is passed over, though it seems to belong to the laws that the others give.</summary>
    public static void WarnOfUnreadData(Heading unused, Heading[] laws, string noun, Findings findings)
    {
        if (laws.Length == 0)
        {
            return;
        }

        bool standsInForLaw = unused.MentionedLaw is { } field && !Array.Exists(laws, law => law.Field == field);
        if (unused.Field == Field.OtherData || standsInForLaw)
        {
            findings.Add(
                Rule.LikelyTypo,
                unused.Cell.Place,
                $"The {noun} {unused.Quoted} is not read, so the laws are without it. They come only from {Prose.Names(Heading.LawNames)}."
            );
        }
    }

    /// <summary>A probability and a rate in one row are two independent failure modes.</summary>
    public PartData Read(IEnumerable<(Heading Heading, Cell Cell)> fields)
    {
        string label = "";
        var numbers = new Dictionary<Field, Number>();
        foreach ((Heading heading, Cell cell) in fields)
        {
            // A default of GraphML is read again for each node or edge.
            work.Charge(CostModel.FileCharacter * cell.Text.Length);
            if (heading.Field == Field.Label)
            {
                label = Labels.Of(cell.Text);
            }
            else if (heading.IsLaw && !IsBlank(cell.Text))
            {
                Number number = ReadNumber(heading, cell);
                if (numbers.TryGetValue(heading.Field, out Number? earlier) && earlier.Value != number.Value)
                {
                    throw cell.Error($"{heading.Quoted} has another value at {earlier.Cell.Place}.");
                }

                numbers[heading.Field] = number;
            }
        }

        FailureLaw?[] laws = [OnDemand(numbers), InTime(numbers)];
        return new PartData(label, laws.OfType<FailureLaw>().ToArray());
    }

    private static ConstantLaw? OnDemand(Dictionary<Field, Number> numbers)
    {
        numbers.TryGetValue(Field.FailureProbability, out Number? failure);
        if (!numbers.TryGetValue(Field.Reliability, out Number? reliability))
        {
            return failure is null ? null : new ConstantLaw(failure.Value.ToDouble());
        }

        if (failure is not null && failure.Value + reliability.Value != 1)
        {
            throw reliability.Cell.Error("The reliability and the failure probability do not add up to 1. Give one of them.");
        }

        if (numbers.ContainsKey(Field.FailureRate))
        {
            throw reliability.Cell.Error("A reliability beside a failure rate is probably computed from it. Give one of them.");
        }

        // The difference is exact, so that a reliability of 0.999999999 keeps every digit of its failure probability.
        return new ConstantLaw((1 - reliability.Value).ToDouble());
    }

    private static FailureLaw? InTime(Dictionary<Field, Number> numbers)
    {
        numbers.TryGetValue(Field.TestInterval, out Number? interval);
        numbers.TryGetValue(Field.RepairTime, out Number? repair);
        if (!numbers.TryGetValue(Field.FailureRate, out Number? rate))
        {
            if ((interval ?? repair) is { Value.IsZero: false } idle)
            {
                throw idle.Cell.Error("A test interval or a repair time needs a failure rate beside it.");
            }

            return null;
        }

        double perHour = rate.Value.ToDouble();
        double repairRate = repair is { Value.IsZero: false } ? Reals.Divide(1, repair.Value).ToDouble() : double.PositiveInfinity;
        if (interval is not null)
        {
            double hours = interval.Value.ToDouble();
            if (hours == 0)
            {
                throw interval.Cell.Error("A test interval must be above 0. Leave it empty for a component that is not tested.");
            }

            return new TestedLaw(perHour, hours, FirstTest: hours, repairRate);
        }

        if (repair is not null && double.IsInfinity(repairRate))
        {
            throw repair.Cell.Error("Without a test interval, a repair time must be above 0. Leave it empty where there is no repair.");
        }

        return repair is null ? new ExponentialLaw(perHour) : new RepairedLaw(perHour, repairRate);
    }

    private Number ReadNumber(Heading heading, Cell cell)
    {
        work.Charge(CostModel.DecimalNumber);
        bool isProbability = heading.Field is Field.FailureProbability or Field.Reliability;
        string text = FullWidth.ToAscii(cell.Text);
        bool isPercentage = isProbability && text.EndsWith("%", StringComparison.Ordinal);
        if (isPercentage)
        {
            text = text.Substring(0, text.Length - 1).TrimEnd();
        }

        if (!isProbability && style.IsAmbiguous(text))
        {
            throw cell.Error($"In {Prose.Quote(text)}, the mark could start the decimals or group the thousands. Write it another way.");
        }

        if (style.Parse(text, isSmall: isProbability) is not { } written)
        {
            throw cell.Error($"{heading.Quoted} is a number such as 12 or 1.5e-6, not {Prose.Quote(cell.Text)}.");
        }

        Rational value = Fractions.Reduce(written * (isPercentage ? new Rational(1, Units.Percent) : Units.Factor(heading)));
        if (value < 0 || (isProbability && value > 1) || double.IsInfinity(value.ToDouble()))
        {
            string range = isProbability ? "between 0 and 1" : "finite, and 0 or more";
            throw cell.Error($"{heading.Quoted} must be {range}, but is {Prose.Quote(cell.Text)}.");
        }

        return new Number(value, cell);
    }

    private sealed record Number(Rational Value, Cell Cell);
}
