namespace SubsigGen.Core.Tests.Algebra;

public class PolynomialTests
{
    private static readonly string[] Names = ["x", "y2", "y10"];

    [Fact]
    public void Operations_commute_with_evaluation()
    {
        var random = new Random(1);
        Rational Number() => new(random.Next(-6, 7), random.Next(1, 4));
        Polynomial Draw() =>
            Upto(random.Next(4))
                .Aggregate(Polynomial.Constant(Number()), (f, _) => f * Polynomial.Variable(Names[random.Next(3)]) + Number());
        for (int trial = 0; trial < 200; trial++)
        {
            Polynomial f = Draw();
            Polynomial g = Draw();
            Rational[] at = [new(3, 2), Number(), Number()];
            Rational Value(Polynomial h, Rational x) =>
                Names.Zip(at.Skip(1).Prepend(x)).Aggregate(h, (rest, pair) => rest.Substitute(pair.First, pair.Second)).ToRational();
            Rational x = at[0];
            Assert.Equal(Value(f, x) + Value(g, x), Value(f + g, x));
            Assert.Equal(Value(f, x) - Value(g, x), Value(f - g, x));
            Assert.Equal(Value(f, x) * Value(g, x), Value(f * g, x));
            Assert.Equal(Value(f, x + 1), Value(f.Shift("x"), x));
            Assert.Equal(x * x * x * x * Value(f, 1 / x), Value(f.Reflect("x", 4), x));
            Assert.Equal(Value(f, 1) - Value(f, 0), Value(f.Derivative("x").Integrate("x"), x));
            Assert.Equal((f * Polynomial.Parse("x^2 - x^3")).Integrate("x"), f.Integrate("x", 2, 1));
            Assert.True(f == Polynomial.Parse(f.ToString()) && f.GetHashCode() == (f + g - g).GetHashCode() && f != f + 1);
        }
    }

    [Theory]
    [InlineData("0", "0")]
    [InlineData("x - x + 3/6", "1/2")]
    [InlineData(" + z*x − 0.25 * x ^ 2 - 1", "-1 - 1/4 x^2 + x z")]
    [InlineData("x10 x2 x x", "x^2 x2 x10")]
    public void Text(string typed, string printed) => Assert.Equal(printed, Polynomial.Parse(typed).ToString());

    [Fact]
    public void Polynomials_differ_by_variable_shape_and_scale() =>
        Assert.Equal(
            5,
            new[] { "x", "y", "1/2 x", "x z^2 + x^2 z", "x^2 z + x z^2", "2x" }
                .Select(Polynomial.Parse)
                .Aggregate(new List<Polynomial>(), (seen, f) => seen.Contains(f) ? seen : [.. seen, f])
                .Count
        );

    [Fact]
    public void Misuse_is_refused()
    {
        Assert.All(
            ["", "x +", "2 3", "(x + 1)", "1/0", "x^-1", "x^"],
            text => Assert.Throws<FormatException>(() => Polynomial.Parse(text))
        );
        Assert.All(["", "xy", "1", null], name => Assert.Throws<ArgumentException>(() => Polynomial.Variable(name)));
        Assert.Throws<ArgumentOutOfRangeException>(() => Polynomial.Parse("x^3").Reflect("x", 2));
        Assert.Throws<ArgumentOutOfRangeException>(() => Polynomial.Parse("x").Integrate("x", -1, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => Polynomial.Parse("x").Integrate("x", 0, -1));
        Assert.Throws<InvalidOperationException>(() => Polynomial.Parse("x").ToRational());
        Assert.Throws<DivideByZeroException>(() => Polynomial.Constant(default));
        Assert.Throws<LimitExceededException>(() => Polynomial.Parse("x^9999 z^9999"));
        Assert.Equal(0, Polynomial.Parse("1 + x").Coefficient("x", -1));
    }
}
