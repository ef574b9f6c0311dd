namespace SubsigGen.Core.Formats.Fields;

/// <summary>The units that a heading may give after the name of its field, as in "failure rate (FIT)" or "test interval [years]".</summary>
internal static class Units
{
    public const int HoursPerYear = 8760;
    public const int HoursPerFit = 1_000_000_000;
    public const int Percent = 100;

    private const int HoursPerDay = 24;
    private const int HoursPerWeek = 168;
    private const int HoursPerMonth = 730;
    private const int Million = 1_000_000;

    private static readonly string[] RatePrefixes = ["failuresper", "failures/", "per", "1/", "/"];
    private static readonly string[] UnitStarts = ["(", "[", "/", ",", "%", "per", "in", "ondemand"];

    /// <summary>Whether the rest of a heading is meant as a unit, known or not. "Failure rate source" has none.</summary>
    public static bool LooksLikeUnit(string rest) =>
        rest.Length == 0
        || Array.Exists(UnitStarts, start => rest.StartsWith(start, StringComparison.Ordinal))
        || Hours(rest) is not null
        || PerHour(rest) is not null;

    /// <summary>What a number under this heading is multiplied by, to give hours, a rate per hour or a probability.</summary>
    public static Rational Factor(Heading heading)
    {
        if (heading.Unit.Length == 0)
        {
            return 1;
        }

        string unit = heading.Unit.Trim('(', ')', '[', ']', ',', '.');
        unit = unit.StartsWith("in", StringComparison.Ordinal) ? unit.Substring("in".Length) : unit;
        Rational? factor = heading.Field switch
        {
            Field.FailureRate => PerHour(unit),
            Field.TestInterval or Field.RepairTime => Hours(unit),
            _ when unit is "%" or "percent" => new Rational(1, Percent),
            _ when unit is "" or "perdemand" or "ondemand" => Rational.One,
            _ => (Rational?)null,
        };
        if (factor is null)
        {
            throw heading.Cell.Error(
                $"The unit of {heading.Quoted} is not known. Give times in hours, days, weeks, months or years; "
                    + "rates per one of those or in FIT; and probabilities as plain numbers or in %."
            );
        }

        return factor.Value;
    }

    private static Rational? Hours(string unit) =>
        unit switch
        {
            "h" or "hr" or "hrs" or "hour" or "hours" => 1,
            "d" or "day" or "days" => HoursPerDay,
            "week" or "weeks" => HoursPerWeek,
            "month" or "months" => HoursPerMonth,
            "a" or "y" or "yr" or "yrs" or "year" or "years" => HoursPerYear,
            "millionhours" or "1e6h" or "10^6h" => Million,
            _ => (Rational?)null,
        };

    private static Rational? PerHour(string unit)
    {
        if (unit is "fit" or "fits")
        {
            return new Rational(1, HoursPerFit);
        }

        string? prefix = Array.Find(RatePrefixes, candidate => unit.StartsWith(candidate, StringComparison.Ordinal));
        return prefix is not null && Hours(unit.Substring(prefix.Length)) is { } hours ? 1 / hours : (Rational?)null;
    }
}
