using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Core;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Source;

namespace SubsigGen.Generator.Parsing.Methods.Values;

/// <summary>
/// Arithmetic on float, double and decimal. A result is a fraction where the type provably holds it without rounding. Otherwise a
/// float or double that depends on one small count, such as a share of healthy nodes, is computed for each value of that count: the four
/// basic operations of IEEE 754 give the same bits on every machine. Anything else is refused.
/// </summary>
internal sealed class RealArithmetic(FormulaBuilder builder, ReadingBudget budget, IntegerArithmetic integers)
{
    private const int MostEntries = 4096;
    private const int SingleDigits = 24;
    private const int DoubleDigits = 53;
    private const int DecimalPlaces = 14;

    // Far inside the range of a float, so that nothing overflows or becomes subnormal.
    private static readonly BigInteger LargestBinary = BigInteger.One << 100;

    // A decimal holds any number of 28 digits, and here half of them may come before the point.
    private static readonly BigInteger DecimalUnit = BigInteger.Pow(10, DecimalPlaces);

    public Value Apply(BinaryOperatorKind kind, Value left, Value right, SpecialType type)
    {
        if (left is Fraction x && right is Fraction y && Exactly(kind, x, y) is { } exact && Holds(type, exact))
        {
            return exact;
        }

        if (type == SpecialType.System_Decimal)
        {
            throw budget.Refuse("whose result may be rounded. Multiply out any division, and compare integers or short decimals.");
        }

        Func<double, double, double>? operation = kind switch
        {
            BinaryOperatorKind.Add => (a, b) => a + b,
            BinaryOperatorKind.Subtract => (a, b) => a - b,
            BinaryOperatorKind.Multiply => (a, b) => a * b,
            BinaryOperatorKind.Divide => (a, b) => a / b,
            _ => null,
        };
        if (operation is null)
        {
            throw budget.Refuse("which is the remainder of a number that is not an integer. Scale both sides to integers.");
        }

        // Each operation is monotone in both operands, so the bounds of its result are among those at the corners.
        Bounds Combine(Bounds a, Bounds b)
        {
            if (kind == BinaryOperatorKind.Divide && b.Least <= 0 && b.Most >= 0)
            {
                throw budget.Refuse("whose divisor may be 0. Multiply out the division, and compare integers.");
            }

            var result = Bounds.Of(
                operation(a.Least, b.Least),
                operation(a.Least, b.Most),
                operation(a.Most, b.Least),
                operation(a.Most, b.Most)
            );
            return type == SpecialType.System_Single ? result.AsFloat() : result;
        }

        if (ConstantOf(right) is Bounds second)
        {
            return MapBounds(left, first => Combine(first, second));
        }

        Bounds constant = ConstantOf(left) ?? throw MayRound();
        return MapBounds(right, entry => Combine(constant, entry));
    }

    public Value Negate(Value value) =>
        value is Fraction fraction ? new Fraction(-fraction.Numerator, fraction.Denominator) : Map(value, entry => -entry);

    /// <summary>The value in another type, which must hold it without rounding.</summary>
    public Value Convert(Value value, SpecialType type)
    {
        Value real = value is Sum integer ? new Fraction(integer, BigInteger.One) : value;
        return real is Fraction fraction && Holds(type, fraction) ? fraction : throw MayRound();
    }

    /// <summary>The value without its fractional part, as a cast gives it.</summary>
    public Sum Truncate(Value value)
    {
        if ((value as Fraction ?? Map(value, Math.Truncate)) is not Fraction fraction)
        {
            throw MayRound();
        }

        return fraction.Denominator.IsOne ? fraction.Numerator : integers.Divide(fraction.Numerator, Sum.Of(fraction.Denominator));
    }

    public int AtLeast(Value left, Value right)
    {
        if (left is Fraction x && right is Fraction y)
        {
            return integers.AtLeast(x.Numerator * y.Denominator, y.Numerator * x.Denominator);
        }

        if (ConstantOf(right) is Bounds least)
        {
            return Where(Tabulate(left), entry => IsAtLeast(entry, least));
        }

        Bounds most = ConstantOf(left) ?? throw MayRound();
        return Where(Tabulate(right), entry => IsAtLeast(most, entry));
    }

    public Fraction Choose(int condition, Fraction then, Fraction otherwise) =>
        Constants.Reduced(
            integers.Choose(condition, then.Numerator * otherwise.Denominator, otherwise.Numerator * then.Denominator),
            then.Denominator * otherwise.Denominator
        );

    /// <summary>Applies a monotone function to each value that a number can have.</summary>
    public Value Map(Value value, Func<double, double> function) =>
        MapBounds(value, entry => Bounds.Of(function(entry.Least), function(entry.Most)));

