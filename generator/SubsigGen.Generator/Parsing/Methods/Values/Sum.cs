using System.Numerics;
using SubsigGen.Core;
using SubsigGen.Core.Formulas;

namespace SubsigGen.Generator.Parsing.Methods.Values;

internal readonly record struct Term(int Gate, BigInteger Weight);

/// <summary>An integer or an enum value: the sum of the weights of the gates that are true.</summary>
/// <param name="Terms">In the order of their gates. The constant part is the weight of the true gate.</param>
internal sealed record Sum(EquatableArray<Term> Terms) : Value
{
    public static Sum Zero { get; } = new(Array.Empty<Term>());

    public static Sum One { get; } = Of(1);

    /// <summary>Null if the value depends on the components.</summary>
    public BigInteger? Constant => Terms.Count == 0 || Terms is [{ Gate: FormulaBuilder.True }] ? Least : null;

    /// <summary>A lower bound. Gates that depend on each other can make it lower than it need be.</summary>
    public BigInteger Least => Bound(sign: -1);

    public BigInteger Most => Bound(sign: 1);

    public BigInteger Magnitude => BigInteger.Max(BigInteger.Abs(Least), BigInteger.Abs(Most));

    public static Sum Of(BigInteger constant) => Of([new Term(FormulaBuilder.True, constant)]);

    /// <summary>The number of these gates that are true.</summary>
    public static Sum Count(params IEnumerable<int> gates) => Of(gates.Select(gate => new Term(gate, BigInteger.One)));

    public static Sum Of(IEnumerable<Term> terms)
    {
        var merged = new List<Term>();
        foreach (Term term in terms.OrderBy(term => term.Gate))
        {
            if (merged.Count > 0 && merged[merged.Count - 1].Gate == term.Gate)
            {
                merged[merged.Count - 1] = new Term(term.Gate, merged[merged.Count - 1].Weight + term.Weight);
            }
            else
            {
                merged.Add(term);
            }
        }

        merged.RemoveAll(term => term.Gate == FormulaBuilder.False || term.Weight.IsZero);
        return new Sum(merged.ToArray());
    }

    /// <summary>Merges the two sorted lists of terms, since a counter in a loop comes here once for each component.</summary>
    public static Sum operator +(Sum left, Sum right)
    {
        var terms = new List<Term>(left.Terms.Count + right.Terms.Count);
        int next = 0;
        foreach (Term term in left.Terms.Items)
        {
            BigInteger weight = term.Weight;
            for (; next < right.Terms.Count && right.Terms[next].Gate <= term.Gate; next++)
            {
                if (right.Terms[next].Gate == term.Gate)
                {
                    weight += right.Terms[next].Weight;
                }
                else
                {
                    terms.Add(right.Terms[next]);
                }
            }

            if (!weight.IsZero)
            {
                terms.Add(new Term(term.Gate, weight));
            }
        }

        terms.AddRange(right.Terms.Items.Skip(next));
        return new Sum(terms.ToArray());
    }

    public static Sum operator -(Sum value) => value * BigInteger.MinusOne;

    public static Sum operator -(Sum left, Sum right) => left + -right;

    public static Sum operator *(Sum value, BigInteger factor) =>
        factor.IsZero ? Zero : new Sum(Array.ConvertAll(value.Terms.Items, term => new Term(term.Gate, term.Weight * factor)));

    /// <summary>The greatest common divisor of the weights, or 0 if there are none.</summary>
    public BigInteger CommonFactor() =>
        Terms.Aggregate(BigInteger.Zero, (factor, term) => BigInteger.GreatestCommonDivisor(factor, term.Weight));

    /// <summary>The factor must divide every weight.</summary>
    public Sum Without(BigInteger factor) => new(Array.ConvertAll(Terms.Items, term => new Term(term.Gate, term.Weight / factor)));

    private BigInteger Bound(int sign)
    {
        BigInteger bound = BigInteger.Zero;
        foreach (Term term in Terms.Items)
        {
            if (term.Gate == FormulaBuilder.True || term.Weight.Sign == sign)
            {
                bound += term.Weight;
            }
        }

        return bound;
    }
}
