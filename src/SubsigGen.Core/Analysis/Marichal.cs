using SubsigGen.Core.Algebra;

namespace SubsigGen.Core;

/// <summary>
/// The algorithms of J.-L. Marichal, "Computing subsignatures of systems with exchangeable component lifetimes" (2014),
/// on any polynomial. In h(x, z), x stands for the m components of M and z for the others. Entry k is at index k − 1.
/// </summary>
public static class Marichal
{
    internal const string X = "x";
    internal const string Z = "z";
    private const string T = "t";

    /// <summary>Algorithm 1: the signature of a system of n components, from h(x).</summary>
    public static IReadOnlyList<Rational> Algorithm1(Polynomial h, int n, CancellationToken cancellationToken = default) =>
        Algorithm1(Checked(h, n, X), n, AnalysisOptions.Default.StartWork(cancellationToken));

    /// <summary>Algorithm 2: the M-signature, from h(x, z).</summary>
    public static IReadOnlyList<Rational> Algorithm2(Polynomial h, int m, CancellationToken cancellationToken = default) =>
        Algorithm2(Checked(h, m, X, Z), m, AnalysisOptions.Default.StartWork(cancellationToken));

    /// <summary>Algorithm 3: the generating function of the M-signature, the sum of s(k)·x^k, from h(x, z).</summary>
    public static Polynomial Algorithm3(Polynomial h, int m, CancellationToken cancellationToken = default)
    {
        Polynomial g = Checked(h, m, X, Z).Derivative(X);
        WorkBudget work = AnalysisOptions.Default.StartWork(cancellationToken);
        work.Charge(CostModel.GeneratingFunction(m, h.Degree(Z)));
        Polynomial f = F(g, m);
        cancellationToken.ThrowIfCancellationRequested();
        return f.Reflect(T, m - 1).Substitute(Z, Polynomial.Variable(T)).Integrate(T);
    }

    /// <summary>Step 3 of Algorithm 3: f(t, x, z) = x·(R g)((t − 1)x + 1, z), from g(x, z).</summary>
    public static Polynomial F(Polynomial g, int m)
    {
        Polynomial t = Polynomial.Variable(T);
        Polynomial x = Polynomial.Variable(X);
        return x * Checked(g, m, X, Z).Reflect(X, m - 1).Substitute(X, (t - 1) * x + 1);
    }

    /// <summary>
    /// The coefficient c(k − 1) of Algorithm 2, from the expansion of g(x, z) in powers of x − 1. It is short for small k.
    /// </summary>
    public static Polynomial CoefficientAroundOne(Polynomial g, int m, int k)
    {
        Polynomial aroundOne = Checked(g, m, X, Z).Shift(X);
        return Sum(Rank(k, m), i => (Rational)((i % 2 == 0 ? 1 : -1) * Integers.Binomial(m - 1 - i, m - k)) * aroundOne.Coefficient(X, i));
    }

    /// <summary>
    /// The coefficient c(k − 1) of Algorithm 2, from the expansion of g(x, z) in powers of x. It is short for small m − k.
    /// </summary>
    public static Polynomial CoefficientAroundZero(Polynomial g, int m, int k)
    {
        Checked(g, m, X, Z);
        return Sum(m - Rank(k, m) + 1, i => (Rational)Integers.Binomial(m - 1 - i, k - 1) * g.Coefficient(X, i));
    }

    /// <summary>∫ g(t, t) dt: the sum of the M-signature, which is the probability that a member of M causes the failure.</summary>
    public static Rational Share(Polynomial g) =>
        Checked(g, int.MaxValue, X, Z).Substitute(Z, Polynomial.Variable(X)).Integrate(X).ToRational();

    /// <summary>Owen's integral ∫ (∂h/∂x_j)(t) dt: the Barlow-Proschan index of one variable of the multilinear h.</summary>
    public static Rational Owen(Polynomial h, string variable) => Diagonal(h.Derivative(variable)).Integrate(T).ToRational();

