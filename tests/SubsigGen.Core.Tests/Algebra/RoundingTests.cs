using System.Globalization;
using SubsigGen.Core.Algebra;

namespace SubsigGen.Core.Tests.Algebra;

/// <summary>The references are the processor's division and the runtime's parser, both correctly rounded.</summary>
public class RoundingTests
{
    private static IEnumerable<double> Doubles()
    {
        var random = new Random(1);
        double[] edges =
        [
            double.Epsilon,
            2 * double.Epsilon,
            Math.ScaleB(1, -1022),
            Math.BitDecrement(Math.ScaleB(1, -1022)),
            Math.BitDecrement(1),
            1,
            0.1,
            1e23,
            9007199254740992,
            Math.BitDecrement(double.MaxValue),
        ];
        return edges.Concat(Upto(600).Select(_ => BitConverter.Int64BitsToDouble(random.NextInt64(1, 0x7FE0000000000000))));
    }

    [Fact]
    public void Small_fractions_round_as_division_does() =>
        Assert.All(
            Upto(299),
            denominator =>
                Assert.All(
                    Upto(2 * denominator),
                    numerator => Assert.True((double)numerator / denominator == new Rational(numerator, denominator).ToDouble())
                )
        );

    [Fact]
    public void Ties_go_to_even_and_anything_past_a_tie_does_not() =>
        Assert.All(
            Doubles(),
            below =>
            {
                double above = Math.BitIncrement(below);
                Rational tie = (Exactly(below) + Exactly(above)) / 2,
                    hair = new(1, BigInteger.Pow(7, 500));
                Assert.Equal(BitConverter.DoubleToInt64Bits(below) % 2 == 0 ? below : above, tie.ToDouble());
                Assert.Equal((below, above, -above), ((tie - hair).ToDouble(), (tie + hair).ToDouble(), (-tie - hair).ToDouble()));
                Assert.Equal((Exactly(below), -Exactly(below)), (Rounding.ToRational(below), Rounding.ToRational(-below)));
            }
        );

    [Fact]
    public void The_ends_of_the_range()
    {
        Assert.Equal(0, (Exactly(double.Epsilon) / 2).ToDouble());
        Assert.Equal(double.Epsilon, (Exactly(double.Epsilon) * 2 / 3).ToDouble());
        Assert.Equal(0, new Rational(1, BigInteger.Pow(10, 400)).ToDouble());
        Assert.Equal(3.3333333333333333333e-31, new Rational(1, 3 * BigInteger.Pow(10, 30)).ToDouble());
        Assert.Equal(double.MaxValue, Exactly(double.MaxValue).ToDouble());
        Assert.Equal(double.PositiveInfinity, ((Rational)((BigInteger.One << 1024) - 1)).ToDouble());
        Assert.Equal(double.PositiveInfinity, ((Rational)(new BigInteger(3) << 1023)).ToDouble());
        Assert.Equal(double.NegativeInfinity, ((Rational)(-BigInteger.Pow(10, 1000))).ToDouble());
        Assert.Equal((0, -0.5, 0.5), (Rational.Zero.ToDouble(), new Rational(1, -2).ToDouble(), new Rational(-1, -2).ToDouble()));
        Assert.False(double.IsNegative(Rational.Zero.ToDouble()));
        Assert.True(double.IsNaN(default(Rational).ToDouble()));
    }

    [Fact]
    public void Text_reads_back_as_the_same_double() =>
        Assert.All(
            Doubles(),
            value =>
                Assert.Equal(
                    (value, -value),
                    (
                        double.Parse(Decimals.RoundTrip(value), CultureInfo.InvariantCulture),
                        double.Parse(Decimals.RoundTrip(-value), CultureInfo.InvariantCulture)
                    )
                )
        );

    [Theory]
    [InlineData(0, "0")]
    [InlineData(0.3, "0.3")]
    [InlineData(1200, "1200")]
    [InlineData(12.5, "12.5")]
    [InlineData(0.0001, "0.0001")]
    [InlineData(0.000015, "1.5e-5")]
    [InlineData(123456789, "123456789")]
    [InlineData(1e9, "1e9")]
    [InlineData(1 / 15.0, "0.06666666666666667")]
    public void Text_is_short(double value, string expected) => Assert.Equal(expected, Decimals.RoundTrip(value));

    [Fact]
    public void Rounding_to_digits_carries() =>
        Assert.Equal(
            ["1", "0.667", "100", "0.12"],
            new[] { ("9999/10000", 3), ("2/3", 3), ("9996/100", 3), ("1/8", 2) }.Select(c =>
                Decimals.Text(Rational.Parse(c.Item1), c.Item2)
            )
        );

    [Theory]
    [InlineData("0.3", "3/10")]
    [InlineData("-.5", "-1/2")]
    [InlineData("+12.", "12")]
    [InlineData("1e-006", "1/1000000")]
    [InlineData("2.50E+2", "250")]
    public void Decimals_are_read_exactly(string text, string expected) => Same(expected, [Decimals.Parse(text).Value]);

    [Fact]
    public void Other_text_is_no_decimal()
    {
        Assert.All(
            ["", ".", "1,5", "1.2.3", ".-5", "1e", "1e1e1", "e5", "NaN", "1e1000", "1e-1000", "1 ", new string('1', 401)],
            text => Assert.Null(Decimals.Parse(text))
        );
        Assert.All(["1e999", "1e-999", new string('9', 400)], text => Assert.NotNull(Decimals.Parse(text)));
    }
}
