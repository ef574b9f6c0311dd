using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Source;

namespace SubsigGen.Generator.Parsing.Methods.Values;

/// <summary>The conditions under which values are equal, in order, or null.</summary>
internal sealed class Comparisons(FormulaBuilder builder, ReadingBudget budget, IntegerArithmetic integers, RealArithmetic reals)
{
    public static bool IsComparison(BinaryOperatorKind kind) =>
        kind
            is BinaryOperatorKind.Equals
                or BinaryOperatorKind.NotEquals
                or BinaryOperatorKind.LessThan
                or BinaryOperatorKind.LessThanOrEqual
                or BinaryOperatorKind.GreaterThan
                or BinaryOperatorKind.GreaterThanOrEqual;

    public int Compare(BinaryOperatorKind kind, Value left, Value right) =>
        kind switch
        {
            BinaryOperatorKind.Equals => Equal(left, right),
            BinaryOperatorKind.NotEquals => builder.Not(Equal(left, right)),
            BinaryOperatorKind.GreaterThanOrEqual => AtLeast(left, right),
            BinaryOperatorKind.LessThanOrEqual => AtLeast(right, left),
            BinaryOperatorKind.GreaterThan => Exceeds(left, right),
            BinaryOperatorKind.LessThan => Exceeds(right, left),
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    public int Equal(Value left, Value right) =>
        (left, right) switch
        {
            (NoValue, _) or (_, NoValue) => FormulaBuilder.False,
            (Truth a, Truth b) => builder.Not(builder.Xor(a.Gate, b.Gate)),
            (Sum a, Sum b) => integers.Equal(a, b),
            (Items a, Items b) when a.Values.Count == b.Values.Count => AllEqual(a, b),
            (NullReference, _) => IsNull(right),
            (_, NullReference) => IsNull(left),
            (OneOf options, _) => Any(options, option => Equal(option, right)),
            (_, OneOf options) => Any(options, option => Equal(left, option)),
            (Text { Content: { } a }, Text { Content: { } b }) => a == b ? FormulaBuilder.True : FormulaBuilder.False,
            (Text or InputText, Text or InputText) => throw UnknownText(),
            (Fraction or RoundedReal, Fraction or RoundedReal) => builder.And(reals.AtLeast(left, right), reals.AtLeast(right, left)),
            _ => throw CannotCompare(),
        };

    /// <summary>False comes before true, as it does for Min, Max and OrderBy.</summary>
    public int Exceeds(Value left, Value right) =>
        left is Sum a && right is Sum b ? integers.Exceeds(a, b) : builder.Not(AtLeast(right, left));

    public int IsNull(Value value) =>
        value switch
        {
            NullReference => FormulaBuilder.True,
            OneOf options => Any(options, IsNull),
            InputText => throw UnknownText(),
            _ => FormulaBuilder.False,
        };

    private int AtLeast(Value left, Value right) =>
        (left, right) switch
        {
            (NoValue, _) or (_, NoValue) => FormulaBuilder.False,
            (Sum a, Sum b) => integers.AtLeast(a, b),
            (Truth a, Truth b) => builder.Or(a.Gate, builder.Not(b.Gate)),
            (Fraction or RoundedReal, Fraction or RoundedReal) => reals.AtLeast(left, right),
            _ => throw CannotCompare(),
        };

    private int AllEqual(Items left, Items right)
    {
        int all = FormulaBuilder.True;
        for (int i = 0; i < left.Values.Count; i++)
        {
            all = builder.And(all, Equal(left.Values[i], right.Values[i]));
        }

        return all;
    }

    private int Any(OneOf value, Func<Value, int> test)
    {
        budget.Charge(value.Options.Count);
        return builder.Or([.. value.Options.Select(option => builder.And(option.Condition, test(option.Value)))]);
    }

    private Refusal UnknownText() =>
        budget.Refuse("which tests a string that is known only at run time. Keep the outcome in a bool, or fix an input with [Assume].");

    private Refusal CannotCompare() =>
        budget.Refuse("which compares values that are not bools, numbers, enums or constant strings. Compare their members one by one.");
}
