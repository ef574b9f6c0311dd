using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SubsigGen.Core;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Generator.Parsing.Methods;

/// <summary>The value of an expression in every state of the components at once.</summary>
internal abstract record Value;

internal sealed record Truth(int Gate) : Value;

/// <summary>An integer: the sum of the weights of the gates that are true. The constant is the weight of the true gate.</summary>
internal sealed record Sum(EquatableArray<(int Gate, BigInteger Weight)> Terms) : Value
{
    public static Sum Constant(BigInteger value) => Of([(FormulaBuilder.True, value)]);

    public static Sum Of(IEnumerable<(int Gate, BigInteger Weight)> terms) =>
        new(
            terms
                .GroupBy(
                    term => term.Gate,
                    (gate, same) => (Gate: gate, Weight: same.Aggregate(BigInteger.Zero, (total, term) => total + term.Weight))
                )
                .Where(term => term.Gate != FormulaBuilder.False && !term.Weight.IsZero)
                .OrderBy(term => term.Gate)
                .ToArray()
        );

    /// <summary>A bound in the given direction; gates that exclude each other make it wider than it need be.</summary>
    public BigInteger Extreme(int sign) =>
        Terms.Aggregate(
            BigInteger.Zero,
            (total, term) => term.Gate == FormulaBuilder.True || term.Weight.Sign == sign ? total + term.Weight : total
        );
}

internal sealed record TupleValue(EquatableArray<Value> Items) : Value;

/// <summary>The operators of C# on symbolic values. Each gives null for operands on which it is not supported.</summary>
internal sealed class SymbolicValues(FormulaBuilder builder)
{
    // Leaves room in a long for the difference of two values, and for the total of a vote.
    private static readonly BigInteger Largest = BigInteger.One << 58;

    public static Value? Constant(object? value) =>
        value switch
        {
            bool truth => new Truth(truth ? FormulaBuilder.True : FormulaBuilder.False),
            sbyte or byte or short or ushort or int or uint or long or ulong => Sum.Constant(
                new BigInteger(Convert.ToDecimal(value, null))
            ),
            _ => null,
        };

    public static int Size(Value? value) => value is Sum sum ? 10 * sum.Terms.Count : 1;

    /// <summary>Whether the type surely holds the value, so that C# computes just what the integers do.</summary>
    public static bool Fits(Value value, ITypeSymbol? type) =>
        (value, type) switch
        {
            (Truth, { SpecialType: SpecialType.System_Boolean }) => true,
            (Sum sum, not null) => Range(type.SpecialType) is var (least, most)
                && sum.Extreme(-1) >= least
                && sum.Extreme(1) <= most
                && sum.Terms.Aggregate(BigInteger.Zero, (total, term) => total + BigInteger.Abs(term.Weight)) <= Largest,
            (TupleValue tuple, INamedTypeSymbol { IsTupleType: true } named) => tuple
                .Items.Zip(named.TupleElements, (item, field) => Fits(item, field.Type))
                .All(fits => fits),
            _ => false,
        };

    public Value? Apply(BinaryOperatorKind kind, Value left, Value right) =>
        (kind, left, right) switch
        {
            (BinaryOperatorKind.And, Truth a, Truth b) => new Truth(builder.And(a.Gate, b.Gate)),
            (BinaryOperatorKind.Or, Truth a, Truth b) => new Truth(builder.Or(a.Gate, b.Gate)),
            (BinaryOperatorKind.ExclusiveOr, Truth a, Truth b) => new Truth(builder.Xor(a.Gate, b.Gate)),
            (BinaryOperatorKind.Equals, _, _) => Equal(left, right) is int equal ? new Truth(equal) : null,
            (BinaryOperatorKind.NotEquals, _, _) => Equal(left, right) is int equal ? new Truth(builder.Not(equal)) : null,
            (BinaryOperatorKind.Add, Sum a, Sum b) => Sum.Of([.. a.Terms, .. b.Terms]),
            (BinaryOperatorKind.Subtract, Sum a, Sum b) => Difference(a, b),
            (BinaryOperatorKind.Multiply, Sum a, Sum b) => Sum.Of(
                a.Terms.SelectMany(x => b.Terms.Select(y => (builder.And(x.Gate, y.Gate), x.Weight * y.Weight)))
            ),
            (BinaryOperatorKind.GreaterThanOrEqual, Sum a, Sum b) => new Truth(Exceeds(a, b, 0)),
            (BinaryOperatorKind.GreaterThan, Sum a, Sum b) => new Truth(Exceeds(a, b, 1)),
            (BinaryOperatorKind.LessThanOrEqual, Sum a, Sum b) => new Truth(Exceeds(b, a, 0)),
            (BinaryOperatorKind.LessThan, Sum a, Sum b) => new Truth(Exceeds(b, a, 1)),
            _ => null,
        };

    /// <summary>The value after two branches meet. Null is a branch that gives none, because it throws or has not assigned it.</summary>
    public Value? Choose(int condition, Value? then, Value? otherwise) =>
        (then, otherwise) switch
        {
            _ when then is null || otherwise is null || ReferenceEquals(then, otherwise) => then ?? otherwise,
            (Truth a, Truth b) => new Truth(builder.Choice(condition, a.Gate, b.Gate)),
            (TupleValue a, TupleValue b) => new TupleValue(a.Items.Zip(b.Items, (x, y) => Choose(condition, x, y)!).ToArray()),

            // Whichever branch has more of a term adds its excess, so "if (a) votes++" adds just a.
            (Sum a, Sum b) => Sum.Of([
                .. b.Terms,
                .. Difference(a, b)
                    .Terms.SelectMany(term =>
                        term.Weight > 0
                            ? new[] { (builder.And(condition, term.Gate), term.Weight) }
                            : [term, (builder.And(builder.Not(condition), term.Gate), -term.Weight)]
                    ),
            ]),
            _ => throw new HalfTypedException(),
        };

    private static (long Least, long Most)? Range(SpecialType type) =>
        type switch
        {
            SpecialType.System_SByte => (sbyte.MinValue, sbyte.MaxValue),
            SpecialType.System_Byte => (0, byte.MaxValue),
            SpecialType.System_Int16 => (short.MinValue, short.MaxValue),
            SpecialType.System_UInt16 => (0, ushort.MaxValue),
            SpecialType.System_Int32 => (int.MinValue, int.MaxValue),
            SpecialType.System_UInt32 => (0, uint.MaxValue),
            SpecialType.System_Int64 => (long.MinValue, long.MaxValue),
            SpecialType.System_UInt64 => (0, long.MaxValue),
            _ => null,
        };

    private static Sum Difference(Sum a, Sum b) => Sum.Of([.. a.Terms, .. b.Terms.Select(term => (term.Gate, -term.Weight))]);

    private int Exceeds(Sum a, Sum b, int margin)
    {
        (int Gate, BigInteger Weight)[] terms = Difference(a, b).Terms.Items;
        return builder.Vote(margin, Array.ConvertAll(terms, term => term.Gate), Array.ConvertAll(terms, term => (long)term.Weight));
    }

    private int? Equal(Value left, Value right) =>
        (left, right) switch
        {
            (Truth a, Truth b) => builder.Not(builder.Xor(a.Gate, b.Gate)),
            (Sum a, Sum b) => builder.And(Exceeds(a, b, 0), Exceeds(b, a, 0)),
            (TupleValue a, TupleValue b) when a.Items.Count == b.Items.Count => a
                .Items.Zip(b.Items, Equal)
                .Aggregate((int?)FormulaBuilder.True, (all, one) => all is null || one is null ? null : builder.And(all.Value, one.Value)),
            _ => null,
        };
}