    /// <summary>The sum of I(j)·x_j over the variables of the multilinear h, by the integral formula that follows from Owen's.</summary>
    public static Polynomial BarlowProschanForm(Polynomial h)
    {
        if (h.Variables.Any(variable => variable is T or Z || h.Degree(variable) > 1))
        {
            throw new ArgumentException("The polynomial must be multilinear, in variables other than t and z.", nameof(h));
        }

        Polynomial t = Polynomial.Variable(T);
        Polynomial z = Polynomial.Variable(Z);
        Polynomial moved = h.Variables.Aggregate(
            h,
            (f, name) => f.Substitute(name, t * Polynomial.Variable(name) + z * (1 - Polynomial.Variable(name)))
        );
        return moved.Derivative(T).Substitute(Z, t).Integrate(T);
    }

    /// <summary>
    /// The second factor of the theorem on modular sets: for each k, the mean of (∂h_ψ/∂[M])(z) under the beta
    /// distribution with parameters m − k + 1 and k.
    /// </summary>
    /// <param name="organizer">h_ψ(x, z), where x stands for the macro-component [M] and z for the other components.</param>
    /// <param name="m">The size of the module.</param>
    /// <param name="cancellationToken">Stops the computation.</param>
    public static IReadOnlyList<Rational> ModuleWeights(Polynomial organizer, int m, CancellationToken cancellationToken = default) =>
        ModuleWeights(Checked(Checked(organizer, m, X, Z), 1, X, Z), m, AnalysisOptions.Default.StartWork(cancellationToken));

    internal static Rational[] Algorithm1(Polynomial h, int n, WorkBudget work)
    {
        work.Charge(n * CostModel.ReduceFraction(n));
        Polynomial g = h.Derivative(X);
        Rational[] c = g.Reflect(X, n - 1).Shift(X, 1, work).Coefficients(X, n - 1);
        BigInteger[] binomial = Integers.Binomials(n);
        return ForEachRank(n, work, k => Fractions.Reduce(c[k - 1] / (Rational)(k * binomial[k])));
    }

    /// <summary>Step 1, the identification of variables, has been done by whoever made h(x, z).</summary>
    internal static Rational[] Algorithm2(Polynomial h, int m, WorkBudget work)
    {
        work.Charge(m * CostModel.BetaIntegral(m, h.Degree(Z)));
        Polynomial g = h.Derivative(X);
        Polynomial c = g.Reflect(X, m - 1).Shift(X, 1, work);
        return ForEachRank(m, work, k => c.Coefficient(X, k - 1).Integrate(Z, m - k, k - 1).ToRational());
    }

    internal static Rational[] ModuleWeights(Polynomial organizer, int m, WorkBudget work)
    {
        work.Charge(m * CostModel.BetaIntegral(m, organizer.Degree(Z)));
        Polynomial slope = organizer.Derivative(X);
        BigInteger[] binomial = Integers.Binomials(m);
        return ForEachRank(m, work, k => Fractions.Reduce((Rational)(k * binomial[k]) * slope.Integrate(Z, m - k, k - 1).ToRational()));
    }

    private static Rational[] ForEachRank(int m, WorkBudget work, Func<int, Rational> entry) =>
        Arrays.Of(
            m,
            index =>
            {
                work.Cancellation.ThrowIfCancellationRequested();
                return entry(index + 1);
            }
        );

    private static Polynomial Sum(int count, Func<int, Polynomial> term) => Arrays.Of(count, term).Aggregate((a, b) => a + b);

    private static Polynomial Diagonal(Polynomial f) =>
        f.Variables.Aggregate(f, (section, name) => section.Substitute(name, Polynomial.Variable(T)));

    private static int Rank(int k, int m)
    {
        if (k < 1 || k > m)
        {
            throw new ArgumentOutOfRangeException(nameof(k), k, "k must be from 1 to m.");
        }

        return k;
    }

    private static Polynomial Checked(Polynomial polynomial, int size, params string[] allowed)
    {
        if (polynomial.Variables.Except(allowed).Any())
        {
            throw new ArgumentException(
                $"The polynomial must be in {Prose.List(allowed)} only, but it has {Prose.List(polynomial.Variables)}."
            );
        }

        if (size < Math.Max(1, polynomial.Degree(X)))
        {
            throw new ArgumentException(
                $"The number of components, {Prose.Digits(size)}, must be at least 1 and at least the degree in x."
            );
        }

        return polynomial;
    }
}
