using System.Numerics;
using SubsigGen.Core;
using SubsigGen.Core.Formulas;
using SubsigGen.Generator.Parsing.Methods.Source;

namespace SubsigGen.Generator.Parsing.Methods.Values;

/// <summary>Integers as gates for their bits in two's complement, lowest first.</summary>
internal sealed class BitArithmetic(FormulaBuilder builder, ReadingBudget budget)
{
    // Each bit is taken apart, combined with another, and put together again.
    private const int StepsPerBit = 4;

    // A column is looked at in about an eighth of a step.
    private const int ColumnsPerStep = 8;

    /// <summary>The number of binary digits of a number that is not negative.</summary>
    public static int Length(BigInteger number)
    {
        int length = 0;
        for (; number > 0; number >>= 1)
        {
            length++;
        }

        return length;
    }

    public static Sum FromBits(int[] bits, bool isSigned)
    {
        var terms = new List<Term>();
        foreach (int place in Arrays.Where(bits.Length, place => bits[place] != FormulaBuilder.False))
        {
            BigInteger weight = BigInteger.One << place;
            terms.Add(new Term(bits[place], isSigned && place == bits.Length - 1 ? -weight : weight));
        }

        return Sum.Of(terms);
    }

    /// <summary>The lowest bits. Those above the value's own length repeat its sign.</summary>
    public int[] BitsOf(Sum value, int width)
    {
        budget.Charge(StepsPerBit * width);
        if (value.Constant is BigInteger constant)
        {
            return Arrays.Of(width, place => (constant >> place).IsEven ? FormulaBuilder.False : FormulaBuilder.True);
        }

        int[] own = Add(value, Math.Min(width, SignedLength(value)));
        return Arrays.Of(width, place => own[Math.Min(place, own.Length - 1)]);
    }

    public int IsNegative(Sum value) => Add(value, SignedLength(value)).Last();

    /// <summary>What is left of the value when unchecked code stores it in the type.</summary>
    public Sum Wrap(Sum value, IntegerType type) => type.SurelyHolds(value) ? value : FromBits(BitsOf(value, type.Width), type.IsSigned);

    public Sum Combine(Sum left, Sum right, IntegerType type, Func<int, int, int> combine) =>
        FromBits([.. BitsOf(left, type.Width).Zip(BitsOf(right, type.Width), combine)], type.IsSigned);

    /// <summary>Shifts by each bit of the count in turn. As in C#, a count is taken modulo the width.</summary>
    public Sum Shift(Sum value, Sum count, IntegerType type, ShiftKind kind)
    {
        int[] bits = BitsOf(value, type.Width);
        int filler = kind == ShiftKind.Right && type.IsSigned ? bits.Last() : FormulaBuilder.False;
        int distance = kind == ShiftKind.Left ? -1 : 1;
        foreach (int isShifted in BitsOf(count, Length(type.Width - 1)))
        {
            int[] shifted = new int[type.Width];
            for (int place = 0; place < type.Width; place++)
            {
                int from = place + distance;
                shifted[place] = builder.Choice(isShifted, from >= 0 && from < type.Width ? bits[from] : filler, bits[place]);
            }

            bits = shifted;
            distance *= 2;
        }

        return FromBits(bits, type.IsSigned);
    }

    private static int SignedLength(Sum value) => Length(value.Magnitude) + 1;

    /// <summary>Adds the terms up column by column, as on paper. A mask has one gate in each column, and so needs no adders.</summary>
    private int[] Add(Sum value, int width)
    {
        budget.Charge((long)width * (value.Terms.Count + 1) / ColumnsPerStep);
        Queue<int>[] columns = Columns(value, width);
        int[] bits = new int[width];
        for (int place = 0; place < width; place++)
        {
            Queue<int> column = columns[place];
            while (column.Count > 1)
            {
                budget.Charge(ReadingBudget.StepsPerConstruct);
                int first = column.Dequeue();
                int second = column.Dequeue();
                int third = column.Count > 0 ? column.Dequeue() : FormulaBuilder.False;
                int differ = builder.Xor(first, second);
                column.Enqueue(builder.Xor(differ, third));
                int carry = builder.Choice(differ, third, first);
                if (place + 1 < width && carry != FormulaBuilder.False)
                {
                    columns[place + 1].Enqueue(carry);
                }
            }

            bits[place] = column.Count > 0 ? column.Dequeue() : FormulaBuilder.False;
        }

        return bits;
    }

    private Queue<int>[] Columns(Sum value, int width)
    {
        Queue<int>[] columns = Arrays.Of(width, _ => new Queue<int>());
        BigInteger modulus = BigInteger.One << width;
        BigInteger constant = BigInteger.Zero;
        foreach (Term term in value.Terms.Items)
        {
            // The negative weight of a sign bit is a single bit again, modulo the width.
            BigInteger residue = term.Weight & (modulus - 1);
            if (term.Gate == FormulaBuilder.True)
            {
                constant += term.Weight;
            }
            else if (term.Weight > 0 || residue.IsPowerOfTwo)
            {
                Enter(term.Gate, residue);
            }
            else
            {
                // -w·x = w·(not x) - w
                Enter(builder.Not(term.Gate), -term.Weight & (modulus - 1));
                constant += term.Weight;
            }
        }

        Enter(FormulaBuilder.True, constant & (modulus - 1));
        return columns;

        void Enter(int gate, BigInteger weight)
        {
            for (int place = 0; !weight.IsZero; place++, weight >>= 1)
            {
                if (!weight.IsEven)
                {
                    columns[place].Enqueue(gate);
                }
            }
        }
    }
}

internal enum ShiftKind
{
    Left,
    Right,
    UnsignedRight,
}
