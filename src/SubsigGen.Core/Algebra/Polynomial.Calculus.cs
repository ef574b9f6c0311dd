using SubsigGen.Core.Algebra;

namespace SubsigGen.Core;

// The operations of the paper. Each acts on one variable, and treats the others as constants.
public sealed partial class Polynomial
{
    private const int HighestIntegrandDegree = 10 * Limits.Components;

    /// <summary>The coefficient of variable^power, which the paper writes [x^k] f.</summary>
    public Polynomial Coefficient(string variable, int power) => Along(variable, 1, 1, f => [power < 0 ? 0 : f(power)]);

    /// <summary>The partial derivative.</summary>
    public Polynomial Derivative(string variable)
    {
        int length = Math.Max(1, Degree(variable));
        return Along(variable, length, 1, f => Arrays.Of(length, k => (k + 1) * f(k + 1)));
    }

    /// <summary>The n-reflected polynomial R^n f, which is x^n f(1/x).</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="n"/> is less than the degree.</exception>
    public Polynomial Reflect(string variable, int n)
    {
        int degree = Degree(variable);
        if (n < degree || n == int.MaxValue)
        {
            throw new ArgumentOutOfRangeException(nameof(n), n, $"The polynomial has degree {Prose.Digits(degree)} in {variable}.");
        }

        return Along(variable, n + 1, 1, f => Arrays.Of(n + 1, k => f(n - k)));
    }

    /// <summary>f(x + 1).</summary>
    public Polynomial Shift(string variable) => Shift(variable, 1, AnalysisOptions.Default.StartWork(CancellationToken.None));

    /// <summary>The integral over [0, 1].</summary>
    public Polynomial Integrate(string variable) => Integrate(variable, 0, 0);

    /// <summary>The integral over [0, 1] of t^p (1 − t)^q f(t), where t is the variable.</summary>
    public Polynomial Integrate(string variable, int p, int q)
    {
        if (p < 0 || q < 0)
        {
            throw new ArgumentOutOfRangeException(p < 0 ? nameof(p) : nameof(q), "An exponent must not be negative.");
        }

        // The integral of t^a (1 − t)^q is 1 / ((a + q + 1) C(a + q, a)), and that denominator divides lcm(1..a + q + 1).
        Limits.Require((double)p + q + Degree(variable), HighestIntegrandDegree, "the degree of an integrand");
        BigInteger scale = Integers.LeastCommonMultiple(p + q + Degree(variable) + 1);
        var integrals = new BigInteger[Degree(variable) + 1];
        integrals[0] = scale / ((p + q + 1) * Integers.Binomial(p + q, p));
        for (int j = 1; j < integrals.Length; j++)
        {
            integrals[j] = integrals[j - 1] * (p + j) / (p + j + q + 1);
        }

        return Along(variable, 1, scale, f => [Arrays.Of(integrals.Length, j => f(j) * integrals[j]).Aggregate(BigInteger.Add)]);
    }

    /// <summary>Puts a number, another variable or any polynomial in the place of a variable.</summary>
    public Polynomial Substitute(string variable, Polynomial value)
    {
        Polynomial result = 0;
        for (int power = Degree(variable); power >= 0; power--)
        {
            result = result * value + Coefficient(variable, power);
        }

        return result;
    }

    /// <summary>f(x + 1) or f(x − 1). The second is the first between two changes of the sign of x.</summary>
    internal Polynomial Shift(string variable, int step, WorkBudget work)
    {
        int length = Degree(variable) + 1;
        BigInteger[] Signed(Func<int, BigInteger> f) => Arrays.Of(length, k => step < 0 && k % 2 == 1 ? -f(k) : f(k));
        return Along(
            variable,
            length,
            1,
            f =>
            {
                BigInteger[] shifted = TaylorShift.Apply(Signed(f), work);
                return Signed(k => shifted[k]);
            }
        );
    }

    /// <summary>The coefficients of a polynomial in this variable alone, from the constant up to the given power.</summary>
    internal Rational[] Coefficients(string variable, int highest) =>
        Arrays.Of(highest + 1, power => Coefficient(variable, power).ToRational());

    /// <summary>Applies a linear operation on polynomials in one variable.</summary>
    /// <param name="variable">The variable, which need not occur.</param>
    /// <param name="length">The number of coefficients that the rule gives.</param>
    /// <param name="divisor">What the results of the rule must be divided by.</param>
    /// <param name="rule">Gives the new integer coefficients, from a function that reads the old one of each power.</param>
    private Polynomial Along(string variable, int length, BigInteger divisor, Func<Func<int, BigInteger>, BigInteger[]> rule)
    {
        int axis = Array.IndexOf(variables, variable);
        if (axis >= 0)
        {
            return new Polynomial(variables, table.MapLines(axis, length, rule), denominator * divisor);
        }

        var withNewAxis = new CoefficientTable([1, .. table.Lengths], table.Entries);
        return new Polynomial([variable, .. variables], withNewAxis.MapLines(0, length, rule), denominator * divisor);
    }
}
