using System.Numerics;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Source;

namespace SubsigGen.Generator.Parsing.Methods.Values;

/// <summary>Arithmetic on integers of any size. A comparison becomes a weighted vote, so a count stays one gate.</summary>
internal sealed class IntegerArithmetic(FormulaBuilder builder, ReadingBudget budget, BitArithmetic bits)
{
    // Leaves room in a long for the total of a vote and its quota.
    private static readonly BigInteger HeaviestVote = BigInteger.One << 60;

    public Sum Multiply(Sum left, Sum right)
    {
        budget.Charge((long)ReadingBudget.StepsPerConstruct * left.Terms.Count * right.Terms.Count);
        return Sum.Of(left.Terms.SelectMany(x => right.Terms.Select(y => new Term(builder.And(x.Gate, y.Gate), x.Weight * y.Weight))));
    }

    public int AtLeast(Sum left, Sum right) => Reaches(left - right, 0);

    public int Exceeds(Sum left, Sum right) => Reaches(left - right, 1);

    public int Equal(Sum left, Sum right) => builder.And(AtLeast(left, right), AtLeast(right, left));

    public int IsOutside(Sum value, BigInteger least, BigInteger most) =>
        builder.Or(Exceeds(Sum.Of(least), value), Exceeds(value, Sum.Of(most)));

    /// <summary>Whichever branch has more of a term adds its excess, so "if (a) votes++" adds just a.</summary>
    public Sum Choose(int condition, Sum then, Sum otherwise)
    {
        var excess = new List<Term>();
        foreach (Term term in (then - otherwise).Terms.Items)
        {
            if (term.Weight > 0)
            {
                excess.Add(new Term(builder.And(condition, term.Gate), term.Weight));
            }
            else
            {
                excess.Add(term);
                excess.Add(new Term(builder.And(builder.Not(condition), term.Gate), -term.Weight));
            }
        }

        budget.Charge(then.Terms.Count + otherwise.Terms.Count + (long)ReadingBudget.StepsPerConstruct * excess.Count);
        return otherwise + Sum.Of(excess);
    }

    public Sum Abs(Sum value) => Choose(Exceeds(Sum.Zero, value), -value, value);

    /// <summary>The quotient, rounded toward zero, by long division. It means nothing where the divisor is 0.</summary>
    public Sum Divide(Sum dividend, Sum divisor)
    {
        Sum rest = Abs(dividend);
        Sum step = Abs(divisor);
        Sum quotient = Sum.Zero;
        BigInteger largest = dividend.Magnitude / BigInteger.Max(step.Least, BigInteger.One);
        for (int place = BitArithmetic.Length(largest) - 1; place >= 0; place--)
        {
            BigInteger unit = BigInteger.One << place;
            Sum digit = Sum.Count(AtLeast(rest, step * unit));
            rest -= Multiply(digit, step * unit);
            quotient += digit * unit;
        }

        int isNegative = builder.Xor(Exceeds(Sum.Zero, dividend), Exceeds(Sum.Zero, divisor));
        return Choose(isNegative, -quotient, quotient);
    }

    private int Reaches(Sum value, BigInteger quota)
    {
        budget.Charge(value.Terms.Count);
        if (IsLight(value))
        {
            return Vote(value, quota);
        }

        // Weights often have a large common factor, as those of a count that is compared with 0.6 do.
        Sum varying = Sum.Of(value.Terms.Where(term => term.Gate != FormulaBuilder.True));
        quota -= (value - varying).Least;
        if (quota <= varying.Least || quota > varying.Most)
        {
            return quota <= varying.Least ? FormulaBuilder.True : FormulaBuilder.False;
        }

        BigInteger factor = varying.CommonFactor();
        Sum reduced = varying.Without(factor);
        quota = BigInteger.DivRem(quota, factor, out BigInteger remainder);
        if (remainder > 0)
        {
            quota++;
        }

        return IsLight(reduced) ? Vote(reduced, quota) : builder.Not(bits.IsNegative(reduced - Sum.Of(quota)));
    }

    private static bool IsLight(Sum value) =>
        value.Terms.Aggregate(BigInteger.Zero, (total, term) => total + BigInteger.Abs(term.Weight)) <= HeaviestVote;

    private int Vote(Sum value, BigInteger quota) =>
        builder.Vote(
            (long)quota,
            Array.ConvertAll(value.Terms.Items, term => term.Gate),
            Array.ConvertAll(value.Terms.Items, term => (long)term.Weight)
        );
}
