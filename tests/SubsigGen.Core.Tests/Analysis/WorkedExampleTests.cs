namespace SubsigGen.Core.Tests.Analysis;

/// <summary>Every number and polynomial here is printed in Marichal's paper.</summary>
public class WorkedExampleTests
{
    private const string BridgeH =
        "x1 x4 + x2 x5 + x1 x3 x5 + x2 x3 x4 - x1 x2 x3 x4 - x1 x2 x3 x5 - x1 x2 x4 x5 - x1 x3 x4 x5 - x2 x3 x4 x5 + 2x1 x2 x3 x4 x5";

    [Fact]
    public void Example_1_two_components_in_parallel() =>
        Assert.Equal(
            "x1 + x2 - x1 x2",
            ReliabilitySystem
                .FromPathSets([
                    [1],
                    [2],
                ])
                .MultilinearPolynomial()
                .ToString()
        );

    [Fact]
    public void Example_2_the_bridge_and_Owens_integral()
    {
        Polynomial h = Bridge.MultilinearPolynomial();
        Assert.Equal(BridgeH, h.ToString());
        Assert.Equal(
            "2t^2 - 4t^3 + 2t^4",
            h.Variables.Aggregate(h.Derivative("x3"), (f, x) => f.Substitute(x, Polynomial.Variable("t"))).ToString()
        );
        Same("7/30 7/30 1/15 7/30 7/30", h.Variables.Select(x => Marichal.Owen(h, x)));
        Same("7/30 7/30 1/15 7/30 7/30", Bridge.BarlowProschan());
        Assert.Equal("7/30 x1 + 7/30 x2 + 1/15 x3 + 7/30 x4 + 7/30 x5", Marichal.BarlowProschanForm(h).ToString());
    }

    [Fact]
    public void Example_3_Algorithm_1()
    {
        Polynomial h = Bridge.ReliabilityPolynomial(),
            g = h.Derivative("x");
        Assert.Equal("2x^2 + 2x^3 - 5x^4 + 2x^5", h.ToString());
        Assert.Equal("4x + 6x^2 - 20x^3 + 10x^4", g.ToString());
        Assert.Equal("10 - 20x + 6x^2 + 4x^3", g.Reflect("x", 4).ToString());
        Assert.Equal("4x + 18x^2 + 4x^3", g.Reflect("x", 4).Shift("x").ToString());
        Same("0 1/5 3/5 1/5 0", Marichal.Algorithm1(Polynomial.Parse("2x^2+2x^3-5x^4+2x^5"), 5));
        Same("0 1/5 3/5 1/5 0", Bridge.Signature());
    }

    [Fact]
    public void Example_4_Algorithm_3()
    {
        Polynomial h = Bridge.BivariatePolynomial([1, 2, 3]),
            g = h.Derivative("x");
        Assert.Equal("2x z + 2x^2 z - 2x^3 z - 3x^2 z^2 + 2x^3 z^2", h.ToString());
        Assert.Equal(Polynomial.Parse("2z + 4xz - 6x^2z - 6xz^2 + 6x^2z^2"), g);
        Assert.Equal(Polynomial.Parse("-8x^2z + 8tx^2z + 2x^3z - 4tx^3z + 2t^2x^3z + 6x^2z^2 - 6tx^2z^2"), Marichal.F(g, 3));
        Assert.Equal("11/30 x^2 + 1/6 x^3", Marichal.Algorithm3(h, 3).ToString());
        Same("0 11/30 1/6", Marichal.Algorithm2(h, 3));
        Same("0 11/30 1/6", Bridge.Subsignature([3, 1, 2]));
    }

    [Fact]
    public void The_first_and_last_coefficients_are_g_at_1_and_at_0()
    {
        Polynomial g = Bridge.BivariatePolynomial([1, 2, 4]).Derivative("x");
        Assert.Equal(g.Substitute("x", 1), Marichal.CoefficientAroundOne(g, 3, 1));
        Assert.Equal(g.Substitute("x", 0), Marichal.CoefficientAroundZero(g, 3, 3));
    }

    [Fact]
    public void The_algorithms_refuse_polynomials_that_do_not_fit()
    {
        Polynomial h = Polynomial.Parse("x^2 z");
        Assert.All<Action>(
            [
                () => Marichal.Algorithm1(h, 2),
                () => Marichal.Algorithm2(h, 1),
                () => Marichal.Algorithm3(Polynomial.Parse("y"), 1),
                () => Marichal.Algorithm1(0, 0),
                () => Marichal.CoefficientAroundOne(h, 3, 0),
                () => Marichal.CoefficientAroundZero(h, 3, 4),
                () => Marichal.CoefficientAroundZero(Polynomial.Parse("y"), 3, 1),
                () => Marichal.BarlowProschanForm(Polynomial.Parse("x1^2 x2")),
                () => Marichal.BarlowProschanForm(Polynomial.Parse("x1 z")),
                () => Marichal.ModuleWeights(h, 3),
            ],
            call => Assert.ThrowsAny<ArgumentException>(call)
        );
    }
}
