using SubsigGen.Core.Algebra;

namespace SubsigGen.Core;

/// <summary>An immutable polynomial with rational coefficients, in any number of named variables.</summary>
public sealed partial class Polynomial : IEquatable<Polynomial>
{
    // The form is canonical: variables in natural order, each of degree one or more; tight lengths; lowest terms.
    private readonly string[] variables;
    private readonly CoefficientTable table;
    private readonly BigInteger denominator;

    private Polynomial(string[] names, CoefficientTable numerators, BigInteger over)
    {
        int[] tight = numerators.TightLengths();
        int[] kept = Arrays.Where(names.Length, axis => tight[axis] > 1);
        Array.Sort(kept, (a, b) => NaturalOrder.Instance.Compare(names[a], names[b]));
        variables = Array.ConvertAll(kept, axis => names[axis]);
        int[] lengths = Array.ConvertAll(kept, axis => tight[axis]);

        // The entries stay in their places unless an axis has become shorter, or the axes have changed their order.
        BigInteger[] entries = numerators.Entries;
        if (!Same(tight, numerators.Lengths) || !kept.SequenceEqual(kept.OrderBy(axis => axis)))
        {
            var moved = CoefficientTable.Zeros(lengths);
            int[] newAxes = Arrays.Of(names.Length, axis => Array.IndexOf(kept, axis));
            foreach ((int index, BigInteger coefficient) in numerators.PlacedIn(moved, newAxes))
            {
                moved.Entries[index] = coefficient;
            }

            entries = moved.Entries;
        }

        BigInteger divisor = over;
        for (int i = 0; i < entries.Length && !divisor.IsOne; i++)
        {
            divisor = BigInteger.GreatestCommonDivisor(divisor, entries[i]);
        }

        denominator = over / divisor;
        table = new CoefficientTable(lengths, divisor.IsOne ? entries : Array.ConvertAll(entries, entry => entry / divisor));
    }

    /// <summary>The variables that occur, in natural order.</summary>
    public IReadOnlyList<string> Variables => Array.AsReadOnly(variables);

    /// <summary>A constant polynomial.</summary>
    public static implicit operator Polynomial(Rational value) => Constant(value);

    /// <summary>A constant polynomial.</summary>
    public static implicit operator Polynomial(int value) => Constant(value);

    /// <summary>The sum.</summary>
    public static Polynomial operator +(Polynomial left, Polynomial right)
    {
        (string[] names, CoefficientTable sum) = Room(left, right, Math.Max);
        foreach ((int index, BigInteger coefficient) in left.PlacedIn(sum, names))
        {
            sum.Entries[index] = coefficient * right.denominator;
        }

        foreach ((int index, BigInteger coefficient) in right.PlacedIn(sum, names))
        {
            sum.Entries[index] += coefficient * left.denominator;
        }

        return new Polynomial(names, sum, left.denominator * right.denominator);
    }

    /// <summary>The negation.</summary>
    public static Polynomial operator -(Polynomial value) => -1 * value;

    /// <summary>The difference.</summary>
    public static Polynomial operator -(Polynomial left, Polynomial right) => left + -right;

    /// <summary>The product.</summary>
    public static Polynomial operator *(Polynomial left, Polynomial right)
    {
        (string[] names, CoefficientTable product) = Room(left, right, (a, b) => a + b);
        List<(int Index, BigInteger Coefficient)> factors = right.PlacedIn(product, names);
        foreach ((int index, BigInteger coefficient) in left.PlacedIn(product, names))
        {
            // Exponents add, and so do the places that they give.
            foreach ((int factorIndex, BigInteger factor) in factors)
            {
                product.Entries[index + factorIndex] += coefficient * factor;
            }
        }

        return new Polynomial(names, product, left.denominator * right.denominator);
    }

    /// <summary>Whether two polynomials are the same.</summary>
    public static bool operator ==(Polynomial? left, Polynomial? right) => Equals(left, right);

