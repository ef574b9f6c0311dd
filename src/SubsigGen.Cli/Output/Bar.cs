using Rationals;
using SubsigGen.Core;
using SubsigGen.Core.Algebra;

namespace SubsigGen.Cli.Output;

/// <summary>One row of a bar chart.</summary>
internal sealed record Bar(string Key, Rational Value, string Remark = "")
{
    /// <summary>From 0 to 1, where 1 is the longest bar of the chart.</summary>
    public double Length { get; private init; }

    public string Decimal => Figures.Decimal(Value);

    /// <summary>The exact value, if it is short enough to be read and says more than the decimal.</summary>
    public string Fraction => Value.Denominator > 1 && Value.Denominator < 1_000_000 ? Fractions.Text(Value) : "";

    /// <summary>The same rows, each with its length.</summary>
    public static List<Bar> Chart(IEnumerable<Bar> rows)
    {
        List<Bar> bars = [.. rows];
        double longest = Math.Max(double.Epsilon, bars.Max(bar => bar.Value.ToDouble()));
        return bars.ConvertAll(bar => bar with { Length = bar.Value.ToDouble() / longest });
    }
}
