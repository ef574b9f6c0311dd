using SubsigGen.Core.Formats.Fields;

namespace SubsigGen.Core.Formats.OpenPsa;

/// <summary>A unit of Open-PSA that is converted to hours, or to a rate per hour.</summary>
/// <param name="Factor">What a number in the unit is multiplied by.</param>
internal sealed record ConvertedUnit(Rational Factor)
{
    private static readonly Dictionary<string, ConvertedUnit> ByName = new(StringComparer.OrdinalIgnoreCase)
    {
        ["years"] = new(Units.HoursPerYear),
        ["years-1"] = new(new Rational(1, Units.HoursPerYear)),
        ["fit"] = new(new Rational(1, Units.HoursPerFit)),
    };

    /// <summary>Stands for a number that comes from converted ones, but is in none of their units.</summary>
    public static ConvertedUnit Derived { get; } = new(1);

    public static ConvertedUnit? Find(string? name) => name is not null && ByName.TryGetValue(name, out ConvertedUnit? unit) ? unit : null;

    public static bool NeedsNoConversion(string? name) => name is null or "hours" or "hours-1" or "demands" or "bool" or "int" or "float";

    /// <summary>The unit that the result of an operation was converted from.</summary>
    public static ConvertedUnit? OfResult(string operation, ExpressionValue[] operands)
    {
        int converted = operands.Count(operand => operand.ConvertedFrom is not null);
        if (converted == 0)
        {
            return null;
        }

        ConvertedUnit? first = operands[0].ConvertedFrom;
        ConvertedUnit? kept = operation switch
        {
            _ when Array.Exists(operands, operand => operand.DependsOnTime) => null,
            "mul" when converted == 1 => operands.Select(operand => operand.ConvertedFrom).OfType<ConvertedUnit>().First(),
            "div" or "lognormal-deviate" when converted == 1 => first,
            "normal-deviate" => first,
            "add" or "sub" or "min" or "max" or "mean" or "uniform-deviate" when operands.All(other => other.ConvertedFrom == first) =>
                first,
            _ => null,
        };
        return kept ?? Derived;
    }

    /// <summary>
    /// Whether an operation seems to convert a number by hand, as models do that were written for a tool which converts nothing.
    /// Converting it as well would be wrong by that factor.
    /// </summary>
    public static bool ConvertsByHand(string operation, ExpressionValue[] operands)
    {
        if (operation is not ("mul" or "div"))
        {
            return false;
        }

        ConvertedUnit[] units =
        [
            .. operands.Select(operand => operand.ConvertedFrom).OfType<ConvertedUnit>().Where(unit => unit != Derived).Distinct(),
        ];
        return Array.Exists(
            operands,
            operand =>
                operand is { ConvertedFrom: null, DependsOnTime: false }
                && Array.Exists(units, unit => IsNearOne(operand.Number / unit.Factor) || IsNearOne(operand.Number * unit.Factor))
        );
    }

    /// <summary>A year is also taken for 8,766 hours, and its reciprocal is rounded.</summary>
    private static bool IsNearOne(Rational ratio) => ratio > new Rational(99, 100) && ratio < new Rational(101, 100);
}
