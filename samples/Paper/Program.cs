using Rationals;
using SubsigGen.Core;

// The worked examples of J.-L. Marichal, "Computing subsignatures of systems with exchangeable component lifetimes".
Console.WriteLine("Example 1: two components in parallel");
Show(
    "h(x1, x2)",
    ReliabilitySystem
        .FromPathSets([
            [1],
            [2],
        ])
        .MultilinearPolynomial()
);

Console.WriteLine("Example 2: the bridge, and Owen's integral");
var bridge = ReliabilitySystem.FromPathSets([
    [1, 4],
    [2, 5],
    [1, 3, 5],
    [2, 3, 4],
]);
Polynomial multilinear = bridge.MultilinearPolynomial();
Show("h(x1, ..., x5)", multilinear);
Show("dh/dx3 at t", multilinear.Variables.Aggregate(multilinear.Derivative("x3"), (f, x) => f.Substitute(x, Polynomial.Variable("t"))));
Show("I(3)", Marichal.Owen(multilinear, "x3"));
Show("I", Tuple(bridge.BarlowProschan()));

Console.WriteLine("Example 3: Algorithm 1");
Polynomial h = bridge.ReliabilityPolynomial(),
    g = h.Derivative("x");
Show("h(x)", h);
Show("g(x)", g);
Show("(R^4 g)(x)", g.Reflect("x", 4));
Show("(R^4 g)(x + 1)", g.Reflect("x", 4).Shift("x"));
Show("s", Tuple(Marichal.Algorithm1(h, 5)));

Console.WriteLine("Example 4: Algorithms 3 and 2 for M = {1, 2, 3}");
h = bridge.BivariatePolynomial([1, 2, 3]);
g = h.Derivative("x");
Show("h(x, z)", h);
Show("g(x, z)", g);
Show("f(t, x, z)", Marichal.F(g, 3));
Show("sum of s(k) x^k", Marichal.Algorithm3(h, 3));
Show("s_M", Tuple(Marichal.Algorithm2(h, 3)));

static void Show(string name, object value) => Console.WriteLine($"  {name.PadRight(16)} = {value}");

static string Tuple(IEnumerable<Rational> values) => $"({string.Join(", ", values)})";