    private bool IsAtLeast(Bounds left, Bounds right)
    {
        if (left.Least < right.Most && left.Most >= right.Least)
        {
            throw budget.Refuse("whose outcome depends on how a float is rounded. Use double, or multiply out and compare integers.");
        }

        return left.Least >= right.Most;
    }

    private Value MapBounds(Value value, Func<Bounds, Bounds> function)
    {
        RoundedReal table = Tabulate(value);
        Bounds[] mapped = Array.ConvertAll(table.Entries.Items, entry => function(entry));
        if (mapped.Any(entry => Math.Max(-entry.Least, entry.Most) > (double)LargestBinary))
        {
            throw budget.Refuse("whose result may be huge. Scale it down, or compare integers.");
        }

        bool isCertain = mapped.All(entry => entry.Least == entry.Most);
        double[] entries = Array.ConvertAll(mapped, entry => entry.Least);
        if (isCertain && entries is [double only])
        {
            return Constants.OfDouble(only)!;
        }

        if (!isCertain || entries.Any(entry => entry != Math.Floor(entry)))
        {
            return new RoundedReal(table.Index, mapped);
        }

        // Whole numbers are exact again: the first one, and each step from one to the next.
        var terms = new List<Term> { new(FormulaBuilder.True, new BigInteger(entries[0])) };
        for (int i = 1; i < entries.Length; i++)
        {
            terms.Add(new Term(integers.AtLeast(table.Index, Sum.Of(i)), new BigInteger(entries[i]) - new BigInteger(entries[i - 1])));
        }

        return new Fraction(Sum.Of(terms), BigInteger.One);
    }

    public static bool Holds(SpecialType type, Fraction value)
    {
        BigInteger magnitude = value.Numerator.Magnitude;
        if (type == SpecialType.System_Decimal)
        {
            return (DecimalUnit % value.Denominator).IsZero && magnitude < DecimalUnit * value.Denominator;
        }

        int digits = type == SpecialType.System_Single ? SingleDigits : DoubleDigits;
        return value.Denominator.IsPowerOfTwo && value.Denominator <= LargestBinary && BitArithmetic.Length(magnitude) <= digits;
    }

    private Fraction? Exactly(BinaryOperatorKind kind, Fraction x, Fraction y)
    {
        BigInteger both = x.Denominator * y.Denominator;
        return kind switch
        {
            BinaryOperatorKind.Add => Constants.Reduced(x.Numerator * y.Denominator + y.Numerator * x.Denominator, both),
            BinaryOperatorKind.Subtract => Constants.Reduced(x.Numerator * y.Denominator - y.Numerator * x.Denominator, both),
            BinaryOperatorKind.Multiply => Constants.Reduced(integers.Multiply(x.Numerator, y.Numerator), both),
            BinaryOperatorKind.Divide when y.Numerator.Constant is { IsZero: false } divisor => Constants.Reduced(
                x.Numerator * y.Denominator,
                x.Denominator * divisor
            ),
            _ => null,
        };
    }

    private Bounds? ConstantOf(Value value) =>
        value is Fraction { Numerator.Constant: not null } or RoundedReal { Entries.Count: 1 } ? Tabulate(value).Entries[0] : null;

    /// <summary>Every value that the fraction really takes is a double, so converting its two parts and dividing them is exact.</summary>
    private RoundedReal Tabulate(Value value)
    {
        if (value is RoundedReal table)
        {
            budget.Charge(table.Entries.Count);
            return table;
        }

        if (
            value is not Fraction(Sum numerator, BigInteger denominator)
            || denominator > LargestBinary
            || numerator.Magnitude > LargestBinary
        )
        {
            throw MayRound();
        }

        BigInteger least = numerator.Least;
        BigInteger range = numerator.Most - least;
        if (range >= MostEntries)
        {
            throw MayRound();
        }

        budget.Charge((long)range);
        return new RoundedReal(
            numerator - Sum.Of(least),
            Arrays.Of((int)range + 1, i => Bounds.Of((double)(least + i) / (double)denominator))
        );
    }

    /// <summary>The condition that the index lies in one of the runs of entries that pass the test.</summary>
    private int Where(RoundedReal table, Func<Bounds, bool> test)
    {
        var runs = new List<int>();
        int start = 0;
        for (int end = 0; end <= table.Entries.Count; end++)
        {
            if (end < table.Entries.Count && test(table.Entries[end]))
            {
                continue;
            }

            if (start < end)
            {
                runs.Add(builder.And(integers.AtLeast(table.Index, Sum.Of(start)), integers.Exceeds(Sum.Of(end), table.Index)));
            }

            start = end + 1;
        }

        return builder.Or([.. runs]);
    }

    private Refusal MayRound() =>
        budget.Refuse("whose result may be rounded. Use integers, decimal, or weights that are exact in binary, such as 0.25 and 2.5.");
}