    /// <summary>Whether two polynomials differ.</summary>
    public static bool operator !=(Polynomial? left, Polynomial? right) => !Equals(left, right);

    /// <summary>A constant polynomial.</summary>
    public static Polynomial Constant(Rational value)
    {
        value = Fractions.Reduce(value);
        return new Polynomial([], new CoefficientTable([], [value.Numerator]), value.Denominator);
    }

    /// <summary>The polynomial that is just one variable, whose name is a letter and perhaps digits: x, z, x12.</summary>
    public static Polynomial Variable(string name) => FromCoefficients(name, [0, 1]);

    /// <summary>A polynomial in one variable, from its coefficients with the constant first.</summary>
    public static Polynomial FromCoefficients(string variable, IEnumerable<Rational> coefficients)
    {
        if (!PolynomialText.IsVariable(variable))
        {
            throw new ArgumentException(
                $"{Prose.Quote(variable ?? "")} is not a variable: write a letter, and digits after it if you like.",
                nameof(variable)
            );
        }

        (BigInteger[] numerators, BigInteger over) = Fractions.OverCommonDenominator([.. coefficients, 0]);
        return new Polynomial([variable], new CoefficientTable([numerators.Length], numerators), over);
    }

    /// <summary>Reads a sum of terms, such as <c>2xz + 2x^2 z - 11/30 x^3</c>.</summary>
    /// <exception cref="FormatException">The text is something else.</exception>
    public static Polynomial Parse(string text) => PolynomialText.Parse(text);

    /// <summary>The highest power of a variable; 0 if it does not occur.</summary>
    public int Degree(string variable)
    {
        int axis = Array.IndexOf(variables, variable);
        return axis < 0 ? 0 : table.Lengths[axis] - 1;
    }

    /// <summary>The value of a constant polynomial.</summary>
    /// <exception cref="InvalidOperationException">A variable occurs.</exception>
    public Rational ToRational()
    {
        if (variables.Length > 0)
        {
            throw new InvalidOperationException($"The polynomial is not a constant: it depends on {Prose.List(variables)}.");
        }

        return new Rational(table.Entries[0], denominator);
    }

    /// <inheritdoc/>
    public bool Equals(Polynomial? other) =>
        other is not null
        && denominator == other.denominator
        && Same(variables, other.variables)
        && Same(table.Lengths, other.table.Lengths)
        && Same(table.Entries, other.table.Entries);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    /// <inheritdoc/>
    public override int GetHashCode() => new EquatableArray<BigInteger>(table.Entries).GetHashCode();

    /// <summary>The terms by rising degree, in a form that <see cref="Parse"/> reads: <c>2x^2 + 2x^3 - 5x^4 + 2x^5</c>.</summary>
    public override string ToString() =>
        PolynomialText.Format(
            variables,
            table.Terms().Select(term => (term.Exponents.ToArray(), Fractions.Of(term.Coefficient, denominator)))
        );

    internal static Polynomial FromTable(string[] variables, int[] lengths, BigInteger[] coefficients) =>
        new(variables, new CoefficientTable(lengths, coefficients), 1);

    private static bool Same<T>(T[] left, T[] right) => left.SequenceEqual(right);

    /// <summary>An empty table for the result of an operation, whose degree in each variable follows from the operands'.</summary>
    private static (string[] Names, CoefficientTable Table) Room(Polynomial left, Polynomial right, Func<int, int, int> degree)
    {
        string[] names = [.. left.variables.Union(right.variables).OrderBy(name => name, NaturalOrder.Instance)];
        return (names, CoefficientTable.Zeros(Array.ConvertAll(names, name => degree(left.Degree(name), right.Degree(name)) + 1)));
    }

    private List<(int Index, BigInteger Coefficient)> PlacedIn(CoefficientTable other, string[] names) =>
        table.PlacedIn(other, Array.ConvertAll(variables, variable => Array.IndexOf(names, variable)));
}
