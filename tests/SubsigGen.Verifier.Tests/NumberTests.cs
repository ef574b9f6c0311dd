using System.Numerics;

namespace SubsigGen.Verifier.Tests;

public class NumberTests
{
    [Fact]
    public void The_nearest_double_is_the_quotient_of_the_processor_and_neither_neighbour()
    {
        var random = new Random(16);
        for (int trial = 0; trial < 500; trial++)
        {
            var fraction = new Fraction(random.Next(1, 1000), random.Next(1, int.MaxValue));
            double nearest = (double)fraction.Numerator / (double)fraction.Denominator;
            Assert.True(fraction.RoundsTo(nearest));
            Assert.False(fraction.RoundsTo(Math.BitIncrement(nearest)));
            Assert.False(fraction.RoundsTo(Math.BitDecrement(nearest)));
        }
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(3, 2)]
    [InlineData(5, 2)]
    public void A_tie_goes_to_the_even_double(int halves, int even)
    {
        var fraction = new Fraction(halves, BigInteger.One << 1075);
        Assert.Equal([even], Enumerable.Range(0, 5).Where(multiple => fraction.RoundsTo(multiple * double.Epsilon)));
    }

    [Theory]
    [InlineData("2/4")]
    [InlineData("3/1")]
    [InlineData("0/2")]
    [InlineData("1/0")]
    [InlineData("01")]
    [InlineData("-0")]
    [InlineData("1\n")]
    public void A_fraction_has_one_spelling(string text) => Assert.Throws<InvalidDataException>(() => Fraction.Parse(text));

    [Fact]
    public void A_bound_is_held_to_the_last_bit()
    {
        var bound = new Bound("", Roundings: 2, Underflows: 1);
        Assert.True(Fixed.IsWithin(Math.BitIncrement(1.0), Fixed.One, bound));
        Assert.False(Fixed.IsWithin(Math.BitIncrement(Math.BitIncrement(1.0)), Fixed.One, bound));
        Assert.True(Fixed.IsWithin(double.Epsilon, 0, bound));
        Assert.False(Fixed.IsWithin(2 * double.Epsilon, 0, bound));
        Assert.False(Fixed.IsWithin(double.NaN, 0, bound));
    }
}
